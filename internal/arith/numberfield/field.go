// Package numberfield turns algebraic numbers that are known by their complex conjugates
// into exact elements of a field Q[t]/(m), and makes m and the elements small.
//
// Its searches work at the precision of the numbers that they are given. They report
// failure if that is too low, and the caller tries again with more.
package numberfield

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

var one = integer.New(1)

// A Field is Q[t]/(m), inside a totally complex field whose places it knows t at.
type Field struct {
	m    rows.Row   // irreducible and primitive, with the constant first
	t    Conjugates // at the precision at which m was found
	last *Embedding
}

// An Element is Σ Num[i]·tⁱ/Den, with a coordinate for each power below the degree, and Den > 0.
type Element struct {
	Num rows.Row
	Den integer.Int
}

// Degree returns that of m.
func (f *Field) Degree() int { return len(f.m) - 1 }

// Polynomial returns m made monic.
func (f *Field) Polynomial() []*big.Rat { return Element{f.m, f.m[f.Degree()]}.Fractions() }

// Height returns the number of bits in the greatest coefficient of m, written with integers.
func (f *Field) Height() int { return f.m.BitLen() }

// Fractions returns the coordinates. One long gcd finds all that can cancel in any of them, where
// big.Rat would take one for each.
func (x Element) Fractions() []*big.Rat {
	product := one
	for _, c := range x.Num {
		if !c.Is(0) {
			product = product.Mul(c).Residue(x.Den)
		}
	}
	shared, fractions := integer.GCD(product, x.Den), make([]*big.Rat, len(x.Num))
	for i, c := range x.Num {
		if fractions[i] = new(big.Rat); !c.Is(0) {
			common := integer.GCD(c, shared)
			fractions[i].SetInt(c.DivExact(common).Big()).Denom().Set(x.Den.DivExact(common).Big())
		}
	}
	return fractions
}

// Scale returns x·num/den, for den > 0.
func (x Element) Scale(num, den integer.Int) Element {
	return Element{x.Num.Times(num), x.Den.Mul(den)}.lowestTerms()
}

func (x Element) lowestTerms() Element {
	common := x.Num.Content(x.Den)
	return Element{x.Num.Over(common), x.Den.DivExact(common)}
}

// Mul returns x·y.
func (f *Field) Mul(x, y Element) Element {
	n := f.Degree()
	product, reversed := make(rows.Row, 2*n-1), slices.Clone(y.Num)
	slices.Reverse(reversed)
	for k := range product {
		first := max(0, k-n+1)
		product[k] = x.Num[first:min(k+1, n)].Dot(reversed[n-1-k+first:])
	}
	return f.remainder(product, x.Den.Mul(y.Den)).lowestTerms()
}

// remainder returns p(t)/den, and uses up p.
func (f *Field) remainder(p rows.Row, den integer.Int) Element {
	n := f.Degree()
	for k := len(p) - 1; k >= n; k-- {
		if lead := f.m[n]; !lead.Is(1) {
			lacking := lead.DivExact(integer.GCD(lead, p[k]))
			p, den = p[:k+1].Times(lacking), den.Mul(lacking)
		}
		copy(p[k-n:], p[k-n:k].Plus(p[k].DivExact(f.m[n]).Neg(), f.m))
	}
	return Element{p[:n], den}
}

// multiples returns the coordinates of x, x·t, x·t², …, for a monic m.
func (f *Field) multiples(x rows.Row) rows.Matrix {
	matrix := rows.Matrix{x}
	for len(matrix) < f.Degree() {
		x = f.remainder(slices.Concat(rows.Row{{}}, x), one).Num
		matrix = append(matrix, x)
	}
	return matrix
}

// slope returns m′(t).
func (f *Field) slope() rows.Row {
	slope := make(rows.Row, f.Degree())
	for i := range slope {
		slope[i] = f.m[i+1].Mul(integer.New(int64(i + 1)))
	}
	return slope
}

// trim drops leading zeros.
func trim(p rows.Row) rows.Row {
	for len(p) > 0 && p[len(p)-1].Is(0) {
		p = p[:len(p)-1]
	}
	return p
}
