package generate

import (
	"context"
	"fmt"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/endomorphism"
	"cmsquares/internal/surface"
	"cmsquares/internal/testkit/fixture"
)

func TestThePrincipalSurfacesAreThePapersClasses(t *testing.T) {
	discriminants := []int{-1555, -5460, -9931}
	for d := -3; d >= -800; d-- {
		if quadratic.IsFundamental(d) {
			discriminants = append(discriminants, d)
		}
	}
	curves := 0
	for _, d := range discriminants {
		var want, got []string
		action := endomorphism.NewAction(d)
		for i, c := range action.Classes {
			entry, err := class(action, i)
			fixture.Must(t, err)
			want = append(want, fmt.Sprintln(c.Form.A, c.Form.D, c.Form.B.U, c.Form.B.V, c.Decomposable, len(c.Automorphisms), entry.FieldOfModuli.Degree))
			if entry.Curve != nil {
				want, curves = append(want, fmt.Sprint(entry.Curve.Invariants)), curves+1
			}
		}
		found, err := surface.Classify(context.Background(), d, func(float64) {})
		fixture.Must(t, err)
		for i, c := range found.Classes {
			if s := c.Surface; s.T.Alpha == 1 {
				entry, err := surfaceEntry(c, i)
				fixture.Must(t, err)
				got = append(got, fmt.Sprintln(s.A, s.D, s.X, s.Y, c.Decomposable, c.AutomorphismOrder, c.Degree))
				if entry.Curve != nil {
					got = append(got, fmt.Sprint(entry.Curve.Invariants))
				}
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("Δ = %d (-polarizations +surfaces):\n%.2000s", d, diff)
		}
	}
	if curves != 46 {
		t.Errorf("%d curves were compared, want 46", curves)
	}
}

func TestProgressAdvancesWithinADiscriminant(t *testing.T) {
	for d, kind := range map[int]Kind{-299999: Polarizations, -255255: Polarizations, -5999: Surfaces} {
		var lock sync.Mutex
		var sum, greatest int64
		_, err := kind.WriteDirectory(context.Background(), t.TempDir(), []int{d, -3}, func(work int64) {
			lock.Lock()
			defer lock.Unlock()
			sum, greatest = sum+work, max(greatest, work)
		})
		fixture.Must(t, err)
		if total := kind.Work([]int{d, -3}); sum != total || greatest > total/8 {
			t.Errorf("Δ = %d advances by %d of %d, and by %d at once", d, sum, total, greatest)
		}
	}
}
