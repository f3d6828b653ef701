package quadratic

import "cmsquares/internal/arith/integer"

// An Ideal is a nonzero ideal of O, given by a Z-basis: the least positive
// integer N in it, and an element Alpha with positive w-coefficient.
type Ideal struct {
	N     integer.Int
	Alpha Element
}

// UnitIdeal returns O.
func UnitIdeal() Ideal { return Ideal{integer.New(1), NewElement(0, 1)} }

// Basis returns the Z-basis.
func (a Ideal) Basis() [2]Element { return [2]Element{{U: a.N}, a.Alpha} }

// Norm returns the index of the ideal in O.
func (a Ideal) Norm() integer.Int { return a.N.Mul(a.Alpha.V) }

// Scale returns k·𝔞, for k > 0.
func (a Ideal) Scale(k integer.Int) Ideal { return Ideal{a.N.Mul(k), a.Alpha.Scale(k)} }

// Residue returns the representative of x modulo 𝔞 with the least coordinates ≥ 0.
func (a Ideal) Residue(x Element) Element {
	x = x.Sub(a.Alpha.Scale(x.V.Div(a.Alpha.V)))
	return x.Sub(Element{U: a.N.Mul(x.U.Div(a.N))})
}

// ConjIdeal returns the complex conjugate of 𝔞.
func (o *Order) ConjIdeal(a Ideal) Ideal { return Ideal{a.N, o.Conj(a.Alpha).Neg()} }

// MulIdeals returns 𝔞·𝔟.
func (o *Order) MulIdeals(a, b Ideal) Ideal {
	var rows [4]row
	for i, x := range a.Basis() {
		for j, y := range b.Basis() {
			rows[2*i+j].image = o.Mul(x, y)
		}
	}
	echelon(&rows)
	return Ideal{rows[1].image.U, rows[0].image}
}

// Shortest returns a nonzero element of least norm in 𝔞, by Gauss's reduction.
// It generates 𝔞 if 𝔞 is principal.
func (o *Order) Shortest(a Ideal) Element {
	for x, y := (Element{U: a.N}), a.Alpha; ; x, y = y, x {
		y = y.Sub(x.Scale(o.Trace(o.Mul(o.Conj(x), y)).Round(o.Norm(x).Mul(integer.New(2)))))
		if o.Norm(y).Cmp(o.Norm(x)) >= 0 {
			return x
		}
	}
}

// LocalGenerator returns a t in 𝔞 for which the cofactor N(t)/N(𝔞) is prime to
// the modulus, so that t generates 𝔞 at every prime of the modulus. There is
// one, because the norm form of 𝔞 is primitive.
func (o *Order) LocalGenerator(a Ideal, modulus integer.Int) (t Element, cofactor integer.Int) {
	for size := int64(1); ; size++ {
		for y := range size + 1 {
			t = Element{U: a.N.Mul(integer.New(size - y))}.Add(a.Alpha.Scale(integer.New(y)))
			if cofactor = o.Norm(t).Div(a.Norm()); integer.GCD(cofactor, modulus).Is(1) {
				return t, cofactor
			}
		}
	}
}
