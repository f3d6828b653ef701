// Package ideals proves what the checker needs about class groups: Table 1 of
// the paper, and that a list of ideals represents the classes of order at most 2.
//
// It uses Gauss's correspondence: the ideal classes of O are the reduced binary
// forms of discriminant Δ, and the inverse of (a, b, c) is (a, −b, c).
package ideals

import (
	"slices"

	"cmsquares/internal/verify/exact"
)

// A Binary is a reduced form Ax² + Bxy + Cy²: |B| ≤ A ≤ C, and B ≥ 0 if either is an equality.
type Binary struct{ A, B, C int }

// Ambiguous reports whether the class is its own inverse: has order 1 or 2.
func (f Binary) Ambiguous() bool { return f.B == 0 || f.B == f.A || f.A == f.C }

// ClassGroup returns the primitive reduced forms of a discriminant d < 0.
func ClassGroup(d int) []Binary {
	return slices.DeleteFunc(Forms(d), func(f Binary) bool { return f.Content() > 1 })
}

// Content returns the gcd of A, B and C. It is 1 if the discriminant is fundamental.
func (f Binary) Content() int { return int(exact.N(f.A).GCD(exact.N(f.B)).GCD(exact.N(f.C)).Small) }

// Forms returns the reduced forms of a discriminant d < 0, primitive or not, by A and then B.
func Forms(d int) (forms []Binary) {
	for a := 1; 3*a*a <= -d; a++ {
		for b := 1 - a + (1-a+d)&1; b <= a; b += 2 { // b has the parity of d
			if c := (b*b - d) / (4 * a); b*b-4*a*c == d && (a < c || a == c && b >= 0) {
				forms = append(forms, Binary{a, b, c})
			}
		}
	}
	return forms
}

// Reduce returns the reduced form of the positive definite (a, b, c). Its coefficients are at most |Δ|.
func Reduce(a, b, c exact.Int) Binary {
	for {
		k := a.Sub(b).Div(a.Add(a)) // x ↦ x + ky brings b into (−a, a]
		b, c = b.Add(k.Mul(a.Add(a))), c.Add(k.Mul(b.Add(k.Mul(a))))
		if order := a.Cmp(c); order < 0 || order == 0 && b.Sign() >= 0 {
			return Binary{int(a.Small), int(b.Small), int(c.Small)}
		}
		a, b, c = c, b.Neg(), a
	}
}
