package algebra

import (
	"math/big"

	"cmsquares/internal/verify/exact"
)

const (
	// MaxBits is the limit on the bound of a formula, and on its denominator.
	MaxBits = 1 << 22

	stepsPerBit = 1 << 14 // a step is about one product of two machine words
)

// A budget is the number of steps that are left, and keeps work in proportion to input. No proof rests on
// it, but for this: once it is negative it stays so, the bounds are void, and the ring proves nothing.
type budget struct{ steps int64 }

// Exhausted reports whether a limit has been passed.
func (b *budget) Exhausted() bool { return b.steps < 0 }

// Earn allows work for numbers that a file has. Each counts 8 bits more than it has.
func (b *budget) Earn(numbers ...*big.Rat) {
	for _, c := range numbers {
		if !b.Exhausted() {
			b.steps += stepsPerBit * int64(8+c.Num().BitLen()+c.Denom().BitLen())
		}
	}
}

func (b *budget) spend(steps int) { b.steps -= int64(steps) }

// Pays charges for work that is yet to be done, and reports whether it may be.
func (b *budget) Pays(steps int64) bool {
	b.steps -= steps
	return !b.Exhausted()
}

// affords reports whether work may go on, with numbers of so many bits.
func (b *budget) affords(bits int64) bool {
	if bits > MaxBits {
		b.steps = -1
	}
	return !b.Exhausted()
}

func length(n exact.Int) int64 { return int64(n.ToBig().BitLen()) }

// combines reports whether a product or a gcd of x and y may be taken, and charges for it.
func (b *budget) combines(x, y exact.Int) bool {
	return b.Pays(length(x)*length(y)>>10) && b.affords(max(length(x), length(y)))
}

// product returns xy, unless the budget is exhausted.
func (b *budget) product(x, y exact.Int) exact.Int {
	if y.Is(1) || !b.combines(x, y) {
		return x
	}
	return x.Mul(y)
}

// multiple returns the least common multiple of x, y > 0, unless the budget is exhausted.
func (b *budget) multiple(x, y exact.Int) exact.Int {
	if x.Cmp(y) == 0 || !b.combines(x, y) {
		return x
	}
	return x.Mul(y.Div(x.GCD(y)))
}
