// Package integer is the generator's Z: integers of any size that stay in a
// machine word while they can, and the elementary number theory of small ones.
package integer

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// An Int is an immutable integer. If its absolute value is below 2⁶³, it is small
// and big is nil. Otherwise it is big, and small is ±(2⁶³ − 1) with the same sign.
// The zero value is 0.
type Int struct {
	small int64
	big   *big.Int
}

var minInt64 = big.NewInt(math.MinInt64)

// New returns n as an Int.
func New(n int64) Int {
	if n == math.MinInt64 {
		return Int{-math.MaxInt64, minInt64}
	}
	return Int{small: n}
}

// FromBig returns n as an Int. The caller must not change n afterwards.
func FromBig(n *big.Int) Int {
	if n.BitLen() < 64 {
		return Int{small: n.Int64()}
	}
	return Int{int64(n.Sign()) * math.MaxInt64, n}
}

// Big returns x as a big.Int, which the caller must not change.
func (x Int) Big() *big.Int {
	if x.big != nil {
		return x.big
	}
	return big.NewInt(x.small)
}

// IsSmall reports whether |x| < 2⁶³.
func (x Int) IsSmall() bool { return x.big == nil }

// Int64 returns x, and panics unless x is small.
func (x Int) Int64() int64 {
	if x.big != nil {
		panic("integer: the value does not fit a machine word")
	}
	return x.small
}

func (x Int) String() string { return x.Big().String() }

// Is reports whether x = n.
func (x Int) Is(n int32) bool { return x.small == int64(n) }

// Sign returns −1, 0 or 1.
func (x Int) Sign() int { return cmp.Compare(x.small, 0) }

// Cmp returns the sign of x − y.
func (x Int) Cmp(y Int) int {
	if x.big == nil && y.big == nil {
		return cmp.Compare(x.small, y.small)
	}
	return x.Big().Cmp(y.Big())
}

// Neg returns −x.
func (x Int) Neg() Int {
	if x.big != nil {
		x.big = new(big.Int).Neg(x.big)
	}
	return Int{-x.small, x.big}
}

// Abs returns |x|.
func (x Int) Abs() Int {
	if x.small < 0 {
		return x.Neg()
	}
	return x
}

// Add returns x + y.
func (x Int) Add(y Int) Int {
	if x.big == nil && y.big == nil && sumIsSmall(x.small, y.small) {
		return Int{small: x.small + y.small}
	}
	return viaBig((*big.Int).Add, x, y)
}

// Sub returns x − y.
func (x Int) Sub(y Int) Int {
	if x.big == nil && y.big == nil && sumIsSmall(x.small, -y.small) {
		return Int{small: x.small - y.small}
	}
	return viaBig((*big.Int).Sub, x, y)
}

// Mul returns x·y.
func (x Int) Mul(y Int) Int {
	if x.big == nil && y.big == nil {
		if p := product(x.small, y.small); p.isSmall() {
			return Int{small: int64(p.lo)}
		}
	}
	return viaBig((*big.Int).Mul, x, y)
}

// Div returns the q with 0 ≤ x − q·y < |y|: for y > 0, the floor of x/y.
func (x Int) Div(y Int) Int {
	if x.big != nil || y.big != nil {
		return viaBig((*big.Int).Div, x, y)
	}
	q := x.small / y.small
	if x.small%y.small < 0 {
		q -= y.small>>63 | 1 // the sign of y
	}
	return Int{small: q}
}

// Round returns an integer nearest to x/y.
func (x Int) Round(y Int) Int {
	if y.big == nil {
		return x.Add(Int{small: max(y.small, -y.small) / 2}).Div(y)
	}
	return x.Add(y.Abs().Div(New(2))).Div(y)
}

// Dot returns a·b + c·d.
func Dot(a, b, c, d Int) Int {
	const half = 1 << 30 // two products of such numbers cannot overflow
	if uint64((a.small+half)|(b.small+half)|(c.small+half)|(d.small+half)) < 2*half {
		return Int{small: a.small*b.small + c.small*d.small}
	}
	if a.big == nil && b.big == nil && c.big == nil && d.big == nil {
		if s := product(a.small, b.small).add(product(c.small, d.small)); s.isSmall() {
			return Int{small: int64(s.lo)}
		}
	}
	return a.Mul(b).AddMul(c, d)
}

// DotQuo returns (a·b + c·d)/e, where e is positive and divides the sum. It
// stays in machine words even if the sum needs two of them.
func DotQuo(a, b, c, d, e Int) Int {
	if a.big == nil && b.big == nil && c.big == nil && d.big == nil && e.big == nil {
		if q, ok := product(a.small, b.small).add(product(c.small, d.small)).quo(e.small); ok {
			return Int{small: q}
		}
	}
	return Dot(a, b, c, d).Div(e)
}

func viaBig(op func(z, x, y *big.Int) *big.Int, x, y Int) Int {
	s := scratches.Get().(*scratch)
	op(&s.result, x.in(&s.x), y.in(&s.y))
	return s.finish()
}

// sumIsSmall reports whether |x + y| < 2⁶³. A sum that wraps differs in sign from both terms.
func sumIsSmall(x, y int64) bool {
	s := x + y
	return (s^x)&(s^y) >= 0 && s != math.MinInt64
}

// A wide is hi·2⁶⁴ + lo, in two's complement. It holds any sum of two products
// of small integers.
type wide struct{ hi, lo uint64 }

func product(x, y int64) wide {
	hi, lo := bits.Mul64(uint64(x), uint64(y))
	return wide{hi - uint64(x>>63&y) - uint64(y>>63&x), lo}
}

func (x wide) add(y wide) wide {
	lo, carry := bits.Add64(x.lo, y.lo, 0)
	return wide{x.hi + y.hi + carry, lo}
}

func (x wide) isSmall() bool { return int64(x.hi) == int64(x.lo)>>63 && x.lo != 1<<63 }

// quo returns x/y rounded towards 0, for y > 0, and whether that is small.
func (x wide) quo(y int64) (int64, bool) {
	sign := int64(x.hi)>>63 | 1
	if sign < 0 {
		x = wide{^x.hi, ^x.lo}.add(wide{lo: 1})
	}
	if x.hi >= uint64(y) {
		return 0, false
	}
	q, _ := bits.Div64(x.hi, x.lo, uint64(y))
	return sign * int64(q), q <= math.MaxInt64
}
