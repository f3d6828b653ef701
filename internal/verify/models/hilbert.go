package models

import (
	"math/big"

	"cmsquares/internal/verify/ball"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// checkCM establishes that j is a root of the Hilbert class polynomial of O. So
// the quotient, of which the curve is a double cover, has CM by O.
func (q *Quotient) checkCM(cm *theta.CM) *rule.Failure {
	polynomial, ok := ClassPolynomial(cm)
	if !ok {
		return rule.Broken("models/undecided", "could not decide the Hilbert class polynomial at the limit of %d bits", ball.MaxPrecision)
	}
	if !evaluate(polynomial, q.above, q.below).equal(q.d.constant(exact.Q(0, 1))) {
		return rule.Broken("models/hilbert", "the j-invariant of the quotient is not a root of the Hilbert class polynomial, with coefficients %v", polynomial)
	}
	return nil
}

// ClassPolynomial returns that of the order, maximal or not, or false if the greatest precision does not decide it.
func ClassPolynomial(cm *theta.CM) ([]exact.Rat, bool) {
	for _, p := range ball.Precisions(ball.MinPrecision) {
		if polynomial, ok := hilbert(p, cm); ok {
			return polynomial, true
		}
	}
	return nil, false
}

// hilbert returns the coefficients of ∏ (X − j) over the ideal classes, constant
// first, or false if p is too low. They are integers, so enclosures determine them.
func hilbert(p ball.Precision, cm *theta.CM) (polynomial []exact.Rat, ok bool) {
	values, ok := cm.Values(p)
	product := []ball.Ball{p.Int(1)}
	for _, v := range values {
		product = append([]ball.Ball{p.Int(0)}, product...)
		for i := range len(product) - 1 {
			product[i] = product[i].Sub(v.J.Mul(product[i+1]))
		}
	}
	for _, c := range product {
		n, unique := c.Integer()
		polynomial, ok = append(polynomial, exact.Rat{Big: new(big.Rat).SetInt(n)}), ok && unique
	}
	return polynomial, ok
}
