package surfaces

import (
	"math/big"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
)

// modelFields are the discriminants of the fields, other than Q, over which a model may be given.
var modelFields = []int{-3, -4, -7, -8, -11, -19}

// checkDefinition establishes that a curve with proved invariants has the stated
// equation, and either that this is over Q or that none is.
func checkDefinition(c *cert.SurfaceCurve, line int) (log rule.Log) {
	if c.Model == nil {
		return rule.Log{rule.Broken("surface-models/present", "the curve has no model").At(line)}
	}
	log.Add(CheckModel(c.Model, c.Invariants).At(c.Model.Line))
	if (c.Obstruction != nil) != (c.Model.Field != 1) {
		log.Add(rule.Broken("surface-obstructions/present", "obstruction must be present exactly when the field of the model is not 1").At(c.Model.Line))
	} else if c.Obstruction != nil {
		log.Add(CheckObstruction(c.Obstruction.Place, c.Invariants).At(c.Obstruction.Line))
	}
	return log
}

// CheckModel establishes that the equation is over its field, and has genus 2 and the invariants g.
func CheckModel(m *cert.SurfaceModel, g [3]*big.Rat) *rule.Failure {
	if m.Field != 1 && !slices.Contains(modelFields, m.Field) {
		return rule.Broken("surface-models/field", "the field is %d, want 1 or one of %d", m.Field, modelFields)
	}
	for _, c := range m.F {
		if m.Field == 1 && !exact.Int(c.V).Is(0) {
			return rule.Broken("surface-models/rational", "the field is 1, but the coefficient %v is not rational", c)
		}
	}
	return models.CheckEquation(models.Quadratics(exact.N(m.Field), m.F), g).Under("surface-models")
}

// CheckObstruction establishes that the curve with the invariants g has no model
// over the completion of Q at the place, and so none over Q.
//
// The covariants of a sextic over a field parametrise Mestre's conic over that field, and
// scaling J₂ keeps the conic. If a leading minor mₖ of its matrix is 0, it has a
// point. Otherwise it is m₁x² + (m₂/m₁)y² + (m₃/m₂)z², and has one if (−m₂, −m₁m₃) = 1.
func CheckObstruction(place int, g [3]*big.Rat) *rule.Failure {
	if place != cert.Real && !big.NewInt(int64(place)).ProbablyPrime(0) { // the test is exact below 2⁶⁴
		return rule.Broken("surface-obstructions/place", "the place is %d, want a prime or real", place)
	}
	if g[0].Sign() == 0 {
		return rule.Broken("surface-obstructions/nonzero", "g₁ is 0, and such a triple does not determine a conic")
	}
	m := models.ConicMinors(g)
	a, b := squareClass(m[1]).Neg(), squareClass(m[0]).Mul(squareClass(m[2])).Neg()
	obstructed := a.Sign() < 0 && b.Sign() < 0
	if place != cert.Real {
		obstructed = a.Sign() != 0 && b.Sign() != 0 && exact.Hilbert(a, b, place) < 0
	}
	if !obstructed {
		return rule.Broken("surface-obstructions/conic", "Mestre's conic has a point at that place")
	}
	return nil
}

// squareClass returns an integer that is x times a square other than 0.
func squareClass(x exact.Rat) exact.Int {
	return exact.Int(cert.FromBig(new(big.Int).Mul(x.Big.Num(), x.Big.Denom())))
}
