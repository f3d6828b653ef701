package theta

import (
	"cmsquares/internal/verify/ball"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
)

// An Elliptic holds the modular values at the root z = (B + √Δ)/(2A) that
// stands for the class of a reduced binary form.
type Elliptic struct {
	J         ball.Ball // j(z)
	Petersson ball.Ball // 1/(|η(z)|²⁴·(Im z)⁶)
}

// EllipticValues encloses them for each class, or returns false if p is too low.
//
// They need no series of their own. At the Period diag(z, z), the constants
// numbered 12, 0 and 3 are the squares of Jacobi's θ₂, θ₃ and θ₄, and
//
//	256·η²⁴ = (θ₂θ₃θ₄)⁸,   j = 32·(θ₂⁸ + θ₃⁸ + θ₄⁸)³/(θ₂θ₃θ₄)⁸.
func EllipticValues(p ball.Precision, o *field.Order, group []ideals.Binary) (values []Elliptic, ok bool) {
	for _, f := range group {
		t := o.Element(exact.N(f.B).Div(exact.N(2)), exact.N(1)) // B ≡ Tr w mod 2
		τ := Period{t11: t, t12: o.Int(exact.N(0)), t22: t, n: exact.N(f.A)}
		s := τ.Squares(p)
		θ2, θ3, θ4 := s[12].Pow(2), s[0].Pow(2), s[3].Pow(2) // eighth powers
		product, y6 := θ2.Mul(θ3).Mul(θ4), τ.DetY(p).Pow(3)
		inverse, ok := product.Mul(y6).Inv()
		if !ok {
			return nil, false
		}
		values = append(values, Elliptic{
			J:         exact.Sum(θ2, θ3, θ4).Pow(3).Mul(y6).Mul(inverse).Scale(32, 1),
			Petersson: inverse.Abs().Scale(256, 1),
		})
	}
	return values, true
}
