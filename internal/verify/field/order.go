// Package field is arithmetic in an order O = Z[w] of an imaginary
// quadratic field K, and in O² and M₂(O). Here, and everywhere else,
// w = √Δ/2 for even Δ and (1+√Δ)/2 for odd Δ, with Im √Δ > 0.
package field

import (
	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/rule"
)

// An Order has discriminant Δ, and in the paper is maximal. The reader of certificates
// keeps |Δ| ≤ 10⁶, or 10⁹ in a list, so numbers up to 2|Δ| fit an int on every machine.
type Order struct {
	Discriminant int
	Units        []Element
	trace, norm  exact.Int // of w, so that w² = trace·w − norm
}

// Fundamental returns the discriminant of Q(√d), for d < 0.
func Fundamental(d int) int {
	m := exact.Squarefree(-d)
	if m%4 == 3 {
		return -m
	}
	return -4 * m
}

// NewOrder establishes that d is a negative fundamental discriminant.
func NewOrder(d int) (*Order, *rule.Failure) {
	switch {
	case d == 0:
		return nil, rule.Broken("ideals/discriminant", "the discriminant is zero, want a negative one")
	case d > 0:
		return nil, rule.Broken("ideals/discriminant", "the discriminant %d is positive, want a negative one", d)
	case d&3 > 1:
		return nil, rule.Broken("ideals/discriminant", "%d is %d mod 4, so it is not a discriminant", d, d&3)
	case d != Fundamental(d):
		return nil, rule.Broken("ideals/discriminant", "%d is not fundamental: the fundamental discriminant is %d", d, Fundamental(d))
	}
	return AnyOrder(d), nil
}

// AnyOrder returns the order Z[w] of a discriminant d < 0, fundamental or not.
func AnyOrder(d int) *Order {
	o := &Order{Discriminant: d, trace: exact.N(d & 1), norm: exact.N((d&1 - d) / 4)}
	for i := range 9 { // a unit has |u|, |v| ≤ 1, since 4N(u + vw) = (2u + v·Tr w)² + |Δ|v²
		if x := o.Element(exact.N(i%3-1), exact.N(i/3-1)); x.Norm().Is(1) {
			o.Units = append(o.Units, x)
		}
	}
	return o
}

// An Element is U + V·w. The zero value belongs to no order and is not one.
type Element struct {
	U, V  exact.Int
	Order *Order
}

// Element returns u + v·w.
func (o *Order) Element(u, v exact.Int) Element { return Element{u, v, o} }

// Int returns n as an element of O.
func (o *Order) Int(n exact.Int) Element { return Element{U: n, Order: o} }

// Read returns the element that a certificate names.
func (o *Order) Read(x cert.Element) Element { return Element{exact.Int(x.U), exact.Int(x.V), o} }

// Add returns x + y.
func (x Element) Add(y Element) Element { return Element{x.U.Add(y.U), x.V.Add(y.V), x.Order} }

// Sub returns x − y.
func (x Element) Sub(y Element) Element { return Element{x.U.Sub(y.U), x.V.Sub(y.V), x.Order} }

// Neg returns −x.
func (x Element) Neg() Element { return Element{x.U.Neg(), x.V.Neg(), x.Order} }

// Times returns nx.
func (x Element) Times(n exact.Int) Element { return Element{x.U.Mul(n), x.V.Mul(n), x.Order} }

// Mul returns xy.
func (x Element) Mul(y Element) Element {
	o, vv := x.Order, x.V.Mul(y.V)
	return Element{x.U.Mul(y.U).Sub(vv.Mul(o.norm)), x.U.Mul(y.V).Add(x.V.Mul(y.U)).Add(vv.Mul(o.trace)), o}
}

// Conj returns x̄.
func (x Element) Conj() Element { return Element{x.U.Add(x.V.Mul(x.Order.trace)), x.V.Neg(), x.Order} }

// Trace returns x + x̄. So x = (Trace + V√Δ)/2.
func (x Element) Trace() exact.Int { return x.U.Add(x.Conj().U) }

// Norm returns x·x̄.
func (x Element) Norm() exact.Int { return x.U.Mul(x.Conj().U).Add(x.V.Mul(x.V).Mul(x.Order.norm)) }

// Equal reports whether x = y.
func (x Element) Equal(y Element) bool { return x.U.Cmp(y.U) == 0 && x.V.Cmp(y.V) == 0 }

func (x Element) String() string { return cert.Element{U: cert.Int(x.U), V: cert.Int(x.V)}.String() }
