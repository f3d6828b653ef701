package binary

import (
	"slices"

	"cmsquares/internal/curves/equation/ring"
)

// Remove divides f ≠ 0 by the highest power of π that divides it, and returns the exponent too.
func (f Form) Remove(r *ring.Ring, p ring.Prime) (Form, int) {
	for exponent := 0; ; exponent++ {
		if slices.ContainsFunc(f, func(c ring.Element) bool { return !ring.IsZero(p.Residue(c)) }) {
			return f, exponent
		}
		f = f.Map(func(c ring.Element) ring.Element { return r.Quo(c, p.Pi) })
	}
}

// minimise returns a model of the squarefree sextic f whose discriminant has the
// least valuation at π. A substitution of determinant π adds 30 to it, and dividing
// by π takes 10 away. So a step gains if π⁴ divides the result, for which it must
// zoom in on a fourfold root. The valuation is convex on the tree of lattices, so
// where no step gains it is least.
func (f Form) minimise(r *ring.Ring, p ring.Prime) Form {
	f, _ = f.Remove(r, p)
	for {
		zooms := f.Zooms(r, p, 4)
		if len(zooms) == 0 {
			return f
		}
		g, exponent := f.Transform(r, zooms[0]).Remove(r, p)
		if exponent < 4 {
			return f
		}
		f = g
	}
}
