package binary

import (
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/curves/equation/ring"
)

// size returns Σ |fᵢ|², which reduction makes small.
func (f Form) size(r *ring.Ring) (sum integer.Int) {
	normOfW := r.Norm(quadratic.NewElement(0, 1))
	for _, c := range f {
		sum = sum.AddMul(c.U, r.Conj(c).U).AddMul(c.V, c.V.Mul(normOfW))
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
	return reduced(r, f, f.centre(r)).amongTies(r, places).descend(r).Normal(r)
}

// reduced takes f to a basis that is reduced for its centre K.
func reduced(r *ring.Ring, f Form, k quadratic.Matrix) model {
	m := r.Reduce(k)
	f = f.Transform(r, m)
	return model{f, r.Compose(k, m), f.size(r)}
}

// amongTies goes round the primes, and steps to a model that is as minimal wherever that
// is smaller. Ties are common here: where the curve reduces to two elliptic curves, f
// has a triple root.
func (m model) amongTies(r *ring.Ring, places []ring.Prime) Form {
	places = slices.DeleteFunc(slices.Clone(places), func(p ring.Prime) bool { return len(m.f.Zooms(r, p, 3)) == 0 })
	for i, settled := 0, 0; settled < len(places); i++ {
		p, from := places[i%len(places)], m
		settled++
		for _, zoom := range from.f.Zooms(r, p, 3) {
			g, exponent := from.f.Transform(r, zoom).Remove(r, p)
			if exponent < 3 {
				continue
			}
			if tie := reduced(r, g, r.Compose(from.k, zoom)); tie.size.Cmp(m.size) < 0 {
				m, settled = tie, 0
			}
		}
	}
	return m.f
}

// descend steps to the best neighbouring basis for as long as that makes f smaller.
func (f Form) descend(r *ring.Ring) Form {
	for size, moved := f.size(r), true; moved; {
		from := f
		moved = false
		for _, step := range neighbours(r) {
			g := from.Transform(r, step)
			if next := g.size(r); next.Cmp(size) < 0 {
				f, size, moved = g, next, true
			}
		}
	}
	return f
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
