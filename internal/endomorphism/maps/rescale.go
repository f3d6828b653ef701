package maps

import (
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/numberfield"
)

// rescale divides X by the square of a fraction, so that in the last map, which is the longest, no
// square of a small prime divides all of U or all of V.
func (t *target) rescale() {
	last := t.maps[len(t.maps)-1]
	num, den := content(last.u).SmoothRoot(), content(last.v).SmoothRoot()
	t.a, t.b = t.a.Scale(den.Pow(4), num.Pow(4)), t.b.Scale(den.Pow(6), num.Pow(6))
	for i, m := range t.maps {
		common := integer.GCD(content(m.u).Mul(den.Pow(2)), content(m.v).Mul(num.Pow(2)))
		t.maps[i] = morphism{scale(m.l, num, den), scale(m.u, den.Pow(2), common), scale(m.v, num.Pow(2), common)}
	}
}

// content returns the greatest common divisor of the coordinates of elements of Z[t].
func content(xs []numberfield.Element) (common integer.Int) {
	for _, x := range xs {
		common = x.Num.Content(common)
	}
	return common
}

func scale(xs []numberfield.Element, num, den integer.Int) []numberfield.Element {
	scaled := slices.Clone(xs)
	for i, x := range xs {
		scaled[i] = x.Scale(num, den)
	}
	return scaled
}
