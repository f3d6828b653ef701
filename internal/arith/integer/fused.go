package integer

import (
	"math/big"
	"math/bits"
	"sync"
)

// A scratch holds the operands and the steps of a computation, so that only its result is allocated.
type scratch struct{ x, y, z, product, result big.Int }

var scratches = sync.Pool{New: func() any { return new(scratch) }}

// in returns x as a big.Int, which is the given one if x is small.
func (x Int) in(room *big.Int) *big.Int {
	if x.big != nil {
		return x.big
	}
	return room.SetInt64(x.small)
}

// finish returns a copy of the result, and gives up the scratch.
func (s *scratch) finish() Int {
	n := FromBig(&s.result)
	if n.big != nil {
		n.big = roomFor(len(s.result.Bits())).Set(n.big)
	}
	scratches.Put(s)
	return n
}

// roomFor returns a big.Int for that many words, in one allocation if they are few.
func roomFor(words int) *big.Int {
	const few = 8
	if words > few {
		return new(big.Int)
	}
	room := new(struct {
		n     big.Int
		words [few]big.Word
	})
	return room.n.SetBits(room.words[:0])
}

// AddMul returns x + y·z.
func (x Int) AddMul(y, z Int) Int {
	if y.Is(0) || z.Is(0) {
		return x
	}
	if x.big == nil && y.big == nil && z.big == nil {
		if sum := product(y.small, z.small).add(product(x.small, 1)); sum.isSmall() {
			return Int{small: int64(sum.lo)}
		}
	}
	s := scratches.Get().(*scratch)
	s.result.Add(x.in(&s.x), s.product.Mul(y.in(&s.y), z.in(&s.z)))
	return s.finish()
}

// DivExact returns x/y, where y divides x.
func (x Int) DivExact(y Int) Int {
	if x.big == nil && y.big == nil {
		return Int{small: x.small / y.small}
	}
	if y.Is(1) {
		return x
	}
	s := scratches.Get().(*scratch)
	s.result.QuoRem(x.in(&s.x), y.in(&s.y), &s.product)
	return s.finish()
}

// SumOfProducts returns Σ xs[i]·ys[i] over the places of xs.
func SumOfProducts(xs, ys []Int) Int {
	s := scratches.Get().(*scratch)
	s.result.SetInt64(0)
	for i, x := range xs {
		if y := ys[i]; !x.Is(0) && !y.Is(0) {
			s.result.Add(&s.result, s.product.Mul(x.in(&s.x), y.in(&s.y)))
		}
	}
	return s.finish()
}

// Combination returns Σ ks[i]·xs[i]. It adds into words of its own, since for numbers of a few dozen
// words the calls of math/big cost several times the arithmetic.
func Combination(ks []int64, xs []Int) Int {
	s := scratches.Get().(*scratch)
	longest := 2
	for _, x := range xs {
		if x.big != nil {
			longest = max(longest, len(x.big.Bits()))
		}
	}
	room := func(n *big.Int) []big.Word { return append(n.Bits()[:0], make([]big.Word, longest+3)...) }
	positive, negative := room(&s.result), room(&s.product)
	for i, k := range ks {
		sum, x := positive, xs[i].in(&s.x).Bits()
		if k^xs[i].small < 0 {
			sum = negative
		}
		for rest := uint64((k ^ k>>63) - k>>63); rest != 0; rest, sum = rest>>(bits.UintSize-1)>>1, sum[1:] {
			addMul(sum, x, uint(rest))
		}
	}
	s.result.Sub(s.result.SetBits(positive), s.product.SetBits(negative))
	return s.finish()
}

// addMul adds k·x to a sum that has room for it.
func addMul(sum, x []big.Word, k uint) {
	var carry uint
	for i, old := range sum[:len(x)] {
		hi, lo := bits.Mul(uint(x[i]), k)
		lo, c := bits.Add(lo, uint(old), 0)
		hi, _ = bits.Add(hi, 0, c)
		lo, c = bits.Add(lo, carry, 0)
		carry, _ = bits.Add(hi, 0, c)
		sum[i] = big.Word(lo)
	}
	for i := len(x); carry != 0; i++ {
		var word uint
		word, carry = bits.Add(uint(sum[i]), carry, 0)
		sum[i] = big.Word(word)
	}
}

// Residue returns x modulo m > 0, in [0, m).
func (x Int) Residue(m Int) Int {
	switch {
	case x.big == nil && m.big == nil:
		r := x.small % m.small
		return Int{small: r + r>>63&m.small}
	case m.Is(1):
		return Int{}
	}
	s := scratches.Get().(*scratch)
	modulus := m.in(&s.y)
	if s.product.QuoRem(x.in(&s.x), modulus, &s.result); s.result.Sign() < 0 {
		s.result.Add(&s.result, modulus)
	}
	return s.finish()
}

// Shift returns the floor of x·2ⁿ.
func (x Int) Shift(n int) Int {
	s := scratches.Get().(*scratch)
	if n >= 0 {
		s.result.Lsh(x.in(&s.x), uint(n))
	} else {
		s.result.Rsh(x.in(&s.x), uint(-n))
	}
	return s.finish()
}
