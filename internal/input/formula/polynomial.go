package formula

import (
	"cmp"
	"encoding/binary"
	"math/big"
	"slices"
	"sync"
)

// Variables is the number of variables. A Monomial has their exponents, and then, at
// the index Root, 1 if it is a multiple of the square root that its Evaluator knows.
const (
	Variables = 3
	Root      = Variables
)

// A Monomial is a list of exponents.
type Monomial [Variables + 1]uint8

func (m Monomial) key() uint32 { return binary.BigEndian.Uint32(m[:]) }

// A Term has a coefficient that is not zero, and that nobody changes.
type Term struct {
	Monomial    Monomial
	Coefficient *big.Rat
}

// A Polynomial lists its terms, by decreasing monomials. Only who made it may change it.
type Polynomial []Term

var one = big.NewRat(1, 1)

// Constant returns c, which the caller must not change afterwards.
func Constant(c *big.Rat) Polynomial {
	if c.Sign() == 0 {
		return nil
	}
	return Polynomial{{Coefficient: c}}
}

// powers holds those of each variable and of the Root, and small the integers from
// −maxSmall to maxSmall. A file of curves has few other factors, so it makes few.
var (
	powers = func() (p [Variables + 1][MaxDegree + 1]Term) {
		for i := range p {
			for n := range p[i] {
				p[i][n].Coefficient, p[i][n].Monomial[i] = one, uint8(n)
			}
		}
		return p
	}()
	small = sync.OnceValue(func() *[2*maxSmall + 1]Term {
		var terms [2*maxSmall + 1]Term
		for i := range terms {
			terms[i].Coefficient = new(big.Rat).SetInt64(int64(i - maxSmall))
		}
		terms[maxSmall+1].Coefficient = one
		return &terms
	})
)

const maxSmall = 1 << 10

// Variable returns the variable with this index, or the Root.
func Variable(i int) Polynomial { return powers[i][1:2:2] }

// ratOf returns n, which the caller must not change.
func ratOf(n int64) *big.Rat {
	if -maxSmall <= n && n <= maxSmall {
		return small()[n+maxSmall].Coefficient
	}
	return new(big.Rat).SetInt64(n)
}

func negative(x *big.Rat) *big.Rat {
	if x.IsInt() && x.Num().BitLen() < 63 {
		return ratOf(-x.Num().Int64())
	}
	return new(big.Rat).Neg(x)
}

func (f Polynomial) search(m Monomial) (int, bool) {
	return slices.BinarySearchFunc(f, m.key(), func(t Term, key uint32) int { return cmp.Compare(key, t.Monomial.key()) })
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
			g[i].Coefficient = negative(t.Coefficient)
		}
	}
	return g
}

// precedes reports whether t comes after all the terms of f.
func (f Polynomial) precedes(t Term) bool {
	return len(f) == 0 || f[len(f)-1].Monomial.key() > t.Monomial.key()
}

// plus adds a term to f, in place.
func (f Polynomial) plus(t Term) Polynomial {
	if f.precedes(t) {
		return append(f, t)
	}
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
