package numberfield

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// New returns the field that t generates.
func New(t Conjugates) (*Field, bool) {
	m, ok := t.polynomial()
	return &Field{m: m, t: t}, ok
}

// An Embedding passes between the elements of a field and their conjugates, at one precision.
type Embedding struct {
	*Field
	prec      int
	powers    []approx.Polynomial // at each place 1, t, t², …
	quotients []Conjugates        // the coefficients of m(X)/(X − t)
}

// Embed returns the embedding with that precision. The field keeps the last one, so two goroutines may not share it.
func (f *Field) Embed(prec int) *Embedding {
	if f.last != nil && f.last.prec == prec {
		return f.last
	}
	e := &Embedding{f, prec, make([]approx.Polynomial, len(f.t)), make([]Conjugates, f.Degree())}
	m := approximate(f.m, prec)
	for i, t := range f.t {
		t = m.Refine(t)
		quotient, _ := m.Divide(t)
		e.powers[i] = approx.Polynomial{approx.New(1, 0, prec)}
		for k, c := range quotient {
			if e.quotients[k] = append(e.quotients[k], c); k > 0 {
				e.powers[i] = append(e.powers[i], e.powers[i][k-1].Mul(t))
			}
		}
	}
	f.last = e
	return e
}

func approximate(p rows.Row, prec int) approx.Polynomial {
	q := make(approx.Polynomial, len(p))
	for i, c := range p {
		q[i] = approx.FromBig(c.Big(), prec)
	}
	return q
}

// Conjugates returns those of x.
func (e *Embedding) Conjugates(x Element) Conjugates {
	p, inverse := approximate(x.Num, e.prec), approx.FromBig(x.Den.Big(), e.prec).Inverse()
	return Each(len(e.powers), func(i int) approx.Complex { return approx.Dot(p, e.powers[i]).Mul(inverse) })
}

// Elements returns the elements with these conjugates.
func (e *Embedding) Elements(xs ...Conjugates) ([]Element, bool) {
	numerators, dens := make(rows.Matrix, len(xs)), make(rows.Row, len(xs))
	for i, x := range xs {
		row, den, ok := e.timesSlope(x)
		if !ok {
			return nil, false
		}
		numerators[i], dens[i] = row[0], den
	}
	elements, ok := e.overSlope(numerators...)
	for i, x := range elements {
		elements[i] = x.Scale(one, dens[i])
	}
	return elements, ok
}

// timesSlope returns the coordinates of each m′(t)·x, over one denominator. Unlike those of x,
// they do not have the discriminant of m in it.
func (e *Embedding) timesSlope(xs ...Conjugates) (numerators rows.Matrix, den integer.Int, ok bool) {
	fixed, places := e.fixedTimesSlope(xs)
	all, ok := fractions(fixed, places, e.prec)
	return slices.Collect(slices.Chunk(all.Num, e.Degree())), all.Den, ok
}

// fixedTimesSlope returns those coordinates in one list, with that many bits after the point.
// By Lagrange's formula m′(t)·x is the trace of x·m(X)/(X − t), at X = t.
func (e *Embedding) fixedTimesSlope(xs []Conjugates) (fixed []*big.Int, places int) {
	places = e.prec - max(approx.Size(slices.Concat(xs...)...)+approx.Size(slices.Concat(e.quotients...)...), 0)
	// Each embedding of this field extends in 2·len(t)/n ways, and a real part is half of a pair.
	extensions := big.NewInt(int64(2 * len(e.t) / e.Degree()))
	for _, x := range xs {
		for _, q := range e.quotients {
			trace := approx.FixedRealDot(x, q, places+1)
			fixed = append(fixed, trace.Quo(trace, extensions))
		}
	}
	return fixed, places
}
