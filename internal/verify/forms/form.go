// Package forms proves that a Hermitian form is reduced and finds all its
// automorphisms (§3.2 of the paper), from a search for its short vectors.
package forms

import (
	"cmp"

	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/rule"
)

// A Form is a matrix M = [[A, B], [B̄, D]] with A > 0 and AD − N(B) = 1: by
// Prop. 3.1, a principal polarization on E².
type Form struct {
	A, D exact.Int
	B    field.Element
}

// New establishes that m is Hermitian, positive definite and unimodular.
func New(m field.Matrix) (Form, *rule.Failure) {
	f := Form{A: m[0][0].U, D: m[1][1].U, B: m[0][1]}
	switch {
	case !m.Star().Equal(m):
		return f, rule.Broken("forms/hermitian", "%v is not Hermitian", m)
	case f.A.Sign() <= 0:
		return f, rule.Broken("forms/positive", "%v is not positive definite", m)
	case !m.Det().U.Is(1):
		return f, rule.Broken("forms/unimodular", "%v has determinant %v, want 1", m, m.Det())
	}
	return f, nil
}

// Matrix returns M.
func (f Form) Matrix() field.Matrix {
	o := f.B.Order
	return field.Matrix{{o.Int(f.A), f.B}, {f.B.Conj(), o.Int(f.D)}}
}

// Pair returns x* M y.
func (f Form) Pair(x, y field.Vector) field.Element {
	top, bottom := y[0].Times(f.A).Add(f.B.Mul(y[1])), f.B.Conj().Mul(y[0]).Add(y[1].Times(f.D))
	return x[0].Conj().Mul(top).Add(x[1].Conj().Mul(bottom))
}

// Compare orders forms by a, then d, then Tr b, then Im b. In the last two,
// 0 < 1 < −1 < 2 < −2 < …. The reduced form of a class is its least. As −b is
// congruent to b, that one has Tr b ≥ 0, and Im b ≥ 0 if Tr b = 0.
func (f Form) Compare(g Form) int {
	zigzag := func(x, y exact.Int) int { return cmp.Or(x.Abs().Cmp(y.Abs()), y.Cmp(x)) }
	return cmp.Or(f.A.Cmp(g.A), f.D.Cmp(g.D), zigzag(f.B.Trace(), g.B.Trace()), zigzag(f.B.V, g.B.V))
}
