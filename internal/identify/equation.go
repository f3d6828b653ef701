package identify

import (
	"errors"
	"math/big"
	"slices"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/rational"
)

// An Equation is y² + H(x)·y = F(x) over Q(√Radicand), as the user gave it. The constant
// coefficients come first, and each is a pair (u, v) for u + v·√Radicand.
type Equation struct {
	Radicand *big.Int // 1 over Q, and otherwise no square; it need not be squarefree
	F, H     [][2]*big.Rat
}

// Equation returns the equation that was read, unless its coefficients need a field of degree above 2.
func (a *Answer) Equation() (Equation, error) {
	switch {
	case a.convention != nil:
		return Equation{}, errors.New("invariants do not choose among the twists of a curve: give its equation")
	case a.equation.Twisted:
		return Equation{}, errors.New("the text does not write out the equation of its twist")
	case a.ambiguous:
		return Equation{}, errors.New("the equation depends on which root of a polynomial is meant")
	}
	e, basis := Equation{Radicand: big.NewInt(1)}, []algebraic.Number{algebraic.One}
	errField := errors.New("the coefficients lie in no quadratic field")
	all := slices.Concat(a.equation.F, a.equation.H)
	if i := slices.IndexFunc(all, func(c algebraic.Number) bool { return c.Degree() > 1 }); i >= 0 {
		root, square, ok := all[i].Radical()
		if !ok {
			return e, errField
		}
		e.Radicand, basis = square.Big(), append(basis, root)
	}
	var pairs [][2]*big.Rat
	for _, c := range all {
		x, ok := algebraic.Express(c, basis...)
		if x = append(x, rational.New(0)); !ok {
			return e, errField
		}
		pairs = append(pairs, [2]*big.Rat{x[0].Rat(), x[1].Rat()})
	}
	e.F, e.H = slices.Clip(pairs[:len(a.equation.F)]), pairs[len(a.equation.F):]
	return e, nil
}
