package binary

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/curves/equation/ring"
)

// weights[i] is 60/C(6, i). Bombieri's product of two sextics, which a unitary change of
// variables keeps, is a multiple of Σ weights[i]·f̄ᵢ·gᵢ.
var weights = [7]int64{60, 10, 4, 3, 4, 10, 60}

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
// varies, Bombieri's norm of f∘N/det(N)³ is a convex function on hyperbolic space.
type frame struct {
	n     quadratic.Matrix
	f     Form
	terms [7]integer.Int // weights[i]·|fᵢ|²
}

// step returns the frame after x ↦ ax + ty, y ↦ dy.
func (v frame) step(r *ring.Ring, a int64, t ring.Element, d int64) frame {
	m := quadratic.ByRows(ring.Int(a), t, ring.Element{}, ring.Int(d))
	v.n, v.f = r.Compose(v.n, m), v.f.Transform(r, m)
	for i, c := range v.f {
		v.terms[i] = r.Norm(c).Mul(integer.New(weights[i]))
	}
	return v
}

// norm returns the square of the norm of f(2ᵃx, 2ᵈy), for a, d ≤ 5.
func (v frame) norm(a, d int) (sum integer.Int) {
	for i, term := range v.terms {
		sum = sum.AddMul(term, integer.New(1<<(2*(a*i+d*(6-i)))))
	}
	return sum
}

// improve returns a frame of less norm: at twice or half the scale, or else moved by
// 4, 2 or 1 times the step of Gauss and Newton, rounded to an eighth.
func (v frame) improve(r *ring.Ring) (frame, bool) {
	atDeterminant2 := v.norm(0, 0).Mul(integer.New(1 << 6))
	if v.norm(1, 0).Cmp(atDeterminant2) < 0 {
		return v.step(r, 2, ring.Element{}, 1), true
	}
	if v.norm(0, 1).Cmp(atDeterminant2) < 0 {
		return v.step(r, 1, ring.Element{}, 2), true
	}
	var gradient ring.Element
	var curvature integer.Int
	for i, slope := range v.f.derivative() {
		gradient = r.AddMul(gradient, r.Conj(slope).Scale(integer.New(weights[i])), v.f[i])
		curvature = curvature.AddMul(r.Norm(slope), integer.New(weights[i]))
	}
	for k := int64(4); k > 0; k /= 2 {
		t := r.Nearest(gradient.Scale(integer.New(-8*k)), curvature)
		if ring.IsZero(t) {
			break
		}
		if next := v.step(r, 8, t, 8); next.norm(0, 0).Cmp(v.norm(3, 3)) < 0 {
			return next, true
		}
	}
	return v, false
}

// centre returns a matrix K for which the Hermitian form |K·v|² is near the one that
// gives the squarefree sextic f the least norm. That one is a covariant of f, like the
// form of Stoll and Cremona, and finding it takes no roots.
func (f Form) centre(r *ring.Ring) quadratic.Matrix {
	v := frame{n: quadratic.Identity(), f: f}.step(r, 1, ring.Element{}, 1)
	for range 8 * v.norm(0, 0).BitLen() { // a step gains about one bit, or more
		next, ok := v.improve(r)
		if !ok {
			break
		}
		v = next
	}
	return quadratic.ByRows(v.n.Y.X2, v.n.Y.X1.Neg(), ring.Element{}, v.n.X.X1)
}
