package ring

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/testkit/fixture"
)

var rings = rapid.SampledFrom(append([]*Ring{Z}, Quadratic...))

func elements(t *rapid.T, r *Ring, n int) (xs []Element) {
	for range n {
		x := Element{U: integer.FromBig(fixture.Integers().Draw(t, "u"))}
		if r != Z {
			x.V = integer.FromBig(fixture.Integers().Draw(t, "v"))
		}
		xs = append(xs, x)
	}
	return xs
}

func TestArithmeticIsThatOfTheOrder(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		r := rings.Draw(t, "ring")
		x := elements(t, r, 3)
		if got, want := r.AddMul(x[0], x[1], x[2]), x[0].Add(r.Order.Mul(x[1], x[2])); !got.Equal(want) {
			t.Fatalf("AddMul is %v, want %v", got, want)
		}
		if !IsZero(x[1]) && !r.Quo(r.Mul(x[0], x[1]), x[1]).Equal(x[0]) {
			t.Fatal("Quo does not undo Mul")
		}
		if !r.Mul(r.Sqrt(), r.Sqrt()).Equal(Int(int64(r.Field))) {
			t.Fatalf("%v is not the root of %d", r.Sqrt(), r.Field)
		}
	})
}

func TestPrimes(t *testing.T) {
	for _, r := range Quadratic {
		for _, p := range []int64{2, 3, 5, 7, 11, 13, 19, 23, 1499} {
			symbol := map[int]int{1: 1, 5: -1}[r.Field&7]
			if p > 2 {
				symbol = big.Jacobi(big.NewInt(int64(r.Field)), big.NewInt(p))
			}
			above := r.Above(p)
			if len(above) != 1+max(symbol, 0) {
				t.Errorf("%d has %d primes above %d", r.Field, len(above), p)
			}
			for i, prime := range above {
				if !r.Norm(prime.Pi).Is(int32(prime.Size())) || (prime.Size() > p) != (symbol < 0) {
					t.Errorf("in %d, %v above %d has %d residues", r.Field, prime.Pi, p, prime.Size())
				}
				for j, other := range above {
					if IsZero(prime.Residue(r.Mul(other.Pi, quadratic.NewElement(1, p)))) != (i == j) {
						t.Errorf("in %d, the residue of %v modulo %v is wrong", r.Field, other.Pi, prime.Pi)
					}
				}
			}
		}
	}
}

func TestReduceFindsAShortestVector(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		r := rings.Draw(t, "ring")
		x := elements(t, r, 4)
		k := quadratic.ByRows(x[0], x[1], x[2], x[3])
		m := r.Reduce(k)
		if det := r.Det(m.X, m.Y); !r.Norm(det).Is(1) {
			t.Fatalf("the determinant is %v", det)
		}
		basis := r.Compose(k, m)
		for i := range int64(5 * 5 * 2) {
			v := quadratic.Vector{X1: quadratic.NewElement(i%5-2, i/5%5-2), X2: Int(1 + i/25)}
			if r == Z {
				v.X1.V = integer.Int{}
			}
			if u := r.Apply(basis, v); r.Inner(u, u).U.Cmp(r.Inner(basis.X, basis.X).U) < 0 {
				t.Fatalf("%v is shorter than the first vector", v)
			}
		}
	})
}

func TestGCD(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		r := rings.Draw(t, "ring")
		x := elements(t, r, 3)
		// The cofactors are the first column of a product of matrices of determinant 1.
		a, b := r.AddMul(Int(1), x[0], x[1]), x[1]
		if r.Field == -19 { // no Euclidean step helps with (w, 2)
			w := quadratic.NewElement(0, 1)
			a, b = r.AddMul(r.Mul(a, w), x[0], Int(2)), r.AddMul(Int(2), b, w)
		}
		if got := r.GCD(r.Mul(a, x[2]), r.Mul(b, x[2])); r.Norm(got).Cmp(r.Norm(x[2])) != 0 {
			t.Fatalf("got %v, want %v", got, x[2])
		}
	})
}
