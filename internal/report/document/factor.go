package document

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"

	"cmsquares/internal/report"
)

type factor struct {
	base     *big.Int // not always prime
	exponent int
}

type factoredFraction struct {
	sign                   int
	numerator, denominator []factor
}

// smallPrimes returns those below 10⁵, and their product.
var smallPrimes = sync.OnceValues(func() (primes []*big.Int, product *big.Int) {
	composite, product := make([]bool, 100_000), big.NewInt(1)
	for p := 2; p < len(composite); p++ {
		if composite[p] {
			continue
		}
		for multiple := 2 * p; multiple < len(composite); multiple += p {
			composite[multiple] = true
		}
		primes = append(primes, big.NewInt(int64(p)))
		product.Mul(product, primes[len(primes)-1])
	}
	return primes, product
})

// smallFactors divides the small primes out of n ≥ 0.
func smallFactors(n *big.Int) (factors []factor) {
	if n.Sign() == 0 {
		return nil
	}
	primes, product := smallPrimes()
	left := new(big.Int).GCD(nil, nil, n, product) // the product of those still to find
	var quotient, remainder big.Int
	for i := 0; left.BitLen() > 1; i++ {
		if quotient.QuoRem(left, primes[i], &remainder); remainder.Sign() == 0 {
			left.Set(&quotient)
			factors = divideOut(n, primes[i], factors)
		}
	}
	return factors
}

// factorInvariants takes the small primes out of each number. A numerator then
// loses the powers of the part that comes from J₂. What is left stays whole.
func factorInvariants(invariants [3]*big.Rat) (fractions [3]factoredFraction) {
	var rest [3]*big.Int
	for i, g := range invariants {
		rest[i] = new(big.Int).Abs(g.Num())
		below := new(big.Int).Set(g.Denom())
		fractions[i] = factoredFraction{g.Sign(), smallFactors(rest[i]), smallFactors(below)}
		fractions[i].denominator = divideOut(below, new(big.Int).Set(below), fractions[i].denominator)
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

func (n notation) product(factors []factor) string {
	parts := make([]string, len(factors))
	for i, f := range factors {
		base := f.base.String()
		if !f.base.ProbablyPrime(0) {
			base = fmt.Sprintf(n.composite, base)
		}
		parts[i] = n.raise(base, f.exponent)
	}
	if len(parts) == 0 {
		return "1"
	}
	return strings.Join(parts, n.times)
}

func (n notation) factored(x factoredFraction) string {
	text := n.product(x.numerator)
	if len(x.denominator) > 0 {
		text = fmt.Sprintf(n.fraction, text, n.product(x.denominator))
	}
	return map[int]string{-1: n.negative + text, 0: "0", 1: text}[x.sign]
}

// factoredR writes the R of the product formula.
func (n notation) factoredR(formula report.Formula) string {
	var factors []factor
	for _, f := range formula.Factors {
		factors = append(factors, factor{big.NewInt(int64(f.Prime)), f.Exponent})
	}
	return n.product(factors)
}
