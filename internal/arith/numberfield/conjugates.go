package numberfield

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// Conjugates are the values of a number of a totally complex field, or of a product of such
// fields, under one of each pair of complex conjugate embeddings: at each place.
type Conjugates []approx.Complex

// Each returns the number whose value at place i is f(i).
func Each(places int, f func(i int) approx.Complex) Conjugates {
	x := make(Conjugates, places)
	for i := range x {
		x[i] = f(i)
	}
	return x
}

// Plus returns x + k·y.
func (x Conjugates) Plus(k int64, y Conjugates) Conjugates {
	return Each(len(x), func(i int) approx.Complex { return x[i].Add(y[i].Times(k)) })
}

func (x Conjugates) mul(y Conjugates) Conjugates {
	return Each(len(x), func(i int) approx.Complex { return x[i].Mul(y[i]) })
}

func (x Conjugates) inverse() Conjugates {
	return Each(len(x), func(i int) approx.Complex { return x[i].Inverse() })
}

func (x Conjugates) precision() int { return x[0].Precision() }

// all returns the values under all embeddings.
func (x Conjugates) all() []approx.Complex {
	return slices.Concat(x, Each(len(x), func(i int) approx.Complex { return x[i].Conj() }))
}

// distinct returns the embeddings, as indices into all, at which the numbers first take new values.
func distinct(numbers ...Conjugates) (firsts []int) {
	values, sizes := make([][]approx.Complex, len(numbers)), make([]int, len(numbers))
	for k, x := range numbers {
		values[k], sizes[k] = x.all(), max(approx.Size(x...), 0)
	}
	for i := range values[0] {
		agrees := func(first int) bool {
			for k, x := range values {
				if !x[i].Sub(x[first]).Negligible(sizes[k]) {
					return false
				}
			}
			return true
		}
		if !slices.ContainsFunc(firsts, agrees) {
			firsts = append(firsts, i)
		}
	}
	return firsts
}

// Degree returns that of the algebra that the numbers generate. It is twice the number of places
// if they tell all the embeddings apart.
func Degree(numbers ...Conjugates) int { return len(distinct(numbers...)) }

// polynomial returns the primitive polynomial whose roots are the distinct values of x.
func (x Conjugates) polynomial() (rows.Row, bool) {
	prec, values := x.precision(), x.all()
	p, size := approx.Polynomial{approx.New(1, 0, prec)}, 0
	for _, i := range distinct(x) {
		p = p.Mul(approx.Polynomial{values[i].Neg(), approx.New(1, 0, prec)})
		size += max(values[i].Size(), 0)
	}
	fixed := make([]*big.Int, len(p))
	for i, c := range p {
		fixed[i], _ = c.Fixed(prec - size)
	}
	m, ok := fractions(fixed, prec-size, prec)
	return m.Num, ok
}

// fractions recognises real numbers in fixed point.
func fractions(fixed []*big.Int, places, prec int) (x Element, ok bool) {
	numerators, denominator, ok := approx.CommonFractions(fixed, places, prec)
	if !ok {
		return x, false
	}
	return Element{rowOf(numerators), integer.FromBig(denominator)}, true
}

func rowOf(xs []*big.Int) rows.Row {
	row := make(rows.Row, len(xs))
	for i, x := range xs {
		row[i] = integer.FromBig(x)
	}
	return row
}

// primitive returns a small combination of the numbers that generates the same field. It prefers the early ones.
func primitive(numbers []Conjugates) Conjugates {
	t, degree := numbers[0], Degree(numbers[0])
	for _, x := range numbers[1:] {
		if degree == 2*len(t) {
			break
		}
		joint := Degree(t, x)
		if degree < joint && Degree(x) == joint {
			t, degree = x, joint
		}
		// Each pair of embeddings rules out at most one k of 1, −1, 2, −2, ….
		for k := int64(1); degree < joint && k < int64(joint*joint); k = max(1-k, 0) - max(k, 0) {
			if sum := t.Plus(k, x); Degree(sum) == joint {
				t, degree = sum, joint
			}
		}
	}
	return t
}
