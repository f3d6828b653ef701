package binary

import (
	"cmp"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/curves/equation/ring"
)

// Normal returns the first, by Compare, of the forms that come from f by multiplying it
// and x by units, by exchanging x and y, and by complex conjugation.
func (f Form) Normal(r *ring.Ring) Form {
	reversed := slices.Clone(f)
	slices.Reverse(reversed)
	best, h := slices.Clone(f), make(Form, len(f))
	for _, g := range []Form{f, reversed, f.Map(r.Conj), reversed.Map(r.Conj)} {
		for _, ofX := range r.Units {
			for _, unit := range r.Units {
				for i, c := range g {
					h[i], unit = r.Mul(c, unit), r.Mul(unit, ofX)
				}
				if Compare(h, best) < 0 {
					copy(best, h)
				}
			}
		}
	}
	return best
}

// Height returns the largest |u| or |v| in a coefficient u + v·w.
func (f Form) Height() (height integer.Int) {
	for _, c := range f {
		height = slices.MaxFunc([]integer.Int{height, c.U.Abs(), c.V.Abs()}, integer.Int.Cmp)
	}
	return height
}

// Compare orders forms of one degree by height, and then by their coefficients from the
// leading one down, v before u, with the integers in the order 0, 1, −1, 2, −2, ….
func Compare(f, g Form) int {
	order := f.Height().Cmp(g.Height())
	for i := len(f) - 1; i >= 0 && order == 0; i-- {
		order = cmp.Or(f[i].V.Abs().Cmp(g[i].V.Abs()), g[i].V.Cmp(f[i].V), f[i].U.Abs().Cmp(g[i].U.Abs()), g[i].U.Cmp(f[i].U))
	}
	return order
}
