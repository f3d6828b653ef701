package conic

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves/equation/binary"
	"cmsquares/internal/curves/equation/ring"
	"cmsquares/internal/testkit/fixture"
)

// soluble reports whether ax² + by² = z² has a solution modulo m, a power of p, that is not 0 modulo p.
func soluble(a, b, p, m int64) bool {
	square := make([]bool, m)
	for z := range m {
		square[z*z%m] = true
	}
	for t := range m { // x or y is a unit, and so without loss 1
		if square[((a+b*t*t)%m+m)%m] || t%p == 0 && square[((a*t*t+b)%m+m)%m] {
			return true
		}
	}
	return false
}

func TestHilbertAgainstASearch(t *testing.T) {
	// By Hensel's lemma these powers decide, as no valuation below is more than 5 at 2, or 3 at 3.
	for p, m := range map[int64]int64{2: 1 << 13, 3: 2187, 5: 3125, 7: 343, 11: 1331} {
		for a := int64(-33); a <= 33; a++ {
			for b := a; b <= 33; b++ {
				if a*b != 0 && (Hilbert(integer.New(a), integer.New(b), p) == 1) != soluble(a, b, p, m) {
					t.Errorf("(%d, %d) at %d is wrong", a, b, p)
				}
			}
		}
	}
}

func TestHilbertAgainstGP(t *testing.T) {
	values := []integer.Int{}
	for i := range 60 {
		unit := integer.New(int64(37*i - 1000)).Pow(1 + 8*(i%2))
		values = append(values, unit.Mul(integer.New(2).Pow(i%7)).Mul(integer.New(1499).Pow(i%3)).Mul(integer.New(13).Pow(i%5)))
	}
	var want strings.Builder
	for _, place := range []int64{cert.Real, 2, 3, 13, 1499} {
		for _, a := range values {
			for _, b := range values {
				fmt.Fprintln(&want, Hilbert(a, b, place))
			}
		}
	}
	list := strings.ReplaceAll(fmt.Sprint(values), " ", ",")
	got, err := fixture.GP(t, "v = "+list+"; foreach([0, 2, 3, 13, 1499], p, foreach(v, a, foreach(v, b, print(hilbert(a, b, p))))); quit\n")
	fixture.Must(t, err)
	if got != want.String() {
		t.Error("a symbol differs from that of PARI/GP")
	}
}

// A diagonal conic, on a random sublattice, keeps its obstructions, and is parametrised
// over each field in which none of them splits.
func TestPointsLieOnTheirConic(t *testing.T) {
	primes := []int64{2, 3, 5, 7, 13, 1499}
	smooth := rapid.Custom(func(t *rapid.T) integer.Int {
		n := integer.New(rapid.SampledFrom([]int64{1, -1}).Draw(t, "sign"))
		for _, p := range rapid.SliceOfN(rapid.SampledFrom(primes), 0, 5).Draw(t, "factors") {
			n = n.Mul(integer.New(p))
		}
		return n
	})
	fixture.Property(t, func(t *rapid.T) {
		d := rapid.SliceOfN(smooth, 3, 3).Draw(t, "diagonal")
		disguised := Conic{gram: Matrix{{d[0]}, {1: d[1]}, {2: d[2]}}}
		for i := range rapid.IntRange(0, 7).Draw(t, "steps") {
			disguised.add(i%3, (i+1)%3, integer.FromBig(fixture.Integers().Draw(t, "multiple")))
			disguised.rescale(primes[i%len(primes)], 0, i%3)
		}
		gram := disguised.gram
		c := New(gram, primes)
		want := slices.DeleteFunc(append([]int64{cert.Real}, primes...), func(p int64) bool {
			return Hilbert(d[0].Mul(d[2]).Neg(), d[1].Mul(d[2]).Neg(), p) == 1
		})
		if got := c.Obstructions(); !slices.Equal(got, want) {
			t.Fatalf("the obstructions are %v, want %v", got, want)
		}
		r := rapid.SampledFrom(append([]*ring.Ring{ring.Z}, ring.Quadratic...)).Draw(t, "ring")
		if slices.ContainsFunc(want, func(p int64) bool { return r == ring.Z || p != cert.Real && len(r.Above(p)) == 2 }) {
			return
		}
		x, _, err := c.Parametrise(r)
		if err != nil {
			t.Fatal(err)
		}
		var value binary.Form
		var det ring.Element
		for i := range 3 {
			for j := range 3 {
				value = binary.AddProduct(r, value, binary.AddProduct(r, nil, x[i], x[j]), binary.Of(gram[i][j]))
			}
			j, k := (i+1)%3, (i+2)%3
			det = r.AddMul(det, x[0][i], r.Mul(x[1][j], x[2][k]).Sub(r.Mul(x[1][k], x[2][j])))
		}
		if !value.Height().Is(0) || ring.IsZero(det) {
			t.Fatalf("%v gives the value %v, and has the determinant %v", x, value, det)
		}
	})
}

func TestAConicWithoutAPointIsAnError(t *testing.T) {
	one := integer.New(1)
	if _, _, err := New(Matrix{{one}, {1: one}, {2: one}}, []int64{2}).Parametrise(ring.Z); err == nil {
		t.Error("x² + y² + z² = 0 was parametrised over Q")
	}
}
