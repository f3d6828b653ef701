package curves

import (
	"cmp"
	"slices"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/lattice"
	"cmsquares/internal/surface"
)

// surfaceBasis returns the basis in Siegel's domain whose matrix is least.
func surfaceBasis(s surface.Surface) symplecticBasis {
	return slices.MinFunc(siegelBases(s.Lattice(), int(s.T.Discriminant())), func(a, b symplecticBasis) int {
		return surface.CompareMatrices(a.matrix(), b.matrix())
	})
}

func (b symplecticBasis) matrix() surface.Matrix {
	return surface.Matrix{b.e1, b.e2, b.f1, b.f2}.Transpose()
}

// formBasis returns the basis of O² in Siegel's domain with the least (Ω₁, Ω₂).
func formBasis(m lattice.Form) symplecticBasis {
	return slices.MinFunc(siegelBases(m.Surface(), m.O.Discriminant), func(a, b symplecticBasis) int {
		return cmp.Or(quadratic.Compare(a.omega1(), b.omega1()), quadratic.Compare(a.omega2(), b.omega2()))
	})
}

func (b symplecticBasis) omega1() quadratic.Matrix {
	return quadratic.Matrix{X: lattice.InO2(b.e1), Y: lattice.InO2(b.e2)}
}

func (b symplecticBasis) omega2() quadratic.Matrix {
	return quadratic.Matrix{X: lattice.InO2(b.f1), Y: lattice.InO2(b.f2)}
}
