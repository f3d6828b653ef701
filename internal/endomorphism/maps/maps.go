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
	meter   meter
}

func newProblem(s surface.Surface, model cert.MappedModel, advance func(share float64)) *problem {
	p := &problem{surface: s, lattice: s.Lattice(), model: model}
	p.vectors = generators(&p.lattice)
	p.meter = meter{advance: advance, steps: stepsOfTarget + 2*len(p.vectors)}
	return p
}

// A meter reports each step once, though a higher precision may have to repeat it. The target
// takes stepsOfTarget, and each map two.
type meter struct {
	advance     func(share float64)
	done, steps int
}

const stepsOfTarget = 4

func (m *meter) reach(step int) {
	for ; m.done < step; m.done++ {
		m.advance(1 / float64(m.steps))
	}
}

// Find returns the certificate of the curve with that model and those invariants, whose Jacobian is
// the reduced surface s. It calls advance with shares of its work that add up to 1, and stops with
// the context's error once that is done.
func Find(ctx context.Context, s surface.Surface, invariants [3]*big.Rat, model cert.MappedModel, advance func(share float64)) (*cert.MappedCurve, error) {
	p := newProblem(s, model, advance)
	t, err := withEnoughBits(ctx, 320+8*p.height(), p.target)
	if err != nil {
		return nil, fmt.Errorf("the field of the maps of %v: %w", s, err)
	}
	for i, v := range p.vectors {
		n := degree(&p.lattice, v)
		if t.maps[i], err = p.solve(ctx, t, t.maps[i].l, n); err != nil {
			return nil, fmt.Errorf("the map of degree %d of %v: %w", n, s, err)
		}
		p.meter.reach(stepsOfTarget + 2*(i+1))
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

func fractions(xs []numberfield.Element) []cert.Algebraic {
	all := make([]cert.Algebraic, len(xs))
	for i, x := range xs {
		all[i] = x.Fractions()
	}
	return all
}
