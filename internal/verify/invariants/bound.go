package invariants

import (
	"math/big"

	"cmsquares/internal/verify/ball"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/theta"
)

// newProof starts a proof with its bound, or returns nil if no precision gives one.
func newProof(τ theta.Period, factors [2]*theta.CM) *Proof {
	for _, p := range ball.Precisions(ball.MinPrecision) {
		squares := τ.Squares(p)
		if size, ok := denominatorBound(p, τ, squares, factors); ok {
			above := size.Above()
			return &Proof{Bound: new(big.Int).Div(above.Num(), above.Denom()), Precision: p, size: size, squares: squares}
		}
	}
	return nil
}

// denominatorBound encloses a number that the denominator of no invariant
// exceeds, or returns false if p is too low. The class must be indecomposable,
// with field of moduli Q. By docs/believing/proofs.md, 432·R⁶ will do, where
//
//	R = |X₁₀(τ)|·det(Im τ)⁵/(H₁H₂)⁵,   X₁₀ = 2⁻¹² ∏ θ²,
//
// and H₁ and H₂ belong to the two factors. For E² they are equal.
func denominatorBound(p ball.Precision, τ theta.Period, squares [16]ball.Ball, factors [2]*theta.CM) (ball.Ball, bool) {
	first, ok1 := mean(p, factors[0])
	second, ok2 := mean(p, factors[1])
	if !ok1 || !ok2 {
		return ball.Ball{}, false
	}
	norm := τ.DetY(p).Pow(5).Scale(1, 1<<12)
	for _, number := range theta.Even {
		norm = norm.Mul(squares[number])
	}
	bound, modulus := first.Mul(second).Pow(5).Scale(432, 1), norm.Abs()
	for range 6 { // one at a time: the sixth power alone might be below 2⁻ᵖ
		bound = bound.Mul(modulus)
	}
	return bound, bound.Nonzero()
}

// mean encloses H⁻⁶, where H is the geometric mean of |η(z)|⁴·Im z over the h ideal classes.
func mean(p ball.Precision, cm *theta.CM) (ball.Ball, bool) {
	values, ok := cm.Values(p)
	product := p.Int(1)
	for _, v := range values {
		product = product.Mul(v.Petersson)
	}
	for _, prime := range exact.Primes(len(cm.Group)) {
		product = product.Root(prime)
	}
	return product, ok
}

// Admits reports whether the enclosure behind the bound leaves r possible as the value of R.
func (proof *Proof) Admits(r *big.Int) bool {
	bound := new(big.Int).Exp(r, big.NewInt(6), nil)
	return proof.size.MayBe(bound.Mul(bound, big.NewInt(432)))
}
