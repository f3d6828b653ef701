package binary

import (
	"cmp"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/curves/equation/ring"
)

// size returns Σ |fᵢ|², which reduction makes small.
func (f Form) size(r *ring.Ring) (sum integer.Int) {
	for _, c := range f {
		sum = sum.Add(r.Norm(c))
	}
	return sum
}

// A model is a sextic with its size, and the matrix K of its centre.
type model struct {
	f    Form
	k    quadratic.Matrix
	size integer.Int
}

// Small returns a small model, in its normal spelling, of the curve of the squarefree
// sextic f or of a twist. It is minimal at the primes above the given ones.
func (f Form) Small(r *ring.Ring, primes []int64) Form {
	f = f.Primitive()
	var places []ring.Prime
	for _, p := range primes {
		places = append(places, r.Above(p)...)
	}
	for _, p := range places {
		f = f.minimise(r, p)
	}
	f = f.approach(r)
	best := reduced(r, f, f.centre(r))
	for improved := true; improved; {
		improved = false
		for _, p := range places {
			for _, other := range best.ties(r, p) {
				if other.size.Cmp(best.size) < 0 {
					best, improved = other, true
				}
			}
		}
	}
	return best.f.Normal(r)
}

// ties returns, reduced, the models one step from m that are as minimal at π. They are
// common here: where the curve reduces to two elliptic curves, f has two triple roots.
func (m model) ties(r *ring.Ring, p ring.Prime) (ties []model) {
	for _, zoom := range m.f.Zooms(r, p, 3) {
		if g, exponent := m.f.Transform(r, zoom).Remove(r, p); exponent == 3 {
			ties = append(ties, reduced(r, g, r.Compose(m.k, zoom)))
		}
	}
	return ties
}

// reduced takes f to a basis that is reduced for its centre K, and then to the best
// neighbouring basis for as long as that makes it smaller.
func reduced(r *ring.Ring, f Form, k quadratic.Matrix) model {
	m := model{f: f, k: k}.transform(r, r.Reduce(k))
	for {
		best := m
		for _, step := range neighbours(r) {
			if next := m.transform(r, step); next.size.Cmp(best.size) < 0 {
				best = next
			}
		}
		if best.size.Cmp(m.size) == 0 {
			return m
		}
		m = best
	}
}

func (m model) transform(r *ring.Ring, by quadratic.Matrix) model {
	g := m.f.Transform(r, by)
	return model{g, r.Compose(m.k, by), g.size(r)}
}

// neighbours returns x ↦ x + ty and y ↦ y + tx, for ±t among 1, w and w − 1.
func neighbours(r *ring.Ring) (steps []quadratic.Matrix) {
	shifts := []ring.Element{ring.Int(1), quadratic.NewElement(0, 1), quadratic.NewElement(-1, 1)}
	switch {
	case r == ring.Z:
		shifts = shifts[:1]
	case r.Field%2 == 0:
		shifts = shifts[:2]
	}
	zero, one := ring.Element{}, ring.Int(1)
	for _, t := range shifts {
		steps = append(steps, quadratic.ByRows(one, t, zero, one), quadratic.ByRows(one, t.Neg(), zero, one),
			quadratic.ByRows(one, zero, t, one), quadratic.ByRows(one, zero, t.Neg(), one))
	}
	return steps
}

// Normal returns the first, by Compare, of the forms that come from f by multiplying it
// and x by units, by exchanging x and y, and by complex conjugation.
func (f Form) Normal(r *ring.Ring) Form {
	reversed := slices.Clone(f)
	slices.Reverse(reversed)
	best := f
	for _, g := range []Form{f, reversed, f.Map(r.Conj), reversed.Map(r.Conj)} {
		for _, ofX := range r.Units {
			for _, unit := range r.Units {
				h := g.Map(func(c ring.Element) ring.Element {
					unit = r.Mul(unit, ofX)
					return r.Mul(c, unit)
				})
				if Compare(h, best) < 0 {
					best = h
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
