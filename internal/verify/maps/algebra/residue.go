package algebra

import (
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

// Identities are proved modulo the first primes above 2^primeBits. They are all below twice that.
const primeBits = 54

// knownPrimes maps a number to what primeAbove gave for it.
var knownPrimes sync.Map

// primeAbove returns the least prime above n.
func primeAbove(n uint64) uint64 {
	known, _ := knownPrimes.Load(n)
	p, ok := known.(uint64)
	if !ok {
		for p = n + 1; !new(big.Int).SetUint64(p).ProbablyPrime(0); { // the test is exact below 2⁶⁴
			p++
		}
		knownPrimes.Store(n, p)
	}
	return p
}

// A sum is an integer of 128 bits: a sum of at most 2⁹ products of numbers below a prime p < 2⁵⁵.
// So it is below 2⁶⁴·p, as Div64 requires.
type sum struct{ high, low uint64 }

func (s sum) plus(a, b uint64) sum {
	high, low := bits.Mul64(a, b)
	low, carry := bits.Add64(s.low, low, 0)
	high, _ = bits.Add64(s.high, high, carry)
	return sum{high, low}
}

func (s sum) mod(p uint64) uint64 {
	_, rest := bits.Div64(s.high, s.low, p)
	return rest
}

// A residue is an element of Fₚ[t]/(m): its d coefficients, each below p.
type residue []uint64

func (a residue) isZero() bool { return slices.Max(a) == 0 }

// A modulus is the ring Fₚ[t]/(m). Its operations put their result in z.
type modulus struct {
	p             uint64
	top           residue // tᵈ
	inDenominator bool    // whether p was met in one; then all the results are void
	*budget

	inverses              map[uint64]uint64
	prime, quotient, rest big.Int // p, and room to divide by it
	wide                  []uint64
	sums                  []sum
}

func (r *Ring) modulo(p uint64) *modulus {
	d := len(r.m)
	q := &modulus{p: p, top: make(residue, d), budget: &r.budget, inverses: map[uint64]uint64{}, wide: make([]uint64, 2*d-1), sums: make([]sum, d)}
	q.prime.SetUint64(p)
	q.reduce(q.top, r.m)
	q.times(q.top, -1, q.top)
	return q
}

// reduce gives Σ c[j]·tʲ.
func (q *modulus) reduce(z residue, c []*big.Rat) {
	clear(z)
	for j, x := range c {
		if z[j] = q.integer(x.Num()); !x.IsInt() {
			z[j] = sum{}.plus(z[j], q.inverse(q.integer(x.Denom()))).mod(q.p)
		}
	}
}

func (q *modulus) integer(n *big.Int) uint64 {
	q.spend(32 + n.BitLen()/32)
	q.quotient.DivMod(n, &q.prime, &q.rest)
	return q.rest.Uint64()
}

func (q *modulus) inverse(a uint64) uint64 {
	if a == 0 {
		q.inDenominator = true
	} else if q.inverses[a] == 0 {
		q.spend(1000)
		q.inverses[a] = q.rest.ModInverse(q.rest.SetUint64(a), &q.prime).Uint64()
	}
	return q.inverses[a]
}

// add gives a + b.
func (q *modulus) add(z, a, b residue) {
	for j := range z {
		z[j] = min(a[j]+b[j], a[j]+b[j]-q.p) // the second wraps around if the first is below p
	}
}

// times gives na.
func (q *modulus) times(z residue, n int, a residue) {
	factor := uint64(int64(n)%int64(q.p)+int64(q.p)) % q.p
	for j := range z {
		z[j] = sum{}.plus(factor, a[j]).mod(q.p)
	}
}

// mul gives ab. It finds the coefficients cₖ of the product from the top down, while it replaces each
// tˡ with l ≥ d by tˡ⁻ᵈ·top. So cₖ is a sum of fewer than 2d ≤ 2⁹ products.
func (q *modulus) mul(z, a, b residue) {
	c, d, top := q.wide, len(z), q.top
	q.spend(2 * d * (d + 8))
	for k := 2*d - 2; k >= 0; k-- {
		var s sum
		for i, last := max(0, k-d+1), min(k, d-1); i <= last; i++ {
			s = s.plus(a[i], b[k-i])
		}
		for l, last := max(d, k+1), min(k+d, 2*d-2); l <= last; l++ {
			s = s.plus(c[l], top[k+d-l])
		}
		c[k] = s.mod(q.p)
	}
	copy(z, c)
}

// A point is a prime, and a value for x that is below it.
type point struct {
	*modulus
	x uint64
}

// polynomial gives Σ c[i]·xⁱ, for at most 2⁹ coefficients.
func (at *point) polynomial(z residue, c []*Formula) {
	at.spend(len(c) * (len(z) + 8))
	for _, f := range c {
		f.evaluate(at)
	}
	sums, power := at.sums, uint64(1)
	clear(sums)
	for _, f := range c {
		for j, a := range f.value {
			sums[j] = sums[j].plus(a, power)
		}
		power = sum{}.plus(power, at.x).mod(at.p)
	}
	for j := range z {
		z[j] = sums[j].mod(at.p)
	}
}
