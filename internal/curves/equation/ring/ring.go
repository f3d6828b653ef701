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
}

// Z is the ring of integers.
var Z = &Ring{quadratic.NewOrder(-4), 1, []Element{Int(1), Int(-1)}}

// Quadratic lists the other rings.
var Quadratic = []*Ring{order(-3), order(-4), order(-7), order(-8), order(-11), order(-19)}

func order(discriminant int) *Ring {
	o := quadratic.NewOrder(discriminant)
	return &Ring{o, discriminant, o.Units}
}

// Int returns n as an element.
func Int(n int64) Element { return quadratic.NewElement(n, 0) }

// IsZero reports whether x = 0.
func IsZero(x Element) bool { return x == Element{} }

// Mul returns x·y, and is quick if a factor is in Z.
func (r *Ring) Mul(x, y Element) Element {
	if !y.V.Is(0) {
		x, y = y, x
	}
	switch {
	case !y.V.Is(0):
		return r.Order.Mul(x, y)
	case y.U.Is(0):
		return y
	case y.U.Is(1):
		return x
	}
	return x.Scale(y.U)
}

// Quo returns x/y, where y divides x.
func (r *Ring) Quo(x, y Element) Element {
	if y.V.Is(0) {
		return x.Quo(y.U)
	}
	return r.Mul(x, r.Conj(y)).Quo(r.Norm(y))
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
