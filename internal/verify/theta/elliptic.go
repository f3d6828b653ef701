package theta

import (
	"sync"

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

// CM is the set of elliptic curves with complex multiplication by one order. It
// remembers their modular values, which all curves of the discriminant share.
type CM struct {
	Order *field.Order
	Group []ideals.Binary // the class group
	known sync.Map        // from a precision to the function that computes its values once
}

// Values encloses the values for each class, or returns false if p is too low.
func (cm *CM) Values(p ball.Precision) ([]Elliptic, bool) {
	known, _ := cm.known.LoadOrStore(p, sync.OnceValue(func() []Elliptic { return cm.values(p) }))
	values := known.(func() []Elliptic)()
	return values, values != nil
}

// values uses 256·η²⁴ = (θ₂θ₃θ₄)⁸ and j = 32·(θ₂⁸ + θ₃⁸ + θ₄⁸)³/(θ₂θ₃θ₄)⁸.
func (cm *CM) values(p ball.Precision) (values []Elliptic) {
	for _, f := range cm.Group {
		t := cm.Order.Element(exact.N(f.B).Div(exact.N(2)), exact.N(1)) // z = t/A, as B ≡ Tr w mod 2
		θ2, θ3, θ4 := jacobi(p, squarePowers(p, nome(p, t, exact.N(2*f.A)), negligible))
		inverse, ok := θ2.Mul(θ3).Mul(θ4).Pow(8).Inv()
		if !ok {
			return nil
		}
		overY2 := p.Int(4*f.A*f.A).Scale(1, int64(-cm.Order.Discriminant))
		values = append(values, Elliptic{
			J:         exact.Sum(θ2.Pow(8), θ3.Pow(8), θ4.Pow(8)).Pow(3).Mul(inverse).Scale(32, 1),
			Petersson: inverse.Abs().Mul(overY2.Pow(3)).Scale(256, 1),
		})
	}
	return values
}

// jacobi encloses Jacobi's theta constants, given a[m] = A^(m²) up to m = M for
// A = exp(πiz/4): θ₂ sums A^(m²) over odd m, and θ₃ and θ₄ sum it over even m,
// θ₄ with the sign (−1)^(m/2). As Im z ≥ √3/2, |A| < r = 5/7, and the terms with
// |m| ≥ M add up to at most 2|A|^(M²)/(1 − r) = 7|A|^(M²).
func jacobi(p ball.Precision, a []ball.Ball) (θ2, θ3, θ4 ball.Ball) {
	M, zero := len(a)-1, p.Int(0)
	sums := [4]ball.Ball{zero, zero, zero, zero} // by m mod 4
	for m := 1 - M; m < M; m++ {
		sums[m&3] = sums[m&3].Add(a[abs(m)])
	}
	rest := a[M].Scale(7, 1)
	return sums[1].Add(sums[3]).Widen(rest), sums[0].Add(sums[2]).Widen(rest), sums[0].Sub(sums[2]).Widen(rest)
}
