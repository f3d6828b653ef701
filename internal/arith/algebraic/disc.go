package algebraic

import (
	"math"
	"math/cmplx"

	"cmsquares/internal/arith/rational"
)

// A disc holds a complex number. It serves only to rule out factors of a polynomial, so one
// that is too wide, or that is NaN after an overflow, leaves a choice open and does no harm.
type disc struct {
	center complex128
	radius float64
}

// rounding is far above the relative error of one operation.
const rounding = 1e-14

var anywhere = disc{cmplx.NaN(), math.NaN()}

func (d disc) add(e disc) disc {
	return disc{d.center + e.center, d.radius + e.radius + rounding*cmplx.Abs(d.center+e.center)}
}

func (d disc) mul(e disc) disc {
	a, b := cmplx.Abs(d.center), cmplx.Abs(e.center)
	return disc{d.center * e.center, a*e.radius + b*d.radius + d.radius*e.radius + rounding*a*b + 1e-300}
}

// enclose returns a disc around x, and whether each of its terms is real.
func (x Number) enclose() (sum disc, isReal bool) {
	isReal = true
	x.terms(nil, func(q rational.Q, powers []power) {
		term := disc{center: 1}
		for _, p := range powers {
			for range p.exponent {
				term = term.mul(p.value)
			}
		}
		c, _ := q.Rat().Float64()
		sum, isReal = sum.add(term.mul(disc{complex(c, 0), 1e-300})), isReal && imag(term.center) == 0
	})
	return sum, isReal
}

// principal returns a disc around the n-th root of x whose argument is in (−π/n, π/n].
func (x Number) principal(n int) disc {
	d, isReal := x.enclose()
	relative := d.radius / cmplx.Abs(d.center)
	if isReal {
		d.center = complex(real(d.center), 0)
	}
	if !(relative < 0.1) || !isReal && real(d.center) < 0 && math.Abs(imag(d.center)) <= d.radius {
		return anywhere
	}
	root := cmplx.Sqrt(d.center) // it is exactly imaginary where it should be
	if n != 2 {
		root = cmplx.Pow(d.center, complex(1/float64(n), 0))
	}
	return disc{root, cmplx.Abs(root) * (relative + 100*rounding)}
}

// excludes reports whether f is certainly not zero in the disc.
func (d disc) excludes(f polynomial[Number]) bool {
	var value disc
	for i := f.degree(); i >= 0; i-- {
		c, _ := f[i].enclose()
		value = value.mul(d).add(c)
	}
	return cmplx.Abs(value.center) > 2*value.radius
}
