package maps

import (
	"context"
	"slices"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/numberfield"
)

// A frame is two independent differentials ℓ, at one place, as coordinates on the line of x.
//
// In these coordinates all twists of the curve have the same f, U and V, up to scalars, and so those
// are defined over the ring class field H. That is how a map is found when F is large: in H it is
// cheap to make the coefficients small, and they stay small when the two ℓ are put back.
type frame [2]pair

func (g frame) determinant() approx.Complex { return bracket(g[0], g[1]) }

// adjugate returns the inverse of g, up to a scalar.
func (g frame) adjugate() frame {
	return frame{{g[1][1], g[0][1].Neg()}, {g[1][0].Neg(), g[0][0]}}
}

// substitute returns Σ pᵢ·g₀ⁿ⁻ⁱ·g₁ⁱ, for a p with n + 1 coefficients.
func (g frame) substitute(p approx.Polynomial) approx.Polynomial {
	sum, power := p[:1], approx.Polynomial(g[1][:])
	for _, c := range p[1:] {
		sum, power = sum.Mul(g[0][:]).Plus(c, 0, power), power.Mul(g[1][:])
	}
	return sum
}

// frames returns one at each place.
func (p *problem) frames(t *target, e *numberfield.Embedding) []frame {
	first := span{}.with(p.vectors[0]).with(p.lattice.W.Apply(p.vectors[0]))
	other := 1
	for first.with(p.vectors[other]).rank() == 2 {
		other++
	}
	l0, l1 := polynomials(e, t.maps[0].l), polynomials(e, t.maps[other].l)
	frames := make([]frame, len(l0))
	for k := range frames {
		frames[k] = frame{pair(l0[k]), pair(l1[k])}
	}
	return frames
}

// A classField is H, with a place of F above each of its own.
type classField struct {
	*numberfield.Field
	above []int
	below []int // for each place of F
}

func newClassField(places []place) (h *classField, ok bool) {
	h = new(classField)
	var w, j numberfield.Conjugates
	for k, at := range places {
		i := slices.IndexFunc(h.above, func(k int) bool { return places[k].class == at.class })
		if i < 0 {
			i, h.above, w, j = len(h.above), append(h.above, k), append(w, at.w), append(j, at.j)
		}
		h.below = append(h.below, i)
	}
	h.Field, ok = numberfield.Small(w, j)
	return h, ok && h.Field != nil
}

// A framedMap is the curve and a map in the coordinates of the frames, with small coefficients in H.
type framedMap struct{ f, uv []numberfield.Element }

// solveInFrame is solve for an F of any degree.
func (p *problem) solveInFrame(ctx context.Context, t *target, l []numberfield.Element, n int) (morphism, error) {
	framed, err := withEnoughBits(ctx, p.mapBits(t, n), func(prec int) (framedMap, bool) { return p.intoFrame(t, l, n, prec) })
	if err != nil {
		return morphism{}, err
	}
	p.meter.reach(p.meter.done + 1)
	return withEnoughBits(ctx, p.mapBits(t, n), func(prec int) (morphism, bool) { return p.outOfFrame(t, l, framed, prec) })
}

func (p *problem) intoFrame(t *target, l []numberfield.Element, n, prec int) (m framedMap, ok bool) {
	e, h := t.field.Embed(prec), t.classField.Embed(prec)
	equations, frames := p.equations(t, e, l), p.frames(t, e)
	var sextics, forms []approx.Polynomial
	for _, k := range t.classField.above {
		sextics = append(sextics, frames[k].adjugate().substitute(equations[k].f.Plus(approx.New(0, 0, prec), 7, nil)))
	}
	if m.f, ok = h.Ratios(conjugates(sextics)); !ok {
		return m, false
	}
	sextics = polynomials(h, m.f)
	for i, k := range t.classField.above {
		u, v := equations[k].solve(n)
		inverse := frames[k].adjugate()
		forms = append(forms, slices.Concat(inverse.substitute(u), inverse.substitute(v).Times(frames[k].scalar(equations[k].f, sextics[i]))))
	}
	m.uv, ok = h.Ratios(conjugates(forms))
	return m, ok
}

func (p *problem) outOfFrame(t *target, l []numberfield.Element, m framedMap, prec int) (morphism, bool) {
	e, h := t.field.Embed(prec), t.classField.Embed(prec)
	sextics, framed, n := polynomials(h, m.f), polynomials(h, m.uv), len(m.uv)/2-1
	var forms []approx.Polynomial
	for k, g := range p.frames(t, e) {
		i := t.classField.below[k]
		mu := g.scalar(embed(p.model, t.places[k].sign, prec).f, sextics[i])
		power := mu
		for range (n - 1) / 2 {
			power = power.Mul(mu)
		}
		forms = append(forms, slices.Concat(g.substitute(framed[i][:n+1]).Times(mu), g.substitute(framed[i][n+1:])).Times(power))
	}
	uv, ok := e.Cleared(conjugates(forms))
	return p.tested(t, l, uv, ok)
}

// scalar returns the μ for which √μ·g is an isomorphism of the curves of f and of the framed sextic:
// μ·framed(g) = det(g)²·f. Then X/μ is the same for all twists, and √μ·g is about as small as g can be made.
func (g frame) scalar(f, framed approx.Polynomial) approx.Complex {
	det, n := g.determinant(), len(f)-1
	return det.Mul(det).Mul(f[n]).Quo(g.substitute(framed)[n])
}
