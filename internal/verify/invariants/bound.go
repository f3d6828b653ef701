package invariants

import (
	"math/big"

	"cmsquares/internal/verify/ball"
	"cmsquares/internal/verify/theta"
)

// denominatorBound encloses a number that the denominator of no invariant
// exceeds, or returns false if p is too low. The class must be indecomposable,
// with field of moduli Q. By docs/proofs.md, 432·R⁶ will do, where
//
//	R = |X₁₀(τ)|·det(Im τ)⁵/H¹⁰,   X₁₀ = 2⁻¹² ∏ θ²,
//
// and H is the geometric mean of |η(z)|⁴·Im z over the h ideal classes.
func denominatorBound(p ball.Precision, τ theta.Period, cm *theta.CM) (ball.Ball, bool) {
	values, ok := cm.Values(p)
	if !ok {
		return ball.Ball{}, false
	}
	mean := p.Int(1) // becomes H⁻⁶
	for _, v := range values {
		mean = mean.Mul(v.Petersson)
	}
	for h := len(values); h > 1; h /= 2 { // the class group has exponent at most 2, so h is a power of 2
		mean = mean.Sqrt()
	}
	norm, s := τ.DetY(p).Pow(5).Scale(1, 1<<12), τ.Squares(p)
	for _, number := range theta.Even {
		norm = norm.Mul(s[number])
	}
	bound, modulus := mean.Pow(10).Scale(432, 1), norm.Abs()
	for range 6 { // one at a time: the sixth power alone might be below 2⁻ᵖ
		bound = bound.Mul(modulus)
	}
	return bound, bound.Nonzero()
}

// Admits reports whether the enclosure behind the bound leaves r possible as the value of R.
func (proof *Proof) Admits(r *big.Int) bool {
	bound := new(big.Int).Exp(r, big.NewInt(6), nil)
	return proof.size.MayBe(bound.Mul(bound, big.NewInt(432)))
}
