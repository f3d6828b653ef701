package curves

import (
	"fmt"

	"cmsquares/internal/cert"
	"cmsquares/internal/surface"
)

// OfSurface returns the curve of an indecomposable class with field of moduli Q.
func OfSurface(class *surface.Class) (*cert.SurfaceCurve, error) {
	basis := surfaceBasis(class.Surface)
	g, err := invariants(basis.tau, int(class.Surface.T.Content()))
	if err != nil {
		return nil, fmt.Errorf("the curve of %v: %w", class.Surface, err)
	}
	curve := &cert.SurfaceCurve{Basis: basis.matrix().Cert()}
	for i, x := range g {
		curve.Invariants[i] = x.Rat()
	}
	return curve, nil
}
