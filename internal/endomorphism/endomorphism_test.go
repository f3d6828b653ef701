package endomorphism

import (
	"maps"
	"testing"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/lattice"
)

func TestEachPIsTheLeastWitness(t *testing.T) {
	for _, d := range []int{-3, -4, -15, -56, -120, -1155, -5460, -9240} {
		action := NewAction(d)
		o := action.Order
		for i, class := range action.Classes {
			for k, c := range action.Conjugates(i) {
				a, target := action.Group.TwoTorsion[k], action.Classes[c.To]
				want := lattice.Form{O: o, A: target.Form.A.Mul(a.Norm()), B: target.Form.B.Scale(a.Norm()), D: target.Form.D.Mul(a.Norm())}
				if got := class.Form.Pullback(c.P); got != want {
					t.Fatalf("Δ = %d, class %d, ideal %d: P* M P = %v, want %v", d, i+1, k+1, got, want)
				}
				for _, x := range []quadratic.Element{c.P.X.X1, c.P.X.X2, c.P.Y.X1, c.P.Y.X2} {
					if a.Residue(x) != (quadratic.Element{}) {
						t.Fatalf("Δ = %d, class %d: %v is not in ideal %d", d, i+1, x, k+1)
					}
				}
				for _, g := range target.Automorphisms {
					if other := o.Compose(c.P, g); quadratic.Compare(other, c.P) < 0 {
						t.Fatalf("Δ = %d, class %d, ideal %d: %v comes before %v", d, i+1, k+1, other, c.P)
					}
				}
			}
		}
	}
}

func TestDegreesInThePaper(t *testing.T) {
	degrees := map[int]int{}
	for _, d := range quadratic.SearchExponentTwo(5460) {
		action := NewAction(d)
		for i, class := range action.Classes {
			field := action.FieldOfModuli(i)
			if 1<<len(field.SquareRoots) != field.Degree {
				t.Errorf("Δ = %d, class %d: %v has degree %d", d, i+1, field, field.Degree)
			}
			if !class.Decomposable {
				degrees[field.Degree]++
			}
		}
	}
	if want := map[int]int{1: 46, 2: 272, 4: 484, 8: 344, 16: 80}; !maps.Equal(degrees, want) {
		t.Errorf("the degrees are %v, want %v", degrees, want)
	}
}

// The first class is E × E with the product polarization, whose field of moduli is Q(j(E)).
func TestFieldOfTheProductPolarization(t *testing.T) {
	for d, want := range map[int]string{-163: "Q", -24: "Q(√2)", -84: "Q(√3, √7)", -120: "Q(√2, √5)", -1155: "Q(√5, √21, √33)", -23: "of degree 3"} {
		if got := NewAction(d).FieldOfModuli(0).String(); got != want {
			t.Errorf("Δ = %d: got %s, want %s", d, got, want)
		}
	}
}
