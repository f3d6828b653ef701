package integer_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/testkit/fixture"
)

func TestFusedOperations(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		n := rapid.SliceOfN(fixture.Integers(), 3, 3).Draw(t, "x, y, z")
		x, y, z := integer.FromBig(n[0]), integer.FromBig(n[1]), integer.FromBig(n[2])
		power := new(big.Int).Exp(n[1], big.NewInt(rapid.Int64Range(1, 12).Draw(t, "exponent")), nil)
		same(t, "AddMul", x.AddMul(y, z), new(big.Int).Add(n[0], new(big.Int).Mul(n[1], n[2])))
		same(t, "long AddMul", x.AddMul(integer.FromBig(power), z), new(big.Int).Add(n[0], new(big.Int).Mul(power, n[2])))
		if !y.Is(0) {
			same(t, "DivExact", x.Mul(y).DivExact(y), n[0])
		}
		m := rapid.Int64Range(1, 1<<31-1).Draw(t, "m")
		same(t, "Mod", integer.New(x.Mod(m)), new(big.Int).Mod(n[0], big.NewInt(m)))
		same(t, "BitLen", integer.New(int64(x.BitLen())), big.NewInt(int64(n[0].BitLen())))
	})
}

func TestValuationAndRoot(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		p, e := rapid.SampledFrom([]int64{2, 3, 1499, 1<<31 - 1}).Draw(t, "p"), rapid.IntRange(0, 70).Draw(t, "e")
		unit := integer.New(-1).AddMul(integer.New(p), integer.FromBig(fixture.Integers().Draw(t, "k")))
		exponent, rest := unit.Mul(integer.New(p).Pow(e)).Valuation(p)
		same(t, "the exponent", integer.New(int64(exponent)), big.NewInt(int64(e)))
		same(t, "the unit", rest, unit.Big())

		x := unit.Abs().Add(integer.New(1))
		same(t, "Root", x.Pow(5).Root(5), x.Big())
		same(t, "Root below a power", x.Pow(5).Sub(integer.New(1)).Root(5), unit.Abs().Big())
	})
}

func TestSmallPrimes(t *testing.T) {
	x := integer.New(-8 * 9 * 4093).Mul(integer.New(4099).Pow(9))
	if got, want := fmt.Sprintln(x.SmallPrimes()), fmt.Sprintln("[2 3 4093]", integer.New(4099).Pow(9)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
