package lattice

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/testkit/fixture"
)

var integers = rapid.Map(fixture.Integers(), integer.FromBig)

func classesOf(discriminant int) []*Class {
	o := quadratic.NewOrder(discriminant)
	return Classes(o, o.ClassGroup(), func(float64) {})
}

func TestNumbersOfClasses(t *testing.T) {
	for d, want := range map[int]int{-3: 1, -4: 1, -23: 3, -47: 5, -71: 7, -9931: 437, -99991: 4269, -120120: 3888, -999983: 42252} {
		if got := len(classesOf(d)); got != want {
			t.Errorf("Δ = %d has %d classes, want %d", d, got, want)
		}
	}
}

// unimodular draws a product of shears and units.
func unimodular(t *rapid.T, o *quadratic.Order) quadratic.Matrix {
	p := quadratic.Identity()
	for range rapid.IntRange(0, 4).Draw(t, "shears") {
		k := quadratic.Element{U: integers.Draw(t, "u"), V: integers.Draw(t, "v")}
		p = o.Compose(p, quadratic.ByRows(k, rapid.SampledFrom(o.Units).Draw(t, "unit"), o.Units[0], quadratic.Element{}))
	}
	return p
}

func TestReductionUndoesAnyChangeOfBasis(t *testing.T) {
	var lists [][]*Class
	for _, d := range []int{-3, -4, -8, -23, -163, -5460, -99991} {
		lists = append(lists, classesOf(d))
	}
	fixture.Property(t, func(t *rapid.T) {
		class := rapid.SampledFrom(rapid.SampledFrom(lists).Draw(t, "classes")).Draw(t, "class")
		m := class.Form.Pullback(unimodular(t, class.Form.O))
		if _, err := NewForm(m.O, m.Matrix()); err != nil {
			t.Fatal(err)
		}
		r := m.Lattice().Reduce()
		if r.Form != class.Form || !slices.Equal(r.Automorphisms(), class.Automorphisms) {
			t.Fatalf("%v reduces to %v with %v, want %v", m, r.Form, r.Automorphisms(), class)
		}
		for _, p := range r.Bases {
			if m.Pullback(p) != r.Form {
				t.Fatalf("P = %v takes %v to %v, want %v", p, m, m.Pullback(p), r.Form)
			}
		}
	})
}
