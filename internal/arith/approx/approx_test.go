package approx

import (
	"math/big"
	"testing"

	"github.com/ALTree/bigfloat"
	"pgregory.net/rapid"

	"cmsquares/internal/testkit/fixture"
)

func near(t rapid.TB, what string, got, want Complex, bits int) {
	if difference := got.Sub(want).Abs(); difference.Cmp(new(big.Float).SetMantExp(want.Abs(), -bits)) > 0 {
		t.Fatalf("%s is off by %.3g in %.3g", what, difference, want.Abs())
	}
}

func TestFieldLaws(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		prec := rapid.IntRange(64, 1200).Draw(t, "precision")
		part := rapid.Int64Range(-999, 999).Filter(func(n int64) bool { return n != 0 })
		number := rapid.Custom(func(t *rapid.T) Complex {
			return New(part.Draw(t, "re"), part.Draw(t, "im"), prec).Over(97)
		})
		z, w := number.Draw(t, "z"), number.Draw(t, "w")
		near(t, "zw/w", z.Mul(w).Quo(w), z, prec-8)
		near(t, "z + w − w", z.Add(w).Sub(w), z, prec-16)
		near(t, "z·w + 2z·w", Dot([]Complex{z, w}, []Complex{w, z.Times(2)}), z.Mul(w).Times(3), prec-8)
		near(t, "eᶻeʷ", z.Exp().Mul(w.Exp()), z.Add(w).Exp(), prec-16)
	})
}

func TestConstants(t *testing.T) {
	for _, prec := range []int{48, 300, 2000} {
		near(t, "(√−163)²", Sqrt(-163, prec).Mul(Sqrt(-163, prec)), New(-163, 0, prec), prec-4)
		near(t, "2·exp(πi/3)", Pi(prec).Mul(New(0, 1, prec)).Over(3).Exp().Times(2), Sqrt(-3, prec).Add(New(1, 0, prec)), prec-10)
	}
}

func TestExpAgreesWithBigfloat(t *testing.T) {
	const prec = 900
	for _, n := range []int64{-300, -1, 0, 1, 40} {
		want := Complex{prec: prec}
		x := bigfloat.Exp(new(big.Float).SetPrec(prec).SetInt64(n))
		want.exp = x.MantExp(x) - prec
		x.SetMantExp(x, prec).Int(&want.re)
		near(t, "exp", New(n, 0, prec).Exp(), want, prec-16)
	}
}

func TestFraction(t *testing.T) {
	const prec = 300
	fixture.Property(t, func(t *rapid.T) {
		p, q := rapid.Int64().Draw(t, "p"), rapid.Int64Range(1, 1<<60-1).Draw(t, "q")
		z := New(p, 0, prec).Over(q)
		if got, ok := z.Fraction(60); !ok || got.Cmp(big.NewRat(p, q)) != 0 {
			t.Fatalf("%d/%d is recognised as %v", p, q, got)
		}
	})
	for name, z := range map[string]Complex{
		"π":                     Pi(prec),
		"(1 + i)/3":             New(1, 1, prec).Over(3),
		"a long denominator":    New(1, 0, prec).Over(1<<61 + 1),
		"a third with few bits": New(1, 0, 100).Over(3),
	} {
		if got, ok := z.Fraction(60); ok {
			t.Errorf("%s is recognised as %v", name, got)
		}
	}
}
