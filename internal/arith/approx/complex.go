// Package approx is the generator's floating point: complex numbers of any
// precision, the exponential, and the recognition of fractions (§4.1 of the
// paper). It tracks no errors. Proving its results is the checker's job.
package approx

import (
	"math"
	"math/big"
	"math/bits"
	"sync"
)

// A Complex is the immutable number (re + i·im)·2^exp, where re and im have at
// most prec bits. A result has the precision of the receiver. The zero value is
// 0 with no precision.
type Complex struct {
	re, im    big.Int
	exp, prec int
}

// A scratch holds a result before rounding, so that an operation allocates only
// the bits that it keeps.
type scratch struct{ re, im, term big.Int }

var scratches = sync.Pool{New: func() any { return new(scratch) }}

func newScratch() *scratch { return scratches.Get().(*scratch) }

// round returns (re + i·im)·2^exp to prec bits, and gives up the scratch.
func (s *scratch) round(exp, prec int) Complex {
	length := max(s.re.BitLen(), s.im.BitLen())
	surplus := max(length-prec, 0)
	n := (length-surplus)/bits.UintSize + 2
	words := make([]big.Word, 2*n)
	z := Complex{exp: exp + surplus, prec: prec}
	shift(z.re.SetBits(words[:0:n]), &s.re, -surplus)
	shift(z.im.SetBits(words[n:n]), &s.im, -surplus)
	scratches.Put(s)
	return z
}

// shift sets z to x·2ⁿ, rounded towards 0, which takes one pass over x whatever its sign.
func shift(z, x *big.Int, n int) *big.Int {
	if n >= 0 {
		return z.Lsh(x, uint(n))
	}
	if x.Sign() >= 0 {
		return z.Rsh(x, uint(-n))
	}
	var abs big.Int
	return z.Neg(z.Rsh(abs.SetBits(x.Bits()), uint(-n)))
}

// New returns re + i·im with a precision of prec bits.
func New(re, im int64, prec int) Complex {
	s := newScratch()
	s.re.SetInt64(re)
	s.im.SetInt64(im)
	return s.round(0, prec)
}

// Sqrt returns √n for an integer n, with Im √n ≥ 0.
func Sqrt(n int64, prec int) Complex { return SqrtBig(big.NewInt(n), prec) }

// SqrtBig is Sqrt for an integer of any size.
func SqrtBig(n *big.Int, prec int) Complex {
	s := newScratch()
	s.re.Sqrt(s.term.Abs(shift(&s.term, n, 2*prec)))
	s.im.SetInt64(0)
	if n.Sign() < 0 {
		s.re, s.im = s.im, s.re
	}
	return s.round(-prec, prec)
}

func (z Complex) isZero() bool { return z.re.Sign() == 0 && z.im.Sign() == 0 }

// top returns the least n for which both parts of z ≠ 0 are below 2ⁿ in size.
func (z Complex) top() int { return z.exp + max(z.re.BitLen(), z.im.BitLen()) }

// Add returns z + w.
func (z Complex) Add(w Complex) Complex { return z.combine((*big.Int).Add, w) }

// Sub returns z − w.
func (z Complex) Sub(w Complex) Complex { return z.combine((*big.Int).Sub, w) }

func (z Complex) combine(op func(z, x, y *big.Int) *big.Int, w Complex) Complex {
	if w.isZero() {
		return z
	}
	if z.isZero() {
		z.exp = w.exp
	}
	exp := max(min(z.exp, w.exp), max(z.top(), w.top())-z.prec)
	s := newScratch()
	op(&s.re, shift(&s.re, &z.re, z.exp-exp), shift(&s.term, &w.re, w.exp-exp))
	op(&s.im, shift(&s.im, &z.im, z.exp-exp), shift(&s.term, &w.im, w.exp-exp))
	return s.round(exp, z.prec)
}

// Mul returns z·w.
func (z Complex) Mul(w Complex) Complex {
	s := newScratch()
	s.mul(&z, &w)
	return s.round(z.exp+w.exp, z.prec)
}

func (s *scratch) mul(z, w *Complex) {
	s.re.Sub(s.re.Mul(&z.re, &w.re), s.term.Mul(&z.im, &w.im))
	s.im.Add(s.im.Mul(&z.re, &w.im), s.term.Mul(&z.im, &w.re))
}

// Dot returns Σ zᵢ·wᵢ, for one or more terms. It allocates only the sum.
func Dot(zs, ws []Complex) Complex {
	prec, top := zs[0].prec, math.MinInt
	for i, z := range zs {
		top = max(top, z.Size()+ws[i].Size())
	}
	exp := top - prec - bits.Len(uint(len(zs)))
	sum, s := newScratch(), newScratch()
	defer scratches.Put(s)
	sum.re.SetInt64(0)
	sum.im.SetInt64(0)
	for i, z := range zs {
		if z.isZero() || ws[i].isZero() {
			continue
		}
		s.mul(&z, &ws[i])
		sum.re.Add(&sum.re, shift(&s.term, &s.re, z.exp+ws[i].exp-exp))
		sum.im.Add(&sum.im, shift(&s.term, &s.im, z.exp+ws[i].exp-exp))
	}
	return sum.round(exp, prec)
}

// Quo returns z/w. If w has lost all its bits, so that it is 0, the result is 0 too.
func (z Complex) Quo(w Complex) Complex {
	if w.isZero() {
		return New(0, 0, z.prec)
	}
	conj := Complex{re: w.re, exp: w.exp, prec: z.prec}
	conj.im.Neg(&w.im)
	norm := conj.Mul(w)
	return z.Mul(conj).overReal(&norm.re, norm.exp)
}

// Times returns k·z.
func (z Complex) Times(k int64) Complex {
	s := newScratch()
	s.re.Mul(&z.re, s.term.SetInt64(k))
	s.im.Mul(&z.im, &s.term)
	return s.round(z.exp, z.prec)
}

// Over returns z/k.
func (z Complex) Over(k int64) Complex { return z.overReal(big.NewInt(k), 0) }

// overReal returns z/(x·2^exp).
func (z Complex) overReal(x *big.Int, exp int) Complex {
	s, n := newScratch(), z.prec+x.BitLen()-(z.top()-z.exp)
	s.re.Quo(shift(&s.term, &z.re, n), x)
	s.im.Quo(shift(&s.term, &z.im, n), x)
	return s.round(z.exp-n-exp, z.prec)
}

// WithPrecision returns z with a precision of prec bits.
func (z Complex) WithPrecision(prec int) Complex {
	z.prec = prec
	return z.Times(1)
}

// Abs returns |z| to about 53 bits, at any magnitude.
func (z Complex) Abs() *big.Float {
	z = z.WithPrecision(53)
	abs := big.NewFloat(math.Hypot(float64(z.re.Int64()), float64(z.im.Int64())))
	return abs.SetMantExp(abs, z.exp)
}
