// Package exact is the checker's arithmetic in Z and Q. Values never change
// and never wrap, so a formula can be written as a chain of calls.
package exact

import (
	"cmp"
	"math/big"
	"math/bits"

	"cmsquares/internal/cert"
)

// An Int is an integer of any size, stored as a cert.Int is. An operation uses
// machine words only after a test that shows that the result fits one.
type Int cert.Int

// N returns n as an Int.
func N(n int) Int { return Int{Small: int64(n)} }

// ToBig returns the value, which the caller must not change.
func (x Int) ToBig() *big.Int { return cert.Int(x).ToBig() }

func (x Int) String() string { return cert.Int(x).String() }

// slow applies an operation of math/big.
func slow(op func(z, x, y *big.Int) *big.Int, x, y Int) Int {
	return Int(cert.FromBig(op(new(big.Int), x.ToBig(), y.ToBig())))
}

// width returns a k with |x| ≤ 2ᵏ if k < 64.
func (x Int) width() int {
	if x.Big != nil {
		return 64
	}
	return bits.Len64(uint64(x.Small ^ x.Small>>63)) // of x, or of −x−1 for negative x
}

// Add returns x + y.
func (x Int) Add(y Int) Int {
	if x.width() < 62 && y.width() < 62 {
		return Int{Small: x.Small + y.Small}
	}
	return slow((*big.Int).Add, x, y)
}

// Sub returns x − y.
func (x Int) Sub(y Int) Int {
	if x.width() < 62 && y.width() < 62 {
		return Int{Small: x.Small - y.Small}
	}
	return slow((*big.Int).Sub, x, y)
}

// Mul returns xy.
func (x Int) Mul(y Int) Int {
	if x.width()+y.width() < 63 {
		return Int{Small: x.Small * y.Small}
	}
	return slow((*big.Int).Mul, x, y)
}

// Div returns ⌊x/y⌋, for y > 0.
func (x Int) Div(y Int) Int {
	if x.Big != nil || y.Big != nil {
		return slow((*big.Int).Div, x, y)
	}
	if x.Small%y.Small < 0 { // Go rounds towards zero
		return Int{Small: x.Small/y.Small - 1}
	}
	return Int{Small: x.Small / y.Small}
}

// Mod returns x − y⌊x/y⌋, for y > 0.
func (x Int) Mod(y Int) Int { return x.Sub(x.Div(y).Mul(y)) }

// Neg returns −x.
func (x Int) Neg() Int { return Int{}.Sub(x) }

// Abs returns |x|.
func (x Int) Abs() Int { return x.Mul(N(x.Sign())) }

// Cmp returns the sign of x − y.
func (x Int) Cmp(y Int) int {
	if x.Big == nil && y.Big == nil {
		return cmp.Compare(x.Small, y.Small)
	}
	return x.ToBig().Cmp(y.ToBig())
}

// Sign returns −1, 0 or 1.
func (x Int) Sign() int { return x.Cmp(Int{}) }

// Is reports whether x = n.
func (x Int) Is(n int) bool { return x == N(n) }

// GCD returns the greatest common divisor of x and y, which is not negative.
func (x Int) GCD(y Int) Int {
	if x.width() > 62 || y.width() > 62 {
		return slow(func(z, a, b *big.Int) *big.Int { return z.GCD(nil, nil, a, b) }, x, y)
	}
	a, b := x.Small, y.Small
	for b != 0 {
		a, b = b, a%b
	}
	return Int{Small: max(a, -a)}
}

// Bezout returns g = gcd(x, y), and s and t with sx + ty = g.
func (x Int) Bezout(y Int) (g, s, t Int) {
	if y.Is(0) {
		return x.Abs(), N(x.Sign()), y
	}
	q := x.Div(y.Abs())
	g, s, t = y.Abs().Bezout(x.Sub(q.Mul(y.Abs())))
	return g, t, s.Sub(q.Mul(t)).Mul(N(y.Sign()))
}
