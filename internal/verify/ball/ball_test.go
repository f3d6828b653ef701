package ball

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/testkit/fixture"
)

// A point is an exact complex number.
type point struct{ re, im *big.Rat }

func plus(x, y *big.Rat) *big.Rat  { return new(big.Rat).Add(x, y) }
func minus(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }
func times(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }

func (z point) mul(w point) point {
	return point{minus(times(z.re, w.re), times(z.im, w.im)), plus(times(z.re, w.im), times(z.im, w.re))}
}
func (z point) scale(c *big.Rat) point { return point{times(z.re, c), times(z.im, c)} }
func (z point) norm() *big.Rat         { return plus(times(z.re, z.re), times(z.im, z.im)) }

func (x Ball) unit(n *big.Int) *big.Rat { return new(big.Rat).SetFrac(n, x.p.up(one)) }

// holds reports whether the disc of radius r about z is inside the ball.
func (x Ball) holds(z point, r *big.Rat) bool {
	room := minus(x.unit(x.rad), r)
	return room.Sign() >= 0 && point{minus(z.re, x.unit(x.re)), minus(z.im, x.unit(x.im))}.norm().Cmp(times(room, room)) <= 0
}

func (x Ball) contains(z point) bool { return x.holds(z, new(big.Rat)) }

func (x Ball) encloses(y Ball) bool { return x.holds(point{y.unit(y.re), y.unit(y.im)}, y.unit(y.rad)) }

// draw returns a ball and one of its points, most often on its edge.
func draw(t *rapid.T, p Precision) (Ball, point) {
	x := Ball{fixture.Integers().Draw(t, "re"), fixture.Integers().Draw(t, "im"), abs(fixture.Integers().Draw(t, "rad")), p}
	d := rapid.SampledFrom([][2]int64{{0, 0}, {5, 0}, {-5, 0}, {0, 5}, {0, -5}, {3, 4}, {-3, 4}, {4, -3}, {-4, -3}, {1, 2}}).Draw(t, "direction")
	offset := point{big.NewRat(d[0], 5), big.NewRat(d[1], 5)}.scale(x.unit(x.rad))
	return x, point{plus(x.unit(x.re), offset.re), plus(x.unit(x.im), offset.im)}
}

func TestEachOperationContainsTheExactResult(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		p := rapid.SampledFrom([]Precision{1, 2, 8, 31, 64, 100}).Draw(t, "p")
		x, z := draw(t, p)
		y, w := draw(t, p)
		n, d := rapid.Int64Range(-1000, 1000).Draw(t, "n"), rapid.Int64Range(1, 1000).Draw(t, "d")
		inverse, invertible := x.Inv()
		low, high := x.Interval()
		between := func(b Ball, square *big.Rat) bool { // whether b contains the root of square
			low, high := b.Interval()
			return b.im.Sign() == 0 && (low.Sign() <= 0 || times(low, low).Cmp(square) <= 0) && high.Sign() >= 0 && times(high, high).Cmp(square) >= 0
		}
		for operation, ok := range map[string]bool{
			"Add":      x.Add(y).contains(point{plus(z.re, w.re), plus(z.im, w.im)}),
			"Sub":      x.Sub(y).contains(point{minus(z.re, w.re), minus(z.im, w.im)}),
			"Mul":      x.Mul(y).contains(z.mul(w)),
			"Dot":      p.Dot(2, func(k int) (Ball, Ball) { return []Ball{x, y}[k], y }).contains(point{plus(z.re, w.re), plus(z.im, w.im)}.mul(w)),
			"Pow":      x.Pow(5).contains(z.mul(z).mul(z).mul(z).mul(z)),
			"Neg":      x.Neg().contains(z.mul(point{big.NewRat(-1, 1), new(big.Rat)})),
			"TimesI":   x.TimesI().contains(z.mul(point{new(big.Rat), big.NewRat(1, 1)})),
			"Scale":    x.Scale(n, d).contains(z.scale(big.NewRat(n, d))),
			"Widen":    x.Widen(y).contains(point{minus(z.re, w.im), plus(z.im, w.re)}),
			"Rat":      p.Rat(big.NewRat(n, d)).contains(point{big.NewRat(n, d), new(big.Rat)}),
			"Int":      p.Int(int(n)).contains(point{big.NewRat(n, 1), new(big.Rat)}),
			"Nonzero":  !x.Nonzero() || !x.contains(point{new(big.Rat), new(big.Rat)}),
			"Inv":      !invertible || inverse.contains(point{z.re, new(big.Rat).Neg(z.im)}.scale(new(big.Rat).Inv(z.norm()))),
			"Above":    z.norm().Cmp(times(x.Above(), x.Above())) <= 0,
			"Interval": low.Cmp(z.re) <= 0 && z.re.Cmp(high) <= 0,
			"Abs":      between(x.Abs(), z.norm()),
			"Sqrt":     z.re.Sign() < 0 || between(x.Root(2), z.re),
			"Root":     z.re.Sign() < 0 || x.Root(3).Pow(3).contains(point{z.re, new(big.Rat)}),
		} {
			if !ok {
				t.Fatalf("%s loses the exact result", operation)
			}
		}
	})
}

func TestInteger(t *testing.T) {
	at := func(re, rad int64) Ball { return Ball{big.NewInt(re), zero, big.NewInt(rad), 4} }
	for _, re := range []int64{-7*16 - 7, -7 * 16, -7*16 + 7} {
		if n, ok := at(re, 7).Integer(); !ok || n.Int64() != -7 {
			t.Errorf("%d/16 ± 7/16 gives %v, %t, want -7", re, n, ok)
		}
	}
	if _, ok := at(8, 8).Integer(); ok {
		t.Error("a ball that holds 0 and 1 names one integer")
	}
}

func TestTailsAgainstMuchLongerSums(t *testing.T) {
	const p Precision = 2000 // so that rounding does not hide a tail that is too small
	for terms := int64(1); terms < 12; terms++ {
		for _, n := range []int64{2, 5, 239} {
			if !p.arccot(n, terms).encloses(p.arccot(n, 500)) {
				t.Errorf("arctan(1/%d) from %d terms misses the long sum", n, terms)
			}
		}
		for _, x := range []Ball{p.Int(1), p.Int(-1), p.Int(1).TimesI(), p.Rat(big.NewRat(1, 3))} {
			if !x.taylor(terms).encloses(x.taylor(300)) {
				t.Errorf("exp from %d terms misses the long sum", terms)
			}
		}
	}
}

func TestExpContainsTheValueAtEachPoint(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		coordinate := rapid.Int64Range(-20<<32, 20<<32)
		re, im := big.NewInt(coordinate.Draw(t, "re")), big.NewInt(coordinate.Draw(t, "im"))
		rad := big.NewInt(rapid.Int64Range(0, 1<<40).Draw(t, "rad"))
		wide := Ball{Precision(32).up(re), Precision(32).up(im), rad, 64}
		edge := Ball{Precision(192).up(add(wide.re, rad)), Precision(192).up(wide.im), zero, 256}
		if !wide.Exp().encloses(edge.Exp()) {
			t.Fatal("Exp loses the value at the edge of the ball")
		}
	})
}

func TestPrecisionsStopAtTheLimit(t *testing.T) {
	if got := fmt.Sprint(Precisions(1500), Precisions(0)[0], Precisions(9000)); got != "[1472 2944 5888 8192] 256 [8192]" {
		t.Errorf("the precisions are %s", got)
	}
}

func TestFunctionsAgainstPARI(t *testing.T) {
	script, count := "default(realprecision, 1500);\n", 0
	for _, p := range []Precision{128, 333, 4000} {
		cases := map[string]Ball{"Pi": p.Pi()}
		for _, x := range []*big.Rat{big.NewRat(0, 1), big.NewRat(1, 7), big.NewRat(22, 7), big.NewRat(163, 10)} {
			b, text := p.Rat(x), x.RatString()
			cases["exp("+text+")"], cases["exp(-"+text+")"] = b.Exp(), b.Scale(-1, 1).Exp()
			cases["cos("+text+") + I*sin("+text+")"], cases["sqrt(1+"+text+")"] = b.TimesI().Exp(), b.Add(p.Int(1)).Root(2)
			cases["sqrtn(1+"+text+", 3)"] = b.Add(p.Int(1)).Root(3)
		}
		for formula, b := range cases {
			script += fmt.Sprintf("print(abs((%s) * 2^%d - (%v) - I*(%v)) <= %v && %[5]v < 2^70, \" %[1]s\");\n", formula, p, b.re, b.im, b.rad)
			count++
		}
	}
	out, err := fixture.GP(t, script)
	if fixture.Must(t, err); strings.Count("\n"+out, "\n1 ") != count {
		t.Errorf("a ball is wide, or misses PARI's value (0):\n%s", out)
	}
}
