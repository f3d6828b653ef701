package surface

import (
	"cmp"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/cert"
)

// A Vector is a column in Z⁴, or a row: a linear map from Z⁴ to Z.
type Vector [4]int64

// Plus returns x + k·y.
func (x Vector) Plus(k int64, y Vector) Vector {
	return Vector{x[0] + k*y[0], x[1] + k*y[1], x[2] + k*y[2], x[3] + k*y[3]}
}

// AddMultiple is Plus, as package normeq asks for it.
func (x Vector) AddMultiple(k integer.Int, y Vector) Vector { return x.Plus(k.Int64(), y) }

// Times returns k·x.
func (x Vector) Times(k int64) Vector { return Vector{k * x[0], k * x[1], k * x[2], k * x[3]} }

// Dot returns xᵀy.
func (x Vector) Dot(y Vector) int64 { return x[0]*y[0] + x[1]*y[1] + x[2]*y[2] + x[3]*y[3] }

// A Matrix is given by its rows, and acts on columns.
type Matrix [4]Vector

var identity = Matrix{{0: 1}, {1: 1}, {2: 1}, {3: 1}}

// Identity returns the identity matrix.
func Identity() Matrix { return identity }

// Cert returns M as certificates store it.
func (m Matrix) Cert() cert.Matrix4 { return cert.Matrix4{m[0], m[1], m[2], m[3]} }

// Apply returns M·x.
func (m *Matrix) Apply(x Vector) Vector {
	return Vector{m[0].Dot(x), m[1].Dot(x), m[2].Dot(x), m[3].Dot(x)}
}

// Row returns xᵀM.
func (m *Matrix) Row(x Vector) (row Vector) {
	for j := range row {
		row[j] = x[0]*m[0][j] + x[1]*m[1][j] + x[2]*m[2][j] + x[3]*m[3][j]
	}
	return row
}

// Mul returns M·N.
func (m Matrix) Mul(n Matrix) Matrix {
	return Matrix{n.Row(m[0]), n.Row(m[1]), n.Row(m[2]), n.Row(m[3])}
}

// Plus returns M + k·N.
func (m Matrix) Plus(k int64, n Matrix) Matrix {
	return Matrix{m[0].Plus(k, n[0]), m[1].Plus(k, n[1]), m[2].Plus(k, n[2]), m[3].Plus(k, n[3])}
}

// Neg returns −M.
func (m Matrix) Neg() Matrix { return Matrix{}.Plus(-1, m) }

// Transpose returns Mᵀ.
func (m Matrix) Transpose() (t Matrix) {
	for j := range t {
		t[j] = Vector{m[0][j], m[1][j], m[2][j], m[3][j]}
	}
	return t
}

// on returns the matrix of the bilinear form M/n on the given vectors, where it is integral.
func (m *Matrix) on(vectors *[4]Vector, n int64) (form Matrix) {
	for i := range form {
		form[i] = (*Matrix)(vectors).Apply(m.Row(vectors[i]))
		if n > 1 {
			form[i] = Vector{form[i][0] / n, form[i][1] / n, form[i][2] / n, form[i][3] / n}
		}
	}
	return form
}

// alternatingInverse returns the inverse of an alternating matrix of determinant 1.
func (m *Matrix) alternatingInverse() Matrix {
	pfaffian := m[0][1]*m[2][3] - m[0][2]*m[1][3] + m[0][3]*m[1][2]
	return Matrix{}.Plus(pfaffian, alternating(-m[2][3], block{{m[1][3], -m[1][2]}, {-m[0][3], m[0][2]}}, -m[0][1]))
}

// CompareMatrices is the order in which witnesses are chosen: the identity first, then
// by entries, row by row, with the integers ordered 0, 1, −1, 2, −2, ….
func CompareMatrices(p, q Matrix) int {
	switch {
	case p == q:
		return 0
	case p == identity:
		return -1
	case q == identity:
		return 1
	}
	for i := 0; ; i++ {
		if x, y := p[i/4][i%4], q[i/4][i%4]; x != y {
			return cmp.Or(cmp.Compare(max(x, -x), max(y, -y)), cmp.Compare(y, x))
		}
	}
}

// Euclid changes at most four vectors, keeping their span, until the linear map f
// is positive on the first and 0 on the others. It must not be 0 on them all.
// Dividing every value by the least keeps the multipliers small.
func Euclid(vectors []Vector, f Vector) {
	var values [4]int64
	for i, z := range vectors {
		values[i] = f.Dot(z)
	}
	for more := true; more; {
		for i := range vectors {
			if values[i] < 0 {
				vectors[i], values[i] = vectors[i].Times(-1), -values[i]
			}
			if values[i] != 0 && (values[i] < values[0] || values[0] == 0) {
				vectors[0], vectors[i], values[0], values[i] = vectors[i], vectors[0], values[i], values[0]
			}
		}
		more = false
		for i := 1; i < len(vectors); i++ {
			if values[i] != 0 {
				k := (values[i] + values[0]/2) / values[0]
				vectors[i], values[i] = vectors[i].Plus(-k, vectors[0]), values[i]-k*values[0]
				more = more || values[i] != 0
			}
		}
	}
}
