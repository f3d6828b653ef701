// Package models proves that a curve has a given model over Q, with its
// involution and elliptic quotient, or that it has no model over R (§§4.2–4.3).
package models

import (
	"math/big"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// Check establishes that the equation of m is a model of the curve with the
// proved invariants g, and that its involution makes it a double cover of a curve with CM by O.
func Check(cm *theta.CM, g [3]*big.Rat, m *cert.Model) (*Quotient, *rule.Failure) {
	if failure := CheckEquation(exact.Rats(m.F), g); failure != nil {
		return nil, failure.At(m.Lines.F)
	}
	q, failure := newQuotient(m.F, m.Involution)
	if failure == nil {
		failure = q.checkCM(cm)
	}
	return q, failure.At(m.Lines.Involution)
}

// A Coefficient is an element of a number field.
type Coefficient[T any] interface {
	invariants.Scalar[T]
	Is(*big.Rat) bool
}

// CheckEquation establishes that y² = Σ f[i] xⁱ has genus 2 and the proved invariants g.
// It is then the curve that they belong to. For a form M its polarized Jacobian is
// (E², M), so the endomorphism ring of its Jacobian is M₂(O).
func CheckEquation[T Coefficient[T]](f []T, g [3]*big.Rat) *rule.Failure {
	if len(f) < 6 || len(f) > 7 || f[len(f)-1].Is(new(big.Rat)) {
		return rule.Broken("models/degree", "f must have degree 5 or 6, and no leading coefficient 0")
	}
	got, ok := invariants.CardonaQuer(sextic(f))
	if !ok {
		return rule.Broken("models/genus", "f has a repeated root, so the curve does not have genus 2")
	}
	if !slices.EqualFunc(got[:], g[:], T.Is) {
		return rule.Broken("models/invariants", "the equation has invariants %v, want %v", got, exact.Rats(g[:]))
	}
	return nil
}

// sextic pads a polynomial of degree 5 or 6 to seven coefficients.
func sextic[T exact.Number[T]](f []T) [7]T { return [7]T(append(slices.Clone(f), f[0].Scale(0, 1))) }

// A Quotient is the elliptic curve Y² = C(T)(T + 2s) below y² = f(x), where
// s² = d, T = x + d/x, Y = y(x + s)/x² and f = x³·C(T).
type Quotient struct {
	degree       int // of d
	d            radical
	cubic        [4]radical
	above, below radical // j = above/below
}

// newQuotient establishes that (x, y) ↦ (d/x, s³y/x³) is an automorphism of
// order 2 other than the hyperelliptic one, for each complex s, and returns
// the quotient. CheckEquation has passed f.
//
// It maps the curve to itself exactly when x⁶f(d/x) = d³f(x). For d ≠ 0 its square
// is (x, s⁶y/d³), the identity; and it moves x, which the hyperelliptic one fixes.
func newQuotient(coefficients []*big.Rat, involution cert.Involution) (*Quotient, *rule.Failure) {
	if involution.Degree < 1 || involution.Degree > 3 || involution.Radicand.Sign() == 0 {
		return nil, rule.Broken("models/radical", "d must be a root of degree 1, 2 or 3 of a number other than 0")
	}
	s := newRoot(2*involution.Degree, exact.Rat{Big: involution.Radicand})
	d, term, sum := s.Mul(s), exact.Term[radical], exact.Sum[radical]
	var f [7]radical
	for i, c := range sextic(exact.Rats(coefficients)) {
		f[i] = s.constant(c)
	}
	if !f[2].equal(term(1, f[4], d)) || !f[1].equal(term(1, f[5], d, d)) || !f[0].equal(term(1, f[6], d, d, d)) {
		return nil, rule.Broken("models/involution", "x⁶f(d/x) is not d³f(x), where d^%d = %s", involution.Degree, involution.Radicand.RatString())
	}
	// f/x³ = f₆(T³ − 3dT) + f₅(T² − 2d) + f₄T + f₃.
	c := [4]radical{sum(f[3], term(-2, d, f[5])), sum(f[4], term(-3, d, f[6])), f[5], f[6]}
	// The quartic C(T)(T + 2s) has invariants I and J, and j = 6912·I³/(4I³ − J²).
	// The denominator is 27 times its discriminant: not 0 at any s, as f is squarefree.
	q0, q1, q2, q3, q4 := term(2, s, c[0]), sum(c[0], term(2, s, c[1])), sum(c[1], term(2, s, c[2])), sum(c[2], term(2, s, c[3])), c[3]
	I := sum(term(12, q4, q0), term(-3, q3, q1), term(1, q2, q2))
	J := sum(term(72, q4, q2, q0), term(9, q3, q2, q1), term(-27, q4, q1, q1), term(-27, q0, q3, q3), term(-2, q2, q2, q2))
	return &Quotient{involution.Degree, d, c, term(6912, I, I, I), sum(term(4, I, I, I), term(-1, J, J))}, nil
}

// CheckStated establishes that the model states C and j rightly.
func (q *Quotient) CheckStated(m *cert.Model) *rule.Failure {
	one := q.d.constant(exact.Q(1, 1))
	for i, c := range m.Cubic {
		if len(c) != q.degree || !evaluate(exact.Rats(c), q.d, one).equal(q.cubic[i]) {
			return rule.Broken("models/cubic", "%v is not the coefficient of T^%d in f/x³, as a list of length %d", exact.Rats(c), i, q.degree)
		}
	}
	if len(m.J) != q.degree || !evaluate(exact.Rats(m.J), q.d, one).Mul(q.below).equal(q.above) {
		return rule.Broken("models/j", "%v is not the j-invariant of the quotient, as a list of length %d", exact.Rats(m.J), q.degree)
	}
	return nil
}
