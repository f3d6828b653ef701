// Package lattice reduces and enumerates the positive unimodular Hermitian forms
// on O², which are the principal polarizations on E² (Proposition 3.1). It gives
// the results of Algorithms 3.6, 3.9 and 3.12 by a faster road; package oracle
// holds it against them.
package lattice

import (
	"cmp"
	"fmt"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

// A Form is the Hermitian matrix M = [[A, B], [B̄, D]] over O.
type Form struct {
	O *quadratic.Order
	A integer.Int
	B quadratic.Element
	D integer.Int
}

// NewForm returns p as a form, or says that it is not Hermitian, positive or unimodular.
func NewForm(o *quadratic.Order, p quadratic.Matrix) (Form, error) {
	m := Form{o, p.X.X1.U, p.Y.X1, p.Y.X2.U}
	det := m.A.Mul(m.D).Sub(o.Norm(m.B))
	switch {
	case !p.X.X1.V.Is(0) || !p.Y.X2.V.Is(0):
		return Form{}, fmt.Errorf("the matrix is not Hermitian: its diagonal has %v and %v, want two integers", p.X.X1, p.Y.X2)
	case !p.X.X2.Equal(o.Conj(m.B)):
		return Form{}, fmt.Errorf("the matrix is not Hermitian: the conjugate of %v is %v, not %v", m.B, o.Conj(m.B), p.X.X2)
	case m.A.Sign() <= 0 || det.Sign() <= 0:
		return Form{}, fmt.Errorf("the matrix is not positive definite: a = %v and ad − N(b) = %v", m.A, det)
	case !det.Is(1):
		return Form{}, fmt.Errorf("the matrix is not unimodular: ad − N(b) = %v, want 1", det)
	}
	return m, nil
}

// Matrix returns M.
func (m Form) Matrix() quadratic.Matrix {
	return quadratic.ByRows(quadratic.Element{U: m.A}, m.B, m.O.Conj(m.B), quadratic.Element{U: m.D})
}

func (m Form) String() string { return m.Matrix().String() }

// apply returns M·x.
func (m Form) apply(x quadratic.Vector) quadratic.Vector {
	return quadratic.Vector{
		X1: m.O.Mul(m.B, x.X2).AddMultiple(m.A, x.X1),
		X2: m.O.Mul(m.O.Conj(m.B), x.X1).AddMultiple(m.D, x.X2),
	}
}

// Inner returns x* M y.
func (m Form) Inner(x, y quadratic.Vector) quadratic.Element { return m.O.Inner(x, m.apply(y)) }

// Pullback returns P* M P.
func (m Form) Pullback(p quadratic.Matrix) Form {
	return Form{m.O, m.Inner(p.X, p.X).U, m.Inner(p.X, p.Y), m.Inner(p.Y, p.Y).U}
}

// Compare orders forms with Tr b ≥ 0 by (a, d, Tr b), and then puts Im b ≥ 0
// first. The least of a class is its reduced form.
func Compare(m, n Form) int {
	if c := cmp.Or(m.A.Cmp(n.A), m.D.Cmp(n.D)); c != 0 {
		return c
	}
	return cmp.Or(m.O.Trace(m.B).Cmp(n.O.Trace(n.B)), n.B.V.Cmp(m.B.V))
}
