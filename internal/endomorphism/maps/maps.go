// Package maps finds the maps from a genus-2 curve to the elliptic curve C/O, where O is the centre
// of the endomorphisms of its Jacobian. The method is in docs/format/equations.md.
//
// Theta functions give the elliptic curve and the differential ℓ of each map, with all their
// conjugates, and so exactly. A differential equation then gives U and V. All rounding is done in
// integers, so every machine finds the same field and the same maps.
package maps

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/numberfield"
	"cmsquares/internal/cert"
	"cmsquares/internal/surface"
)

// maxPrecision is far more bits than a curve within the limits needs.
const maxPrecision = 1 << 17

// A problem is a curve and its Jacobian.
type problem struct {
	surface surface.Surface
	lattice surface.Lattice
	model   cert.MappedModel
	vectors []surface.Vector // of the maps
}

// Find returns the certificate of the curve with that model and those invariants, whose Jacobian is
// the reduced surface s. It calls advance with shares of its work that add up to 1, and stops with
// the context's error once that is done.
func Find(ctx context.Context, s surface.Surface, invariants [3]*big.Rat, model cert.MappedModel, advance func(share float64)) (*cert.MappedCurve, error) {
	p := &problem{surface: s, lattice: s.Lattice(), model: model}
	p.vectors = generators(&p.lattice)
	t, err := withEnoughBits(ctx, 320+8*p.height(), p.target)
	if err != nil {
		return nil, fmt.Errorf("the field of the maps of %v: %w", s, err)
	}
	share := 1 / float64(len(p.vectors)+1)
	advance(share)
	for i, v := range p.vectors {
		n := degree(&p.lattice, v)
		t.maps[i], err = withEnoughBits(ctx, p.mapBits(t, n), func(prec int) (morphism, bool) { return p.solve(t, t.maps[i].l, n, prec) })
		if err != nil {
			return nil, fmt.Errorf("the map of degree %d of %v: %w", n, s, err)
		}
		advance(share)
	}
	t.rescale()
	return p.certificate(t, invariants), nil
}

func (p *problem) certificate(t *target, invariants [3]*big.Rat) *cert.MappedCurve {
	s := p.surface
	curve := &cert.MappedCurve{
		T:             [3]int64{s.T.Alpha, s.T.Beta, s.T.Gamma},
		Polarization:  cert.Polarization{A: s.A, D: s.D, B: [2]int64{s.X, s.Y}},
		Invariants:    invariants,
		Model:         p.model,
		NumberField:   t.field.Polynomial(),
		W:             t.w.Fractions(),
		EllipticCurve: [2]cert.Algebraic{t.a.Fractions(), t.b.Fractions()},
	}
	if len(p.signs()) == 2 {
		curve.ModelW = t.modelW.Fractions()
	}
	for i, m := range t.maps {
		curve.Maps = append(curve.Maps, cert.Map{
			Vector:       p.vectors[i],
			Differential: [2]cert.Algebraic(fractions(m.l)),
			Numerator:    fractions(m.u),
			Denominator:  fractions(m.v),
		})
	}
	return curve
}

// withEnoughBits tries ever higher precisions.
func withEnoughBits[T any](ctx context.Context, prec int, try func(prec int) (T, bool)) (result T, err error) {
	for ; prec <= maxPrecision; prec += prec / 2 {
		if err := ctx.Err(); err != nil {
			return result, err
		}
		if result, ok := try(prec); ok {
			return result, nil
		}
	}
	return result, fmt.Errorf("not found with %d bits", maxPrecision)
}

// signs returns those of the square root in the embeddings of the field of f.
func (p *problem) signs() []int64 {
	if p.model.Field == (cert.Int{Small: 1}) {
		return []int64{1}
	}
	return []int64{1, -1}
}

// height returns the number of bits in the greatest coefficient of f.
func (p *problem) height() int { return approx.Size(embed(p.model, 1, 64).f...) }

// mapBits returns a precision that usually suffices for a map of degree n.
func (p *problem) mapBits(t *target, n int) int {
	return 192 + n*(p.height()*3/5+4) + 4*t.field.Height()
}

// solve returns the map of degree n with the differential l, and fails if the precision is too low.
func (p *problem) solve(t *target, l []numberfield.Element, n, prec int) (morphism, bool) {
	e := t.field.Embed(prec)
	a, b := e.Conjugates(t.a), e.Conjugates(t.b)
	l0, l1 := e.Conjugates(l[0]), e.Conjugates(l[1])
	models, coefficients := map[int64]branching{}, make([]numberfield.Conjugates, 2*n+2)
	for k, at := range t.places {
		model, known := models[at.sign]
		if !known {
			model = embed(p.model, at.sign, prec)
			for _, r := range at.model.roots {
				model.roots = append(model.roots, model.f.Refine(r))
			}
			models[at.sign] = model
		}
		u, v := equation{model.f, approx.Polynomial{l0[k], l1[k]}, a[k], b[k], model.roots}.solve(n)
		for j, c := range slices.Concat(u, v) {
			coefficients[j] = append(coefficients[j], c)
		}
	}
	uv, ok := e.Ratios(coefficients)
	if !ok {
		return morphism{}, false
	}
	m := morphism{l, uv[:n+1], uv[n+1:]}
	return m, p.holds(t, m)
}

func fractions(xs []numberfield.Element) []cert.Algebraic {
	all := make([]cert.Algebraic, len(xs))
	for i, x := range xs {
		all[i] = x.Fractions()
	}
	return all
}
