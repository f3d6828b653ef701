package short

import (
	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
)

// Surface returns the alternating form E, and the matrix W by which w acts, that docs/format/certificates.md
// attaches to a binary form T of discriminant D and to a polarization, reduced or not.
func Surface(D int, T [3]int64, polarization cert.Polarization) (E, W exact.Matrix) {
	α, β, γ := exact.Int{Small: T[0]}, exact.Int{Small: T[1]}, exact.Int{Small: T[2]}
	a, d := exact.Int{Small: polarization.A}, exact.Int{Small: polarization.D}
	x, y := exact.Int{Small: polarization.B[0]}, exact.Int{Small: polarization.B[1]}
	t, n := exact.N(D&1), exact.N((D&1-D)/4) // the trace and norm of w
	p, q := t.Sub(β).Div(exact.N(2)), t.Add(β).Div(exact.N(2))
	W = exact.Matrix{{1: n.Neg()}, {exact.N(1), t}, {2: p, 3: γ.Neg()}, {2: α, 3: q}}
	u, v := y.Mul(q).Add(x.Mul(α)).Neg(), x.Mul(p).Sub(y.Mul(γ)) // the second row of B
	E = exact.Matrix{
		{1: a, 2: y.Neg(), 3: x},
		{0: a.Neg(), 2: u, 3: v},
		{0: y, 1: u.Neg(), 3: d},
		{0: x.Neg(), 1: v.Neg(), 2: d.Neg()},
	}
	return E, W
}
