package models

import (
	"fmt"
	"math/big"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
)

// A Quadratic is the element (u + vw)/n of a quadratic field, real or imaginary, with n ≠ 0.
// It need not be in lowest terms. The zero value is not one: start from Quadratics.
type Quadratic struct {
	u, v, n exact.Int
	w       *generator
}

// A generator has w² = trace·w − norm.
type generator struct{ trace, norm exact.Int }

// TraceAndNorm returns those of w = √Δ/2 or (1 + √Δ)/2, for a discriminant Δ of any size.
func TraceAndNorm(Δ exact.Int) (trace, norm exact.Int) {
	trace = Δ.Mod(exact.N(2))
	return trace, trace.Sub(Δ).Div(exact.N(4))
}

// Quadratics returns the elements that a certificate names, for the w of the discriminant Δ.
// That must not be a square, unless no element has a w.
func Quadratics(Δ exact.Int, list []cert.Element) (elements []Quadratic) {
	w := new(generator)
	w.trace, w.norm = TraceAndNorm(Δ)
	for _, x := range list {
		elements = append(elements, Quadratic{exact.Int(x.U), exact.Int(x.V), exact.N(1), w})
	}
	return elements
}

// Add returns x + y.
func (x Quadratic) Add(y Quadratic) Quadratic {
	g := x.n.GCD(y.n)
	forX, forY := y.n.Div(g), x.n.Div(g)
	return Quadratic{x.u.Mul(forX).Add(y.u.Mul(forY)), x.v.Mul(forX).Add(y.v.Mul(forY)), x.n.Mul(forX), x.w}
}

// Mul returns xy.
func (x Quadratic) Mul(y Quadratic) Quadratic {
	vv := x.v.Mul(y.v)
	return Quadratic{x.u.Mul(y.u).Sub(vv.Mul(x.w.norm)), x.u.Mul(y.v).Add(x.v.Mul(y.u)).Add(vv.Mul(x.w.trace)), x.n.Mul(y.n), x.w}
}

// Scale returns x·p/q, for q > 0.
func (x Quadratic) Scale(p, q int64) Quadratic {
	above, below := exact.Int{Small: p}, exact.Int{Small: q}
	g := above.GCD(below)
	above, below = above.Div(g), below.Div(g)
	return Quadratic{x.u.Mul(above), x.v.Mul(above), x.n.Mul(below), x.w}
}

// Inv returns 1/x, or false if x = 0.
func (x Quadratic) Inv() (Quadratic, bool) {
	u := x.u.Add(x.v.Mul(x.w.trace)) // the conjugate has u − vw above
	norm := x.u.Mul(u).Add(x.v.Mul(x.v).Mul(x.w.norm))
	return Quadratic{u.Mul(x.n), x.v.Neg().Mul(x.n), norm, x.w}, !norm.Is(0)
}

// Is reports whether x = r.
func (x Quadratic) Is(r *big.Rat) bool {
	p, q := exact.Int(cert.FromBig(r.Num())), exact.Int(cert.FromBig(r.Denom()))
	return x.v.Is(0) && x.u.Mul(q).Cmp(p.Mul(x.n)) == 0
}

func (x Quadratic) String() string {
	if x.v.Is(0) {
		return exact.Fraction(x.u, x.n).String()
	}
	return fmt.Sprintf("%v+(%v)*w", exact.Fraction(x.u, x.n), exact.Fraction(x.v, x.n))
}
