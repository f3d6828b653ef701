package formula

import (
	"cmp"
	"encoding/binary"
	"math/big"
	"slices"
)

// Variables is the number of variables. A Monomial has their exponents, and then, at
// the index Root, 1 if it is a multiple of the square root that its Evaluator knows.
const (
	Variables = 3
	Root      = Variables
)

// A Monomial is a list of exponents.
type Monomial [Variables + 1]uint8

// A Term has a coefficient that is not zero, and that nobody changes.
type Term struct {
	Monomial    Monomial
	Coefficient *big.Rat
}

// A Polynomial lists its terms, by decreasing monomials.
type Polynomial []Term

var one = big.NewRat(1, 1)

// Constant returns c, which the caller must not change afterwards.
func Constant(c *big.Rat) Polynomial {
	if c.Sign() == 0 {
		return nil
	}
	return Polynomial{{Coefficient: c}}
}

// Variable returns the variable with this index, or the Root.
func Variable(i int) Polynomial {
	f := Constant(one)
	f[0].Monomial[i] = 1
	return f
}

func (f Polynomial) search(m Monomial) (int, bool) {
	return slices.BinarySearchFunc(f, binary.BigEndian.Uint32(m[:]), func(t Term, key uint32) int {
		return cmp.Compare(key, binary.BigEndian.Uint32(t.Monomial[:]))
	})
}

// At returns the coefficient of a monomial.
func (f Polynomial) At(m Monomial) *big.Rat {
	if i, ok := f.search(m); ok {
		return f[i].Coefficient
	}
	return new(big.Rat)
}

// Coefficient returns a copy of the coefficient of the monomial with exponents i and j in the first two variables.
func (f Polynomial) Coefficient(i, j int) *big.Rat {
	return new(big.Rat).Set(f.At(Monomial{uint8(i), uint8(j)}))
}

// Degree returns the degree in a variable, and −1 for the zero polynomial.
func (f Polynomial) Degree(variable int) int {
	degree := -1
	for _, t := range f {
		degree = max(degree, int(t.Monomial[variable]))
	}
	return degree
}

// IsConstant reports whether f has no variable.
func (f Polynomial) IsConstant() bool {
	return len(f) == 0 || [Variables]uint8(f[0].Monomial[:Variables]) == [Variables]uint8{}
}

// Negative returns −f.
func (f Polynomial) Negative() Polynomial { return f.negating(func(Monomial) bool { return true }) }

// Conjugate returns f with the other square root.
func (f Polynomial) Conjugate() Polynomial {
	return f.negating(func(m Monomial) bool { return m[Root] == 1 })
}

func (f Polynomial) negating(which func(Monomial) bool) Polynomial {
	g := slices.Clone(f)
	for i, t := range g {
		if which(t.Monomial) {
			g[i].Coefficient = new(big.Rat).Neg(t.Coefficient)
		}
	}
	return g
}

// plus adds a term to f, in place.
func (f Polynomial) plus(t Term) Polynomial {
	i, ok := f.search(t.Monomial)
	if !ok {
		return slices.Insert(f, i, t)
	}
	if f[i].Coefficient = new(big.Rat).Add(f[i].Coefficient, t.Coefficient); f[i].Coefficient.Sign() == 0 {
		return slices.Delete(f, i, i+1)
	}
	return f
}

// bits returns the size of the largest coefficient.
func (f Polynomial) bits() int64 {
	n := 0
	for _, t := range f {
		if n = max(n, t.Coefficient.Num().BitLen()); !t.Coefficient.IsInt() {
			n = max(n, t.Coefficient.Denom().BitLen())
		}
	}
	return int64(n)
}
