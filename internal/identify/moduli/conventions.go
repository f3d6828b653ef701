package moduli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/curves/igusa"
)

// A Convention is one way to give the invariants of a curve.
type Convention struct {
	Flag  string
	Title string
	Names []string
	Note  string
	point func(x []algebraic.Number) (Point, error)
}

// Conventions lists them all.
var Conventions = []Convention{
	{"g2", "the Cardona–Quer invariants", []string{"g1", "g2", "g3"}, ", the LMFDB's G2", ofG2},
	{"igusa", "the Igusa invariants", []string{"J2", "J4", "J6", "J8", "J10"}, "; J8 may be left out", ofJ},
	{"igusa-clebsch", "the Igusa–Clebsch invariants", []string{"I2", "I4", "I6", "I10"}, "", ofI},
	{"clebsch", "Clebsch's invariants", []string{"A", "B", "C", "D"}, "", ofClebsch},
	{"kohel", "Kohel's invariants", []string{"i1", "i2", "i3"}, " = (I4·I6, I2³·I4, I2²·I6)/I10", ofKohel},
	{"wamelen", "van Wamelen's invariants", []string{"i1", "i2", "i3"}, " = (I2⁵, I2³·I4, I2²·I6)/I10", ofWamelen},
	{"streng", "Streng's invariants", []string{"i1", "i2", "i3"}, " = (I4·I6′/I10, I2·I4²/I10, I4⁵/I10²), I6′ = (I2·I4 − 3·I6)/2", ofStreng},
}

// NamesOf returns the names of n invariants, or nil if the convention does not have that many.
func (c Convention) NamesOf(n int) []string {
	if n == len(c.Names) {
		return c.Names
	}
	if n == len(c.Names)-1 && slices.Contains(c.Names, "J8") {
		return slices.Delete(slices.Clone(c.Names), 3, 4)
	}
	return nil
}

// Point returns the point with the invariants x. If many have them, the error is an *Undetermined.
func (c Convention) Point(x []algebraic.Number) (Point, error) {
	if c.NamesOf(len(x)) == nil {
		count := map[int]string{3: "three", 4: "four", 5: "five"}[len(c.Names)]
		return Point{}, fmt.Errorf("want %s invariants %s, divided by commas, and not %d", count, strings.Join(c.Names, ", "), len(x))
	}
	return c.point(x)
}

// Undetermined says that many curves have the invariants that were given.
type Undetermined struct {
	Why  string
	Fits func(Point) bool // whether a point with J₂ ≠ 0 has them
}

func (u *Undetermined) Error() string {
	return "these invariants do not determine the curve, as " + u.Why
}

var errWithoutI2 = &Undetermined{"I2 = 0", func(Point) bool { return false }}

func ofG2(g []algebraic.Number) (Point, error) { return Point(g), nil }

func ofJ(x []algebraic.Number) (Point, error) {
	j := igusa.Igusa[algebraic.Number]{J2: x[0], J4: x[1], J6: x[2], J10: x[len(x)-1]}
	if len(x) == 5 && !x[3].Times(4).Equal(j.J2.Mul(j.J6).Sub(j.J4.Mul(j.J4))) {
		return Point{}, errors.New("these are not Igusa invariants: 4·J8 is not J2·J6 − J4²")
	}
	return ofIgusa(j)
}

func ofI(x []algebraic.Number) (Point, error) {
	return ofIgusa(igusa.IgusaClebsch[algebraic.Number]{I2: x[0], I4: x[1], I6: x[2], I10: x[3]}.Igusa())
}

func ofClebsch(x []algebraic.Number) (Point, error) {
	return ofIgusa(igusa.Clebsch[algebraic.Number]{A: x[0], B: x[1], C: x[2], D: x[3]}.IgusaClebsch().Igusa())
}

var one = algebraic.One

func ofWamelen(i []algebraic.Number) (Point, error) {
	switch {
	case !i[0].IsZero(): // scale I₂ to 1
		return ofI([]algebraic.Number{one, i[1].Quo(i[0]), i[2].Quo(i[0]), one.Quo(i[0])})
	case i[1].IsZero() && i[2].IsZero():
		return Point{}, errWithoutI2
	}
	return Point{}, errors.New("these are not van Wamelen's invariants: if i1 = 0 then I2 = 0, and all three are 0")
}

func ofKohel(i []algebraic.Number) (Point, error) {
	switch product := i[1].Mul(i[2]); { // it is i₁·I₂⁵/I₁₀
	case !i[0].IsZero() && !product.IsZero():
		return ofWamelen([]algebraic.Number{product.Quo(i[0]), i[1], i[2]})
	case !i[0].IsZero() && i[1].IsZero() && i[2].IsZero():
		return Point{}, errWithoutI2
	case i[0].IsZero() && product.IsZero():
		return Point{}, &Undetermined{"I4·I6 = 0", func(p Point) bool {
			c := igusa.FromCardonaQuer(p, one).IgusaClebsch()
			factor := c.I2.Mul(c.I2).Quo(c.I10)
			return factor.Mul(c.I2).Mul(c.I4).Equal(i[1]) && factor.Mul(c.I6).Equal(i[2])
		}}
	}
	return Point{}, errors.New("these are not Kohel's invariants: no curve has zeros in just these places")
}

func ofStreng(i []algebraic.Number) (Point, error) {
	switch {
	case !i[2].IsZero(): // scale so that I₄² = I₁₀; then I₄ = i₃
		i2, i4 := i[1], i[2]
		return ofI([]algebraic.Number{i2, i4, i2.Mul(i4).Sub(i[0].Mul(i4).Times(2)).Over(3), i4.Mul(i4)})
	case i[0].IsZero() && i[1].IsZero():
		return Point{}, &Undetermined{"I4 = 0", func(p Point) bool { return igusa.FromCardonaQuer(p, one).IgusaClebsch().I4.IsZero() }}
	}
	return Point{}, errors.New("these are not Streng's invariants: if i3 = 0 then I4 = 0, and all three are 0")
}
