package algebra

import (
	"math/big"
	"math/bits"
	"sync"
)

// Identities are proved modulo the first primes above 2^primeBits. They are all below twice that.
const primeBits = 55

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

// A wide is an integer of 128 bits. It holds 2¹⁶ products of numbers below 2⁵⁶. That is enough for
// a sum of up to 255 formulas, since each gives it at most d ≤ 256 of them, and so does the reduction.
type wide struct{ high, low uint64 }

// plus returns s + ab.
func (s wide) plus(a, b uint64) wide {
	high, low := bits.Mul64(a, b)
	low, carry := bits.Add64(s.low, low, 0)
	high, _ = bits.Add64(s.high, high, carry)
	return wide{high, low}
}

func (s wide) mod(p uint64) uint64 {
	if s.high >= p {
		s.high %= p
	}
	_, rest := bits.Div64(s.high, s.low, p)
	return rest
}

// addMultiple adds c·a[j] to each sums[j]. It and dot take most of the time, and are faster on their own.
//
//go:noinline
func addMultiple(sums []wide, c uint64, a []uint64) {
	for j := range sums[:len(a)] {
		s := &sums[j]
		*s = s.plus(a[j], c)
	}
}

// dot returns Σ a[i]·b[i], over the length of a.
//
//go:noinline
func dot(a, b []uint64) (s wide) {
	for i, x := range b[:len(a)] {
		s = s.plus(a[i], x)
	}
	return s
}

// A modulus is the ring Fₚ[t]/(tⁿ − top), where n = len(top) and that polynomial divides m modulo p.
// An element of it is a list of 1 to n coefficients below p, with the constant first.
type modulus struct {
	p             uint64
	top           []uint64
	inDenominator bool     // whether p was met in one; then all the results are void
	powers        []uint64 // 1, x, x², …, as far as they were needed, for the current value x < p
	radix         []uint64 // likewise the powers of the base in which a big.Int is stored
	inverses      map[uint64]uint64
	sums          []wide // room for a product
	*budget
}

// modulo returns Fₚ[t]/(m), with x = 0.
func (r *Ring) modulo(p uint64) *modulus {
	q := &modulus{p: p, top: make([]uint64, r.d), inverses: map[uint64]uint64{}, sums: make([]wide, 2*r.d-1), budget: &r.budget}
	q.powers, q.radix = []uint64{1, 0}, []uint64{1, (uint64(^big.Word(0))%p + 1) % p}
	copy(q.top, q.evaluate(r.top))
	q.spend(1000)
	return q
}

// evaluate returns the image of f. It is computed once for each x, and only once if f has no x.
func (q *modulus) evaluate(f *Formula) []uint64 {
	if f.modulus != q || f.inX > 0 && f.x != q.powers[1] {
		q.compute(f)
	}
	return f.value
}

func (q *modulus) compute(f *Formula) {
	var sums []wide
	switch {
	case f.pairs != nil:
		sums = q.sumOfProducts(f)
	case f.coefficients != nil:
		sums = q.polynomial(f, min(f.inT+1, len(q.top)))
	default:
		sums = q.constant(f)
	}
	for k, n := len(sums)-1, len(q.top); k >= n; k-- { // tᵏ becomes tᵏ⁻ⁿ·top
		addMultiple(sums[k-n:], sums[k].mod(q.p), q.top)
		sums = sums[:k]
		q.spend(8 + n)
	}
	f.modulus, f.x, f.value = q, q.powers[1], f.value[:0]
	for _, s := range sums {
		f.value = append(f.value, s.mod(q.p))
	}
	q.spend(16 + 4*len(sums))
}

// room returns n sums that are 0. They last until the next evaluation.
func (q *modulus) room(n int) []wide {
	clear(q.sums[:n])
	return q.sums[:n]
}

func (q *modulus) sumOfProducts(f *Formula) []wide {
	n := 0
	for _, pair := range f.pairs {
		n = max(n, len(q.evaluate(pair[0]))+len(q.evaluate(pair[1]))-1)
	}
	sums := q.room(n)
	for _, pair := range f.pairs {
		for i, c := range pair[0].value {
			if c != 0 {
				addMultiple(sums[i:], c, pair[1].value)
				q.spend(4 + len(pair[1].value))
			}
		}
	}
	return sums
}

// polynomial returns the n coefficients on 1, t, … of Σ f.coefficients[i]·xⁱ.
func (q *modulus) polynomial(f *Formula, n int) []wide {
	terms := len(f.coefficients)
	if f.modulus != q {
		f.table = make([]uint64, n*terms) // row j has the coefficients on tʲ
		for i, c := range f.coefficients {
			for j, a := range q.evaluate(c) {
				f.table[j*terms+i] = a
			}
		}
	}
	q.powers = q.extend(q.powers, terms)
	sums := q.room(n)
	for j := range sums {
		sums[j] = dot(f.table[j*terms:][:terms], q.powers)
	}
	q.spend(n * terms)
	return sums
}

func (q *modulus) constant(f *Formula) []wide {
	sums := q.room(f.inT + 1)
	for j, c := range f.constant {
		if sums[j].low = q.integer(c.Num()); !c.IsInt() {
			sums[j] = wide{}.plus(sums[j].low, q.inverse(q.integer(c.Denom())))
		}
	}
	return sums
}

// extend returns the list 1, a, a², … with at least n entries, given one with at least two.
func (q *modulus) extend(powers []uint64, n int) []uint64 {
	for len(powers) < n {
		powers = append(powers, wide{}.plus(powers[len(powers)-1], powers[1]).mod(q.p))
	}
	return powers
}

// integer returns n modulo p.
func (q *modulus) integer(n *big.Int) uint64 {
	var s wide
	q.radix = q.extend(q.radix, len(n.Bits()))
	for i, word := range n.Bits() {
		if s = s.plus(uint64(word), q.radix[i]); i%128 == 127 { // these products may have 120 bits
			s = wide{low: s.mod(q.p)}
		}
	}
	q.spend(8 + 2*len(n.Bits()))
	z := s.mod(q.p)
	if n.Sign() < 0 && z > 0 {
		return q.p - z
	}
	return z
}

// inverse returns 1/a modulo p, for a < p, by Euclid's algorithm.
func (q *modulus) inverse(a uint64) uint64 {
	if a == 0 {
		q.inDenominator = true
	} else if q.inverses[a] == 0 {
		r, s, u, v := int64(q.p), int64(a), int64(0), int64(1) // r ≡ ua and s ≡ va, with |u|, |v| ≤ p
		for s != 0 {
			r, s, u, v = s, r%s, v, u-r/s*v
		}
		q.inverses[a] = uint64(u+int64(q.p)) % q.p
		q.spend(300)
	}
	return q.inverses[a]
}
