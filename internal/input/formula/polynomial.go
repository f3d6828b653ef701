package formula

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// Variables is the number of variables.
const Variables = 3

// A Monomial has their exponents, and a zero.
type Monomial [Variables + 1]uint8

func (m Monomial) key() uint32 { return binary.BigEndian.Uint32(m[:]) }

// A Coefficient is an immutable element of a field. The arithmetic is the caller's.
type Coefficient[T any] interface {
	Add(T) T
	Mul(T) T
	Quo(T) T
	Times(int64) T
	IsZero() bool
	Size() (bits, fractions int) // of the longest integer in it, and how many fractions spell it
}

// A Term has a coefficient that is not zero.
type Term[T any] struct {
	Monomial    Monomial
	Coefficient T
}

// A Polynomial lists its terms, by decreasing monomials. Only who made it may change it.
type Polynomial[T Coefficient[T]] []Term[T]

// Constant returns c.
func Constant[T Coefficient[T]](c T) Polynomial[T] {
	if c.IsZero() {
		return nil
	}
	return Polynomial[T]{{Coefficient: c}}
}

// Degree returns the degree in a variable, and −1 for the zero polynomial.
func (f Polynomial[T]) Degree(variable int) int {
	degree := -1
	for _, t := range f {
		degree = max(degree, int(t.Monomial[variable]))
	}
	return degree
}

// IsConstant reports whether f has no variable.
func (f Polynomial[T]) IsConstant() bool { return len(f) == 0 || f[0].Monomial == Monomial{} }

// precedes reports whether m comes after all the terms of f, as it does when the systems print a sum.
func (f Polynomial[T]) precedes(m Monomial) bool {
	return len(f) == 0 || f[len(f)-1].Monomial.key() > m.key()
}

// plus adds a term to f, in place.
func (f Polynomial[T]) plus(t Term[T]) Polynomial[T] {
	if f.precedes(t.Monomial) {
		return append(f, t)
	}
	i, ok := slices.BinarySearchFunc(f, t.Monomial.key(), func(t Term[T], key uint32) int { return cmp.Compare(key, t.Monomial.key()) })
	if !ok {
		return slices.Insert(f, i, t)
	}
	if f[i].Coefficient = f[i].Coefficient.Add(t.Coefficient); f[i].Coefficient.IsZero() {
		return slices.Delete(f, i, i+1)
	}
	return f
}

// size returns the bits of the longest integer, and the number of fractions in all.
func (f Polynomial[T]) size() (bits, fractions int64) {
	for _, t := range f {
		b, n := t.Coefficient.Size()
		bits, fractions = max(bits, int64(b)), fractions+int64(n)
	}
	return bits, fractions
}
