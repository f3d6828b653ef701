package completeness

import (
	"slices"
	"testing"

	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/forms"
	"cmsquares/internal/verify/rule"
)

func TestResiduesByDefinition(t *testing.T) {
	for _, d := range []int{-3, -4, -7, -8, -15, -120, -999983} {
		o, _ := field.NewOrder(d)
		for a := 1; a <= 40; a++ {
			var want int64
			for i := range a * a {
				if (o.Element(exact.N(i%a), exact.N(i/a)).Norm().Small+1)%int64(a) == 0 {
					want++
				}
			}
			if got := residues(int64(d), int64(a)); got != want {
				t.Errorf("Δ = %d: ρ(%d) = %d, want %d", d, a, got, want)
			}
		}
	}
}

func check(o *field.Order, classes []*Census) *rule.Failure {
	tally := NewTally(o)
	for _, c := range classes {
		tally.Add(c)
	}
	return tally.Check()
}

func TestEveryClassOfThePaperWouldBeMissed(t *testing.T) {
	for _, e := range fixture.Certificate(t, 0).Discriminants.List {
		o, _ := field.NewOrder(e.Discriminant)
		var all []*Census
		for _, c := range fixture.Certificate(t, e.Discriminant).Polarizations.Classes {
			f, _ := forms.New(o.ReadMatrix(c.Form))
			all = append(all, Take(forms.NewLattice(f).Lattice, len(c.Automorphisms)))
		}
		if failure := check(o, all); failure != nil {
			t.Fatalf("Δ = %d: %v", e.Discriminant, failure)
		}
		for i := range all {
			if check(o, slices.Delete(slices.Clone(all), i, i+1)) == nil {
				t.Errorf("Δ = %d passes without class %d", e.Discriminant, i+1)
			}
		}
	}
}
