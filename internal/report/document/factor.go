package document

import (
	"math/big"
	"slices"
	"sync"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
)

type factor struct {
	base     *big.Int // not always prime
	exponent int
}

type factoredFraction struct {
	sign                   int
	numerator, denominator []factor
}

// smallPrimes are those below 10⁵, by which numerators are divided.
var smallPrimes = sync.OnceValue(func() (primes []*big.Int) {
	for p := 2; p < 100_000; p++ {
		if len(exact.Primes(p)) == 1 {
			primes = append(primes, big.NewInt(int64(p)))
		}
	}
	return primes
})

// factorInvariants takes the denominators from the certificate. A numerator
// loses its small primes, then the powers of the part that comes from J₂; what
// is left stays whole.
func factorInvariants(c *cert.Curve) (fractions [3]factoredFraction) {
	var rest [3]*big.Int
	for i, g := range c.Invariants {
		f := &fractions[i]
		f.sign, rest[i] = g.Sign(), new(big.Int).Abs(g.Num())
		for _, p := range c.Denominators[i] {
			f.denominator = append(f.denominator, factor{big.NewInt(int64(p.Prime)), p.Exponent})
		}
		for _, p := range smallPrimes() {
			f.numerator = divideOut(rest[i], p, f.numerator)
		}
	}
	// J₂ enters the three to the powers 5, 3 and 2.
	j2 := new(big.Int).GCD(nil, nil, rest[0], rest[1])
	j2.Div(j2, new(big.Int).GCD(nil, nil, rest[0], rest[2]))
	for i := range fractions {
		factors := divideOut(rest[i], j2, fractions[i].numerator)
		factors = divideOut(rest[i], new(big.Int).Set(rest[i]), factors)
		slices.SortFunc(factors, func(f, g factor) int { return f.base.Cmp(g.base) })
		fractions[i].numerator = factors
	}
	return fractions
}

// divideOut divides n by base as often as it can, and adds that power to the factors.
func divideOut(n, base *big.Int, factors []factor) []factor {
	exponent := 0
	for base.BitLen() > 1 && n.CmpAbs(base) >= 0 && new(big.Int).Rem(n, base).Sign() == 0 {
		n.Div(n, base)
		exponent++
	}
	if exponent == 0 {
		return factors
	}
	return append(factors, factor{base, exponent})
}
