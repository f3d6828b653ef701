// Package algebraic computes exactly in the number field that a curve was typed over.
//
// A Field is a tower Q ⊂ Q(t₁) ⊂ Q(t₁, t₂) ⊂ …, which grows as roots are asked for. The
// polynomial of each tᵢ is irreducible over the floor below it, so a number has one
// spelling, and equality is decided by comparing coefficients.
package algebraic

import (
	"slices"

	"cmsquares/internal/arith/rational"
)

// A Number is an immutable element of a Field. Those of two fields must not meet,
// unless one is rational. The zero value is not usable.
type Number struct {
	q     rational.Q
	above *irrational // nil for the rational number q
}

// An irrational is a polynomial in the generator of a floor, of degree at least 1, over the floors below.
type irrational struct {
	*floor
	c polynomial[Number]
}

// A floor is a field, given by a generator over the one below.
type floor struct {
	degree  int                // over Q
	modulus polynomial[Number] // monic, and zero at the generator
	power   func(k int) string // spells a power of the generator
	value   disc               // where the generator lies in C
}

// Of returns the rational number q.
func Of(q rational.Q) Number { return Number{q: q} }

// Zero and One lie in every field.
var (
	Zero = Of(rational.New(0))
	One  = Of(rational.New(1))
)

// at returns the value of c, which is reduced, at the generator.
func (f *floor) at(c polynomial[Number]) Number {
	switch len(c) {
	case 0:
		return Zero
	case 1:
		return c[0]
	}
	return Number{Zero.q, &irrational{f, c}}
}

// Degree returns the degree of the lowest floor that holds x.
func (x Number) Degree() int {
	if x.above == nil {
		return 1
	}
	return x.above.degree
}

// Rational returns x as a fraction, if it is one.
func (x Number) Rational() (rational.Q, bool) { return x.q, x.above == nil }

// IsZero reports whether x = 0.
func (x Number) IsZero() bool { return x.above == nil && x.q.Sign() == 0 }

// Equal reports whether x = y.
func (x Number) Equal(y Number) bool {
	return x.Degree() == y.Degree() && x.q.Equal(y.q) && (x.above == nil || slices.EqualFunc(x.above.c, y.above.c, Number.Equal))
}

// Add returns x + y.
func (x Number) Add(y Number) Number {
	switch {
	case y.IsZero():
		return x
	case x.IsZero():
		return y
	case x.Degree() < y.Degree():
		return y.Add(x)
	case x.above == nil:
		return Of(x.q.Add(y.q))
	case x.Degree() > y.Degree():
		return x.above.at(x.above.c.plus(polynomial[Number]{y}))
	}
	return x.above.at(x.above.c.plus(y.above.c))
}

// Sub returns x − y.
func (x Number) Sub(y Number) Number { return x.Add(y.Times(-1)) }

// Mul returns x·y.
func (x Number) Mul(y Number) Number {
	switch {
	case x.IsZero() || y.IsZero():
		return Zero
	case x.Degree() < y.Degree():
		return y.Mul(x)
	case x.above == nil:
		return Of(x.q.Mul(y.q))
	case x.Degree() > y.Degree():
		return x.above.at(x.above.c.scale(y))
	}
	return x.above.at(x.above.c.times(y.above.c).reduce(x.above.modulus, nil))
}

// Quo returns x/y, for y ≠ 0.
func (x Number) Quo(y Number) Number {
	if y.above == nil {
		return x.Mul(Of(One.q.Quo(y.q)))
	}
	_, inverse := y.above.modulus.gcd(y.above.c)
	return x.Mul(y.above.at(inverse))
}

// Times returns k·x.
func (x Number) Times(k int64) Number {
	if x.above == nil {
		return Of(x.q.Times(k))
	}
	return x.Mul(Of(rational.New(k)))
}

// Over returns x/k.
func (x Number) Over(k int64) Number { return x.Mul(Of(One.q.Over(k))) }
