package curves

import (
	"fmt"
	"math"
	"math/cmplx"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves/igusa"
)

// invariants returns the Cardona–Quer invariants of the curve with period matrix
// τ, which must be rational. The precision is what recognising a fraction under
// the denominator bound takes, and what the formulas lose as X₁₀ gets small.
func invariants(tau periodMatrix, content int) (g [3]rational.Q, err error) {
	logX10 := log2X10(tau)
	denominatorBits := int(log2DenominatorBound(tau, logX10, content)) + 2
	prec := approx.FractionBits(denominatorBits) + 2*int(max(-logX10, 0)) + 64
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

// log2X10 returns log₂|X₁₀(τ)|, where X₁₀ = 2⁻¹² ∏ θ².
func log2X10(tau periodMatrix) float64 {
	const roughly = 48 // bits
	squares, sum := thetaSquares(tau, roughly), -12.0
	for _, i := range evenCharacteristics {
		sum += squares[i].Log2Abs()
	}
	return sum
}

// log2DenominatorBound returns log₂ of the bound 432·R⁶ of docs/proofs.md. Here
// R = |X₁₀(τ)|·det(Im τ)⁵/(H·H′)⁵, for the heights of the two elliptic factors. Their
// discriminants are D and D/e², where e is the content of T.
func log2DenominatorBound(tau periodMatrix, logX10 float64, content int) float64 {
	logH := log2Height(tau.discriminant) + log2Height(tau.discriminant/(content*content))
	y11, y12, y22 := tau.imaginaryPart()
	return math.Log2(432) + 6*(logX10+5*math.Log2(y11*y22-y12*y12)-5*logH)
}

// log2Height returns log₂ of the geometric mean of |η(z)|⁴·Im z over the points z of the ideal classes.
func log2Height(discriminant int) (mean float64) {
	forms := quadratic.PrimitiveForms(discriminant)
	for _, f := range forms {
		z := complex(float64(f.Beta), math.Sqrt(float64(-discriminant))) / complex(float64(2*f.Alpha), 0)
		mean += (4*log2Eta(z) + math.Log2(imag(z))) / float64(len(forms))
	}
	return mean
}

// log2Eta returns log₂|η(z)|, where η = q^(1/24) ∏ (1 − qⁿ).
func log2Eta(z complex128) float64 {
	q := cmplx.Exp(2i * math.Pi * z)
	sum := -math.Pi * imag(z) / 12 / math.Ln2
	for power := q; cmplx.Abs(power) > 1e-16; power *= q {
		sum += math.Log2(cmplx.Abs(1 - power))
	}
	return sum
}
