// Package rows computes with lattices of any rank, each given by the rows of an integer
// matrix: echelon forms, congruences, and short bases. It uses no floating point, so that
// every machine finds the same basis.
package rows

import (
	"math/big"

	"cmsquares/internal/arith/integer"
)

// A Row is a vector of integers.
type Row []integer.Int

// Unit returns the row of length n that has k in place i, and otherwise 0.
func Unit(n, i int, k integer.Int) Row {
	x := make(Row, n)
	x[i] = k
	return x
}

// Map returns the row of the f(xᵢ).
func (x Row) Map(f func(integer.Int) integer.Int) Row {
	y := make(Row, len(x))
	for i, c := range x {
		y[i] = f(c)
	}
	return y
}

// Plus returns x + k·y.
func (x Row) Plus(k integer.Int, y Row) Row {
	sum := make(Row, len(x))
	for i, c := range x {
		sum[i] = c.AddMul(k, y[i])
	}
	return sum
}

// Times returns k·x.
func (x Row) Times(k integer.Int) Row { return x.Map(k.Mul) }

// Over returns x/k, where k divides x.
func (x Row) Over(k integer.Int) Row {
	return x.Map(func(c integer.Int) integer.Int { return c.DivExact(k) })
}

// Dot returns Σ xᵢ·yᵢ over the places of x.
func (x Row) Dot(y Row) integer.Int { return integer.SumOfProducts(x, y) }

// Content returns the greatest common divisor of k and the entries.
func (x Row) Content(k integer.Int) integer.Int {
	for i := 0; i < len(x) && !k.Is(1); i++ {
		k = integer.GCD(k, x[i])
	}
	return k
}

// BitLen returns the number of binary digits of the greatest entry.
func (x Row) BitLen() (n int) {
	for _, c := range x {
		n = max(n, c.BitLen())
	}
	return n
}

// A Matrix is a list of rows of one length.
type Matrix []Row

// Combine returns Σ cᵢ·mᵢ.
func (m Matrix) Combine(c Row) Row {
	combination, column := make(Row, len(m[0])), make(Row, len(m))
	for j := range combination {
		for i, row := range m {
			column[i] = row[j]
		}
		combination[j] = c.Dot(column)
	}
	return combination
}

// Transpose returns the columns.
func (m Matrix) Transpose() Matrix {
	t := make(Matrix, len(m[0]))
	for j := range t {
		for _, row := range m {
			t[j] = append(t[j], row[j])
		}
	}
	return t
}

// Echelon returns Hermite's upper triangular basis of the span of the rows and of d·Zⁿ, for d > 0.
func (m Matrix) Echelon(d integer.Int) Matrix {
	basis := make(Matrix, len(m[0]))
	for i := range basis {
		basis[i] = Unit(len(basis), i, d)
	}
	residue := func(c integer.Int) integer.Int { return c.Residue(d) }
	for _, x := range m {
		for i, pivot := range basis {
			a, b := pivot[i], x[i].Residue(d)
			if b.Is(0) {
				continue
			}
			if !b.Residue(a).Is(0) {
				var u, v big.Int
				g := integer.FromBig(new(big.Int).GCD(&u, &v, a.Big(), b.Big()))
				basis[i] = pivot.Times(integer.FromBig(&u)).Plus(integer.FromBig(&v), x).Map(residue)
				x, a = x.Times(a.DivExact(g)).Map(residue), g
			}
			x = x.Plus(b.DivExact(a).Neg(), pivot)
		}
	}
	for i := len(basis) - 2; i >= 0; i-- {
		for j := i + 1; j < len(basis); j++ {
			if q := basis[i][j].Div(basis[j][j]); !q.Is(0) {
				basis[i] = basis[i].Plus(q.Neg(), basis[j])
			}
		}
	}
	return basis
}

// Coordinates returns those of a vector in the span of an upper triangular basis.
func (m Matrix) Coordinates(x Row) Row {
	c, column := make(Row, len(m)), make(Row, len(m))
	for j := range c {
		for i := range j {
			column[i] = m[i][j]
		}
		c[j] = x[j].Sub(c[:j].Dot(column)).DivExact(m[j][j])
	}
	return c
}

// Kernel returns a lower triangular basis of the x whose product with each row is 0 modulo d.
func (m Matrix) Kernel(d integer.Int) Matrix {
	echelon := m.Echelon(d)
	basis := make(Matrix, len(echelon))
	for k := range basis {
		x := Unit(len(basis), k, d.DivExact(echelon[k][k]))
		for i := k - 1; i >= 0; i-- {
			x[i] = echelon[i].Dot(x).Neg().Residue(d).DivExact(echelon[i][i])
		}
		basis[k] = x
	}
	return basis
}
