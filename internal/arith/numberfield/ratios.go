package numberfield

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// Ratios returns small elements of Z[t] that are proportional to the xs, of which only the ratios
// need lie in the field. That must come from Small. Twice the bits of the result are enough.
func (e *Embedding) Ratios(xs []Conjugates) ([]Element, bool) {
	greatest := slices.MaxFunc(xs, func(x, y Conjugates) int { return x[0].Size() - y[0].Size() })
	xs = multiplied(xs, greatest.inverse())
	xs = multiplied(xs, e.Conjugates(Element{e.slope(), one}).inverse()) // so that timesSlope gives coordinates
	y, ok := e.commonDenominator(xs)
	if !ok {
		return nil, false
	}
	return e.Cleared(multiplied(xs, e.Conjugates(Element{y, one})))
}

// Cleared returns the xs times a rational multiple of m′(t), as elements of Z[t]. They have no common
// integer factor, and the last coordinate that is not 0 is positive.
func (e *Embedding) Cleared(xs []Conjugates) ([]Element, bool) {
	numerators, _, ok := e.timesSlope(xs...)
	all := trim(slices.Concat(numerators...))
	if !ok || len(all) == 0 {
		return nil, false
	}
	common := all.Content(integer.Int{}).Mul(integer.New(int64(all[len(all)-1].Sign())))
	elements := make([]Element, len(xs))
	for i, x := range numerators {
		elements[i] = Element{x.Over(common), one}
	}
	return elements, true
}

func multiplied(xs []Conjugates, y Conjugates) []Conjugates {
	products := make([]Conjugates, len(xs))
	for i, x := range xs {
		products[i] = x.mul(y)
	}
	return products
}

// commonDenominator returns a y in Z[t] that makes each y·m′(t)·x a short element of Z[t].
//
// These y form a lattice, and a few combinations of the xs nearly always cut it out. If they do
// not, the caller is left with a small factor too many. The first is a simultaneous approximation.
// After it the others have only small denominators, and are congruences.
func (e *Embedding) commonDenominator(xs []Conjugates) (y rows.Row, ok bool) {
	const combinations = 3
	n, sums := e.Degree(), make([]Conjugates, combinations)
	for k := range sums {
		sums[k] = xs[0]
		for i, x := range xs[1:] {
			sums[k] = sums[k].Plus(int64((i+k+1)*(i+2*k+2)*(i+3)%13-6), x)
		}
	}
	fixed, places := e.fixedTimesSlope(sums)
	if places < 2*n {
		return nil, false
	}
	products := make([]rows.Matrix, combinations)
	for k := range products {
		products[k] = e.multiples(rowOf(fixed[k*n : (k+1)*n]))
	}
	basis := approximations(products[0], places)

	fixed = nil
	for _, y := range basis {
		for _, product := range products {
			for _, c := range product.Combine(y) {
				fixed = append(fixed, c.Big())
			}
		}
	}
	spent := slices.MaxFunc(basis, compareLengths).BitLen()
	for i, c := range fixed {
		fixed[i] = new(big.Int).Rsh(c, uint(spent))
	}
	exact, ok := fractions(fixed, places-spent, e.prec)
	if !ok {
		return nil, false
	}
	// The length is that of y with its multiple of the first combination.
	images := rows.Matrix(slices.Collect(slices.Chunk(exact.Num, combinations*n)))
	lattice := images.Transpose().Kernel(exact.Den)
	for i, c := range lattice {
		lattice[i] = slices.Concat(basis.Combine(c), images.Combine(c)[:n].Over(exact.Den))
	}
	y = slices.MinFunc(lattice.Shorten(2*n), compareLengths)[:n]
	return y, len(trim(y)) > 0
}

// approximations returns the integer rows y for which y·m/2^places is nearest to integers, for their size.
func approximations(m rows.Matrix, places int) rows.Matrix {
	n, unit := len(m), one.Shift(places)
	var lattice rows.Matrix
	for i := range m {
		lattice = append(lattice, rows.Unit(2*n, i, unit))
	}
	for i, row := range m {
		lattice = append(lattice, slices.Concat(row.Map(func(c integer.Int) integer.Int { return c.Residue(unit) }), rows.Unit(n, i, one)))
	}
	lattice = lattice.Shorten(2 * n)
	slices.SortStableFunc(lattice, func(x, y rows.Row) int { return x.BitLen() - y.BitLen() })
	for i, row := range lattice {
		lattice[i] = row[n:]
	}
	return lattice[:n]
}

func compareLengths(x, y rows.Row) int { return x.Dot(x).Cmp(y.Dot(y)) }
