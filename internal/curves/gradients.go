package curves

import (
	"math/bits"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/surface"
)

// An Analytic curve is y² = ∏ Gₛ·(x, 1)/χ₅. Its Jacobian is C²/(Z² + τZ²), in which the vectors
// e₁ and e₂ of a surface are the basis of C².
type Analytic struct {
	E         [2]surface.Vector
	Gradients [6][2]approx.Complex // Gₛ: those of the odd theta functions at 0, over πi
	Chi5      approx.Complex       // the product of the even theta constants
}

// AnalyticCurve returns the curve of an indecomposable surface. Its bits are the same on every machine.
func AnalyticCurve(s surface.Surface, prec int) Analytic {
	basis := surfaceBasis(s)
	moments := thetaMoments(basis.tau, prec)
	curve, odd := Analytic{E: [2]surface.Vector{basis.e1, basis.e2}, Chi5: approx.New(1, 0, prec)}, 0
	powersOfI := [4][2]int64{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}
	for characteristic := range 16 {
		a, b := characteristic/4, characteristic%4
		sum := func(moment int) approx.Complex { // over m ≡ a mod 2, with the factors i^(m·b)
			total := approx.New(0, 0, prec)
			for c := range 4 {
				m1, m2 := a%2+2*(c%2), a/2+2*(c/2)
				unit := powersOfI[(m1*(b%2)+m2*(b/2))%4]
				total = total.Add(moments[m1][m2][moment].Mul(approx.New(unit[0], unit[1], prec)))
			}
			return total
		}
		if bits.OnesCount(uint(a&b))%2 == 0 {
			curve.Chi5 = curve.Chi5.Mul(sum(0))
		} else {
			curve.Gradients[odd] = [2]approx.Complex{sum(1), sum(2)}
			odd++
		}
	}
	return curve
}

// thetaMoments returns the sums of 1, m₁ and m₂ times exp(πi·mᵀτm/4) over each class of m modulo 4.
// The terms with m₂ > 0 count twice, in place of those of −m.
func thetaMoments(tau periodMatrix, prec int) (sums [4][4][3]approx.Complex) {
	for i := range 48 {
		sums[i/12][i/3%4][i%3] = approx.New(0, 0, prec)
	}
	// Past this value of mᵀym the terms are below the last bit of that of (1, 1), as 8·ln 2/π < 9/5.
	y := tau.y
	bound := int64(prec)*9*tau.det/(5*integer.New(int64(-tau.discriminant)).Sqrt().Int64()) + y[0] + 2*y[1] + y[2]
	nome := tau.nomes(prec)
	q11, q12, q22 := nome(0, 4), nome(1, 2), nome(2, 4)
	q11Squared, q12Inverse, q22Squared := q11.Mul(q11), q12.Inverse(), q22.Mul(q22)
	// At (0, m₂): the term, and its ratios to those at (1, m₂), (−1, m₂) and (0, m₂ + 1).
	centre, right, left, up := approx.New(1, 0, prec), q11, q11, q22
	for m2 := int64(0); m2*m2*tau.det <= bound*y[0]; m2++ {
		add := func(m1 int64, term approx.Complex) {
			sum := &sums[m1&3][m2&3]
			term = term.Shift(int(min(m2, 1)))
			sum[0], sum[1], sum[2] = sum[0].Add(term), sum[1].Add(term.Times(m1)), sum[2].Add(term.Times(m2))
		}
		walk := func(step int64, ratio approx.Complex) {
			for m1, term := step, centre; y[0]*m1*m1+2*y[1]*m1*m2+y[2]*m2*m2 <= bound || step*(y[0]*m1+y[1]*m2) < 0; m1 += step {
				term, ratio = term.Mul(ratio), ratio.Mul(q11Squared)
				add(m1, term)
			}
		}
		add(0, centre)
		walk(1, right)
		walk(-1, left)
		centre, right, left, up = centre.Mul(up), right.Mul(q12), left.Mul(q12Inverse), up.Mul(q22Squared)
	}
	return sums
}
