package oracle

import (
	"slices"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/lattice"
)

// MatricesP returns every P in M₂(𝔞) with P* M P = nM, for n = N𝔞, by the search
// at the end of §3.3. It pairs the solutions in 𝔞 of N(X) + N(Z) = a²n.
func MatricesP(m lattice.Form, ideal quadratic.Ideal) []quadratic.Matrix {
	o, a := m.O, quadratic.Element{U: m.A}
	inIdeal := func(v quadratic.Vector) bool {
		return ideal.Residue(v.X1).Equal(quadratic.Element{}) && ideal.Residue(v.X2).Equal(quadratic.Element{})
	}
	aa := m.A.Mul(m.A)
	solutions := slices.DeleteFunc(normPairs(o, aa.Mul(ideal.Norm()).Int64()), func(v quadratic.Vector) bool { return !inIdeal(v) })

	// P = L⁻¹QL, where aQ has the columns (X, Z) and (Y, T).
	one := quadratic.NewElement(1, 0)
	l, aOverL := quadratic.ByRows(a, m.B, quadratic.Element{}, one), quadratic.ByRows(one, m.B.Neg(), quadratic.Element{}, a)
	var found []quadratic.Matrix
	for _, xz := range solutions {
		for _, yt := range solutions {
			if !o.Inner(xz, yt).Equal(quadratic.Element{}) {
				continue
			}
			multiple := o.Compose(aOverL, o.Compose(quadratic.Matrix{X: xz, Y: yt}, l))
			p := multiple.Quo(aa)
			if o.ScaleMatrix(quadratic.Element{U: aa}, p) == multiple && inIdeal(p.X) && inIdeal(p.Y) {
				found = append(found, p)
			}
		}
	}
	return found
}
