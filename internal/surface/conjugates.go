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

// conjugates returns the class of a reduced surface, but for its degree and each To, and
// the reduced surfaces that those stand for. An ideal of norm n takes L to (𝔞L, E/n, W).
func conjugates(s Surface, ideals []ideal) (Class, []Surface) {
	l := s.Lattice()
	class := Class{Surface: s, Conjugates: make([]Conjugate, 0, len(ideals)+1)}
	targets := make([]Surface, 0, len(ideals)+1)
	add := func(f frame) {
		r := f.reduce()
		class.Decomposable, class.AutomorphismOrder = r.Decomposable, len(r.Bases) // conjugates share both
		class.Conjugates = append(class.Conjugates, Conjugate{P: slices.MinFunc(r.Bases, CompareMatrices)})
		targets = append(targets, r.Surface)
	}
	for _, a := range ideals {
		add(l.frame(l.lll(triangular(a.principal, block{}, a.bases[s.T]), a.norm), a.norm))
	}
	bar := l.conjugate()
	add(bar.frame(bar.lll(identity, 1), 1))
	return class, targets
}
