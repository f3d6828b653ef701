package numberfield

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// remainders has what the Chinese remainder theorem needs for some primes, with the product M.
type remainders struct {
	primes   []int64
	weights  []int64    // the inverse of M/p modulo each p
	products []rows.Row // of 1, 2, 4, … neighbours
}

func newRemainders(primes []int64) remainders {
	c := remainders{primes: primes, products: []rows.Row{lift(primes)}}
	for level := c.products[0]; len(level) > 1; c.products = append(c.products, level) {
		level = inPairs(level, func(i int) integer.Int { return level[i].Mul(level[i+1]) })
	}
	others := c.sum(slices.Repeat([]int64{1}, len(primes)))
	for _, p := range primes {
		c.weights = append(c.weights, integer.Inverse64(others.Mod(p), p))
	}
	return c
}

// inPairs returns join(0), join(2), …, and a last entry that has no neighbour.
func inPairs(x rows.Row, join func(i int) integer.Int) (half rows.Row) {
	for i := 0; i+1 < len(x); i += 2 {
		half = append(half, join(i))
	}
	return append(half, x[len(x)&^1:]...)
}

// sum returns Σ aᵢ·M/pᵢ.
func (c remainders) sum(a []int64) integer.Int {
	sums := lift(a)
	for _, level := range c.products {
		sums = inPairs(sums, func(i int) integer.Int { return integer.Dot(sums[i], level[i+1], sums[i+1], level[i]) })
	}
	return sums[0]
}

// element returns the one with these coordinates modulo each prime, and fails if the primes are too few.
func (c remainders) element(images [][]int64) (Element, bool) {
	const margin = 64 // bits by which a fraction must be shorter than chance would make it
	modulus := c.products[len(c.products)-1][0]
	x, weights, a := Element{Den: one}, slices.Clone(c.weights), make([]int64, len(c.primes))
	for k := range images[0] {
		for i, p := range c.primes {
			a[i] = images[i][k] * weights[i] % p
		}
		num, den, ok := fraction(c.sum(a).Residue(modulus), modulus, modulus.BitLen()-x.Den.BitLen()-margin)
		if !ok {
			return x, false
		}
		if !den.Is(1) {
			x = Element{x.Num.Times(den), x.Den.Mul(den)}
			for i, p := range c.primes {
				weights[i] = weights[i] * den.Mod(p) % p
			}
		}
		x.Num = append(x.Num, num)
	}
	return x, true
}

// fraction returns the first num/den ≡ r that Euclid's algorithm meets with at most that many bits in all.
func fraction(r, modulus integer.Int, bits int) (num, den integer.Int, ok bool) {
	a, b := new(big.Int).Set(modulus.Big()), new(big.Int).Set(r.Big())
	u, v, q, rest := new(big.Int), big.NewInt(1), new(big.Int), new(big.Int)
	for ; v.BitLen() <= bits; a, b, rest, u, v = b, rest, a, v, u {
		if b.BitLen()+v.BitLen() <= bits {
			return integer.FromBig(b.Mul(b, q.SetInt64(int64(v.Sign())))), integer.FromBig(v.Abs(v)), true
		}
		q.QuoRem(a, b, rest)
		u.Sub(u, a.Mul(q, v))
	}
	return num, den, false
}
