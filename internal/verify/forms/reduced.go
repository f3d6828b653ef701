package forms

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/rule"
)

// Automorphisms establishes that the form is reduced, and returns its whole
// automorphism group.
//
// A congruent form is M on a basis (x, y), and its first entry is M(x) for the
// primitive x. So M is reduced if no primitive vector is shorter than a, and no
// basis with M(x) = a gives a smaller form. Those that give M are the automorphisms.
func (l *Lattice) Automorphisms() (group []field.Matrix, failure *rule.Failure) {
	shortest, a := l.ShortestPrimitive(l.A) // (1, 0) has this length
	group = make([]field.Matrix, 0, 2*len(shortest))
	for _, v := range shortest {
		x := l.vector(v)
		// From one completion y, the others are εy + kx for a unit ε and k in O. That
		// turns b = x*My into εb + ka, and d = (N(b) + 1)/a is least for k nearest to −εb/a.
		y := x.Complete()
		b := l.Pair(x, y)
		for _, ε := range b.Order.Units {
			for _, k := range nearest(ε.Mul(b).Neg(), a) {
				other := Form{A: a, B: ε.Mul(b).Add(k.Times(a))}
				other.D = other.B.Norm().Add(exact.N(1)).Div(a)
				order := other.Compare(l.Form)
				if order < 0 {
					return nil, rule.Broken("forms/reduced", "%v is not reduced: it is congruent to the smaller %v", l.Matrix(), other.Matrix())
				}
				if order == 0 {
					p := field.Columns(x, y.Mul(ε).Add(x.Mul(k)))
					group = append(group, p, p.Times(exact.N(-1))) // the search gave only one of ±x
				}
			}
		}
	}
	return group, nil
}

// nearest returns four points of O, among them all those nearest to z/a. The
// rows Z + vw are at least √3/2 apart, so such a point is in one of the two rows
// next to z/a, and next to it in that row.
func nearest(z field.Element, a exact.Int) (points [4]field.Element) {
	for row := range 2 {
		k := z.Order.Element(exact.N(0), z.V.Div(a).Add(exact.N(row)))
		left := z.Sub(k.Times(a)).Trace().Div(a.Add(a))
		for column := range 2 {
			points[2*row+column] = z.Order.Element(left.Add(exact.N(column)), k.V)
		}
	}
	return points
}

// CheckAutomorphisms establishes that the stated list is the group, each element once.
func CheckAutomorphisms(o *field.Order, group []field.Matrix, stated []cert.Matrix) *rule.Failure {
	unseen := slices.Clone(group)
	for _, entry := range stated {
		p := o.ReadMatrix(entry)
		i := slices.IndexFunc(unseen, p.Equal)
		if i < 0 {
			return rule.Broken("automorphisms/member", "%v is not an automorphism, or is listed twice", p)
		}
		unseen = slices.Delete(unseen, i, i+1)
	}
	if len(unseen) > 0 {
		return rule.Broken("automorphisms/complete", "the group has order %d, and the list lacks %v", len(group), unseen[0])
	}
	return nil
}
