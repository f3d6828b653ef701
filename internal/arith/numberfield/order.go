package numberfield

import (
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// An order is a ring that contains Z[t], in a field with a monic m. Its basis is rows/den.
type order struct {
	field *Field
	rows  rows.Matrix // upper triangular
	den   integer.Int
}

// span returns the order that the generators/den and Z[t] span.
func (f *Field) span(generators rows.Matrix, den integer.Int) order {
	common := den
	for _, row := range generators {
		common = row.Content(common)
	}
	divided := make(rows.Matrix, len(generators))
	for i, row := range generators {
		divided[i] = row.Over(common)
	}
	den = den.DivExact(common)
	return order{f, divided.Echelon(den), den}
}

// maximalAt returns the order above o that is maximal at the prime p, by Zassenhaus's Round 2
// (Cohen, A Course in Computational Algebraic Number Theory, §6.1).
func (o order) maximalAt(p int64) order {
	prime := integer.New(p)
	for {
		multipliers := o.table(p * p).multipliers(p)
		if !slices.ContainsFunc(multipliers, func(x rows.Row) bool { return x.Content(prime).Is(1) }) {
			return o
		}
		for i, x := range multipliers {
			multipliers[i] = o.rows.Combine(x)
		}
		o = o.field.span(multipliers, o.den.Mul(prime))
	}
}

// A table has in place i, j the coordinates of the product of two basis elements, modulo some p².
type table [][][]int64

func (o order) table(modulus int64) table {
	t := make(table, len(o.rows))
	for i, x := range o.rows {
		t[i] = make([][]int64, len(t))
		multiples := o.field.multiples(x)
		for j, y := range o.rows[:i+1] {
			t[i][j] = residues(o.rows.Coordinates(multiples.Combine(y).Over(o.den)), modulus)
			t[j][i] = t[i][j]
		}
	}
	return t
}

func residues(x rows.Row, modulus int64) []int64 {
	r := make([]int64, len(x))
	for i, c := range x {
		r[i] = c.Mod(modulus)
	}
	return r
}

func lift(r []int64) rows.Row {
	x := make(rows.Row, len(r))
	for i, c := range r {
		x[i] = integer.New(c)
	}
	return x
}

// mul returns x·y modulo a divisor of p², which is below 2²⁴.
func (t table) mul(x, y []int64, modulus int64) []int64 {
	product := make([]int64, len(t))
	for i, a := range x {
		for j := 0; a != 0 && j < len(y); j++ {
			c := a * y[j] % modulus
			for k := 0; c != 0 && k < len(product); k++ {
				product[k] += c * t[i][j][k]
			}
		}
	}
	for k := range product {
		product[k] %= modulus
	}
	return product
}

func (t table) basis(i int) []int64 { return residues(rows.Unit(len(t), i, one), 2) }

// power returns xᵉ modulo p, for e ≥ 1.
func (t table) power(x []int64, e, p int64) []int64 {
	if e == 1 {
		return x
	}
	half := t.power(x, e/2, p)
	square := t.mul(half, half, p)
	if e%2 == 0 {
		return square
	}
	return t.mul(x, square, p)
}

// multipliers returns the x with x·I ⊂ p·I, where I is the radical of p. Divided by p they make
// a larger order, unless this one is maximal at p.
func (t table) multipliers(p int64) rows.Matrix {
	prime, q := integer.New(p), p
	for q < int64(len(t)) {
		q *= p
	}
	frobenius := make(rows.Matrix, len(t))
	for i := range t {
		frobenius[i] = lift(t.power(t.basis(i), q, p))
	}
	radical := frobenius.Transpose().Kernel(prime).Echelon(prime)
	var conditions rows.Matrix
	for _, y := range radical {
		products := make(rows.Matrix, len(t))
		for i := range t {
			products[i] = radical.Coordinates(lift(t.mul(t.basis(i), residues(y, p*p), p*p)))
		}
		conditions = append(conditions, products.Transpose()...)
	}
	return conditions.Kernel(prime)
}
