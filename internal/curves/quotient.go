package curves

import (
	"math/big"

	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cert"
)

// withQuotient returns the model y² = f(x) with its involution, for d^degree =
// radicand, and its elliptic quotient Y² = C(T)(T + 2s), where s² = d,
// T = x + d/x and f = x³·C(T).
func withQuotient(f [7]rational.Q, degree int, radicand int64) *cert.Model {
	constant := func(x rational.Q) radical { return newRadical(x, 2*degree, radicand) }
	s := constant(rational.New(0))
	s.c[1] = rational.New(1)
	d := s.mul(s)

	// x² + d²/x² = T² − 2d, and x³ + d³/x³ = T³ − 3dT.
	c := [4]radical{
		constant(f[3]).add(constant(f[5]).mul(d).times(-2)),
		constant(f[4]).add(constant(f[6]).mul(d).times(-3)),
		constant(f[5]),
		constant(f[6]),
	}
	twoS := s.times(2)
	j := quarticJ(c[3], c[3].mul(twoS).add(c[2]), c[2].mul(twoS).add(c[1]), c[1].mul(twoS).add(c[0]), c[0].mul(twoS))

	m := &cert.Model{
		Involution: cert.Involution{Degree: degree, Radicand: big.NewRat(radicand, 1)},
		J:          j.onPowersOfD(),
	}
	for i, x := range f {
		if i < 6 || x.Sign() != 0 {
			m.F = append(m.F, x.Rat())
		}
	}
	for i := range c {
		m.Cubic[i] = c[i].onPowersOfD()
	}
	return m
}

// quarticJ returns the j-invariant of Y² = aT⁴ + bT³ + cT² + dT + e, which is
// 6912·I³/(4I³ − J²) in the classical invariants I and J of the quartic.
func quarticJ(a, b, c, d, e radical) radical {
	ae, bd, cc := a.mul(e), b.mul(d), c.mul(c)
	i := ae.times(12).add(bd.times(-3)).add(cc)
	j := c.mul(ae.times(72).add(bd.times(9)).add(cc.times(-2))).add(a.mul(d).mul(d).add(e.mul(b).mul(b)).times(-27))
	cube := i.mul(i).mul(i)
	return cube.times(6912).mul(cube.times(4).add(j.mul(j).times(-1)).inverse())
}
