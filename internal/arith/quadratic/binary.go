package quadratic

import (
	"iter"

	"cmsquares/internal/arith/integer"
)

// A BinaryForm is the positive form αx² + βxy + γy², primitive or not. It is
// reduced if |β| ≤ α ≤ γ, and β ≥ 0 at an equality.
type BinaryForm struct{ Alpha, Beta, Gamma int64 }

// BinaryForms yields the reduced forms with β ≥ 0 by increasing (α, β). Each stands
// for a class of ideals and for its complex conjugate.
func BinaryForms(discriminant int) iter.Seq[BinaryForm] {
	d := int64(discriminant)
	return func(yield func(BinaryForm) bool) {
		for alpha := int64(1); 3*alpha*alpha <= -d; alpha++ {
			for beta := d & 1; beta <= alpha; beta += 2 {
				gamma := (beta*beta - d) / (4 * alpha)
				if beta*beta-4*alpha*gamma == d && gamma >= alpha && !yield(BinaryForm{alpha, beta, gamma}) {
					return
				}
			}
		}
	}
}

// Principal returns the norm form of the order of a discriminant.
func Principal(discriminant int64) BinaryForm {
	return BinaryForm{1, discriminant & 1, (discriminant&1 - discriminant) / 4}
}

// ambiguous reports whether a reduced form with β ≥ 0 is equivalent to its conjugate.
func (f BinaryForm) ambiguous() bool { return f.Beta == 0 || f.Beta == f.Alpha || f.Alpha == f.Gamma }

// At returns f(x, y).
func (f BinaryForm) At(x, y int64) int64 { return (f.Alpha*x+f.Beta*y)*x + f.Gamma*y*y }

// Discriminant returns β² − 4αγ.
func (f BinaryForm) Discriminant() int64 { return f.Beta*f.Beta - 4*f.Alpha*f.Gamma }

// Content returns the greatest common divisor of α, β and γ.
func (f BinaryForm) Content() int64 { return integer.GCD64(integer.GCD64(f.Gamma, f.Beta), f.Alpha) }

// Ideal returns the ideal with Z-basis α, r + w, where 2r + Tr w = β. Its norm form
// is α·f, and it is invertible exactly when f is primitive.
func (f BinaryForm) Ideal() Ideal { return Ideal{integer.New(f.Alpha), NewElement(f.Beta>>1, 1)} }

// Reduce returns the reduced form of f, and the basis u, v of determinant 1 on which f has it.
func (f BinaryForm) Reduce() (reduced BinaryForm, u, v [2]int64) {
	u, v = [2]int64{1, 0}, [2]int64{0, 1}
	for {
		k := integer.Floor64(f.Alpha-f.Beta, 2*f.Alpha)
		f, v = BinaryForm{f.Alpha, f.Beta + 2*k*f.Alpha, f.At(k, 1)}, [2]int64{v[0] + k*u[0], v[1] + k*u[1]}
		if f.Alpha < f.Gamma || f.Alpha == f.Gamma && f.Beta >= 0 {
			return f, u, v
		}
		f, u, v = BinaryForm{f.Gamma, -f.Beta, f.Alpha}, v, [2]int64{-u[0], -u[1]}
	}
}

// PrimitiveForms returns the reduced primitive forms, one for each element of the
// class group, by increasing (α, |β|) and with β ≥ 0 first.
func PrimitiveForms(discriminant int) (forms []BinaryForm) {
	for f := range BinaryForms(discriminant) {
		if f.Content() > 1 {
			continue
		}
		if forms = append(forms, f); !f.ambiguous() {
			forms = append(forms, BinaryForm{f.Alpha, -f.Beta, f.Gamma})
		}
	}
	return forms
}
