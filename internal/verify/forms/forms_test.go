package forms

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/cert"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
)

func formsOf(t *testing.T, discriminants ...int) (list []Form) {
	for _, d := range discriminants {
		o, _ := field.NewOrder(d)
		for _, c := range fixture.Certificate(t, d).Polarizations.Classes {
			f, failure := New(o.ReadMatrix(c.Form))
			if failure != nil {
				t.Fatal(failure)
			}
			list = append(list, f)
		}
	}
	return list
}

func lengths(f Form, bound int) (list []int64) {
	l := NewLattice(f)
	l.Search(exact.N(bound), func(x exact.Vector, length exact.Int) {
		if v := l.vector(x); f.Pair(v, v).U != length {
			length = exact.N(-1)
		}
		list = append(list, length.Small, length.Small)
	})
	slices.Sort(list)
	return list
}

// By Rem. 3.7, a·M(x) = N(ax₁ + bx₂) + N(x₂), which bounds a search that uses no lattice reduction.
func TestSearchFindsWhatTheNormEquationFinds(t *testing.T) {
	const bound = 9
	for _, f := range formsOf(t, -3, -4, -8, -11, -40, -120, -163) {
		var small []field.Element
		for i := range 41 * 41 {
			if x := f.B.Order.Element(exact.N(i%41-20), exact.N(i/41-20)); x.Norm().Small <= bound*f.A.Small {
				small = append(small, x)
			}
		}
		var want []int64
		for _, u := range small {
			for _, x2 := range small {
				n, ax1 := u.Norm().Add(x2.Norm()).Small, u.Sub(f.B.Mul(x2))
				if 0 < n && n <= bound*f.A.Small && ax1.U.Mod(f.A).Is(0) && ax1.V.Mod(f.A).Is(0) {
					want = append(want, n/f.A.Small)
				}
			}
		}
		if slices.Sort(want); !slices.Equal(lengths(f, bound), want) {
			t.Errorf("%v: lengths %v, want %v", f.Matrix(), lengths(f, bound), want)
		}
	}
}

func TestOnlyOneFormOfAClassIsReduced(t *testing.T) {
	reduced := formsOf(t, -3, -4, -7, -8, -11, -15, -40, -120, -163, -420)
	fixture.Property(t, func(t *rapid.T) {
		f := reduced[rapid.IntRange(0, len(reduced)-1).Draw(t, "form")]
		o, m := f.B.Order, f.Matrix()
		for range rapid.IntRange(1, 3).Draw(t, "steps") {
			k := o.Read(cert.Element{U: cert.FromBig(fixture.Integers().Draw(t, "u")), V: cert.Int{Small: rapid.Int64Range(-1, 1).Draw(t, "v")}})
			ε := o.Units[rapid.IntRange(0, len(o.Units)-1).Draw(t, "ε")]
			p := field.Matrix{{k, ε}, {o.Int(exact.N(1)), o.Int(exact.N(0))}}
			m = p.Star().Mul(m).Mul(p)
		}
		g, _ := New(m)
		if _, failure := NewLattice(g).Automorphisms(); (failure == nil) != m.Equal(f.Matrix()) {
			t.Fatalf("%v is congruent to %v, and its failure is %v", m, f.Matrix(), failure)
		}
		if !slices.Equal(lengths(f, 8), lengths(g, 8)) {
			t.Fatalf("%v and %v have different short vectors", m, f.Matrix())
		}
	})
}
