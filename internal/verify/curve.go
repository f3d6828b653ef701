package verify

import (
	"cmsquares/internal/cert"
	"cmsquares/internal/verify/forms"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// curve establishes that a class, true in all else, has a curve exactly if it
// should, and all that is said of that curve.
func (p *Proved) curve(c *cert.Class, f forms.Form) (_ *invariants.Proof, log rule.Log) {
	if (c.Curve != nil) != (!c.Decomposable && c.FieldOfModuli.Degree == 1) {
		return nil, rule.Log{rule.Broken("invariants/present", "curve must be present exactly when the class is indecomposable with field of moduli Q").At(c.Lines.ID)}
	}
	curve := c.Curve
	if curve == nil {
		return nil, nil
	}
	for i, g := range curve.Invariants {
		log.Add(invariants.CheckDenominator(g, curve.Denominators[i]).At(curve.Lines.Denominators).In("invariant", i+1))
	}
	τ, failure := theta.NewPeriod(f, p.Order.ReadMatrix(curve.Omega1), p.Order.ReadMatrix(curve.Omega2))
	if !log.Add(failure.At(curve.Lines.Basis)) {
		return nil, log
	}
	proof, failure := invariants.Prove(τ, &p.CM, curve.Invariants)
	if !log.Add(failure.At(curve.Lines.Invariants)) {
		return nil, log
	}
	// Prop. 4.1: there is a model over Q exactly when |Aut| > 2.
	if (curve.Model != nil) != (len(c.Automorphisms) > 2) {
		log.Add(rule.Broken("models/present", "model must be present exactly when there are more than two automorphisms").At(c.Lines.ID))
	} else if m := curve.Model; m != nil {
		if quotient, failure := models.Check(&p.CM, curve.Invariants, m); log.Add(failure) {
			log.Add(quotient.CheckStated(m).At(m.Lines.Quotient))
		}
	}
	if (curve.Obstruction != nil) != (len(c.Automorphisms) == 2) {
		log.Add(rule.Broken("obstructions/present", "obstruction must be present exactly when there are two automorphisms").At(c.Lines.ID))
	} else if o := curve.Obstruction; o != nil {
		log.Add(models.CheckDescent(f.Matrix(), p.Order.ReadMatrix(o.P0)).At(o.Line))
		log.Add(models.CheckConic(curve.Invariants, o.ConicSigns).At(o.Line))
	}
	return proof, log
}
