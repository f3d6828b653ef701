package binary

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/curves/equation/ring"
)

var rings = append([]*ring.Ring{ring.Z}, ring.Quadratic...)

func random(source *rand.Rand, r *ring.Ring, bound int64) ring.Element {
	x := ring.Int(source.Int64N(2*bound+1) - bound)
	if r != ring.Z {
		x.V = integer.New(source.Int64N(2*bound+1) - bound)
	}
	return x
}

func sextic(coefficients ...int64) (f Form) {
	for _, c := range coefficients {
		f = append(f, ring.Int(c))
	}
	return f
}

func TestSmallUndoesABlowUp(t *testing.T) {
	source, primes := rand.New(rand.NewPCG(1, 2)), []int64{2, 3, 5, 7, 19, 1499}
	zero, one := ring.Element{}, ring.Int(1)
	for _, r := range rings {
		// These have symmetric roots, a root at ∞, and two tight triples of roots.
		forms := []Form{sextic(1, 0, 0, 0, 0, 0, 1), sextic(0, 1, 0, 0, 0, 1, 0), sextic(1, 1, 0, 0, 0, 1, 0), sextic(1, 1, 0, 1e9, 0, 0, 1)}
		for range 20 {
			forms = append(forms, make(Form, 7).Map(func(ring.Element) ring.Element { return random(source, r, 1000) }))
		}
		for _, f := range forms {
			g := f
			for range 1 + source.IntN(12) {
				above := r.Above(primes[source.IntN(len(primes))])
				pi := above[source.IntN(len(above))].Pi
				g = g.Transform(r, quadratic.ByRows(random(source, r, 1e6), pi, one, zero))
				g = g.Map(func(c ring.Element) ring.Element { return r.Mul(c, pi) })
			}
			if got := g.Small(r, primes); got.size(r).Cmp(f.size(r)) > 0 {
				t.Errorf("over %d, %v came back as %v", r.Field, f, got)
			}
		}
	}
}

func TestSmallChoosesAmongMinimalModels(t *testing.T) {
	// Putting 7x for x, or 11x, keeps the discriminant, but not the size.
	f := sextic(7*7*7*11*11*11, 7*7*11*11, 0, 1, 0, 0, 1)
	if got, plain := f.Small(ring.Z, []int64{7, 11}), f.Small(ring.Z, nil); got.Height().Mul(integer.New(10)).Cmp(plain.Height()) > 0 {
		t.Errorf("got %v, and without the primes %v", got, plain)
	}
}

func TestZoomsFindsMultipleRoots(t *testing.T) {
	for _, r := range rings {
		for _, p := range slices.Concat(r.Above(2), r.Above(3), r.Above(5), r.Above(13)) {
			residues := slices.Collect(p.Residues())
			a, b := residues[0], residues[len(residues)-1]
			for m := range 7 { // (x − a)ᵐ·(x − b)⁶⁻ᵐ
				power := make(Form, 7)
				power[m] = ring.Int(1)
				var got, want []ring.Element
				for _, zoom := range power.At(r, Form{a.Neg(), ring.Int(1)}, Form{b.Neg(), ring.Int(1)}).Zooms(r, p, 3) {
					got = append(got, zoom.Y.X1)
				}
				if m >= 3 {
					want = append(want, a)
				}
				if m <= 3 {
					want = append(want, b)
				}
				if !slices.Equal(got, want) {
					t.Errorf("over %d modulo %v with m = %d: got %v, want %v", r.Field, p.Pi, m, got, want)
				}
			}
		}
	}
}

func TestNormalIsTheSameForEverySpelling(t *testing.T) {
	source := rand.New(rand.NewPCG(3, 4))
	for _, r := range rings {
		f := make(Form, 7).Map(func(ring.Element) ring.Element { return random(source, r, 9) })
		g := f.Transform(r, quadratic.ByRows(ring.Element{}, r.Units[1], ring.Int(1), ring.Element{})).
			Map(func(c ring.Element) ring.Element { return r.Mul(r.Conj(c), r.Units[1]) })
		if !slices.Equal(f.Normal(r), g.Normal(r)) {
			t.Errorf("over %d: %v and %v", r.Field, f.Normal(r), g.Normal(r))
		}
	}
	if got := fmt.Sprint(sextic(0, 3, 0, 0, 1, 2, -5).Normal(ring.Z)); got != "[-5 2 1 0 0 3 0]" {
		t.Errorf("got %s", got)
	}
}
