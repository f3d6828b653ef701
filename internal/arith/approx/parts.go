package approx

import "math/big"

// sizeOfZero is below the size of any other number, and a sum of a few does not overflow.
const sizeOfZero = -1 << 27

// FromBig returns n with a precision of prec bits.
func FromBig(n *big.Int, prec int) Complex {
	s := newScratch()
	s.re.Set(n)
	s.im.SetInt64(0)
	return s.round(0, prec)
}

// Precision returns the number of bits that a result of z keeps.
func (z Complex) Precision() int { return z.prec }

// Size returns log₂|z| to within 1. Unlike Abs it uses no machine floating point, so a
// choice that rests on it is the same everywhere.
func (z Complex) Size() int {
	if z.isZero() {
		return sizeOfZero
	}
	return z.top()
}

// Size returns the greatest size of the numbers.
func Size(zs ...Complex) int {
	size := sizeOfZero
	for _, z := range zs {
		size = max(size, z.Size())
	}
	return size
}

// Negligible reports whether z, computed from numbers of the given size, is to be taken
// for 0: whether more than half of their bits have cancelled.
func (z Complex) Negligible(size int) bool { return z.isZero() || z.top() < size-z.prec/2 }

// Neg returns −z.
func (z Complex) Neg() Complex { return z.Times(-1) }

// Conj returns the complex conjugate of z.
func (z Complex) Conj() Complex {
	conj := Complex{re: z.re, exp: z.exp, prec: z.prec}
	conj.im.Neg(&z.im)
	return conj
}

// Inverse returns 1/z.
func (z Complex) Inverse() Complex { return New(1, 0, z.prec).Quo(z) }

// Shift returns z·2ⁿ.
func (z Complex) Shift(n int) Complex {
	z.exp += n
	return z
}

// Fixed returns the parts of z·2^places, rounded towards 0.
func (z Complex) Fixed(places int) (re, im *big.Int) {
	return shift(new(big.Int), &z.re, z.exp+places), shift(new(big.Int), &z.im, z.exp+places)
}

// FixedRealDot returns Re Σ zᵢ·wᵢ·2^places, with an error of less than 1 for each term.
func FixedRealDot(zs, ws []Complex, places int) *big.Int {
	sum, s := new(big.Int), newScratch()
	defer scratches.Put(s)
	for i := range zs {
		z, w := &zs[i], &ws[i]
		if z.Size()+w.Size() > -places {
			s.re.Sub(s.re.Mul(&z.re, &w.re), s.term.Mul(&z.im, &w.im))
			sum.Add(sum, shift(&s.term, &s.re, z.exp+w.exp+places))
		}
	}
	return sum
}
