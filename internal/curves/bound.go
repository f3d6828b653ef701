package curves

import (
	"math"
	"math/big"
	"math/cmplx"
	"sync"

	"github.com/ALTree/bigfloat"

	"cmsquares/internal/arith/quadratic"
)

// The numbers of this file only choose a precision, so 53 bits are plenty. That is
// far below the 1024 past which bigfloat writes to a cache of π, with no lock.

// absX10 returns |X₁₀(τ)|, where X₁₀ = 2⁻¹² ∏ θ².
func absX10(tau periodMatrix) *big.Float {
	const roughly = 48 // bits
	squares, x10 := thetaSquares(tau, roughly), big.NewFloat(1.0/4096)
	for _, i := range evenCharacteristics {
		x10.Mul(x10, squares[i].Abs())
	}
	return x10
}

// denominatorBound returns the bound 432·R⁶ of docs/believing/proofs.md, for x10 = |X₁₀(τ)|. Here
// R = |X₁₀(τ)|·det(Im τ)⁵/(H·H′)⁵, for the means H and H′ of the two elliptic factors.
// Their discriminants are D and D/e², where e is the content of T.
func denominatorBound(tau periodMatrix, x10 *big.Float, content int) *big.Float {
	y11, y12, y22 := tau.imaginaryPart()
	ratio := big.NewFloat(y11*y22 - y12*y12)
	ratio.Quo(ratio, product(etaMean(tau.discriminant), etaMean(tau.discriminant/(content*content))))
	r := product(x10, ratio, ratio, ratio, ratio, ratio)
	return product(big.NewFloat(432), r, r, r, r, r, r)
}

// etaMeans holds the results of etaMean, which the curves of an order share.
var etaMeans sync.Map

// etaMean returns the geometric mean of |η(z)|⁴·Im z over the points z of the ideal
// classes. The caller must not change it.
func etaMean(discriminant int) *big.Float {
	if mean, known := etaMeans.Load(discriminant); known {
		return mean.(*big.Float)
	}
	var values []*big.Float
	for _, f := range quadratic.PrimitiveForms(discriminant) {
		z := complex(float64(f.Beta), math.Sqrt(float64(-discriminant))) / complex(float64(2*f.Alpha), 0)
		abs := big.NewFloat(cmplx.Abs(eta(z)))
		values = append(values, product(abs, abs, abs, abs, big.NewFloat(imag(z))))
	}
	mean := bigfloat.Pow(product(values...), big.NewFloat(1/float64(len(values))))
	etaMeans.Store(discriminant, mean)
	return mean
}

// eta returns η(z) = q^(1/24) ∏ (1 − qⁿ).
func eta(z complex128) complex128 {
	q, value := cmplx.Exp(2i*math.Pi*z), cmplx.Exp(1i*math.Pi*z/12)
	for power := q; cmplx.Abs(power) > 1e-16; power *= q {
		value *= 1 - power
	}
	return value
}

func product(factors ...*big.Float) *big.Float {
	p := big.NewFloat(1)
	for _, x := range factors {
		p.Mul(p, x)
	}
	return p
}
