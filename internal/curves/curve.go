// Package curves turns an indecomposable polarization with field of moduli Q
// into its genus-2 curve (§4 of the paper): the period matrix, the invariants,
// and a model over Q or the obstruction to one.
package curves

import (
	"fmt"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves/igusa"
	"cmsquares/internal/lattice"
)

// Describe returns the curve of an indecomposable class with field of moduli Q.
func Describe(class *lattice.Class) (*cert.Curve, error) {
	basis := formBasis(class.Form)
	g, err := invariants(basis.tau, 1)
	if err != nil {
		return nil, fmt.Errorf("the curve of %v: %w", class.Form, err)
	}
	curve := &cert.Curve{Omega1: basis.omega1().Cert(), Omega2: basis.omega2().Cert()}
	for i, x := range g {
		curve.Invariants[i] = x.Rat()
		for _, f := range x.Denom().Factor() {
			curve.Denominators[i] = append(curve.Denominators[i], cert.PrimePower(f))
		}
	}
	if len(class.Automorphisms) == 2 {
		curve.Obstruction = obstruction(class.Form, g)
		return curve, nil
	}
	if curve.Model, err = model(len(class.Automorphisms), g); err != nil {
		return nil, fmt.Errorf("the curve of %v: %w", class.Form, err)
	}
	return curve, nil
}

// obstruction returns the matrix P₀ of Proposition 4.1 and the signs that show
// Mestre's conic to be definite.
func obstruction(m lattice.Form, g [3]rational.Q) *cert.Obstruction {
	p0 := quadratic.ByRows(m.O.Conj(m.B), quadratic.Element{U: m.D}, quadratic.Element{U: m.A.Neg()}, m.B.Neg())
	evidence := &cert.Obstruction{P0: p0.Cert()}
	// Any J₂ > 0 gives the signs of J₂ = 1. This one clears most denominators, as
	// g₃/g₁ = J₆/J₂³, and Clebsch's invariants divide by powers of 2, 3 and 5.
	j2 := rational.FromInt(g[2].Quo(g[0]).Denom()).Times(2700)
	for i, minor := range igusa.FromCardonaQuer(g, j2).IgusaClebsch().Clebsch().ConicMinors() {
		evidence.ConicSigns[i] = minor.Sign()
	}
	return evidence
}
