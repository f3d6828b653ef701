package exact

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/cert"
	"cmsquares/internal/testkit/fixture"
)

func TestIntAgreesWithBigInt(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		a, b := fixture.Integers().Draw(t, "a"), fixture.Integers().Draw(t, "b")
		x, y := Int(cert.FromBig(a)), Int(cert.FromBig(b))
		same := func(name string, got Int, want *big.Int) {
			if got.ToBig().Cmp(want) != 0 || (got.Big == nil) != want.IsInt64() {
				t.Fatalf("%s(%v, %v) = %#v, want %v", name, a, b, got, want)
			}
		}
		same("Add", x.Add(y), new(big.Int).Add(a, b))
		same("Sub", x.Sub(y), new(big.Int).Sub(a, b))
		same("Mul", x.Mul(y), new(big.Int).Mul(a, b))
		same("Neg", x.Neg(), new(big.Int).Neg(a))
		same("Abs", x.Abs(), new(big.Int).Abs(a))
		same("Cmp", N(x.Cmp(y)), big.NewInt(int64(a.Cmp(b))))
		same("GCD", x.GCD(y), new(big.Int).GCD(nil, nil, a, b))
		g, s, u := x.Bezout(y)
		same("Bezout", s.Mul(x).Add(u.Mul(y)), g.ToBig())
		same("Bezout's gcd", g, new(big.Int).GCD(nil, nil, a, b))
		same("Dot", (&Vector{x, x, x, x}).Dot(&Vector{y, y, y, y}), new(big.Int).Lsh(new(big.Int).Mul(a, b), 2))
		same("Dot", (&Vector{2: x}).Dot(&Vector{N(1), N(1), y, N(1)}), new(big.Int).Mul(a, b))
		if b.Sign() > 0 {
			same("Div", x.Div(y), new(big.Int).Div(a, b))
			same("Mod", x.Mod(y), new(big.Int).Mod(a, b))
		}
	})
}

func TestPrimes(t *testing.T) {
	for n, want := range map[int][]int{1: nil, 49: {7, 7}, 5460: {2, 2, 3, 5, 7, 13}, 1<<31 - 1: {1<<31 - 1}} {
		if got := Primes(n); !slices.Equal(got, want) {
			t.Errorf("Primes(%d) = %v, want %v", n, got, want)
		}
	}
	if got := Squarefree(8 * 9 * 5); got != 10 {
		t.Errorf("Squarefree(360) = %d, want 10", got)
	}
}

// For a discriminant d, 1 + (d/p) counts the x mod 2p with x² ≡ d mod 4p.
func TestKroneckerCountsSquareRoots(t *testing.T) {
	for _, d := range []int{-3, -4, -7, -8, -40, -163, -5460, 5, 13} {
		for _, p := range []int{2, 3, 5, 7, 11, 13, 41} {
			roots := 0
			for x := range 2 * p {
				if (x*x-d)%(4*p) == 0 {
					roots++
				}
			}
			if got := Kronecker(d, p); got != roots-1 || Kronecker(d, 6*p) != got*Kronecker(d, 2)*Kronecker(d, 3) {
				t.Errorf("(%d/%d) = %d, want %d and a multiplicative symbol", d, p, got, roots-1)
			}
		}
	}
}

func TestKroneckerAgainstJacobi(t *testing.T) {
	for d := -150; d <= 150; d++ {
		for n := 1; n < 150; n += 2 {
			want := big.Jacobi(big.NewInt(int64(d)), big.NewInt(int64(n)))
			if Kronecker(d, n) != want || Kronecker(d, 4*n) != want*(d&1) {
				t.Fatalf("(%d/%d) = %d, want %d", d, n, Kronecker(d, n), want)
			}
		}
	}
}
