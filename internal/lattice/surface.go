package lattice

import (
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/surface"
)

// Surface returns O² as Z⁴, on the basis (1, 0), (w, 0), (0, 1), (0, w). Its
// alternating form E(x, y) is the w-coefficient of x* M y.
func (m Form) Surface() (l surface.Lattice) {
	for i, x := range surface.Identity() {
		wx := m.O.Scale(quadratic.NewElement(0, 1), InO2(x))
		l.W[i] = surface.Vector{wx.X1.U.Int64(), wx.X1.V.Int64(), wx.X2.U.Int64(), wx.X2.V.Int64()}
		for j, y := range surface.Identity() {
			l.E[i][j] = m.Inner(InO2(x), InO2(y)).V.Int64()
		}
	}
	l.W = l.W.Transpose()
	return l
}

// InO2 returns the vector with the given coordinates on the basis of Surface.
func InO2(x surface.Vector) quadratic.Vector {
	return quadratic.Vector{X1: quadratic.NewElement(x[0], x[1]), X2: quadratic.NewElement(x[2], x[3])}
}
