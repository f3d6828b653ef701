// Package conic decides where a conic over Q has points, and parametrises it over Q
// or a quadratic field. It first makes the conic small, as in Simon, Solving quadratic
// equations using reduced unimodular quadratic forms, so that a search finds a point.
package conic

import "cmsquares/internal/arith/integer"

// A Matrix is a 3×3 matrix over Z, by rows.
type Matrix [3]vector

type vector = [3]integer.Int

// A Conic is the zero set of a ternary quadratic form.
type Conic struct {
	basis  Matrix  // its rows are a basis of a lattice, in the given coordinates
	gram   Matrix  // a multiple of the form, on that basis
	primes []int64 // all that divide the determinant of gram, and 2
}

// New returns the conic of a symmetric matrix that is not singular. The increasing
// primes must include 2, and all that divide the determinant.
func New(gram Matrix, primes []int64) *Conic {
	c := &Conic{gram: gram, primes: primes}
	for i := range 3 {
		c.basis[i][i] = integer.New(1)
	}
	det := gram.Det()
	for _, p := range primes {
		exponent, _ := det.Valuation(p)
		c.minimise(p, exponent)
	}
	c.reduce()
	return c
}

// cofactor returns entry (i, j) of the adjugate of a symmetric matrix.
func (m *Matrix) cofactor(i, j int) integer.Int {
	i1, i2, j1, j2 := (i+1)%3, (i+2)%3, (j+1)%3, (j+2)%3
	return integer.Dot(m[i1][j1], m[i2][j2], m[i1][j2].Neg(), m[i2][j1])
}

// Det returns the determinant of a symmetric matrix.
func (m *Matrix) Det() integer.Int {
	return dot(m[0], vector{m.cofactor(0, 0), m.cofactor(0, 1), m.cofactor(0, 2)})
}

func (m *Matrix) apply(v vector) vector { return vector{dot(m[0], v), dot(m[1], v), dot(m[2], v)} }

func dot(u, v vector) integer.Int { return integer.Dot(u[0], v[0], u[1], v[1]).AddMul(u[2], v[2]) }

// add adds k times basis vector j to basis vector i.
func (c *Conic) add(i, j int, k integer.Int) {
	if k.Is(0) {
		return
	}
	old := c.gram[i][j]
	for l := range 3 {
		c.basis[i][l] = c.basis[i][l].AddMul(k, c.basis[j][l])
		if l != i {
			c.gram[i][l] = c.gram[i][l].AddMul(k, c.gram[j][l])
			c.gram[l][i] = c.gram[i][l]
		}
	}
	c.gram[i][i] = c.gram[i][i].AddMul(k, old.Add(c.gram[i][j]))
}

// swap exchanges two basis vectors.
func (c *Conic) swap(i, j int) {
	c.basis[i], c.basis[j] = c.basis[j], c.basis[i]
	c.gram[i], c.gram[j] = c.gram[j], c.gram[i]
	for l := range 3 {
		c.gram[l][i], c.gram[l][j] = c.gram[l][j], c.gram[l][i]
	}
}

// reduce is Gauss's reduction of ternary forms, definite or not. By turns it reduces the
// binary form on the first two vectors, and the dual form on the last two. It stops
// early if the first vector is on the conic.
func (c *Conic) reduce() {
	for g := &c.gram; !g[0][0].Is(0); {
		c.add(1, 0, g[0][1].Round(g[0][0]).Neg())
		if g[1][1].Abs().Cmp(g[0][0].Abs()) < 0 {
			c.swap(0, 1)
			continue
		}
		// The minor is not 0, as |g₀₁| ≤ |g₀₀|/2 ≤ |g₁₁|/2.
		minor := g.cofactor(2, 2)
		c.add(2, 1, g.cofactor(1, 2).Round(minor))
		c.add(2, 0, g[0][2].Round(g[0][0]).Neg())
		if g.cofactor(1, 1).Abs().Cmp(minor.Abs()) >= 0 {
			return
		}
		c.swap(1, 2)
	}
}
