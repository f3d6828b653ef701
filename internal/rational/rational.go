// Package rational is the generator's Q: fractions as values, so that
// arithmetic reads like the formula.
package rational

import "math/big"

// A Q is an immutable fraction. The zero value is not usable.
type Q struct{ rat *big.Rat }

// New returns the integer n.
func New(n int64) Q { return Q{big.NewRat(n, 1)} }

// FromInt returns the integer n.
func FromInt(n *big.Int) Q { return Q{new(big.Rat).SetInt(n)} }

// FromRat returns r, which the caller must not change afterwards.
func FromRat(r *big.Rat) Q { return Q{r} }

// Rat returns x, which the caller must not change.
func (x Q) Rat() *big.Rat { return x.rat }

// Sign returns −1, 0 or 1.
func (x Q) Sign() int { return x.rat.Sign() }

// Equal reports whether x = y.
func (x Q) Equal(y Q) bool { return x.rat.Cmp(y.rat) == 0 }

// Add returns x + y.
func (x Q) Add(y Q) Q { return Q{new(big.Rat).Add(x.rat, y.rat)} }

// Sub returns x − y.
func (x Q) Sub(y Q) Q { return Q{new(big.Rat).Sub(x.rat, y.rat)} }

// Mul returns x·y.
func (x Q) Mul(y Q) Q { return Q{new(big.Rat).Mul(x.rat, y.rat)} }

// Quo returns x/y.
func (x Q) Quo(y Q) Q { return Q{new(big.Rat).Quo(x.rat, y.rat)} }

// Times returns k·x.
func (x Q) Times(k int64) Q { return x.Mul(New(k)) }

// Over returns x/k.
func (x Q) Over(k int64) Q { return x.Quo(New(k)) }

// Sqrt returns the square root that is not negative, if x is a square.
func (x Q) Sqrt() (Q, bool) {
	if x.Sign() < 0 {
		return Q{}, false
	}
	root := Q{new(big.Rat).SetFrac(new(big.Int).Sqrt(x.rat.Num()), new(big.Int).Sqrt(x.rat.Denom()))}
	return root, root.Mul(root).Equal(x)
}

func (x Q) String() string { return x.rat.RatString() }

// CommonDenominator returns the least positive integer whose product with each x is an integer.
func CommonDenominator(xs ...Q) Q {
	common := New(1)
	for _, x := range xs {
		common = common.Mul(FromInt(x.Mul(common).rat.Denom()))
	}
	return common
}

// Rats returns the values of a list, which the caller must not change.
func Rats(xs []Q) []*big.Rat {
	rats := make([]*big.Rat, len(xs))
	for i, x := range xs {
		rats[i] = x.rat
	}
	return rats
}
