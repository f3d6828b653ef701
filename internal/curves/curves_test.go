package curves

import (
	"fmt"
	"math"
	"math/cmplx"
	"testing"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/endomorphism"
	"cmsquares/internal/lattice"
)

// forEachCurve runs a test on each of the paper's 46 classes.
func forEachCurve(test func(*lattice.Class)) {
	for _, d := range quadratic.SearchExponentTwo(795) {
		action := endomorphism.NewAction(d)
		for i, class := range action.Classes {
			if !class.Decomposable && action.FieldOfModuli(i).Degree == 1 {
				test(class)
			}
		}
	}
}

func entries(tau periodMatrix) (z [3]complex128) {
	for i := range z {
		z[i] = complex(float64(tau.x[i]), float64(tau.y[i])*math.Sqrt(float64(-tau.discriminant))) / complex(float64(2*tau.det), 0)
	}
	return z
}

// The inequalities include Gottschling's 19, which define Siegel's domain.
func TestPeriodsLieInSiegelsDomain(t *testing.T) {
	forEachCurve(func(class *lattice.Class) {
		m, b := class.Form, formBasis(class.Form)
		e1, e2, f1, f2 := b.omega1().X, b.omega1().Y, b.omega2().X, b.omega2().Y
		if got := fmt.Sprint(m.Inner(e1, e2).V, m.Inner(f1, f2).V, m.Inner(e1, f2).V, m.Inner(e2, f1).V, m.Inner(e1, f1).V, m.Inner(e2, f2).V); got != "0 0 0 0 1 1" {
			t.Errorf("%v: the basis is not symplectic: %s", m, got)
		}
		x, y := b.tau.x, b.tau.y
		if max(x[0], x[1], x[2], -x[0], -x[1], -x[2]) > b.tau.det || y[1] < 0 || 2*y[1] > y[0] || y[0] > y[2] {
			t.Errorf("%v: τ = %v is not reduced", m, b.tau)
		}
		z := entries(b.tau)
		for s := range 27 {
			s11, s12, s22 := complex(float64(s%3-1), 0), complex(float64(s/3%3-1), 0), complex(float64(s/9-1), 0)
			for _, det := range []complex128{z[0], z[2], z[0] + z[2] - 2*z[1] + s11, (z[0]+s11)*(z[2]+s22) - (z[1]+s12)*(z[1]+s12)} {
				if cmplx.Abs(det) < 1-1e-9 {
					t.Errorf("%v: τ = %v has |det(Cτ + D)| = %v", m, z, cmplx.Abs(det))
				}
			}
		}
	})
}

func TestThetaSquaresAgreeWithTheDefinition(t *testing.T) {
	forEachCurve(func(class *lattice.Class) {
		tau := formBasis(class.Form).tau
		z := entries(tau)
		for i, square := range thetaSquares(tau, 64) {
			var theta complex128
			for n := range 11 * 11 {
				n1, n2 := complex(float64(n%11-5)+float64(i>>2&1)/2, 0), complex(float64(n/11-5)+float64(i>>3)/2, 0)
				phase := n1*complex(float64(i&1), 0) + n2*complex(float64(i>>1&1), 0)
				theta += cmplx.Exp(math.Pi * 1i * (z[0]*n1*n1 + 2*z[1]*n1*n2 + z[2]*n2*n2 + phase))
			}
			if got, _ := square.Abs().Float64(); math.Abs(got/cmplx.Abs(theta*theta)-1) > 1e-9 {
				t.Errorf("%v: |θ%d²| = %v, want %v", class.Form, i, got, cmplx.Abs(theta*theta))
			}
		}
	})
}

func TestDenominatorBound(t *testing.T) {
	r := map[string]float64{"-8 [[2, 1+w], [1-w, 2]]": 2, "-11 [[2, w], [1-w, 2]]": 4, "-19 [[2, w], [1-w, 3]]": 36, "-40 [[3, 1+w], [1-w, 4]]": 180}
	forEachCurve(func(class *lattice.Class) {
		name, tau := fmt.Sprint(class.Form.O.Discriminant, class.Form), formBasis(class.Form).tau
		if want, ok := r[name]; ok {
			if got, _ := denominatorBound(tau, absX10(tau), 1).Float64(); math.Abs(got/(432*math.Pow(want, 6))-1) > 1e-6 {
				t.Errorf("%s: the bound is %v, want 432·%v⁶", name, got, want)
			}
			delete(r, name)
		}
	})
	if len(r) > 0 {
		t.Errorf("no such curves: %v", r)
	}
}

func TestModelsAreThoseOfTable4(t *testing.T) {
	quintic := func(p, q, d int64) []int64 { return []int64{0, p * d, 0, q, 0, p} }
	sextic := func(c5, c4, c3, m int64) []int64 { return []int64{-m * m * m, c5 * m * m, -c4 * m, c3, c4, c5, 1} }
	table := map[int][]int64{
		-8: quintic(1, 0, 1), -11: {-22, 0, 0, 11, 0, 0, 2},
		-19: sextic(1026, 627, 38988, 19), -43: sextic(48762, 1419, 4193532, 43),
		-67: sextic(785106, 2211, 105204204, 67), -163: sextic(1635420402, 5379, 533147051052, 163),
		-20: quintic(1, 5, 5), -24: quintic(3, 8, 2), -40: quintic(9, 40, 5), -52: quintic(9, 65, 13),
		-88: quintic(99, 280, 2), -148: quintic(441, 5365, 37), -232: quintic(9801, 105560, 29),
	}
	forEachCurve(func(class *lattice.Class) {
		curve, err := Describe(class)
		if err != nil {
			t.Fatal(err)
		}
		if curve.Model == nil {
			return
		}
		var f []string
		for _, c := range curve.Model.F {
			f = append(f, c.RatString())
		}
		d := class.Form.O.Discriminant
		if fmt.Sprint(f) != fmt.Sprint(table[d]) {
			t.Errorf("Δ = %d: f = %v, want %v", d, f, table[d])
		}
		delete(table, d)
	})
	if len(table) > 0 {
		t.Errorf("no model for %v", table)
	}
}

func TestIrrationalInvariantsAreAnError(t *testing.T) {
	action := endomorphism.NewAction(-35)
	for _, class := range action.Classes {
		if class.Decomposable {
			continue
		}
		if curve, err := Describe(class); err == nil {
			t.Errorf("%v has the invariants %v, want an error", class.Form, curve.Invariants)
		}
	}
}

func TestInvariantsOutsideAFamilyAreAnError(t *testing.T) {
	for _, order := range []int{4, 8, 12, 24, 48} {
		if m, err := model(order, [3]rational.Q{rational.New(1), rational.New(2), rational.New(3)}); err == nil {
			t.Errorf("%d automorphisms: got %v, want an error", order, m.F)
		}
	}
}
