package maps

import (
	"slices"

	"cmsquares/internal/arith/approx"
)

// An equation is f·X′² = ℓ²·(X³ + AX + B), at one place.
type equation struct {
	f, l  approx.Polynomial
	a, b  approx.Complex
	roots []approx.Complex // the finite ones of f
}

// solve returns U and V, each with n + 1 coefficients, for the solution of degree n that is defined
// over the field of the equation.
func (e equation) solve(n int) (u, v approx.Polynomial) {
	pole := 0
	for i, r := range e.roots {
		if e.l.At(r).Size() > e.l.At(e.roots[pole]).Size() {
			pole = i
		}
	}
	r := e.roots[pole]
	series := equation{f: e.f.Translate(r), l: e.l.Translate(r), a: e.a, b: e.b}.series(2*n + 1)
	v = recurrence(series[2:], n-1)
	for k := range n + 1 {
		u = append(u, v.Coefficient(series, k))
	}
	v = slices.Insert(v, 0, approx.New(0, 0, r.Precision()))
	u, v = u.Translate(r.Neg()), v.Translate(r.Neg())
	if origin, moves := e.origin(u, v, pole); moves {
		// The translation by (e, 0) takes X to e + (3e² + A)/(X − e).
		moved := u.Plus(origin.Neg(), 0, v)
		return moved.Times(origin).Plus(origin.Mul(origin).Times(3).Add(e.a), 0, v), moved
	}
	return u, v
}

// series returns the first coefficients of x·X, for the one solution with a pole at 0, where f
// vanishes and ℓ does not. They come from the derivative of the equation, which needs only one
// square: 2fℓ·X″ + (f′ℓ − 2fℓ′)·X′ = ℓ³·(3X² + A).
func (e equation) series(terms int) approx.Polynomial {
	fl := e.f[1:].Mul(e.l)
	q := e.f.Derivative().Mul(e.l).Plus(e.l[1].Times(-2), 1, e.f[1:])
	cube, inverse := e.l.Mul(e.l).Mul(e.l), fl[0].Inverse()
	zero := approx.New(0, 0, e.a.Precision())
	// Beside x·X: x²·X′, 2x³·X″ and x²·(3X² + A).
	var x, first, second, right approx.Polynomial
	for k := range int64(terms) {
		i := int(k)
		x, first, second = append(x, zero), append(first, zero), append(second, zero)
		if right = append(right, x.SquareCoefficient(i).Times(3)); k == 2 {
			right[i] = right[i].Add(e.a)
		}
		switch k {
		case 0:
			x[0] = e.f[1].Quo(e.l[0].Mul(e.l[0]))
		case 3: // the derivative leaves it free, as it has lost B
			ode := x.Mul(x).Mul(x).Plus(e.a, 2, x[:2]).Plus(e.b, 3, approx.Polynomial{approx.New(1, 0, e.a.Precision())})
			x[3] = e.f[1:].Coefficient(first.Mul(first), 3).Sub(e.l.Mul(e.l).Coefficient(ode, 3)).Quo(e.f[1].Mul(x[0])).Over(7)
		default:
			rest := cube.Coefficient(right, i).Sub(fl.Coefficient(second, i)).Sub(q.Coefficient(first, i))
			x[i] = rest.Mul(inverse).Over((2*k + 1) * (k - 3))
		}
		first[i], second[i] = x[i].Times(k-1), x[i].Times(2*(k-1)*(k-2))
		right[i] = right[i].Add(x[0].Mul(x[i]).Times(3 * min(k+1, 2)))
	}
	return x
}

// recurrence returns the C, with that order + 1 coefficients, for which C·s is a polynomial of
// lower degree. It is Berlekamp and Massey's algorithm, on 2·order terms.
func recurrence(s approx.Polynomial, order int) approx.Polynomial {
	one := approx.New(1, 0, s[0].Precision())
	// A term that a symmetry makes 0 is left as rounding error, so its neighbours say what size is normal.
	normal := make([]int, 2*order)
	for k := range normal {
		normal[k] = max(s[k].Size(), (s[max(k-1, 0)].Size()+s[k+1].Size())/2, s[k+1].Size()-one.Precision()/8)
	}
	c, previous := approx.Polynomial{one}, approx.Polynomial{one}
	length, gap, factor := 0, 1, one.Neg()
	for k := range 2 * order {
		discrepancy, size := c.Coefficient(s, k), normal[k]
		for i, x := range c[:min(len(c), k+1)] {
			size = max(size, x.Size()+normal[k-i])
		}
		if !discrepancy.Negligible(size) {
			next := c.Plus(discrepancy.Mul(factor), gap, previous)
			if 2*length <= k {
				length, gap, factor, previous = k+1-length, 0, discrepancy.Inverse().Neg(), c
			}
			c = next
		}
		gap++
	}
	return c.Plus(one, order+1, nil)[:order+1]
}

// origin returns the X of the point of order 2 that must become the origin, unless that is in place.
//
// The six Weierstrass points fall on the four points of 𝓔[2] as 3 + 1 + 1 + 1, as 2 + 2 + 2 + 0 or as
// 4 + 2 + 0 + 0. Galois keeps the point that has 3, the only one with none, or the one with 4. As the
// roots of the cubic add up to 0, it shows in the sum of the finite values of X.
func (e equation) origin(u, v approx.Polynomial, pole int) (x approx.Complex, moves bool) {
	var values []approx.Complex
	for i, r := range e.roots {
		if i != pole {
			values = append(values, u.At(r), v.At(r))
		}
	}
	if len(e.roots) == 5 {
		values = append(values, u[len(u)-1], v[len(v)-1])
	}
	sum, finite := approx.New(0, 0, e.a.Precision()), 0
	bound := max(e.a.Size()/2, e.b.Size()/3) + 8 // on the size of a root of the cubic
	for value := range slices.Chunk(values, 2) {
		if value[0].Size()-value[1].Size() < bound {
			sum, finite = sum.Add(value[0].Quo(value[1])), finite+1
		}
	}
	cubic := func(x approx.Complex) int { return x.Mul(x).Add(e.a).Mul(x).Add(e.b).Size() }
	switch four, none := sum.Over(4), sum.Over(-2); {
	case finite == 5:
		return sum.Over(2), true
	case finite < 4:
		return x, false
	case cubic(four) < cubic(none):
		return four, true
	default:
		return none, true
	}
}
