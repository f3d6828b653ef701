package curves

import (
	"fmt"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves/igusa"
)

// invariants returns the Cardona–Quer invariants of the curve with period matrix
// τ, which must be rational, on a surface whose T has the given content. The precision
// is what recognising a fraction under the denominator bound takes, and what the
// formulas lose as X₁₀ gets small.
func invariants(tau periodMatrix, content int) (g [3]rational.Q, err error) {
	x10 := absX10(tau)
	denominatorBits := max(denominatorBound(tau, x10, content).MantExp(nil), 0) + 1
	prec := approx.FractionBits(denominatorBits) + 2*max(-x10.MantExp(nil), 0) + 64
	for i, z := range igusa.OfSextic(rosenhain(tau, prec)).IgusaClebsch().Igusa().CardonaQuer() {
		fraction, ok := z.Fraction(denominatorBits)
		if !ok {
			return g, fmt.Errorf("at %d bits, g%d is no fraction with a denominator below 2^%d", prec, i+1, denominatorBits)
		}
		g[i] = rational.FromRat(fraction)
	}
	return g, nil
}

// rosenhain returns the coefficients of x(x − 1)(x − λ₁)(x − λ₂)(x − λ₃).
func rosenhain(tau periodMatrix, prec int) [7]approx.Complex {
	s := thetaSquares(tau, prec)
	u, v, w := s[0].Quo(s[3]), s[2].Quo(s[1]), s[12].Quo(s[15])
	zero, one := approx.New(0, 0, prec), approx.New(1, 0, prec)
	f := [7]approx.Complex{zero, one, zero, zero, zero, zero, zero}
	for _, root := range []approx.Complex{one, u.Mul(v), v.Mul(w), u.Mul(w)} {
		for i := 5; i > 0; i-- {
			f[i] = f[i-1].Sub(f[i].Mul(root))
		}
	}
	return f
}
