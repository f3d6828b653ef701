package rational

import "cmsquares/internal/arith/integer"

// MulInt returns n·x. It cancels before it multiplies, which is quick when n is short.
func (x Q) MulInt(n integer.Int) Q {
	if x.den.Is(1) {
		return Q{x.num.Mul(n), x.den}
	}
	common := integer.GCD(n, x.den)
	if common.Is(1) {
		return Q{x.num.Mul(n), x.den}
	}
	return Q{x.num.Mul(n.DivExact(common)), x.den.DivExact(common)}
}

// Reciprocal returns 1/n, for n ≠ 0.
func Reciprocal(n integer.Int) Q { return Q{integer.New(int64(n.Sign())), n.Abs()} }
