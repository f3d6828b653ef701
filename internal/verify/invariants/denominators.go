package invariants

import (
	"math/big"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/rule"
)

// CheckDenominator establishes that the factors are the factorisation into
// primes of the denominator of g. It divides, so a huge exponent costs nothing.
func CheckDenominator(g *big.Rat, factors []cert.PrimePower) *rule.Failure {
	rest, remainder, previous := new(big.Int).Set(g.Denom()), new(big.Int), 1
	for _, f := range factors {
		p := big.NewInt(int64(f.Prime))
		if f.Prime <= previous || f.Exponent < 1 || len(exact.Primes(f.Prime)) != 1 {
			return rule.Broken("denominators/primes", "found %d^%d, want increasing primes with positive exponents", f.Prime, f.Exponent)
		}
		for range f.Exponent {
			if rest.QuoRem(rest, p, remainder); remainder.Sign() != 0 {
				return rule.Broken("denominators/product", "%d^%d does not divide the denominator", f.Prime, f.Exponent)
			}
		}
		previous = f.Prime
	}
	if rest.Cmp(big.NewInt(1)) != 0 {
		return rule.Broken("denominators/product", "the factors leave %v of the denominator", rest)
	}
	return nil
}
