package curves

import (
	"math/big"

	"cmsquares/internal/arith/rational"
)

// A radical is Σ c[i]·sⁱ in the ring Q[s]/(sⁿ − radicand), where n = len(c).
type radical struct {
	c        []rational.Q
	radicand int64
}

// newRadical returns the constant x.
func newRadical(x rational.Q, n int, radicand int64) radical {
	c := []rational.Q{x}
	for zero := rational.New(0); len(c) < n; {
		c = append(c, zero)
	}
	return radical{c, radicand}
}

func (x radical) constant(value rational.Q) radical { return newRadical(value, len(x.c), x.radicand) }

func (x radical) add(y radical) radical {
	sum := x.constant(rational.New(0))
	for i := range sum.c {
		sum.c[i] = x.c[i].Add(y.c[i])
	}
	return sum
}

func (x radical) mul(y radical) radical {
	product, n := x.constant(rational.New(0)), len(x.c)
	for i, a := range x.c {
		for j, b := range y.c {
			if a.Sign() == 0 || b.Sign() == 0 {
				continue
			}
			term := a.Mul(b)
			if i+j >= n {
				term = term.Times(x.radicand)
			}
			product.c[(i+j)%n] = product.c[(i+j)%n].Add(term)
		}
	}
	return product
}

func (x radical) times(k int64) radical { return x.mul(x.constant(rational.New(k))) }

// inverse returns 1/x for a unit x, by Faddeev and LeVerrier's recurrence. The
// trace of an element is n times its constant term.
func (x radical) inverse() radical {
	n := int64(len(x.c))
	adjugate := x.constant(rational.New(1))
	for k := int64(1); k < n; k++ {
		adjugate = adjugate.mul(x)
		adjugate.c[0] = adjugate.c[0].Times(k - n).Over(k)
	}
	return adjugate.mul(x.constant(rational.New(1).Quo(adjugate.mul(x).c[0])))
}

// onPowersOfD returns the coefficients on 1, d, d², … of an element of Q[d], where d = s².
func (x radical) onPowersOfD() []*big.Rat {
	var coefficients []*big.Rat
	for i := 0; i < len(x.c); i += 2 {
		coefficients = append(coefficients, x.c[i].Rat())
	}
	return coefficients
}
