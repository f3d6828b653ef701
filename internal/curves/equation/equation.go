// Package equation finds a small equation y² = f(x) for a genus-2 curve with rational
// invariants, over Q if there is one and otherwise over a quadratic field. It uses no
// floating point, and docs/format/equations.md says which equation it chooses.
//
// It is for curves, like those with complex multiplication, that meet the singular
// curves and those with more automorphisms only at small primes. It refuses others.
package equation

import (
	"errors"
	"fmt"
	"slices"

	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves/equation/binary"
	"cmsquares/internal/curves/equation/ring"
)

// Find returns a model of the curve with the Cardona–Quer invariants g and that many
// automorphisms. The obstruction is nil exactly if the model is over Q.
func Find(g [3]rational.Q, automorphisms int) (*cert.SurfaceModel, *cert.SurfaceObstruction, error) {
	if g[0].Sign() == 0 {
		return nil, nil, errors.New("no equation: with g1 = 0 the invariants do not determine the curve")
	}
	var (
		f           binary.Form
		obstruction *cert.SurfaceObstruction
		err         error
	)
	r := ring.Z
	switch automorphisms {
	case 2:
		f, r, obstruction, err = mestre(g)
	case 4:
		f, err = bielliptic(g)
	case 8, 12, 24, 48:
		f, err = trinomial(g, automorphisms)
	default:
		err = errors.New("no curve of genus 2 has that many")
	}
	if err != nil {
		return nil, nil, fmt.Errorf("no equation with %d automorphisms for the invariants %v: %w", automorphisms, g, err)
	}
	if ring.IsZero(f[6]) {
		f = f[:6]
	}
	model := &cert.SurfaceModel{Field: r.Field}
	for _, c := range f {
		model.F = append(model.F, c.Cert())
	}
	return model, obstruction, nil
}

// smallest returns the first of some equations in the order that the choice goes by.
func smallest(candidates []binary.Form) binary.Form {
	return slices.MinFunc(candidates, binary.Compare)
}
