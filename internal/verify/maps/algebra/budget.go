package algebra

import (
	"math/big"

	"cmsquares/internal/verify/exact"
)

// This file keeps work in proportion to input. No proof rests on it, but for this:
// once a ring is exhausted its bounds are void, and it proves nothing any more.

// A step is about one product of two machine words.
const (
	firstSteps  = 1 << 28
	stepsPerBit = 1 << 11 // of the numbers that a ring is given

	// MaxBits is the limit on the bound of a formula, and on its denominator.
	MaxBits = 1 << 21
)

// A budget is the number of steps that are left. Once it is negative it stays so.
type budget struct{ steps int64 }

// Exhausted reports whether a limit has been passed.
func (b *budget) Exhausted() bool { return b.steps < 0 }

func (b *budget) earn(c *big.Rat) {
	if !b.Exhausted() {
		b.steps += stepsPerBit * int64(c.Num().BitLen()+c.Denom().BitLen())
	}
}

func (b *budget) spend(steps int) { b.steps -= int64(steps) }

// affords reports whether work may go on, with numbers of so many bits.
func (b *budget) affords(bits int64) bool {
	if bits > MaxBits {
		b.steps = -1
	}
	return !b.Exhausted()
}

// pays reports whether a product or a gcd of x and y may be taken, and charges for it.
func (b *budget) pays(x, y exact.Int) bool {
	bits := func(n exact.Int) int64 {
		if n.Big == nil {
			return 64
		}
		return int64(n.Big.BitLen())
	}
	b.steps -= bits(x) / 64 * bits(y) / 64
	return b.affords(max(bits(x), bits(y)))
}

// product returns xy, unless the budget is exhausted.
func (b *budget) product(x, y exact.Int) exact.Int {
	if y.Is(1) || !b.pays(x, y) {
		return x
	}
	return x.Mul(y)
}

// multiple returns the least common multiple of x, y > 0, unless the budget is exhausted.
func (b *budget) multiple(x, y exact.Int) exact.Int {
	if x.Cmp(y) == 0 || !b.pays(x, y) {
		return x
	}
	return x.Mul(y.Div(x.GCD(y)))
}
