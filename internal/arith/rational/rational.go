// Package rational is the generator's Q: fractions as values, so that
// arithmetic reads like the formula.
package rational

import (
	"math/big"

	"cmsquares/internal/arith/integer"
)

// A Q is an immutable fraction in lowest terms, with a positive denominator.
// The zero value is not usable.
type Q struct{ num, den integer.Int }

// New returns the integer n.
func New(n int64) Q { return FromInt(integer.New(n)) }

// FromInt returns the integer n.
func FromInt(n integer.Int) Q { return Q{n, integer.New(1)} }

// FromRat returns r, which the caller must not change afterwards.
func FromRat(r *big.Rat) Q { return Q{integer.FromBig(r.Num()), integer.FromBig(r.Denom())} }

func lowestTerms(num, den integer.Int) Q {
	if den.Is(1) {
		return Q{num, den}
	}
	common := integer.GCD(num, den).Mul(integer.New(int64(den.Sign())))
	return Q{num.Div(common), den.Div(common)}
}

// Rat returns x as a big.Rat.
func (x Q) Rat() *big.Rat { return new(big.Rat).SetFrac(x.num.Big(), x.den.Big()) }

// Num returns the numerator.
func (x Q) Num() integer.Int { return x.num }

// Denom returns the denominator.
func (x Q) Denom() integer.Int { return x.den }

// Sign returns −1, 0 or 1.
func (x Q) Sign() int { return x.num.Sign() }

// Equal reports whether x = y.
func (x Q) Equal(y Q) bool { return x.num.Cmp(y.num) == 0 && x.den.Cmp(y.den) == 0 }

// Add returns x + y.
func (x Q) Add(y Q) Q { return lowestTerms(integer.Dot(x.num, y.den, y.num, x.den), x.den.Mul(y.den)) }

// Sub returns x − y.
func (x Q) Sub(y Q) Q { return x.Add(Q{y.num.Neg(), y.den}) }

// Mul returns x·y.
func (x Q) Mul(y Q) Q { return lowestTerms(x.num.Mul(y.num), x.den.Mul(y.den)) }

// Quo returns x/y.
func (x Q) Quo(y Q) Q { return lowestTerms(x.num.Mul(y.den), x.den.Mul(y.num)) }

// Times returns k·x.
func (x Q) Times(k int64) Q { return x.Mul(New(k)) }

// Over returns x/k.
func (x Q) Over(k int64) Q { return x.Quo(New(k)) }

// Sqrt returns the square root that is not negative, if x is a square.
func (x Q) Sqrt() (Q, bool) {
	root := lowestTerms(x.num.Abs().Sqrt(), x.den.Sqrt())
	return root, root.Mul(root).Equal(x)
}

func (x Q) String() string { return x.Rat().RatString() }
