// Package ball is complex ball arithmetic on integers. Each operation returns
// a ball that contains the exact result, whichever points of its arguments
// were meant.
package ball

import (
	"math/big"
	"math/bits"
	"sync"
)

// A Precision p fixes the unit 2⁻ᵖ in which midpoints and radii are counted.
type Precision uint

// A Ball is the set of z with |z − (re + i·im)| ≤ rad, in units of 2⁻ᵖ. It
// never changes, and meets only balls of its own precision.
type Ball struct {
	re, im, rad *big.Int
	p           Precision
}

var (
	zero = big.NewInt(0)
	one  = big.NewInt(1)
	// rounding covers a division: the two coordinates of the midpoint each move
	// by less than 1, so it moves by less than 2, and the radius loses less than 1.
	rounding = big.NewInt(3)
)

func add(x, y *big.Int) *big.Int { return new(big.Int).Add(x, y) }
func sub(x, y *big.Int) *big.Int { return new(big.Int).Sub(x, y) }
func mul(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }
func div(x, y *big.Int) *big.Int { return new(big.Int).Div(x, y) }
func abs(x *big.Int) *big.Int    { return new(big.Int).Abs(x) }

// up and down multiply and divide by 2ᵖ. Both div and down round to the floor.
func (p Precision) up(x *big.Int) *big.Int   { return new(big.Int).Lsh(x, uint(p)) }
func (p Precision) down(x *big.Int) *big.Int { return new(big.Int).Rsh(x, uint(p)) }

// Int returns the ball that holds just n.
func (p Precision) Int(n int) Ball { return Ball{p.up(big.NewInt(int64(n))), zero, zero, p} }

// Rat encloses x.
func (p Precision) Rat(x *big.Rat) Ball { return Ball{div(p.up(x.Num()), x.Denom()), zero, one, p} }

// blank returns a ball for an operation to fill in. It only spares allocations: the
// three integers start in separate parts of one block, and move if they outgrow them.
func (p Precision) blank() Ball {
	n := int(p)/bits.UintSize + 4
	z, block := new([3]big.Int), make([]big.Word, 2*n+4)
	return Ball{z[0].SetBits(block[:0:n]), z[1].SetBits(block[n : n : 2*n]), z[2].SetBits(block[2*n : 2*n]), p}
}

// Add encloses x + y.
func (x Ball) Add(y Ball) Ball {
	z := x.p.blank()
	return Ball{z.re.Add(x.re, y.re), z.im.Add(x.im, y.im), z.rad.Add(x.rad, y.rad), x.p}
}

// Sub encloses x − y.
func (x Ball) Sub(y Ball) Ball {
	z := x.p.blank()
	return Ball{z.re.Sub(x.re, y.re), z.im.Sub(x.im, y.im), z.rad.Add(x.rad, y.rad), x.p}
}

// Neg encloses −x.
func (x Ball) Neg() Ball { return Ball{sub(zero, x.re), sub(zero, x.im), x.rad, x.p} }

// TimesI encloses ix.
func (x Ball) TimesI() Ball { return Ball{sub(zero, x.im), x.re, x.rad, x.p} }

// Scale encloses x·n/d, for d > 0.
func (x Ball) Scale(n, d int64) Ball {
	z, a, b, rest := x.p.blank(), big.NewInt(n), big.NewInt(d), new(big.Int)
	z.re.DivMod(z.re.Mul(x.re, a), b, rest)
	z.im.DivMod(z.im.Mul(x.im, a), b, rest)
	z.rad.DivMod(z.rad.Mul(x.rad, a.Abs(a)), b, rest)
	return Ball{z.re, z.im, z.rad.Add(z.rad, rounding), x.p}
}

// size sets z to |re| + |im|, which is at least the modulus of the midpoint.
func (x Ball) size(z *big.Int) *big.Int {
	if x.re.Sign() == x.im.Sign() {
		return z.Abs(z.Add(x.re, x.im))
	}
	return z.Abs(z.Sub(x.re, x.im))
}

// reach sets z to at least the modulus of every point of the ball.
func (x Ball) reach(z *big.Int) *big.Int { return z.Add(x.size(z), x.rad) }

// scratch spares Dot, the inner loop of the theta series, most of its allocations.
var scratch = sync.Pool{New: func() any { return new([5]big.Int) }}

// Dot encloses Σ xₖyₖ, over 0 ≤ k < n, with one rounding. For midpoints a, b and
// errors e, f we have |(a+e)(b+f) − ab| ≤ (|a| + |e|)|f| + |b||e|.
func (p Precision) Dot(n int, factors func(k int) (x, y Ball)) Ball {
	room := scratch.Get().(*[5]big.Int)
	defer scratch.Put(room)
	re, im, rad, s, t := room[0].Set(zero), room[1].Set(zero), room[2].Set(zero), &room[3], &room[4]
	for k := range n {
		x, y := factors(k)
		re.Add(re, t.Mul(x.re, y.re)).Sub(re, t.Mul(x.im, y.im))
		im.Add(im, t.Mul(x.re, y.im)).Add(im, t.Mul(x.im, y.re))
		rad.Add(rad, t.Mul(x.reach(s), y.rad)).Add(rad, t.Mul(y.size(s), x.rad))
	}
	z := p.blank()
	return Ball{z.re.Rsh(re, uint(p)), z.im.Rsh(im, uint(p)), z.rad.Add(rad.Rsh(rad, uint(p)), rounding), p}
}

// Mul encloses xy.
func (x Ball) Mul(y Ball) Ball { return x.p.Dot(1, func(int) (Ball, Ball) { return x, y }) }

// Pow encloses xⁿ, for n ≥ 1.
func (x Ball) Pow(n int) Ball {
	if n == 1 {
		return x
	}
	if n%2 == 1 {
		return x.Pow(n - 1).Mul(x)
	}
	return x.Mul(x).Pow(n / 2)
}

// Nonzero reports whether the ball is seen not to contain 0.
func (x Ball) Nonzero() bool { return x.re.CmpAbs(x.rad) > 0 || x.im.CmpAbs(x.rad) > 0 }

// MayBe reports whether the ball is not seen to exclude n.
func (x Ball) MayBe(n *big.Int) bool { return !x.Sub(Ball{x.p.up(n), zero, zero, x.p}).Nonzero() }

// Inv encloses 1/x, or returns false if x may be 0. If |m| ≥ L > |e|, then
// |1/(m+e) − 1/m| ≤ |e|/(L(L − |e|)).
func (x Ball) Inv() (Ball, bool) {
	if !x.Nonzero() {
		return Ball{}, false
	}
	low := abs(x.re)
	if x.im.CmpAbs(low) > 0 {
		low = abs(x.im)
	}
	norm, twice := add(mul(x.re, x.re), mul(x.im, x.im)), 2*x.p
	rad := div(twice.up(x.rad), mul(low, sub(low, x.rad)))
	return Ball{div(twice.up(x.re), norm), div(twice.up(sub(zero, x.im)), norm), add(rad, rounding), x.p}, true
}

// Widen encloses x + z, for every z no larger in modulus than a point of e.
func (x Ball) Widen(e Ball) Ball { return Ball{x.re, x.im, add(x.rad, e.reach(new(big.Int))), x.p} }

// Above returns a number that no point of the ball exceeds in modulus.
func (x Ball) Above() *big.Rat { return new(big.Rat).SetFrac(x.reach(new(big.Int)), x.p.up(one)) }

// Interval returns the ends of an interval that holds the real parts of the ball.
func (x Ball) Interval() (low, high *big.Rat) {
	return new(big.Rat).SetFrac(sub(x.re, x.rad), x.p.up(one)), new(big.Rat).SetFrac(add(x.re, x.rad), x.p.up(one))
}

// Integer returns the integer that the ball is known to contain, or false if
// the radius is not below 1/2, so that there might be two.
func (x Ball) Integer() (*big.Int, bool) {
	half := (x.p - 1).up(one)
	return x.p.down(add(x.re, half)), x.rad.Cmp(half) < 0
}
