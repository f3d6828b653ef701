package identify

import (
	"errors"
	"math/big"

	"cmsquares/internal/arith/surd"
)

// An Equation is y² + H(x)·y = F(x) over Q(√Radicand), as the user gave it. The constant
// coefficients come first, and each is a pair (u, v) for u + v·√Radicand.
type Equation struct {
	Radicand *big.Int // 1 over Q, and otherwise no square; it need not be squarefree
	F, H     [][2]*big.Rat
}

// Equation returns the equation that was read, unless its coefficients need a field of degree above 2.
func (a *Answer) Equation() (Equation, error) {
	if a.convention != nil {
		return Equation{}, errors.New("invariants do not choose among the twists of a curve: give its equation")
	}
	e := Equation{Radicand: big.NewInt(1)}
	pairs := func(f []surd.Number) (all [][2]*big.Rat) {
		for _, c := range f {
			u, isRational := c.Rational()
			v, d := c.Root()
			if all = append(all, [2]*big.Rat{u.Rat(), v.Rat()}); !isRational {
				e.Radicand = d.Num().Big()
			}
		}
		return all
	}
	e.F, e.H = pairs(a.equation.F), pairs(a.equation.H)
	return e, nil
}
