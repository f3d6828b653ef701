package maps

import (
	"math/big"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
)

// overQ reports whether the model is stated to be over Q.
func overQ(m cert.MappedModel) bool { return exact.Int(m.Field).Is(1) }

// checkModelShape establishes that f is a binary sextic over Q, or over a quadratic field.
func checkModelShape(m cert.MappedModel) *rule.Failure {
	Δ := exact.Int(m.Field)
	root := new(big.Int).Sqrt(Δ.Abs().ToBig())
	square := root.Mul(root, root).Cmp(Δ.ToBig()) == 0
	if !overQ(m) && (square || Δ.Mod(exact.N(4)).Small > 1) {
		return rule.Broken("maps/field", "the field is %.60v, want 1, or a number that is 0 or 1 mod 4 and no square", Δ)
	}
	if overQ(m) && slices.ContainsFunc(m.F, func(c cert.Element) bool { return !exact.Int(c.V).Is(0) }) {
		return rule.Broken("maps/field", "the field is 1, but a coefficient of f is not rational")
	}
	if len(m.F) < 6 || len(m.F) > 7 {
		return rule.Broken("maps/model", "f has %d coefficients, want 6 or 7", len(m.F))
	}
	return nil
}

// modelSteps bounds the work of checkModel. The model earns none: if its maps are true, they are long too.
func modelSteps(m cert.MappedModel) int64 {
	bits := m.Field.ToBig().BitLen()
	for _, c := range m.F {
		bits = max(bits, c.U.ToBig().BitLen(), c.V.ToBig().BitLen())
	}
	return int64(bits) * int64(bits) / 4
}

// checkModel establishes that y² = f(x) has genus 2, and the invariants g, with g₁ ≠ 0. They are
// rational. So under each embedding of its field in C, it is the one curve with those invariants.
func checkModel(m cert.MappedModel, g [3]*big.Rat) *rule.Failure {
	if g[0].Sign() == 0 {
		return rule.Broken("maps/model", "g₁ is 0, and such a triple does not determine a curve")
	}
	var f [7]cert.Element
	copy(f[:], m.F)
	got, ok := invariants.CardonaQuer([7]models.Quadratic(models.Quadratics(exact.Int(m.Field), f[:])))
	if !ok {
		return rule.Broken("maps/model", "f has a repeated root or degree below 5, so the curve does not have genus 2")
	}
	for i := range g {
		if !got[i].Is(g[i]) {
			return rule.Broken("maps/model", "g%d is given as %.60s, which is not that of the equation", i+1, g[i].RatString())
		}
	}
	return nil
}
