// Package approx is the generator's floating point: complex numbers of any
// precision, the exponential, and the recognition of fractions (§4.1 of the
// paper). It tracks no errors. Proving its results is the checker's job.
package approx

import (
	"math"
	"math/big"
)

// A Complex is the immutable number (re + i·im)·2^exp, where the longer of re
// and im has at most prec bits. A result has the precision of the receiver. The
// zero value is not usable.
type Complex struct {
	re, im    *big.Int
	exp, prec int
}

// New returns re + i·im with a precision of prec bits.
func New(re, im int64, prec int) Complex {
	return Complex{big.NewInt(re), big.NewInt(im), 0, prec}.rounded()
}

// Sqrt returns √n for an integer n, with Im √n ≥ 0.
func Sqrt(n int64, prec int) Complex {
	root := big.NewInt(max(n, -n))
	root.Sqrt(root.Lsh(root, uint(2*prec)))
	if n < 0 {
		return Complex{new(big.Int), root, -prec, prec}.rounded()
	}
	return Complex{root, new(big.Int), -prec, prec}.rounded()
}

func (z Complex) bits() int { return max(z.re.BitLen(), z.im.BitLen()) }

// rounded drops surplus bits in place, so z must own its parts.
func (z Complex) rounded() Complex {
	if surplus := z.bits() - z.prec; surplus > 0 {
		z.re.Rsh(z.re, uint(surplus))
		z.im.Rsh(z.im, uint(surplus))
		z.exp += surplus
	}
	return z
}

// at returns a copy of z with the given exponent.
func (z Complex) at(exp int) Complex {
	shift, by := (*big.Int).Lsh, z.exp-exp
	if by < 0 {
		shift, by = (*big.Int).Rsh, -by
	}
	return Complex{shift(new(big.Int), z.re, uint(by)), shift(new(big.Int), z.im, uint(by)), exp, z.prec}
}

// Add returns z + w.
func (z Complex) Add(w Complex) Complex {
	w.prec = z.prec
	if w.bits() == 0 {
		return z
	}
	if z.bits() == 0 {
		return w
	}
	if z.exp < w.exp {
		z, w = w, z
	}
	// Now z has the coarser last place. Refine it as far as the precision reaches.
	exp := max(w.exp, z.exp+z.bits()-z.prec)
	if z.exp != exp {
		z = z.at(exp)
	}
	sum := w.at(exp)
	sum.re.Add(sum.re, z.re)
	sum.im.Add(sum.im, z.im)
	return sum.rounded()
}

// Sub returns z − w.
func (z Complex) Sub(w Complex) Complex { return z.Add(w.Times(-1)) }

// Mul returns z·w.
func (z Complex) Mul(w Complex) Complex {
	var t big.Int
	re, im := new(big.Int).Mul(z.re, w.re), new(big.Int).Mul(z.re, w.im)
	re.Sub(re, t.Mul(z.im, w.im))
	im.Add(im, t.Mul(z.im, w.re))
	return Complex{re, im, z.exp + w.exp, z.prec}.rounded()
}

// Quo returns z/w.
func (z Complex) Quo(w Complex) Complex {
	conj := Complex{w.re, new(big.Int).Neg(w.im), w.exp, z.prec}
	norm := conj.Mul(w)
	return z.Mul(conj).overReal(norm.re, norm.exp)
}

// Times returns k·z.
func (z Complex) Times(k int64) Complex {
	factor := big.NewInt(k)
	return Complex{new(big.Int).Mul(z.re, factor), new(big.Int).Mul(z.im, factor), z.exp, z.prec}.rounded()
}

// Over returns z/k.
func (z Complex) Over(k int64) Complex { return z.overReal(big.NewInt(k), 0) }

// overReal returns z/(x·2^exp).
func (z Complex) overReal(x *big.Int, exp int) Complex {
	q := z.at(z.exp + z.bits() - z.prec - x.BitLen())
	q.re.Quo(q.re, x)
	q.im.Quo(q.im, x)
	q.exp -= exp
	return q.rounded()
}

// Log2Abs returns log₂|z|.
func (z Complex) Log2Abs() float64 {
	short := z.at(z.exp + z.bits() - 53)
	return math.Log2(math.Hypot(float64(short.re.Int64()), float64(short.im.Int64()))) + float64(short.exp)
}
