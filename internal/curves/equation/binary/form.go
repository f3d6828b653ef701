// Package binary makes a binary sextic over a ring small, by changes of variable
// and by dividing out constants. The two stages, minimisation at the primes and then
// reduction at infinity, are those of Stoll and Cremona, On the reduction theory of
// binary forms. All of it is exact.
package binary

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/curves/equation/ring"
)

// A Form of degree n is Σ f[i]·xⁱ·yⁿ⁻ⁱ, with n + 1 coefficients. No function changes its arguments.
type Form []ring.Element

// Of returns the form with the given coefficients in Z.
func Of(coefficients ...integer.Int) Form {
	f := make(Form, len(coefficients))
	for i, c := range coefficients {
		f[i].U = c
	}
	return f
}

// Map returns the form whose coefficients are the images of those of f.
func (f Form) Map(image func(ring.Element) ring.Element) Form {
	g := make(Form, len(f))
	for i, c := range f {
		g[i] = image(c)
	}
	return g
}

// AddProduct returns f + g·h, where f has the degree of the product or is nil.
func AddProduct(r *ring.Ring, f, g, h Form) Form {
	sum := make(Form, len(g)+len(h)-1)
	copy(sum, f)
	for i, a := range g {
		for j, b := range h {
			sum[i+j] = r.AddMul(sum[i+j], a, b)
		}
	}
	return sum
}

// At returns f(x, y), for forms x and y of one degree.
func (f Form) At(r *ring.Ring, x, y Form) Form {
	value, power := f[len(f)-1:], Form{ring.Int(1)}
	for i := len(f) - 2; i >= 0; i-- {
		power = AddProduct(r, nil, power, y)
		value = AddProduct(r, AddProduct(r, nil, value, x), power, f[i:i+1])
	}
	return value
}

// Transform returns the form v ↦ f(M·v). It is At for two linear forms, by Horner's rule in place.
func (f Form) Transform(r *ring.Ring, m quadratic.Matrix) Form {
	n := len(f) - 1
	value, power := make(Form, n+1), make(Form, n+1)
	value[0], power[0] = f[n], ring.Int(1)
	for degree := 1; degree <= n; degree++ {
		for i := degree; i >= 0; i-- {
			value[i], power[i] = r.Mul(value[i], m.Y.X1), r.Mul(power[i], m.Y.X2)
			if i > 0 {
				value[i], power[i] = r.AddMul(value[i], value[i-1], m.X.X1), r.AddMul(power[i], power[i-1], m.X.X2)
			}
			value[i] = r.AddMul(value[i], power[i], f[n-degree])
		}
	}
	return value
}

// Primitive divides f ≠ 0 by the greatest integer that divides it.
func (f Form) Primitive() Form {
	var content integer.Int
	for _, c := range f {
		content = integer.GCD(integer.GCD(content, c.U), c.V)
	}
	return f.Map(func(c ring.Element) ring.Element { return c.Quo(content) })
}
