package product

import (
	"math/big"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/rule"
)

// Root returns R, where the product is R²ʰ. That it is such a power is for Check to say.
func (p *Product) Root(h int) *big.Int {
	r := big.NewInt(1)
	for _, f := range p.Factors {
		r.Mul(r, new(big.Int).Exp(big.NewInt(int64(f.Prime)), big.NewInt(int64(f.Exponent/(2*h))), nil))
	}
	return r
}

// Check establishes that the product is R²ʰ for an integer R, and that each prime
// p ≥ 5 has the exponent 6·ordₚ R in the common denominator of the proved invariants g.
// It also requires R to lie in the enclosure behind the denominator bound, which
// theta constants gave. That proves no equality.
func (p *Product) Check(h int, g [3]*big.Rat, proof *invariants.Proof) *rule.Failure {
	for _, f := range p.Factors {
		if f.Exponent%(2*h) != 0 {
			return rule.Broken("denominator-formula/power", "%d has the exponent %d in the product, want a multiple of 2h = %d", f.Prime, f.Exponent, 2*h)
		}
	}
	r, common := p.Root(h), exact.N(1)
	for _, x := range g {
		q := exact.Int(cert.FromBig(x.Denom()))
		common = common.Mul(q.Div(common.GCD(q)))
	}
	got, want := primeToSix(common), primeToSix(exact.Int(cert.FromBig(new(big.Int).Exp(r, big.NewInt(6), nil))))
	if got.Cmp(want) != 0 {
		return rule.Broken("denominator-formula/exponents", "apart from 2 and 3 the common denominator is %v, but R⁶ is %v", got, want)
	}
	if !proof.Admits(r) {
		return rule.Broken("denominator-formula/enclosure", "R = %v is outside the enclosure behind the denominator bound", r)
	}
	return nil
}

func primeToSix(n exact.Int) exact.Int {
	_, n = n.Valuation(2)
	_, n = n.Valuation(3)
	return n
}
