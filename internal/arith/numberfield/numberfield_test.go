package numberfield

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
	"cmsquares/internal/testkit/fixture"
)

const bits = 600

var integers = rapid.Map(fixture.Integers(), integer.FromBig)

func equal(x, y Element) bool { return fmt.Sprint(x.Fractions()) == fmt.Sprint(y.Fractions()) }

// inEighthRoots returns (a + b·i + c·√2)/d at the two places of Q(i, √2).
func inEighthRoots(a, b, c, d int64) Conjugates {
	return Each(2, func(i int) approx.Complex {
		return approx.New(a, b, bits).Add(approx.Sqrt(2, bits).Times(c * int64(1-2*i))).Over(d)
	})
}

func TestFractionsAreInLowestTerms(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		x := Element{rapid.SliceOfN(integers, 1, 4).Draw(t, "num"), integers.Draw(t, "den").Abs().Add(one)}
		for i, got := range x.Fractions() {
			if want := new(big.Rat).SetFrac(x.Num[i].Big(), x.Den.Big()); got.String() != want.String() {
				t.Fatalf("%v, want %v", got, want)
			}
		}
	})
}

func TestDividingByTheSlope(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		// It is irreducible, by Eisenstein's criterion at 2, and the first prime may divide its leading coefficient.
		m := rows.Row(rapid.SliceOfN(integers, 2, 6).Draw(t, "m")).Times(integer.New(4))
		m[0] = m[0].Add(integer.New(2))
		f := &Field{m: append(m, integer.New(rapid.SampledFrom([]int64{1, 15, integer.LargePrimes()[0]}).Draw(t, "lead")))}
		xs := rapid.SliceOfN(rapid.SliceOfN(integers, len(m), len(m)), 2, 2).Draw(t, "x")
		quotients, ok := f.overSlope(xs[0], xs[1])
		for i, x := range xs {
			if !ok || !equal(f.Mul(quotients[i], Element{f.slope(), one}), Element{x, one}) {
				t.Fatalf("%v, %t", quotients, ok)
			}
		}
	})
	if _, ok := (&Field{m: lift([]int64{1, 2, 1})}).overSlope(lift([]int64{1, 0})); ok {
		t.Error("2t + 2 has an inverse modulo (t + 1)²")
	}
}

func TestElementsAreFoundFromTheirConjugates(t *testing.T) {
	f, ok := New(inEighthRoots(0, 1, 1, 3))
	if got := fmt.Sprint(f.m); !ok || got != "[1 0 -2 0 9]" {
		t.Fatalf("(i + √2)/3 has the polynomial %s", got)
	}
	e, x := f.Embed(bits), Element{lift([]int64{5, -7, 0, 1 << 40}), integer.New(1001)}
	if got, ok := e.Elements(e.Conjugates(x)); !ok || !equal(got[0], x) {
		t.Errorf("%v, want %v", got, x)
	}
	if got, ok := e.Elements(Conjugates{approx.Pi(bits), approx.Sqrt(3, bits)}); ok {
		t.Errorf("π passes for %v", got)
	}
}

func TestSmallFindsTheEighthRootsOfUnity(t *testing.T) {
	f, ok := Small(inEighthRoots(12345, 1024, 0, 7), inEighthRoots(-99, 0, 3*3*3*125, 11))
	if !ok || fmt.Sprint(f.m) != "[1 0 0 0 1]" {
		t.Fatalf("%v, %t", f, ok)
	}
	// A common factor that is not even algebraic is taken out.
	e, xs := f.Embed(bits), []Conjugates{inEighthRoots(1000, 3, 7, 1), inEighthRoots(-5, 1001, 2, 1), inEighthRoots(1, 0, 999, 1)}
	got, ok := e.Ratios(multiplied(xs, Conjugates{approx.Pi(bits), approx.Sqrt(3, bits)}))
	want, _ := e.Elements(xs...)
	for i := range want {
		if !ok || got[i].Num.BitLen() > 12 || !equal(f.Mul(got[i], want[0]), f.Mul(want[i], got[0])) {
			t.Fatalf("%v, want a small multiple of %v", got, want)
		}
	}
}

func TestSmallGivesUpOnALargeDiscriminant(t *testing.T) {
	if f, ok := Small(Conjugates{approx.Sqrt(1-1<<61, bits)}); f != nil || !ok {
		t.Errorf("%v, %t", f, ok)
	}
}

func TestOrbitSeparatesTwoFields(t *testing.T) {
	i := approx.New(0, 1, bits)
	two, three := approx.Sqrt(2, bits), approx.Sqrt(3, bits)
	if orbit, ok := Orbit(Conjugates{i.Add(two), i.Add(three), i.Sub(three), i.Sub(two)}, -4); !ok || !slices.Equal(orbit, []int{0, 3}) {
		t.Errorf("%v, %t", orbit, ok)
	}
}
