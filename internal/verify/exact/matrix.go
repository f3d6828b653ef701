package exact

// A Vector is a column in Z⁴.
type Vector [4]Int

// A Matrix is an element of M₄(Z), by rows.
type Matrix [4]Vector

// Identity is the unit matrix. Its rows are the standard basis.
var Identity = Matrix{{0: N(1)}, {1: N(1)}, {2: N(1)}, {3: N(1)}}

// narrow reports whether −2²⁹ ≤ xᵢ < 2²⁹ for each i, so that a sum of four products fits a word.
func (x *Vector) narrow() bool {
	const half = 1 << 29
	return x[0].Big == nil && x[1].Big == nil && x[2].Big == nil && x[3].Big == nil &&
		uint64((x[0].Small+half)|(x[1].Small+half)|(x[2].Small+half)|(x[3].Small+half)) < 2*half
}

// Dot returns xᵀy.
func (x *Vector) Dot(y *Vector) Int {
	if x.narrow() && y.narrow() {
		return Int{Small: x[0].Small*y[0].Small + x[1].Small*y[1].Small + x[2].Small*y[2].Small + x[3].Small*y[3].Small}
	}
	return x[0].Mul(y[0]).Add(x[1].Mul(y[1])).Add(x[2].Mul(y[2])).Add(x[3].Mul(y[3]))
}

// Plus returns x + ny.
func (x Vector) Plus(n Int, y Vector) Vector {
	for i := range x {
		x[i] = x[i].Add(n.Mul(y[i]))
	}
	return x
}

// Apply returns Mx.
func (m *Matrix) Apply(x *Vector) Vector {
	return Vector{m[0].Dot(x), m[1].Dot(x), m[2].Dot(x), m[3].Dot(x)}
}

// Transpose returns Mᵀ.
func (m Matrix) Transpose() (t Matrix) {
	for i := range t {
		t[i] = Vector{m[0][i], m[1][i], m[2][i], m[3][i]}
	}
	return t
}

// Mul returns MP.
func (m Matrix) Mul(p Matrix) Matrix {
	t := p.Transpose()
	return Matrix{t.Apply(&m[0]), t.Apply(&m[1]), t.Apply(&m[2]), t.Apply(&m[3])}
}

// Plus returns M + nP.
func (m Matrix) Plus(n Int, p Matrix) Matrix {
	return Matrix{m[0].Plus(n, p[0]), m[1].Plus(n, p[1]), m[2].Plus(n, p[2]), m[3].Plus(n, p[3])}
}

// Times returns nM.
func (m Matrix) Times(n Int) Matrix {
	for i := range 16 {
		m[i/4][i%4] = n.Mul(m[i/4][i%4])
	}
	return m
}

// Equal reports whether M = P.
func (m Matrix) Equal(p Matrix) bool {
	for i := range 16 {
		if m[i/4][i%4].Cmp(p[i/4][i%4]) != 0 {
			return false
		}
	}
	return true
}
