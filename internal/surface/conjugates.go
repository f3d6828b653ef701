package surface

import (
	"slices"

	"cmsquares/internal/arith/quadratic"
)

// A Conjugate of a class is the class with the index To. P is the least basis, as
// columns, on which the conjugate lattice is that reduced surface.
type Conjugate struct {
	To int
	P  Matrix
}

// An ideal 𝔞 is invertible, and known by a basis of 𝔞 times each plane.
type ideal struct {
	norm      int64
	principal block
	bases     map[quadratic.BinaryForm]block // by rows; for each reduced T
}

func newIdeal(o *quadratic.Order, generator quadratic.BinaryForm, forms []quadratic.BinaryForm) ideal {
	bases := map[quadratic.BinaryForm]block{}
	for _, t := range forms {
		for _, t.Beta = range []int64{t.Beta, -t.Beta} {
			// The plane of T is its ideal, with the basis α, r + w.
			plane := t.Ideal()
			var basis block
			for i, z := range o.MulIdeals(generator.Ideal(), plane).Basis() {
				basis[i] = [2]int64{z.U.Sub(z.V.Mul(plane.Alpha.U)).Div(plane.N).Int64(), z.V.Int64()}
			}
			basis[1][0] %= basis[0][0]
			bases[t] = basis
		}
	}
	return ideal{generator.Alpha, bases[forms[0]], bases}
}

// A piece is some classes, but for their degrees and each To, and in one list the
// reduced surfaces that those stand for.
type piece struct {
	classes []Class
	targets []Surface
}

// conjugate conjugates reduced surfaces. An ideal of norm n takes L to (𝔞L, E/n, W).
func conjugate(surfaces []Surface, ideals []ideal) piece {
	each := len(ideals) + 1
	p := piece{make([]Class, len(surfaces)), make([]Surface, 0, each*len(surfaces))}
	conjugates := make([]Conjugate, 0, each*len(surfaces))
	var r reduction
	add := func(l *Lattice, basis Matrix, n int64) {
		r.reduce(l, l.lll(basis, n), n)
		conjugates, p.targets = append(conjugates, Conjugate{P: r.leastBasis()}), append(p.targets, r.surface)
	}
	for i, s := range surfaces {
		l := s.Lattice()
		for _, a := range ideals {
			add(&l, triangular(a.principal, block{}, a.bases[s.T]), a.norm)
		}
		bar := l.conjugate()
		add(&bar, identity, 1)
		// A conjugate has as many automorphisms, and is decomposable or not alike.
		p.classes[i] = Class{Surface: s, Decomposable: r.decomposable, AutomorphismOrder: 2 * len(r.choices), Conjugates: conjugates[each*i:]}
	}
	return p
}

// Isomorphisms returns the P, one of each pair ±P, that take a reduced surface with field of
// moduli Q to its conjugate by the ideal of a primitive form.
func (s Surface) Isomorphisms(form quadratic.BinaryForm) (isomorphisms []Matrix) {
	d := s.T.Discriminant()
	a, l := newIdeal(quadratic.NewOrder(int(d)), form, []quadratic.BinaryForm{quadratic.Principal(d), s.T}), s.Lattice()
	var r reduction
	r.reduce(&l, l.lll(triangular(a.principal, block{}, a.bases[s.T]), a.norm), a.norm)
	for _, c := range r.choices {
		isomorphisms = append(isomorphisms, r.basis(c))
	}
	slices.SortFunc(isomorphisms, CompareMatrices)
	return isomorphisms
}
