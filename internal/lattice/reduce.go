package lattice

import (
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

// A Reduction is the reduced form of a lattice, with all the bases over O, as
// columns, on which the lattice has that form.
type Reduction struct {
	Form  Form
	Bases []quadratic.Matrix
}

// Reduce returns the result of Algorithm 3.6. It searches only for the first
// vector x, a primitive one of least length: the best second vector is then a
// nearest point.
func (l *Lattice) Reduce() Reduction {
	var best Reduction
	for above, bound := int64(0), l.reduced.FirstLength(); best.Bases == nil; above, bound = bound, bound+bound/4+1 {
		l.reduced.Visit(above, bound, func(x quadratic.Vector, a int64) {
			if best.Bases != nil && a > best.Form.A.Int64() || l.module.hasRamifiedContent(x, integer.New(a)) {
				return
			}
			if y, primitive := l.complete(x); primitive {
				l.tryCompletions(&best, x, y, integer.New(a))
			}
		})
	}
	return best
}

// tryCompletions improves best by the bases that start with x, of length a.
// They are (x, εy − kx) for a unit ε and k in O. Their entry b is ε⟨x, y⟩ − ka,
// and d = (N(b) + 1)/a is least for a k next to ε⟨x, y⟩/a.
func (l *Lattice) tryCompletions(best *Reduction, x, y quadratic.Vector, a integer.Int) {
	o, inner := l.h.O, l.h.Inner(x, y).Quo(l.scale)
	for _, unit := range o.Units {
		b := o.Mul(unit, inner)
		for _, k := range neighbours(o, b, a) {
			m := Form{O: o, A: a, B: b.Sub(k.Scale(a))}
			if o.Trace(m.B).Sign() < 0 {
				continue
			}
			m.D = o.Norm(m.B).Add(integer.New(1)).Div(a)
			if best.Bases == nil || Compare(m, best.Form) < 0 {
				best.Form, best.Bases = m, best.Bases[:0]
			}
			if Compare(m, best.Form) == 0 {
				p := quadratic.Matrix{X: x, Y: o.Scale(unit, y).Add(o.Scale(k.Neg(), x))}
				best.Bases = append(best.Bases, p, p.Neg())
			}
		}
	}
}

// neighbours returns the points of O left and right of b/a in the rows below
// and above it. Every nearest point is among them.
func neighbours(o *quadratic.Order, b quadratic.Element, a integer.Int) (points [4]quadratic.Element) {
	for i := range 2 {
		row := quadratic.Element{V: b.V.Div(a).Add(integer.New(int64(i)))}
		left := row.Add(quadratic.Element{U: o.Trace(b.Sub(row.Scale(a))).Div(a.Add(a))})
		points[2*i], points[2*i+1] = left, left.Add(quadratic.NewElement(1, 0))
	}
	return points
}

// plusMinusOne is shared by nearly all classes, and never changed.
var plusMinusOne = []quadratic.Matrix{quadratic.Identity(), quadratic.Identity().Neg()}

// Automorphisms returns the result of Algorithm 3.12 for the reduced form, in
// increasing order: the changes from one basis to each of the others.
func (r Reduction) Automorphisms() []quadratic.Matrix {
	if len(r.Bases) == 2 {
		return plusMinusOne
	}
	o := r.Form.O
	inverse, n := o.Inverse(r.Bases[0])
	group := make([]quadratic.Matrix, len(r.Bases))
	for i, p := range r.Bases {
		group[i] = o.Compose(inverse, p).Quo(n)
	}
	slices.SortFunc(group, quadratic.Compare)
	return group
}
