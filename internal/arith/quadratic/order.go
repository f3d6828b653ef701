// Package quadratic is the generator's imaginary quadratic order O: its
// elements, vectors, matrices, ideals and class group, and the search for the
// discriminants of Table 1 (§2 of the paper).
package quadratic

import (
	"fmt"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/cert"
)

// An Order is the order O = Z[w] of discriminant Δ, where w = √Δ/2 for
// even Δ and (1+√Δ)/2 for odd Δ. In the paper it is maximal.
type Order struct {
	Discriminant int
	Units        []Element
	trace, norm  integer.Int // of w
}

// NewOrder returns the order of a discriminant that CheckDiscriminant accepts.
func NewOrder(discriminant int) *Order {
	trace := int64(discriminant & 1)
	o := &Order{Discriminant: discriminant, trace: integer.New(trace), norm: integer.New((trace - int64(discriminant)) / 4)}
	root := NewElement(-1, 0)
	if o.norm.Is(1) {
		root = NewElement(0, 1)
	}
	o.Units = []Element{NewElement(1, 0)}
	for unit := root; unit != o.Units[0]; unit = o.Mul(unit, root) {
		o.Units = append(o.Units, unit)
	}
	return o
}

// CheckDiscriminant says why d ≤ 0 is not the discriminant of an order, if it is not.
func CheckDiscriminant(d int) error {
	if d == 0 {
		return fmt.Errorf("%d is not a discriminant: Δ must be negative, not zero", d)
	}
	if d&3 > 1 {
		return fmt.Errorf("%d is not a discriminant: it is %d mod 4, not 0 or 1 (Q(√%d) has discriminant %d)", d, d&3, d, fieldDiscriminant(d))
	}
	return nil
}

// CheckFundamental says why d ≤ 0 is not a fundamental discriminant, if it is not.
func CheckFundamental(d int) error {
	if err := CheckDiscriminant(d); err != nil {
		return err
	}
	if fundamental := fieldDiscriminant(d); fundamental != d {
		return fmt.Errorf("%d is not fundamental: the fundamental discriminant of Q(√%d) is %d", d, d, fundamental)
	}
	return nil
}

// IsDiscriminant reports whether d is the discriminant of an imaginary quadratic order.
func IsDiscriminant(d int) bool { return d < 0 && d&3 <= 1 }

// IsFundamental reports whether d is the discriminant of an imaginary quadratic field.
func IsFundamental(d int) bool { return IsDiscriminant(d) && fieldDiscriminant(d) == d }

// fieldDiscriminant returns the discriminant of Q(√d).
func fieldDiscriminant(d int) int {
	m := squarefreePart(d)
	if m&3 == 1 {
		return m
	}
	return 4 * m
}

func squarefreePart(m int) int {
	for p := 2; p*p <= max(m, -m); p++ {
		for m%(p*p) == 0 {
			m /= p * p
		}
	}
	return m
}

// An Element is U + V·w. The zero value is 0.
type Element struct{ U, V integer.Int }

// NewElement returns u + v·w.
func NewElement(u, v int64) Element { return Element{integer.New(u), integer.New(v)} }

// Add returns x + y.
func (x Element) Add(y Element) Element { return Element{x.U.Add(y.U), x.V.Add(y.V)} }

// Sub returns x − y.
func (x Element) Sub(y Element) Element { return Element{x.U.Sub(y.U), x.V.Sub(y.V)} }

// Neg returns −x.
func (x Element) Neg() Element { return Element{x.U.Neg(), x.V.Neg()} }

// Scale returns k·x.
func (x Element) Scale(k integer.Int) Element { return Element{x.U.Mul(k), x.V.Mul(k)} }

// Quo returns x/k, where k divides x.
func (x Element) Quo(k integer.Int) Element { return Element{x.U.Div(k), x.V.Div(k)} }

// Equal reports whether x = y.
func (x Element) Equal(y Element) bool { return x.U.Cmp(y.U) == 0 && x.V.Cmp(y.V) == 0 }

// Mul returns x·y, by w² = Tr(w)·w − N(w).
func (o *Order) Mul(x, y Element) Element {
	return Element{
		integer.Dot(x.U, y.U, x.V.Neg(), y.V.Mul(o.norm)),
		integer.Dot(x.U, y.V, x.V, o.conjU(y)),
	}
}

// Conj returns the complex conjugate of x.
func (o *Order) Conj(x Element) Element { return Element{o.conjU(x), x.V.Neg()} }

func (o *Order) conjU(x Element) integer.Int {
	if o.trace.Is(0) {
		return x.U
	}
	return x.U.Add(x.V)
}

// Trace returns x + x̄.
func (o *Order) Trace(x Element) integer.Int { return integer.Dot(x.U, integer.New(2), x.V, o.trace) }

// Norm returns x·x̄.
func (o *Order) Norm(x Element) integer.Int {
	return integer.Dot(x.U, o.conjU(x), x.V, x.V.Mul(o.norm))
}

// Cert returns x as certificates store it.
func (x Element) Cert() cert.Element { return cert.Element{U: certInt(x.U), V: certInt(x.V)} }

func (x Element) String() string { return x.Cert().String() }

func certInt(n integer.Int) cert.Int {
	if n.IsSmall() {
		return cert.Int{Small: n.Int64()}
	}
	return cert.FromBig(n.Big())
}
