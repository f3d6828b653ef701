package integer_test

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/testkit/fixture"
)

var integers = rapid.Map(fixture.Integers(), integer.FromBig)

// same also checks the representation, on which Is, Sign and == rely.
func same(t rapid.TB, op string, got integer.Int, want *big.Int) {
	if got.Big().Cmp(want) != 0 || got.Sign() != want.Sign() || got.IsSmall() != (want.BitLen() < 64) {
		t.Fatalf("%s = %#v, want %v", op, got, want)
	}
}

func TestEveryPairAtTheBoundaries(t *testing.T) {
	values := []integer.Int{integer.New(math.MinInt64)}
	for _, power := range []uint{0, 30, 31, 32, 62, 63, 64} {
		for offset := int64(-1); offset <= 1; offset++ {
			n := new(big.Int).Lsh(big.NewInt(1), power)
			n.Add(n, big.NewInt(offset))
			values = append(values, integer.FromBig(n), integer.FromBig(new(big.Int).Neg(n)))
		}
	}
	for _, x := range values {
		for _, y := range values {
			agreesWithBig(t, x, y)
			dotAgreesWithBig(t, x, y, x, y)
			dotAgreesWithBig(t, x, x, y, y.Neg())
		}
	}
}

func TestRandomValues(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		x := rapid.SliceOfN(integers, 4, 4).Draw(t, "x")
		agreesWithBig(t, x[0], x[1])
		dotAgreesWithBig(t, x[0], x[1], x[2], x[3])
	})
}

func TestCombination(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		ks, xs := rapid.SliceOfN(rapid.Int64(), 4, 4).Draw(t, "k"), rapid.SliceOfN(integers, 4, 4).Draw(t, "x")
		want := new(big.Int)
		for i, k := range ks {
			want.Add(want, new(big.Int).Mul(big.NewInt(k), xs[i].Big()))
		}
		same(t, "Combination", integer.Combination(ks, xs), want)
	})
}

func TestInverse64(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		a, p := rapid.Int64().Draw(t, "a"), rapid.SampledFrom([]int64{2, 3, 101, 1<<31 - 1, 1<<61 - 1}).Draw(t, "p")
		if a%p == 0 {
			a = -1
		}
		same(t, "Inverse64", integer.New(integer.Inverse64(a, p)), new(big.Int).ModInverse(big.NewInt(a), big.NewInt(p)))
	})
}

func TestLargePrimes(t *testing.T) {
	primes := integer.LargePrimes()
	for i, p := range primes {
		if !big.NewInt(p).ProbablyPrime(0) || p >= 1<<24 || i > 0 && p >= primes[i-1] {
			t.Fatalf("number %d is %d", i, p)
		}
	}
	if len(primes) < 30_000 {
		t.Errorf("there are only %d", len(primes))
	}
}

func agreesWithBig(t rapid.TB, x, y integer.Int) {
	a, b := x.Big(), y.Big()
	same(t, "Neg", x.Neg(), new(big.Int).Neg(a))
	same(t, "Abs", x.Abs(), new(big.Int).Abs(a))
	same(t, "Add", x.Add(y), new(big.Int).Add(a, b))
	same(t, "Sub", x.Sub(y), new(big.Int).Sub(a, b))
	same(t, "Mul", x.Mul(y), new(big.Int).Mul(a, b))
	same(t, "GCD", integer.GCD(x, y), new(big.Int).GCD(nil, nil, a, b))
	if x.Cmp(y) != a.Cmp(b) {
		t.Fatalf("Cmp(%v, %v) = %d", x, y, x.Cmp(y))
	}
	if b.Sign() == 0 {
		return
	}
	same(t, "Div", x.Div(y), new(big.Int).Div(a, b))
	if rest := x.Sub(x.Round(y).Mul(y)); rest.Add(rest).Abs().Cmp(y.Abs()) > 0 {
		t.Fatalf("%v/%v rounds to %v", x, y, x.Round(y))
	}
}

func dotAgreesWithBig(t rapid.TB, a, b, c, d integer.Int) {
	sum := new(big.Int).Mul(a.Big(), b.Big())
	sum.Add(sum, new(big.Int).Mul(c.Big(), d.Big()))
	same(t, "Dot", integer.Dot(a, b, c, d), sum)
	for _, multiple := range []integer.Int{integer.New(720720), a, d} {
		if e := integer.GCD(integer.FromBig(sum), multiple); e.Sign() > 0 {
			same(t, "DotQuo", integer.DotQuo(a, b, c, d, e), new(big.Int).Div(sum, e.Big()))
		}
	}
}

func TestFactor(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		x := integer.New(-1)
		for _, n := range rapid.SliceOfN(rapid.Int64Range(1, 2000), 0, 12).Draw(t, "factors") {
			x = x.Mul(integer.New(n))
		}
		product, previous := integer.New(1), 1
		for _, f := range x.Factor() {
			p := integer.New(int64(f.Prime))
			if f.Prime <= previous || !p.Big().ProbablyPrime(0) {
				t.Fatalf("%v factors as %v", x, x.Factor())
			}
			for range f.Exponent {
				product, previous = product.Mul(p), f.Prime
			}
		}
		same(t, "the product of the factors", product, x.Neg().Big())
		square := x.Mul(x.Squarefree())
		same(t, "the square", square.Sqrt().Mul(square.Sqrt()), square.Big())
	})
}
