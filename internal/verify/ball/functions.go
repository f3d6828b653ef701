package ball

import (
	"math/big"
	"sync"
)

// Abs encloses |x|. The integer square root is short by less than 1.
func (x Ball) Abs() Ball {
	return Ball{new(big.Int).Sqrt(add(mul(x.re, x.re), mul(x.im, x.im))), zero, add(x.rad, one), x.p}
}

// Root encloses the k-th root of each real t ≥ 0 in the ball, for k ≥ 2. The root is
// increasing, so the roots of the two ends, rounded outward, bound it.
func (x Ball) Root(k int) Ball {
	scale := x.p * Precision(k-1)
	low, high := root(scale.up(sub(x.re, x.rad)), k), add(root(scale.up(add(x.re, x.rad)), k), one)
	return Ball{low, zero, sub(high, low), x.p}
}

// root returns the greatest r with rᵏ ≤ n, or 0 if n is negative.
func root(n *big.Int, k int) *big.Int {
	r, power := new(big.Int), new(big.Int)
	if k == 2 && n.Sign() > 0 {
		return r.Sqrt(n)
	}
	for bit := n.BitLen() / k; bit >= 0; bit-- {
		if power.Exp(r.SetBit(r, bit, 1), big.NewInt(int64(k)), nil).Cmp(n) > 0 {
			r.SetBit(r, bit, 0)
		}
	}
	return r
}

// knownPi maps a precision to the ball that Pi gave for it.
var knownPi sync.Map

// Pi encloses π = 16·arctan(1/5) − 4·arctan(1/239).
func (p Precision) Pi() Ball {
	known, _ := knownPi.Load(p)
	π, ok := known.(Ball)
	if !ok {
		terms := int64(p)/4 + 1 // 5² > 2⁴: each term gains four bits, and for 239 twelve
		π = p.arccot(5, terms).Scale(16, 1).Sub(p.arccot(239, terms/3+1).Scale(4, 1))
		knownPi.Store(p, π)
	}
	return π
}

// arccot encloses arctan(1/n) = Σ (−1)ᵏ/((2k+1)·n²ᵏ⁺¹), for n ≥ 2, from that many terms.
// The series alternates and its terms shrink, so the first one left out bounds the tail.
func (p Precision) arccot(n, terms int64) Ball {
	sum, power := p.Int(0), p.Int(1).Scale(1, n)
	for k := range terms {
		sum, power = sum.Add(power.Scale(1, 2*k+1)), power.Scale(-1, n*n)
	}
	return sum.Widen(power)
}

// Exp encloses eˣ, as exp(x/2ᵏ) squared k times. For real t, cos t and sin t
// are the two parts of Exp(it).
func (x Ball) Exp() Ball {
	const gain = 24 // |x/2ᵏ| is about 2⁻²⁴ or less, so each term gains that many bits
	k := Precision(max(x.reach(new(big.Int)).BitLen()-int(x.p)+gain, 0))
	y := Ball{k.down(x.re), k.down(x.im), add(k.down(x.rad), rounding), x.p}.taylor(int64(x.p) / gain)
	for range k {
		y = y.Mul(y)
	}
	return y
}

// taylor encloses eˣ for |x| ≤ 1, from the terms up to xⁿ/n!, n ≥ 1. Each later
// term is at most half the one before, so the last term taken bounds the tail.
func (x Ball) taylor(n int64) Ball {
	sum, term := x.p.Int(1), x.p.Int(1)
	for k := range n {
		term = term.Mul(x).Scale(1, k+1)
		sum = sum.Add(term)
	}
	return sum.Widen(term)
}

// The least and the greatest precision that are tried.
const (
	MinPrecision Precision = 256
	MaxPrecision Precision = 8192
)

// Precisions returns about the given precision, in whole words, then twice that, and so on up to MaxPrecision.
func Precisions(first Precision) (list []Precision) {
	for p := max(first-first%64, MinPrecision); p < MaxPrecision; p *= 2 {
		list = append(list, p)
	}
	return append(list, MaxPrecision)
}
