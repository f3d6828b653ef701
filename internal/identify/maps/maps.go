// Package maps gives the elliptic curve and the maps for the very equation that package identify has
// read. It stands apart so that a program that only looks curves up does not link the generator.
package maps

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/arith/rows"
	"cmsquares/internal/cert"
	"cmsquares/internal/endomorphism/maps"
	"cmsquares/internal/identify"
	"cmsquares/internal/surface"
)

// The limits on the equation, once it is written as y² = f(x) with integers.
const (
	MaxDigits          = 100 // of those integers, and of the discriminant of their field
	MaxSymmetricDigits = 30  // over a quadratic field and with more than 4 automorphisms; a common factor does not count
)

// Maps are those of one equation y² + h·y = f.
type Maps struct {
	equation     identify.Equation
	discriminant int
	curve        *cert.MappedCurve // of Y² = scale²·(f + h²/4), where Y = scale·(y + h/2)
	scale        integer.Int
}

// Find computes the maps of an answer that has a curve. It calls advance with shares of its work that
// add up to 1, and stops with the context's error once that is done.
func Find(ctx context.Context, a *identify.Answer, advance func(share float64)) (*Maps, error) {
	equation, err := a.Equation()
	if err != nil {
		return nil, err
	}
	c := a.Curve
	if c == nil {
		return nil, errors.New("only a curve of the list has maps")
	}
	model, scale := integralModel(equation)
	if err := withinLimits(model, c.Automorphisms); err != nil {
		return nil, err
	}
	p := c.Polarization
	s := surface.Surface{T: quadratic.BinaryForm{Alpha: c.T[0], Beta: c.T[1], Gamma: c.T[2]}, A: p.A, D: p.D, X: p.B[0], Y: p.B[1]}
	curve, err := maps.Find(ctx, s, c.Invariants, model, advance)
	if err != nil {
		return nil, err
	}
	return &Maps{equation, c.Discriminant, curve, scale}, nil
}

// withinLimits refuses a model that would take minutes. Only many automorphisms, over a quadratic
// field, can make the field of the maps so large that the lower limit is needed.
func withinLimits(model cert.MappedModel, automorphisms int) error {
	const refusal = "written as y^2 = f(x) with integers, the equation has a number of %d digits, and the limit is %d"
	digits := func(n integer.Int) int { return len(n.Abs().String()) }
	field := integer.FromBig(model.Field.ToBig())
	var f, sizes rows.Row // sizes has u, and about v·w
	for _, c := range model.F {
		u, v := integer.FromBig(c.U.ToBig()), integer.FromBig(c.V.ToBig())
		f, sizes = append(f, u, v), append(sizes, u, v.Mul(field.Abs().Sqrt()))
	}
	if n := digits(slices.MaxFunc(append(f, field), compareSizes)); n > MaxDigits {
		return fmt.Errorf(refusal, n, MaxDigits)
	}
	n := digits(slices.MaxFunc(sizes, compareSizes).DivExact(f.Content(integer.Int{})))
	if automorphisms > 4 && !field.Is(1) && n > MaxSymmetricDigits {
		return fmt.Errorf(refusal+" for a curve with %d automorphisms over a quadratic field", n, MaxSymmetricDigits, automorphisms)
	}
	return nil
}

func compareSizes(x, y integer.Int) int { return x.Abs().Cmp(y.Abs()) }
