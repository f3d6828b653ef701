package surface

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/testkit/fixture"
)

func classify(t *testing.T, discriminant int) *Classification {
	t.Helper()
	found, err := Classify(context.Background(), discriminant, func(float64) {})
	fixture.Must(t, err)
	return found
}

func TestSmallOrders(t *testing.T) {
	for d, want := range map[int][]string{
		-3:  {"(1,1,1; 1,1; 0,0) 72 true 1"},
		-4:  {"(1,0,1; 1,1; 0,0) 32 true 1"},
		-12: {"(1,0,3; 1,1; 0,0) 8 true 1", "(1,0,3; 2,2; 0,1) 24 false 1", "(2,2,2; 1,1; 0,0) 12 true 1"},
		-15: {"(1,1,4; 1,1; 0,0) 8 true 2", "(1,1,4; 4,4; -1,2) 8 true 2", "(2,1,2; 1,1; 0,0) 4 true 1", "(2,1,2; 2,2; 1,-1) 12 false 1"},
	} {
		var got []string
		for _, c := range classify(t, d).Classes {
			got = append(got, fmt.Sprint(c.Surface, c.AutomorphismOrder, c.Decomposable, c.Degree))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("D = %d (-want +got):\n%s", d, diff)
		}
	}
}

func TestTheLeastPrimitiveVectorCanPassHermitesBound(t *testing.T) {
	if !slices.ContainsFunc(classify(t, -112).Classes, func(c *Class) bool { return c.Surface.A == 8 }) {
		t.Error("no surface of −112 has a = 8")
	}
}

func TestTotals(t *testing.T) {
	candidates := Candidates()
	var classes, curves, products int
	for _, d := range candidates {
		for _, c := range classify(t, d).Classes {
			classes++
			if c.HasCurve() {
				curves++
			} else if c.Degree == 1 {
				products++
			}
		}
	}
	if got, want := fmt.Sprint(len(candidates), slices.Min(candidates), classes, curves, products), "142 -4075 19315 210 47"; got != want {
		t.Errorf("the orders, the last of them, the surfaces, the curves and the rational products are %s, want %s", got, want)
	}
}

func TestCandidatesAgreeWithCountingForms(t *testing.T) {
	var want []int
	for d := -3; d >= -10000; d-- {
		if !quadratic.IsDiscriminant(d) || !slices.Contains([]int{1, 2, 3, 4, 6}, len(quadratic.PrimitiveForms(d))) {
			continue
		}
		for f := 1; f*f <= -d; f++ {
			if d%(f*f) == 0 && quadratic.IsFundamental(d/(f*f)) && quadratic.NewOrder(d/(f*f)).ClassGroup().HasExponentTwo() {
				want = append(want, d)
			}
		}
	}
	if diff := cmp.Diff(want, Candidates()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

// exactly returns M·N, and panics unless its entries fit.
func exactly(m, n Matrix) (product Matrix) {
	for i := range 16 {
		var sum integer.Int
		for k := range 4 {
			sum = sum.Add(integer.New(m[i/4][k]).Mul(integer.New(n[k][i%4])))
		}
		product[i/4][i%4] = sum.Int64()
	}
	return product
}

// isomorphism reports whether WP = PW′ and PᵀEP = nE′.
func isomorphism(from Lattice, p Matrix, n int64, to Lattice) bool {
	return exactly(from.W, p) == exactly(p, to.W) && exactly(exactly(p.Transpose(), from.E), p) == Matrix{}.Plus(n, to.E)
}

func TestEveryWitnessHolds(t *testing.T) {
	discriminants := []int{-12, -16, -27, -36, -112, -144, -243, -1155, -2159, -19999}
	if !testing.Short() {
		discriminants = append(discriminants, -18480, -19600)
	}
	for _, d := range discriminants {
		found := classify(t, d)
		for i, c := range found.Classes {
			s, l := c.Surface, c.Surface.Lattice()
			if s.A*s.D-s.T.At(s.X, s.Y) != 1 || s.T.Discriminant() != int64(d) || i > 0 && Compare(found.Classes[i-1].Surface, s) >= 0 {
				t.Fatalf("D = %d: %v is no surface, or is out of order", d, s)
			}
			for k, conjugate := range c.Conjugates {
				from, n, to := l.conjugate(), int64(1), found.Classes[conjugate.To]
				if k < len(found.Generators) {
					g := found.Generators[k]
					n = g.Alpha
					for _, row := range from.W.Plus(g.Beta/2, identity).Mul(conjugate.P) {
						if slices.ContainsFunc(row[:], func(x int64) bool { return x%n != 0 }) {
							t.Fatalf("D = %d: the columns of %v are not in %v times %v", d, conjugate.P, g, s)
						}
					}
					from = l
				}
				if !isomorphism(from, conjugate.P, n, to.Surface.Lattice()) || to.AutomorphismOrder != c.AutomorphismOrder || to.Decomposable != c.Decomposable {
					t.Fatalf("D = %d: %v does not take conjugate %d of %v to %v", d, conjugate.P, k, s, to.Surface)
				}
			}
		}
	}
}

// The closure under conjugation starts from few surfaces. Here is every one with a small a.
func TestNoSurfaceIsMissing(t *testing.T) {
	for _, d := range []int{-16, -27, -48, -63, -64, -71, -108, -112, -144, -192, -243, -256, -400, -432} {
		want := map[Surface]bool{}
		for f := range quadratic.BinaryForms(d) {
			for _, f.Beta = range []int64{f.Beta, -f.Beta} {
				for a := int64(1); a <= 48; a++ {
					for b := range a * a {
						if n := f.At(b/a, b%a) + 1; n%a == 0 {
							l := Surface{f, a, n / a, b / a, b % a}.Lattice()
							reduced, _ := l.Reduce()
							want[reduced] = true
						}
					}
				}
			}
		}
		got := map[Surface]bool{}
		for _, c := range classify(t, d).Classes {
			got[c.Surface] = true
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("D = %d (-want +got):\n%s", d, diff)
		}
	}
}

// changeOfBasis draws a product of shears and swaps, and its inverse.
func changeOfBasis(t *rapid.T) (p, inverse Matrix) {
	p, inverse = identity, identity
	for range rapid.IntRange(0, 8).Draw(t, "steps") {
		order, k := rapid.Permutation([]int{0, 1, 2, 3}).Draw(t, "rows"), rapid.Int64Range(-3, 3).Draw(t, "k")
		i, j, step, back := order[0], order[1], identity, identity
		if step[i][j], back[i][j] = k, -k; k == 0 {
			step[i], step[j] = step[j], step[i]
			back = step
		}
		p, inverse = p.Mul(step), back.Mul(inverse)
	}
	return p, inverse
}

func TestReductionUndoesAnyChangeOfBasis(t *testing.T) {
	var lists [][]*Class
	for _, d := range []int{-3, -4, -12, -16, -23, -27, -112, -576, -4075, -19987} {
		lists = append(lists, classify(t, d).Classes)
	}
	fixture.Property(t, func(t *rapid.T) {
		class := rapid.SampledFrom(rapid.SampledFrom(lists).Draw(t, "classes")).Draw(t, "class")
		l := class.Surface.Lattice()
		p, inverse := changeOfBasis(t)
		moved := Lattice{p.Transpose().Mul(l.E).Mul(p), inverse.Mul(l.W).Mul(p)}
		reduced, bases := moved.Reduce()
		if reduced != class.Surface || len(slices.Compact(bases)) != class.AutomorphismOrder {
			t.Fatalf("%v reduces to %v with %d bases, want %v", moved, reduced, len(bases), class)
		}
		_, group := l.Reduce()
		for _, basis := range bases {
			if g := p.Mul(basis); !isomorphism(l, g, 1, l) || !slices.Contains(group, g) {
				t.Fatalf("%v is not among the automorphisms of %v", g, reduced)
			}
		}
	})
}

func TestProgressAndInterruption(t *testing.T) {
	var lock sync.Mutex
	var total, greatest float64
	_, err := Classify(context.Background(), -2159, func(share float64) {
		lock.Lock()
		defer lock.Unlock()
		total, greatest = total+share, max(greatest, share)
	})
	if err != nil || total < 0.8 || total > 1 || greatest > 0.05 {
		t.Errorf("the shares add up to %v, and the greatest is %v; error %v", total, greatest, err)
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	if found, err := Classify(ctx, -19631, func(float64) { stop() }); found != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupted classification returns the error %v", err)
	}
}
