package surface

import (
	"cmp"
	"math"
	"slices"

	"cmsquares/internal/normeq"
)

// Reduce returns the reduced surface of a lattice whose centre is exactly Z[w], and in
// increasing order all the bases, as columns, on which the lattice is that surface. For
// the lattice of a reduced surface they are its automorphisms.
func (l *Lattice) Reduce() (Surface, []Matrix) {
	var r reduction
	r.reduce(l, l.lll(identity, 1), 1)
	var bases []Matrix
	for _, c := range r.choices {
		basis := r.basis(c)
		bases = append(bases, basis, basis.Neg())
	}
	slices.SortFunc(bases, CompareMatrices)
	return r.surface, bases
}

// A reduction is the result of reduce. Its zero value is ready for that, and it can
// be used again, which saves allocating.
type reduction struct {
	frame        frame
	surface      Surface
	decomposable bool
	firsts       []Vector // the primitive vectors of least length, up to sign
	choices      []choice // one for each pair of automorphisms ±g
}

// A choice gives the reduced surface on the basis v, Wv and some lifts of c₁ and c₂.
type choice struct {
	plane  plane
	c1, c2 Vector
}

// reduce reduces a sublattice of l with the form E/n, given the result of lll. It
// searches only for the first vector v of a basis, a primitive one of least length: the
// second is Wv, and the best b is then a nearest point. There is a primitive vector, by
// Borevich and Faddeev's theorem on the modules over a quadratic order.
func (r *reduction) reduce(l *Lattice, reduced normeq.Basis[Vector], n int64) {
	f := &r.frame
	*f = l.frame(reduced, n)
	r.decomposable, r.firsts, r.choices = false, r.firsts[:0], r.choices[:0]
	a := int64(math.MaxInt64)
	for above, bound := int64(0), f.search.FirstLength(); len(r.firsts) == 0; above, bound = bound, bound+bound/4+1 {
		f.search.Visit(above, bound, func(v Vector, length int64) {
			if length > a {
				return
			}
			index := f.index(v, length)
			if index == length { // v spans an elliptic curve of degree 1; if any does, a shortest vector does
				r.decomposable = true
			}
			if index == 1 {
				if length < a {
					a, r.firsts = length, r.firsts[:0]
				}
				r.firsts = append(r.firsts, v)
			}
		})
	}
	for _, v := range r.firsts {
		r.tryCompletions(f.plane(v))
	}
}

// tryCompletions tries the bases that start with v and Wv. Other lifts of c₁ and c₂
// move b by a·Z², and another basis of L/F moves it by a proper automorph of T.
func (r *reduction) tryCompletions(p plane) {
	t, c1, c2 := r.frame.quotient(&p)
	for start := c1; ; {
		for _, s := range neighbours(t, p.a, p.ev.Dot(c2), -p.ev.Dot(c1)) {
			if len(r.choices) == 0 || s.isBetterThan(r.surface) {
				r.surface, r.choices = s, r.choices[:0]
			}
			if s == r.surface {
				r.choices = append(r.choices, choice{p, c1, c2})
			}
		}
		if c1, c2 = rotate(t, c1, c2); c1 == start {
			return
		}
	}
}

// isBetterThan orders surfaces with one T and a, and 2αx + βy ≥ 0: by d, then by that,
// and then y ≥ 0 comes first.
func (s Surface) isBetterThan(t Surface) bool {
	if s.D != t.D {
		return s.D < t.D
	}
	return cmp.Or(cmp.Compare(s.trace(), t.trace()), cmp.Compare(t.Y, s.Y)) < 0
}

// basis returns the basis of a choice, as columns, in the coordinates of the lattice.
func (r *reduction) basis(c choice) Matrix {
	p, b := &c.plane, r.surface.pairing()
	return Matrix{p.v, p.wv, p.lift(c.c1, b[0][0], b[1][0]), p.lift(c.c2, b[0][1], b[1][1])}.Mul(r.frame.origin).Transpose()
}

// leastBasis returns the least basis on which the lattice is the reduced surface.
func (r *reduction) leastBasis() (least Matrix) {
	for i, c := range r.choices {
		basis := r.basis(c)
		if negative := basis.Neg(); CompareMatrices(negative, basis) < 0 {
			basis = negative
		}
		if i == 0 || CompareMatrices(basis, least) < 0 {
			least = basis
		}
	}
	return least
}
