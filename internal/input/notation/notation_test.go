package notation

import (
	"testing"

	"cmsquares/internal/arith/quadratic"
)

func FuzzForms(f *testing.F) {
	for _, seed := range []string{"[[4, 1+w], [1-w, 3]]", "[4, 1+w; 1-w, 3]", "[<4, 3, w + 1>, <1, 1, 0>]; // two", "[1, 1,\\\n0]", "[[;]]", "[[],[]]"} {
		f.Add(seed)
	}
	o := quadratic.NewOrder(-40)
	f.Fuzz(func(t *testing.T, text string) {
		forms, errs := Forms(o, text)
		if (forms == nil) == (errs == nil) {
			t.Fatalf("forms %v with errors %v", forms, errs)
		}
		for _, m := range forms {
			if again, errs := Forms(o, m.String()); errs != nil || again[0].String() != m.String() {
				t.Errorf("%v is read back as %v, %v", m, again, errs)
			}
		}
	})
}

func FuzzCurve(f *testing.F) {
	for _, seed := range []string{"y^2 = x^5 + x", "C: y² + (x³+1)y == x⁵;", "[[0, 0, 0, 0, 1, 1], [1, 1, 0, 1]]", "[[],[]]", "(20 : 30 : -20 : -325 : 64)", "'1', 2^3, (3), 4"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, read := range []func(string) (Invariants, error){Curve, Igusa, IgusaClebsch} {
			if j, err := read(text); err == nil && j.J10.Sign() == 0 {
				t.Error("a singular curve is accepted")
			}
		}
	})
}

func FuzzDiscriminant(f *testing.F) {
	for _, seed := range []string{"-163", "−40", " 0023", "0", "1000003", "9223372036854775808"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if d, err := Discriminant(text); err == nil && !quadratic.IsFundamental(d) {
			t.Errorf("%d is accepted", d)
		}
	})
}
