package surd

import (
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/testkit/fixture"
)

func TestTheLawsOfAField(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		d := rational.New(rapid.SampledFrom([]int64{-1, -3, 5, 12}).Draw(t, "d"))
		part := func() rational.Q { return rational.FromInt(integer.FromBig(fixture.Integers().Draw(t, "n"))).Over(6) }
		x, y, z, root := New(part(), part(), d), New(part(), part(), d), New(part(), part(), d), New(rational.New(0), rational.New(1), d)
		switch {
		case !root.Mul(root).Equal(Of(d)) || root.Equal(Zero) || root.Equal(root.Times(-1)):
			t.Error("√d is no square root of d")
		case !x.Mul(y.Sub(z)).Equal(y.Mul(x).Sub(z.Mul(x))) || !x.Mul(y).Mul(z).Equal(x.Mul(y.Mul(z))):
			t.Error("the product is not distributive, or not associative")
		case !y.IsZero() && !x.Quo(y).Mul(y).Equal(x) || !x.Over(3).Times(3).Sub(x).IsZero():
			t.Error("a quotient is wrong")
		}
	})
}

func TestString(t *testing.T) {
	n := rational.New
	for want, x := range map[string]Number{
		"0": Zero, "sqrt(5)": New(n(0), n(1), n(5)), "1/2-sqrt(-3)": New(n(1).Over(2), n(-1), n(-3)), "-1+3/2*sqrt(2)": New(n(-1), n(3).Over(2), n(2)),
	} {
		if x.String() != want {
			t.Errorf("%v, want %s", x, want)
		}
	}
}
