package models

import (
	"slices"

	"cmsquares/internal/verify/exact"
)

// A radical is an element of Q[s]/(sⁿ − D), by its coefficients on 1, s, …, sⁿ⁻¹.
// The ring need not be a field. An identity in it holds for every complex root s.
type radical struct {
	c []exact.Rat
	D exact.Rat
}

// constant returns r as an element of the ring of x.
func (x radical) constant(r exact.Rat) radical {
	c := slices.Repeat([]exact.Rat{exact.Q(0, 1)}, len(x.c))
	c[0] = r
	return radical{c, x.D}
}

// newRoot returns s, for n ≥ 2.
func newRoot(n int, radicand exact.Rat) radical {
	c := slices.Repeat([]exact.Rat{exact.Q(0, 1)}, n)
	c[1] = exact.Q(1, 1)
	return radical{c, radicand}
}

func (x radical) Add(y radical) radical {
	sum := radical{slices.Clone(x.c), x.D}
	for i := range sum.c {
		sum.c[i] = sum.c[i].Add(y.c[i])
	}
	return sum
}

func (x radical) Mul(y radical) radical {
	product, n := x.constant(exact.Q(0, 1)), len(x.c)
	for i, a := range x.c {
		for j, b := range y.c {
			if a.Sign() == 0 || b.Sign() == 0 {
				continue
			}
			term := a.Mul(b)
			if i+j >= n {
				term = term.Mul(x.D)
			}
			product.c[(i+j)%n] = product.c[(i+j)%n].Add(term)
		}
	}
	return product
}

func (x radical) Scale(p, q int64) radical { return x.Mul(x.constant(exact.Q(p, q))) }

func (x radical) equal(y radical) bool { return slices.EqualFunc(x.c, y.c, exact.Rat.Equal) }

// evaluate returns Σ coefficients[i]·xⁱ·yⁿ⁻ⁱ, where n is the last index.
func evaluate(coefficients []exact.Rat, x, y radical) radical {
	sum, power := x.constant(exact.Q(0, 1)), x.constant(exact.Q(1, 1))
	for _, c := range coefficients {
		sum, power = sum.Mul(y).Add(power.Mul(x.constant(c))), power.Mul(x)
	}
	return sum
}
