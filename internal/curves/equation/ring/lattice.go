package ring

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

// Reduce returns a matrix M of unit determinant for which the columns of K·M are a
// reduced basis of the lattice that those of K span: the first is a shortest vector,
// and the second is as short as adding multiples of the first can make it. If K has
// rank 1, the first is 0. This is Gauss's algorithm, on the Gram matrix [[a, b], [b̄, c]].
func (r *Ring) Reduce(k quadratic.Matrix) quadratic.Matrix {
	m := quadratic.Identity()
	a, b, c := r.Inner(k.X, k.X).U, r.Inner(k.X, k.Y), r.Inner(k.Y, k.Y).U
	for !a.Is(0) {
		q := r.Nearest(b, a)
		rest := b.Sub(q.Scale(a))
		b, c = rest, c.Sub(r.Trace(r.Mul(r.Conj(q), b.Add(rest))).Div(integer.New(2)))
		m.Y = quadratic.Vector{X1: r.AddMul(m.Y.X1, q.Neg(), m.X.X1), X2: r.AddMul(m.Y.X2, q.Neg(), m.X.X2)}
		if c.Cmp(a) < 0 {
			a, b, c, m.X, m.Y = c, r.Conj(b), a, m.Y, m.X
			continue
		}
		step, ok := r.halfStep(a, b, c)
		if !ok {
			break
		}
		m = r.Compose(m, step)
		basis := r.Compose(k, m)
		a, b, c = r.Inner(basis.X, basis.X).U, r.Inner(basis.X, basis.Y), r.Inner(basis.Y, basis.Y).U
	}
	return m
}

// halfStep makes up for the ring of discriminant −19 not being Euclidean. There a
// vector (x, 2) can be shorter than (1, 0) when no (x, 1) is. If so, it returns a
// basis that begins with it.
func (r *Ring) halfStep(a integer.Int, b Element, c integer.Int) (quadratic.Matrix, bool) {
	if r.Field != -19 {
		return quadratic.Matrix{}, false
	}
	two := integer.New(2)
	x := r.Nearest(b.Scale(two), a).Neg()
	length := a.Mul(r.Norm(x)).Add(r.Trace(r.Mul(r.Conj(x), b)).Add(c.Mul(two)).Mul(two))
	if length.Cmp(a) >= 0 {
		return quadratic.Matrix{}, false
	}
	// As (x/2, 1) would be shorter still, the inert prime 2 does not divide x. So N(x) is odd.
	return quadratic.ByRows(x, Element{U: r.Norm(x).Div(two)}, Int(2), r.Conj(x)), true
}

// GCD returns a greatest common divisor of x and y.
func (r *Ring) GCD(x, y Element) Element {
	if IsZero(x) {
		return y
	}
	k := quadratic.ByRows(x, y, Element{}, Element{})
	return r.Apply(k, r.Reduce(k).Y).X1
}
