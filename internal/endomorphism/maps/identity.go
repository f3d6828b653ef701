package maps

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/numberfield"
)

// holds tests f·(U′V − UV′)² = ℓ²·V·(U³ + A·U·V² + B·V³) at one x, modulo a large prime. It proves
// nothing, but a fraction that was recognised wrongly would not pass.
func (p *problem) holds(t *target, m morphism) bool {
	x, one, reduce := integer.New(1_000_003), integer.New(1), t.field.Residues()
	constant := func(n *big.Int) numberfield.Residue { return reduce(t.field.Integer(n)) }
	zero := constant(new(big.Int))
	at := func(polynomial []numberfield.Element) (value, slope numberfield.Residue) {
		value, slope = zero, zero
		for _, c := range slices.Backward(polynomial) {
			value, slope = reduce(c).Plus(x, value), value.Plus(x, slope)
		}
		return value, slope
	}
	f, modelW := zero, reduce(t.modelW)
	for _, c := range slices.Backward(p.model.F) {
		f = constant(c.U.ToBig()).Plus(integer.FromBig(c.V.ToBig()), modelW).Plus(x, f)
	}
	l, _ := at(m.l)
	u, du := at(m.u)
	v, dv := at(m.v)
	wronskian := du.Mul(v).Plus(one.Neg(), u.Mul(dv))
	cubic := u.Mul(u, u).Plus(one, reduce(t.a).Mul(u).Plus(one, reduce(t.b).Mul(v)).Mul(v, v))
	return !wronskian.IsZero() && f.Mul(wronskian, wronskian).Plus(one.Neg(), l.Mul(l, v, cubic)).IsZero()
}
