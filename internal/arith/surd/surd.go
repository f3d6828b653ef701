// Package surd computes in Q, or in one quadratic field Q(√d), real or imaginary,
// whichever a curve was typed over.
package surd

import (
	"strconv"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
)

// A Number is an immutable u + v·√d, where d is no square. The irrational numbers
// of one computation all have the same d. The zero value is not usable.
type Number struct {
	u    rational.Q
	root *root // nil for a rational number
}

type root struct{ v, d rational.Q } // v ≠ 0

// New returns u + v·√d.
func New(u, v, d rational.Q) Number {
	if v.Sign() == 0 {
		return Of(u)
	}
	return Number{u, &root{v, d}}
}

// Of returns the rational number u.
func Of(u rational.Q) Number { return Number{u: u} }

// Zero is 0.
var Zero = Of(rational.New(0))

// Rational returns u, and whether that is all of x.
func (x Number) Rational() (rational.Q, bool) { return x.u, x.root == nil }

// Root returns v and d, which are 0 for a rational number.
func (x Number) Root() (v, d rational.Q) {
	if x.root == nil {
		return Zero.u, Zero.u
	}
	return x.root.v, x.root.d
}

// IsZero reports whether x = 0.
func (x Number) IsZero() bool { return x.root == nil && x.u.Sign() == 0 }

// Equal reports whether x = y.
func (x Number) Equal(y Number) bool {
	return x.u.Equal(y.u) && (x.root == nil) == (y.root == nil) && (x.root == nil || x.root.v.Equal(y.root.v))
}

// Add returns x + y.
func (x Number) Add(y Number) Number {
	switch {
	case x.root == nil:
		return Number{x.u.Add(y.u), y.root}
	case y.root == nil:
		return y.Add(x)
	}
	return New(x.u.Add(y.u), x.root.v.Add(y.root.v), x.root.d)
}

// Sub returns x − y.
func (x Number) Sub(y Number) Number { return x.Add(y.Times(-1)) }

// Mul returns x·y.
func (x Number) Mul(y Number) Number {
	switch {
	case x.root == nil:
		return y.scale(x.u)
	case y.root == nil:
		return x.scale(y.u)
	}
	r, s := x.root, y.root
	return New(x.u.Mul(y.u).Add(r.v.Mul(s.v).Mul(r.d)), x.u.Mul(s.v).Add(r.v.Mul(y.u)), r.d)
}

// Quo returns x/y, for y ≠ 0.
func (x Number) Quo(y Number) Number {
	if y.root == nil {
		return x.scale(rational.New(1).Quo(y.u))
	}
	conjugate := New(y.u, y.root.v.Times(-1), y.root.d)
	return x.Mul(conjugate).Quo(y.Mul(conjugate))
}

// Times returns k·x.
func (x Number) Times(k int64) Number { return x.scale(rational.New(k)) }

// Over returns x/k.
func (x Number) Over(k int64) Number { return x.scale(rational.New(1).Over(k)) }

func (x Number) scale(k rational.Q) Number {
	if x.root == nil {
		return Of(x.u.Mul(k))
	}
	return New(x.u.Mul(k), x.root.v.Mul(k), x.root.d)
}

func (x Number) String() string { return string(x.Append(nil)) }

// Append appends x as gp, Sage and certify read it, such as 1/2-3/2*sqrt(5).
func (x Number) Append(b []byte) []byte {
	if x.root == nil {
		return appendFraction(b, x.u)
	}
	if x.u.Sign() != 0 {
		if b = appendFraction(b, x.u); x.root.v.Sign() > 0 {
			b = append(b, '+')
		}
	}
	switch v := x.root.v; {
	case v.Equal(rational.New(-1)):
		b = append(b, '-')
	case !v.Equal(rational.New(1)):
		b = append(appendFraction(b, v), '*')
	}
	return append(appendFraction(append(b, "sqrt("...), x.root.d), ')')
}

func appendFraction(b []byte, x rational.Q) []byte {
	if b = appendInteger(b, x.Num()); !x.Denom().Is(1) {
		b = appendInteger(append(b, '/'), x.Denom())
	}
	return b
}

func appendInteger(b []byte, n integer.Int) []byte {
	if n.IsSmall() {
		return strconv.AppendInt(b, n.Int64(), 10)
	}
	return n.Big().Append(b, 10)
}
