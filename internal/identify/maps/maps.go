// Package maps gives the elliptic curve and the maps for the very equation that package identify has
// read. It stands apart so that a program that only looks curves up does not link the generator.
package maps

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert"
	"cmsquares/internal/endomorphism/maps"
	"cmsquares/internal/identify"
	"cmsquares/internal/surface"
)

// MaxDigits limits the integers in the model of a certificate, and in the discriminant of its field.
const MaxDigits = 100

// Maps are those of one equation y² + h·y = f.
type Maps struct {
	equation     identify.Equation
	discriminant int
	curve        *cert.MappedCurve // of Y² = scale²·(f + h²/4), where Y = scale·(y + h/2)
	scale        *big.Rat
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
	if n := digits(model); n > MaxDigits {
		return nil, fmt.Errorf("written as y^2 = f(x) with integers, the equation has a number of %d digits, and the limit is %d", n, MaxDigits)
	}
	p := c.Polarization
	s := surface.Surface{T: quadratic.BinaryForm{Alpha: c.T[0], Beta: c.T[1], Gamma: c.T[2]}, A: p.A, D: p.D, X: p.B[0], Y: p.B[1]}
	curve, err := maps.Find(ctx, s, c.Invariants, model, advance)
	if err != nil {
		return nil, err
	}
	return &Maps{equation, c.Discriminant, curve, scale}, nil
}

// Certificate returns the certificate of the maps. Its model has no h and no denominators.
func (m *Maps) Certificate() cert.Certificate {
	return cert.Certificate{Maps: &cert.Maps{Discriminant: m.discriminant, Curves: []cert.MappedCurve{*m.curve}}}
}

func digits(model cert.MappedModel) int {
	count := func(n cert.Int) int { return len(new(big.Int).Abs(n.ToBig()).String()) }
	most := count(model.Field)
	for _, c := range model.F {
		most = max(most, count(c.U), count(c.V))
	}
	return most
}
