package moduli

import (
	"errors"
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves/igusa"
	"cmsquares/internal/testkit/fixture"
)

func numbers(x ...int64) (all []algebraic.Number) {
	for _, n := range x {
		all = append(all, algebraic.Of(rational.New(n)))
	}
	return all
}

func draw(t *rapid.T, n int) []algebraic.Number {
	f, denominator := make([]algebraic.Number, n), rapid.SampledFrom([]int64{1, 1, 1, 2, 15}).Draw(t, "denominator")
	for i := range f {
		f[i] = number(integer.FromBig(fixture.Integers().Draw(t, "coefficient"))).Over(denominator)
	}
	return f
}

func TestTheQuickRoadAgreesWithTheTransvectants(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		f, h := draw(t, 7), draw(t, 4)
		var sextic [7]algebraic.Number
		for k := range sextic {
			sextic[k] = f[k].Times(4)
			for i := max(0, k-3); i <= min(k, 3); i++ {
				sextic[k] = sextic[k].Add(h[i].Mul(h[k-i]))
			}
		}
		want, errWant := ofIgusa(igusa.OfSextic(sextic).IgusaClebsch().Igusa())
		if got, err := OfCurve(f, h); (err == nil) != (errWant == nil) || err == nil && fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("the point is %v, %v; want %v, %v", got, err, want, errWant)
		}
	})
}

func convention(flag string) Convention {
	for _, c := range Conventions {
		if c.Flag == flag {
			return c
		}
	}
	panic(flag)
}

func TestPointsWithoutJ2(t *testing.T) {
	for want, j := range map[string][]algebraic.Number{
		"[0 32/25 6/5]": numbers(0, 2, 3, 5), "[0 0 243/125]": numbers(0, 0, 3, 5), "[0 0 0]": numbers(0, 0, 0, 5),
	} {
		scaled := []algebraic.Number{j[0].Times(7), j[1].Times(49), j[2].Times(343), j[3].Times(16807)}
		for _, x := range [][]algebraic.Number{j, scaled} {
			if p, err := convention("igusa").Point(x); err != nil || fmt.Sprint(p) != want {
				t.Errorf("%v gives %v, %v; want %s", x, p, err, want)
			}
		}
	}
	// y² = x⁶ + x³·√40 + 1 has J₂ = 0, and is y² = x⁶ + 20x³ + 10.
	f := numbers(1, 0, 0, 0, 0, 0, 1)
	f[3], _ = new(algebraic.Field).Radical(algebraic.One.Times(40), 2)
	p, err := OfCurve(f, nil)
	q, errQ := OfCurve(numbers(10, 0, 0, 20, 0, 0, 1), nil)
	if err != nil || errQ != nil || !p[0].IsZero() || p[1].IsZero() || fmt.Sprint(p) != fmt.Sprint(q) {
		t.Errorf("the points are %v, %v and %v, %v", p, err, q, errQ)
	}
}

func TestKohelsInvariantsCanFitManyCurves(t *testing.T) {
	_, err := convention("kohel").Point(numbers(0, 0, 12))
	var many *Undetermined
	if !errors.As(err, &many) {
		t.Fatalf("the error is %v", err)
	}
	for _, c := range []struct {
		i    []algebraic.Number
		fits bool
	}{{numbers(2, 0, 3, 1), true}, {numbers(1, 0, 12, 1), true}, {numbers(1, 0, 11, 1), false}, {numbers(1, 1, 12, 1), false}} {
		if p, err := ofI(c.i); err != nil || many.Fits(p) != c.fits {
			t.Errorf("%v: %v; want it to fit: %t", c.i, err, c.fits)
		}
	}
}
