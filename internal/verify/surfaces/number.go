package surfaces

import (
	"fmt"
	"math/big"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
)

// A number is the element z/n of a quadratic field, with n > 0. It need not be in lowest terms.
type number struct {
	z field.Element
	n exact.Int
}

func (x number) Add(y number) number {
	g := x.n.GCD(y.n)
	forX, forY := y.n.Div(g), x.n.Div(g)
	return number{x.z.Times(forX).Add(y.z.Times(forY)), x.n.Mul(forX)}
}

func (x number) Mul(y number) number { return number{x.z.Mul(y.z), x.n.Mul(y.n)} }

// Scale returns x·p/q, for q > 0.
func (x number) Scale(p, q int64) number {
	g := integer(p).GCD(integer(q))
	return number{x.z.Times(integer(p).Div(g)), x.n.Mul(integer(q).Div(g))}
}

// Inv returns 1/x, or false if x = 0.
func (x number) Inv() (number, bool) {
	norm := x.z.Norm()
	return number{x.z.Conj().Times(x.n), norm}, !norm.Is(0)
}

// Is reports whether x = r.
func (x number) Is(r *big.Rat) bool {
	p, q := exact.Int(cert.FromBig(r.Num())), exact.Int(cert.FromBig(r.Denom()))
	return x.z.V.Is(0) && x.z.U.Mul(q).Cmp(p.Mul(x.n)) == 0
}

func (x number) String() string {
	if x.z.V.Is(0) {
		return exact.Fraction(x.z.U, x.n).String()
	}
	return fmt.Sprintf("%v+(%v)*w", exact.Fraction(x.z.U, x.n), exact.Fraction(x.z.V, x.n))
}
