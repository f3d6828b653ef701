package quadratic

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/testkit/fixture"
)

func TestReducingABinaryForm(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		alpha, beta := rapid.Int64Range(1, 60).Draw(t, "α"), rapid.Int64Range(-500, 500).Draw(t, "β")
		f := BinaryForm{alpha, beta, beta*beta/(4*alpha) + rapid.Int64Range(1, 9).Draw(t, "excess")}
		g, u, v := f.Reduce()
		if u[0]*v[1]-u[1]*v[0] != 1 || f.At(u[0], u[1]) != g.Alpha || f.At(v[0], v[1]) != g.Gamma || f.At(u[0]+v[0], u[1]+v[1]) != g.At(1, 1) {
			t.Fatalf("%v is not %v on the basis %v, %v", f, g, u, v)
		}
		e := g.Content()
		if primitive := (BinaryForm{g.Alpha / e, g.Beta / e, g.Gamma / e}); !slices.Contains(PrimitiveForms(int(primitive.Discriminant())), primitive) {
			t.Fatalf("%v reduces to %v, which is not listed", f, g)
		}
	})
}

func TestGeneratorsAreAsFewAsTheCyclicFactors(t *testing.T) {
	// The class numbers and the numbers of cyclic factors are those of PARI's quadclassunit.
	for d, want := range map[int]string{
		-3: "1 0", -28: "1 0", -36: "2 1", -23: "3 1", -56: "4 1", -96: "4 2", -87: "6 1", -260: "8 2",
		-972: "9 2", -3299: "27 2", -5460: "16 4", -11199: "100 2", -19631: "208 1",
	} {
		generators := NewOrder(d).Generators()
		if got := fmt.Sprint(len(PrimitiveForms(d)), len(generators)); got != want {
			t.Errorf("D = %d: h and the number of the generators %v are %s, want %s", d, generators, got, want)
		}
	}
}
