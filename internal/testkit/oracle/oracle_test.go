package oracle

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/endomorphism"
	"cmsquares/internal/lattice"
)

// forEach runs a test on every fundamental discriminant down to −bound.
func forEach(t *testing.T, bound int, test func(*testing.T, *endomorphism.Action)) {
	t.Helper()
	for d := -3; d >= -bound; d-- {
		if quadratic.IsFundamental(d) {
			t.Run(fmt.Sprint(d), func(t *testing.T) { test(t, endomorphism.NewAction(d)) })
		}
	}
}

func sameSet[T any](t *testing.T, what string, paper, generator []T) {
	t.Helper()
	texts := func(list []T) (all []string) {
		for _, x := range list {
			all = append(all, fmt.Sprint(x))
		}
		slices.Sort(all)
		return all
	}
	if diff := cmp.Diff(texts(paper), texts(generator)); diff != "" {
		t.Errorf("%s (-paper +generator):\n%s", what, diff)
	}
}

func TestAlgorithm39AndCorollary35(t *testing.T) {
	forEach(t, 132, func(t *testing.T, action *endomorphism.Action) {
		forms := map[bool][]lattice.Form{}
		for _, c := range action.Classes {
			forms[c.Decomposable] = append(forms[c.Decomposable], c.Form)
		}
		decomposable, indecomposable := Polarizations(action.Order)
		sameSet(t, "decomposable", decomposable, forms[true])
		sameSet(t, "indecomposable", indecomposable, forms[false])
	})
}

func TestCountsOfHayashidaAndCorollary35(t *testing.T) {
	forEach(t, 1200, func(t *testing.T, action *endomorphism.Action) {
		for _, a := range action.Group.UpToInverse {
			if m := Decomposable(action.Order, a); !action.Classes[action.Index(m.Lattice().Reduce().Form)].Decomposable {
				t.Errorf("%v is not marked decomposable", m)
			}
		}
		want := Hayashida(action.Order.Discriminant, action.Group.Size) + len(action.Group.UpToInverse)
		if len(action.Classes) != want {
			t.Errorf("%d classes, want %d", len(action.Classes), want)
		}
	})
}

func TestAlgorithm36(t *testing.T) {
	forEach(t, 60, func(t *testing.T, action *endomorphism.Action) {
		for p := int64(1); p <= 60; p++ {
			for _, b := range OfNorm(action.Order, p-1) {
				for a := int64(1); a <= 12; a++ {
					if p%a != 0 {
						continue
					}
					m := lattice.Form{O: action.Order, A: integer.New(a), B: b, D: integer.New(p / a)}
					if got, want := m.Lattice().Reduce().Form, Reduce(m); got != want {
						t.Errorf("%v reduces to %v, want %v", m, got, want)
					}
				}
			}
		}
	})
}

func TestAlgorithm312(t *testing.T) {
	forEach(t, 132, func(t *testing.T, action *endomorphism.Action) {
		for _, c := range action.Classes {
			sameSet(t, c.Form.String(), Automorphisms(c.Form), c.Automorphisms)
		}
	})
}

func TestRemark37(t *testing.T) {
	forEach(t, 90, func(t *testing.T, action *endomorphism.Action) {
		const bound = 12
		for _, c := range action.Classes {
			var vectors []quadratic.Vector
			for n := range int64(bound) {
				vectors = append(vectors, Vectors(c.Form, n+1)...)
			}
			var found []quadratic.Vector
			l := c.Form.Surface()
			for _, x := range l.ShortVectors(bound) {
				found = append(found, lattice.InO2(x))
			}
			sameSet(t, c.Form.String(), vectors, found)
		}
	})
}

func TestSearchForP(t *testing.T) {
	forEach(t, 132, func(t *testing.T, action *endomorphism.Action) {
		for i, c := range action.Classes {
			if c.Form.A.Int64() > 20 {
				continue // the search costs about a⁴
			}
			for k, conjugate := range action.Conjugates(i) {
				all := MatricesP(c.Form, action.Group.TwoTorsion[k])
				if (len(all) > 0) != (conjugate.To == i) {
					t.Fatalf("%v, ideal %d: %d matrices, but the conjugate is class %d", c.Form, k+1, len(all), conjugate.To+1)
				}
				if len(all) > 0 && slices.MinFunc(all, quadratic.Compare) != conjugate.P {
					t.Errorf("%v, ideal %d: %v is not the least of %v", c.Form, k+1, conjugate.P, all)
				}
			}
		}
	})
}
