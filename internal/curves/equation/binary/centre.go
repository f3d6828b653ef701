package binary

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/curves/equation/ring"
)

// bombieri returns 60 times Bombieri's product Σ f̄ᵢgᵢ/C(6, i) of two sextics, which
// a unitary change of variables keeps.
func bombieri(r *ring.Ring, f, g Form) (sum ring.Element) {
	for i, weight := range []int64{60, 10, 4, 3, 4, 10, 60}[:min(len(f), len(g))] {
		sum = addProduct(r, sum, r.Mul(r.Conj(f[i]), g[i]), ring.Int(weight))
	}
	return sum
}

// approach brings a sextic whose roots lie very close together near to a reduced one,
// in a few long steps. Each reduces the Hermitian form |x − μy|² + σ²|y|², where μ is
// the mean of the roots and σ² about their variance.
func (f Form) approach(r *ring.Ring) Form {
	for {
		variance := r.Mul(f[5], f[5]).Scale(integer.New(5)).Sub(r.Mul(f[6], f[4]).Scale(integer.New(12)))
		sigma := integer.New(2).Pow(max(variance.U.BitLen(), variance.V.BitLen()) / 2)
		g := f.Transform(r, r.Reduce(quadratic.ByRows(f[6].Scale(integer.New(6)), f[5], ring.Element{}, ring.Element{U: sigma})))
		if g.size(r).Cmp(f.size(r)) >= 0 {
			return f
		}
		f = g
	}
}

// A frame is a matrix N whose determinant is a power of 2, with the sextic f∘N. As N
// varies, the norm of f∘N/det(N)³ is a convex function on hyperbolic space.
type frame struct {
	n    quadratic.Matrix
	f    Form
	norm integer.Int // the square of Bombieri's norm of f
}

// step returns the frame after x ↦ ax + ty, y ↦ dy, and whether the norm is less there.
func (v frame) step(r *ring.Ring, a int64, t ring.Element, d int64) (frame, bool) {
	m := quadratic.ByRows(ring.Int(a), t, ring.Element{}, ring.Int(d))
	g := v.f.Transform(r, m)
	norm := bombieri(r, g, g).U
	return frame{r.Compose(v.n, m), g, norm}, norm.Cmp(v.norm.Mul(integer.New(a*d).Pow(6))) < 0
}

// improve returns a frame of less norm: at twice or half the scale, or else moved by
// 4, 2 or 1 times the step of Gauss and Newton, rounded to an eighth.
func (v frame) improve(r *ring.Ring) (frame, bool) {
	for _, scale := range [][2]int64{{2, 1}, {1, 2}} {
		if next, ok := v.step(r, scale[0], ring.Element{}, scale[1]); ok {
			return next, true
		}
	}
	const grid = 8
	slope := v.f.derivative()
	gradient, curvature := bombieri(r, slope, v.f), bombieri(r, slope, slope).U
	for k := int64(4); k > 0; k /= 2 {
		t := r.Nearest(gradient.Scale(integer.New(-k*grid)), curvature)
		if ring.IsZero(t) {
			break
		}
		if next, ok := v.step(r, grid, t, grid); ok {
			return next, true
		}
	}
	return v, false
}

// centre returns a matrix K for which the Hermitian form |K·v|² is near the one that
// gives the squarefree sextic f the least norm. That one is a covariant of f, like the
// form of Stoll and Cremona, and finding it takes no roots.
func (f Form) centre(r *ring.Ring) quadratic.Matrix {
	v := frame{quadratic.Identity(), f, bombieri(r, f, f).U}
	for range 8 * v.norm.BitLen() { // a step gains about one bit, or more
		next, ok := v.improve(r)
		if !ok {
			break
		}
		v = next
	}
	return quadratic.ByRows(v.n.Y.X2, v.n.Y.X1.Neg(), ring.Element{}, v.n.X.X1)
}
