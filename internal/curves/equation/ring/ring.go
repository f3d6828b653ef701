// Package ring is where the coefficients of an equation lie: Z, or the integers of
// an imaginary quadratic field of class number 1. It has their primes, and the
// reduction of lattices of rank 2 over them.
package ring

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

// An Element is U + V·w. In Z, V is 0.
type Element = quadratic.Element

// A Ring is Z or an order Z[w]. It is immutable.
type Ring struct {
	*quadratic.Order     // for Z, any order: they all restrict to it
	Field            int // 1 for Z, and otherwise the discriminant
	Units            []Element
	trace, minusNorm integer.Int // w² = trace·w + minusNorm
}

// Z is the ring of integers.
var Z = &Ring{Order: quadratic.NewOrder(-4), Field: 1, Units: []Element{Int(1), Int(-1)}}

// Quadratic lists the other rings.
var Quadratic = []*Ring{order(-3), order(-4), order(-7), order(-8), order(-11), order(-19)}

func order(discriminant int) *Ring {
	o := quadratic.NewOrder(discriminant)
	w := quadratic.NewElement(0, 1)
	return &Ring{o, discriminant, o.Units, o.Trace(w), o.Norm(w).Neg()}
}

// Int returns n as an element.
func Int(n int64) Element { return quadratic.NewElement(n, 0) }

// IsZero reports whether x = 0.
func IsZero(x Element) bool { return x == Element{} }

// AddMul returns x + y·z, and is quick if a factor is in Z.
func (r *Ring) AddMul(x, y, z Element) Element {
	if !z.V.Is(0) {
		y, z = z, y
	}
	x = Element{U: x.U.AddMul(y.U, z.U), V: x.V.AddMul(y.V, z.U)}
	if z.V.Is(0) {
		return x
	}
	// y·w = −N(w)·y.V + (y.U + Tr(w)·y.V)·w.
	return Element{U: x.U.AddMul(y.V, z.V.Mul(r.minusNorm)), V: x.V.AddMul(y.U.AddMul(y.V, r.trace), z.V)}
}

// Mul returns x·y.
func (r *Ring) Mul(x, y Element) Element { return r.AddMul(Element{}, x, y) }

// Quo returns x/y, where y divides x.
func (r *Ring) Quo(x, y Element) Element {
	n := y.U
	if !y.V.Is(0) {
		x, n = r.Mul(x, r.Conj(y)), r.Norm(y)
	}
	return Element{U: x.U.DivExact(n), V: x.V.DivExact(n)}
}

// Sqrt returns the square root of r.Field.
func (r *Ring) Sqrt() Element {
	if r == Z {
		return Int(1)
	}
	return quadratic.NewElement(-int64(r.Field&1), 2)
}

// Nearest returns an element nearest to x/n, for n > 0.
func (r *Ring) Nearest(x Element, n integer.Int) Element {
	if r == Z || r.Field%2 == 0 {
		return Element{U: x.U.Round(n), V: x.V.Round(n)}
	}
	// The nearest point of the row v, where Re w = 1/2, and its distance.
	inRow := func(v integer.Int) (Element, integer.Int) {
		rest := Element{U: x.U, V: x.V.Sub(v.Mul(n))}
		u := r.Trace(rest).Round(n.Add(n))
		rest.U = rest.U.Sub(u.Mul(n))
		return Element{U: u, V: v}, r.Norm(rest)
	}
	v := x.V.Div(n)
	below, distance := inRow(v)
	if above, other := inRow(v.Add(integer.New(1))); other.Cmp(distance) < 0 {
		return above
	}
	return below
}
