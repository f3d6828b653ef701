// Package moduli finds the point of the moduli space that a genus-2 curve is, from
// an equation or from invariants in any of the usual conventions.
package moduli

import (
	"errors"
	"fmt"
	"slices"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves/igusa"
)

// MaxDigits limits the coefficients of a curve, once their denominators are cleared.
const MaxDigits = 2000

// A Point holds the invariants of Cardona and Quer, which the LMFDB calls G2. They
// determine the curve over the algebraic closure.
//
//	(J₂⁵/J₁₀, J₂³J₄/J₁₀, J₂²J₆/J₁₀)    if J₂ ≠ 0
//	(0, J₄⁵/J₁₀², J₄J₆/J₁₀)            if J₂ = 0 and J₄ ≠ 0
//	(0, 0, J₆⁵/J₁₀³)                   if J₂ = J₄ = 0
type Point [3]algebraic.Number

var (
	errSingular = errors.New("the curve is singular: its discriminant is 0")
	errLong     = fmt.Errorf("with denominators cleared, a coefficient is longer than the limit of %d digits, or of fewer in a field of degree above 2", MaxDigits)
)

func ofIgusa(j igusa.Igusa[algebraic.Number]) (Point, error) {
	switch {
	case j.J10.IsZero():
		return Point{}, errSingular
	case !j.J2.IsZero():
		return j.CardonaQuer(), nil
	case !j.J4.IsZero():
		q := j.J4.Mul(j.J4).Quo(j.J10)
		return Point{algebraic.Zero, q.Mul(q).Mul(j.J4), j.J4.Mul(j.J6).Quo(j.J10)}, nil
	}
	q := j.J6.Quo(j.J10)
	return Point{algebraic.Zero, algebraic.Zero, q.Mul(q).Mul(q).Mul(j.J6).Mul(j.J6)}, nil
}

// OfCurve returns the point of y² + h(x)·y = f(x), and refuses what is not a smooth curve of genus 2.
func OfCurve(f, h []algebraic.Number) (Point, error) {
	scale, overQ, err := denominator(f, h)
	if err != nil {
		return Point{}, err
	}
	// Scaling y by the denominator makes f and h integral.
	if overQ {
		whole := func(c algebraic.Number) integer.Int { u, _ := c.Rational(); return u.MulInt(scale).Num() }
		var room [7]integer.Int
		g := completeSquare(room[:], integer.Int{}, scale.Mul(integer.New(4)), f, h, whole)
		if err := genus2(g, func(c integer.Int) bool { return c.Is(0) }); err != nil {
			return Point{}, err
		}
		return ofIntegers(igusa.OfIntegers([7]integer.Int(g)))
	}
	factor := number(scale)
	g := completeSquare(slices.Repeat([]algebraic.Number{algebraic.Zero}, 7), algebraic.Zero, factor.Times(4), f, h, factor.Mul)
	if err := genus2(g, algebraic.Number.IsZero); err != nil {
		return Point{}, err
	}
	return ofIgusa(igusa.OfSextic([7]algebraic.Number(g)).IgusaClebsch().Igusa())
}

func number(n integer.Int) algebraic.Number { return algebraic.Of(rational.FromInt(n)) }

// ofIntegers is ofIgusa, with shorter greatest common divisors.
func ofIntegers(j [4]integer.Int) (Point, error) {
	j2, j4, j6, j10 := j[0], j[1], j[2], j[3]
	if j2.Is(0) || j10.Is(0) {
		return ofIgusa(igusa.Igusa[algebraic.Number]{J2: number(j2), J4: number(j4), J6: number(j6), J10: number(j10)})
	}
	square := j2.Mul(j2)
	second := rational.Reciprocal(j10).MulInt(square)
	third := second.MulInt(j2)
	return Point{algebraic.Of(third.MulInt(square)), algebraic.Of(third.MulInt(j4)), algebraic.Of(second.MulInt(j6))}, nil
}

// denominator returns the common denominator of the coefficients, and whether they are rational.
func denominator(f, h []algebraic.Number) (scale integer.Int, overQ bool, err error) {
	scale, overQ = integer.New(1), true
	long := func(n integer.Int) bool { return n.BitLen() > MaxDigits*10/3 }
	take := func(x rational.Q) bool {
		if !x.Denom().Is(1) {
			scale = scale.Mul(x.MulInt(scale).Denom())
		}
		return !long(scale) && !long(x.MulInt(scale).Num())
	}
	for _, coefficients := range [2][]algebraic.Number{f, h} {
		for _, c := range coefficients {
			u, isRational := c.Rational()
			short := take(u)
			if !isRational {
				c.Fractions(func(x rational.Q) { short = short && take(x) })
				// The work grows with the cube of the degree, or faster.
				length, _ := c.Size()
				overQ, short = false, short && (length+scale.BitLen())*c.Degree()*c.Degree() <= 8*MaxDigits*10/3
			}
			if !short {
				return scale, overQ, errLong
			}
		}
	}
	return scale, overQ, nil
}

type ring[T any] interface {
	Add(T) T
	Mul(T) T
}

// completeSquare adds k·F + H² to g, where F and H have the images of the coefficients of f and h.
func completeSquare[T ring[T]](g []T, zero, k T, f, h []algebraic.Number, image func(algebraic.Number) T) []T {
	for len(g) < max(len(f), 2*len(h)-1) {
		g = append(g, zero)
	}
	for i, c := range f {
		g[i] = k.Mul(image(c))
	}
	H := make([]T, 0, 4)
	for _, c := range h {
		H = append(H, image(c))
	}
	for i, a := range H {
		for j, b := range H {
			g[i+j] = g[i+j].Add(a.Mul(b))
		}
	}
	return g
}

func genus2[T any](g []T, isZero func(T) bool) error {
	degree := len(g) - 1
	for degree >= 0 && isZero(g[degree]) {
		degree--
	}
	switch {
	case degree < 0:
		return errSingular
	case degree < 5 || degree > 6:
		return fmt.Errorf("this is no smooth curve of genus 2: 4f + h² has degree %d, not 5 or 6, so the genus is %d unless the curve is singular",
			degree, max(degree-1, 0)/2)
	}
	return nil
}
