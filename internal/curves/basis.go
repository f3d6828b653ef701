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

// formBasis returns the basis of O² in Siegel's domain with the least (Ω₁, Ω₂). The
// alternating form E(x, y) is the w-coefficient of x* M y.
func formBasis(m lattice.Form) symplecticBasis {
	var l surface.Lattice
	for i, x := range surface.Identity() {
		wx := m.O.Scale(quadratic.NewElement(0, 1), inO2(x))
		l.W[i] = surface.Vector{wx.X1.U.Int64(), wx.X1.V.Int64(), wx.X2.U.Int64(), wx.X2.V.Int64()}
		for j, y := range surface.Identity() {
			l.E[i][j] = m.Inner(inO2(x), inO2(y)).V.Int64()
		}
	}
	l.W = l.W.Transpose()
	return slices.MinFunc(siegelBases(l, m.O.Discriminant), func(a, b symplecticBasis) int {
		return cmp.Or(quadratic.Compare(a.omega1(), b.omega1()), quadratic.Compare(a.omega2(), b.omega2()))
	})
}

func (b symplecticBasis) omega1() quadratic.Matrix {
	return quadratic.Matrix{X: inO2(b.e1), Y: inO2(b.e2)}
}

func (b symplecticBasis) omega2() quadratic.Matrix {
	return quadratic.Matrix{X: inO2(b.f1), Y: inO2(b.f2)}
}

func inO2(x surface.Vector) quadratic.Vector {
	return quadratic.Vector{X1: quadratic.NewElement(x[0], x[1]), X2: quadratic.NewElement(x[2], x[3])}
}
