package integer

import (
	"math/big"
	"math/bits"
	"sync"
)

// SmallPrimeBound limits the trial division of SmallPrimes.
const SmallPrimeBound = 1 << 12

var smallPrimes = sync.OnceValue(func() (primes []int64) {
	var composite [SmallPrimeBound]bool
	for p := 2; p < SmallPrimeBound; p++ {
		if composite[p] {
			continue
		}
		primes = append(primes, int64(p))
		for multiple := p * p; multiple < SmallPrimeBound; multiple += p {
			composite[multiple] = true
		}
	}
	return primes
})

// LargePrimes returns the 30,000 or so primes just below SmallPrimeBound², the greatest first.
var LargePrimes = sync.OnceValue(func() (primes []int64) {
	const top = SmallPrimeBound * SmallPrimeBound
	composite := make([]bool, 1<<19) // place i stands for top − i
	for _, p := range smallPrimes() {
		for i := top % p; i < int64(len(composite)); i += p {
			composite[i] = true
		}
	}
	for i, passed := range composite {
		if !passed {
			primes = append(primes, int64(top-i))
		}
	}
	return primes
})

// SmallPrimes returns the primes below SmallPrimeBound that divide x ≠ 0, in
// increasing order, and the part of |x| that is prime to them. Unlike Factor, it
// is quick for every x.
func (x Int) SmallPrimes() (primes []int64, rest Int) {
	rest = x.Abs()
	for _, p := range smallPrimes() {
		if rest.Is(1) {
			break
		}
		if rest.Mod(p) == 0 {
			primes = append(primes, p)
			_, rest = rest.Valuation(p)
		}
	}
	return primes, rest
}

// SmoothRoot returns the greatest product of primes below SmallPrimeBound whose square divides x ≠ 0.
func (x Int) SmoothRoot() Int {
	root := New(1)
	primes, _ := x.SmallPrimes()
	for _, p := range primes {
		e, _ := x.Valuation(p)
		root = root.Mul(New(p).Pow(e / 2))
	}
	return root
}

// Mod returns the residue of x in [0, m), for 0 < m < 2³¹.
func (x Int) Mod(m int64) int64 {
	r := x.small % m
	if x.big != nil {
		words, rest := x.big.Bits(), uint(0)
		for i := len(words) - 1; i >= 0; i-- {
			_, rest = bits.Div(rest, uint(words[i]), uint(m))
		}
		r = int64(rest) * int64(x.Sign())
	}
	return r + r>>63&m
}

// Valuation returns the exponent e of the prime p < 2³¹ in x ≠ 0, and x/pᵉ.
func (x Int) Valuation(p int64) (e int, unit Int) {
	// High powers are common, so they go a word at a time.
	power, n := p, 1
	for power*p < 1<<31 {
		power, n = power*p, n+1
	}
	for ; x.Mod(power) == 0; e += n {
		x = x.DivExact(New(power))
	}
	common := New(1)
	for rest := x.Mod(power); rest%p == 0; rest /= p {
		common, e = common.Mul(New(p)), e+1
	}
	return e, x.DivExact(common)
}

// BitLen returns the number of binary digits of |x|.
func (x Int) BitLen() int {
	if x.big != nil {
		return x.big.BitLen()
	}
	return bits.Len64(uint64(max(x.small, -x.small)))
}

// Pow returns xⁿ, for n ≥ 0.
func (x Int) Pow(n int) Int { return FromBig(new(big.Int).Exp(x.Big(), big.NewInt(int64(n)), nil)) }

// Root returns the integer part of the n-th root of x > 0, by Newton's method from above.
func (x Int) Root(n int) Int {
	for root := New(2).Pow(x.BitLen()/n + 1); ; {
		next := root.Mul(New(int64(n - 1))).Add(x.Div(root.Pow(n - 1))).Div(New(int64(n)))
		if next.Cmp(root) >= 0 {
			return root
		}
		root = next
	}
}
