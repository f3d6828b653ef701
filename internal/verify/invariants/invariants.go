// Package invariants proves the Cardona–Quer invariants of a curve with field
// of moduli Q, which §4.1 of the paper finds heuristically.
//
// They are rational, their denominators have a bound, and two fractions with
// bounded denominators cannot be very close. So an enclosure decides equality.
package invariants

import (
	"math/big"

	"cmsquares/internal/verify/ball"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// A Proof is what showed a triple of invariants to be right.
type Proof struct {
	Bound      *big.Int // on the denominators
	Precision  ball.Precision
	Enclosures [3]ball.Ball
	size       ball.Ball     // holds 432·R⁶
	squares    [16]ball.Ball // of the theta constants, at that precision
}

// Prove establishes that the curve with period matrix τ has the stated
// invariants, and that they determine it. The caller has proved that the class
// is indecomposable and has field of moduli Q, and that but for its polarization
// it is a product of a curve of each of the two sets.
func Prove(τ theta.Period, factors [2]*theta.CM, stated [3]*big.Rat) (*Proof, *rule.Failure) {
	if stated[0].Sign() == 0 {
		return nil, rule.Broken("invariants/nonzero", "g₁ is 0, and such a triple does not determine a curve")
	}
	proof := newProof(τ, factors)
	if proof == nil {
		return nil, undecided()
	}
	// The gap takes up to twice the bits of the bound; the rest of the first try is for rounding.
	for _, p := range ball.Precisions(ball.Precision(9*proof.Bound.BitLen()/4 + 128)) {
		if p != proof.Precision {
			proof.Precision, proof.squares = p, τ.Squares(p)
		}
		enclosures, ok := rosenhain(p, proof.squares)
		if !ok {
			continue
		}
		proof.Enclosures = enclosures
		if decided, failure := proof.compare(stated); decided {
			return proof, failure
		}
	}
	return nil, undecided()
}

func undecided() *rule.Failure {
	return rule.Broken("invariants/undecided", "could not decide at the limit of %d bits", ball.MaxPrecision)
}

// compare decides whether each enclosed invariant equals the stated fraction,
// if the enclosures are tight enough. An invariant has denominator at most B,
// so unless it is n/q it is at least 1/(qB) from n/q.
func (proof *Proof) compare(stated [3]*big.Rat) (decided bool, failure *rule.Failure) {
	decided = true
	for i, g := range stated {
		if g.Denom().Cmp(proof.Bound) > 0 {
			return true, rule.Broken("invariants/bound", "the denominator of g%d is above the proved bound %v", i+1, proof.Bound)
		}
		difference := proof.Enclosures[i].Sub(proof.Precision.Rat(g))
		if difference.Nonzero() {
			low, _ := proof.Enclosures[i].Interval()
			return true, rule.Broken("invariants/enclosure", "g%d is given as %s, outside its enclosure near %s", i+1, g.RatString(), low.FloatString(6))
		}
		gap := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Mul(g.Denom(), proof.Bound))
		decided = decided && difference.Above().Cmp(gap) < 0
	}
	return decided, nil
}

// rosenhain encloses the invariants of y² = x(x−1)(x−λ₁)(x−λ₂)(x−λ₃), the curve
// whose theta constants have squares s, or returns false if p is too low.
func rosenhain(p ball.Precision, s [16]ball.Ball) ([3]ball.Ball, bool) {
	zero := p.Int(0)
	f := [7]ball.Ball{zero, p.Int(-1), p.Int(1), zero, zero, zero, zero}
	for _, k := range [3][4]int{{0, 2, 1, 3}, {2, 12, 1, 15}, {0, 12, 3, 15}} {
		inverse, ok := s[k[2]].Mul(s[k[3]]).Inv()
		if !ok {
			return [3]ball.Ball{}, false
		}
		λ := s[k[0]].Mul(s[k[1]]).Mul(inverse)
		for i := 5; i > 0; i-- { // multiply f by x − λ; f[0] stays 0
			f[i] = f[i-1].Sub(λ.Mul(f[i]))
		}
	}
	return CardonaQuer(f)
}
