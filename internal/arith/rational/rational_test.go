package rational

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/testkit/fixture"
)

var integers = rapid.Map(fixture.Integers(), integer.FromBig)

func TestAgreesWithBig(t *testing.T) {
	fraction := rapid.Custom(func(t *rapid.T) Q {
		den := integers.Filter(func(n integer.Int) bool { return !n.Is(0) }).Draw(t, "denominator")
		return FromInt(integers.Draw(t, "numerator")).Quo(FromInt(den))
	})
	fixture.Property(t, func(t *rapid.T) {
		x, y := fraction.Draw(t, "x"), fraction.Draw(t, "y")
		same := func(got Q, op func(z, x, y *big.Rat) *big.Rat) {
			if want := FromRat(op(new(big.Rat), x.Rat(), y.Rat())); !got.Equal(want) {
				t.Fatalf("got %v/%v, want %v", got.Num(), got.Denom(), want)
			}
		}
		same(x.Add(y), (*big.Rat).Add)
		same(x.Sub(y), (*big.Rat).Sub)
		same(x.Mul(y), (*big.Rat).Mul)
		if y.Sign() == 0 {
			return
		}
		same(x.Quo(y), (*big.Rat).Quo)
		for k, isSquare := range map[int64]bool{4: true, 2: false, -1: false} {
			if root, ok := y.Mul(y).Times(k).Sqrt(); ok != isSquare || root.Sign() < 0 {
				t.Fatalf("the root of %d·(%v)² is %v, %t", k, y, root, ok)
			}
		}
	})
}
