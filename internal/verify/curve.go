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
	if c.Curve == nil {
		return nil, nil
	}
	for i, g := range c.Curve.Invariants {
		log.Add(invariants.CheckDenominator(g, c.Curve.Denominators[i]).At(c.Curve.Lines.Denominators).In("invariant", i+1))
	}
	proof, failure := p.invariants(c.Curve, f)
	if failure != nil {
		return nil, append(log, failure)
	}
	log.Add(p.model(c))
	return proof, append(log, p.obstruction(c, f)...)
}

// invariants establishes that the curve of the form f has the stated invariants.
func (p *Proved) invariants(curve *cert.Curve, f forms.Form) (*invariants.Proof, *rule.Failure) {
	τ, failure := theta.NewPeriod(f, p.Order.ReadMatrix(curve.Omega1), p.Order.ReadMatrix(curve.Omega2))
	if failure != nil {
		return nil, failure.At(curve.Lines.Basis)
	}
	proof, failure := invariants.Prove(τ, [2]*theta.CM{&p.CM, &p.CM}, curve.Invariants)
	return proof, failure.At(curve.Lines.Invariants)
}

// model establishes one half of Prop. 4.1: if |Aut| > 2, there is a model over Q.
func (p *Proved) model(c *cert.Class) *rule.Failure {
	m := c.Curve.Model
	if (m != nil) != (len(c.Automorphisms) > 2) {
		return rule.Broken("models/present", "model must be present exactly when there are more than two automorphisms").At(c.Lines.ID)
	}
	if m == nil {
		return nil
	}
	quotient, failure := models.Check(&p.CM, c.Curve.Invariants, m)
	if failure != nil {
		return failure
	}
	return quotient.CheckStated(m).At(m.Lines.Quotient)
}

// obstruction establishes the other half: if |Aut| = 2, there is none over R.
func (p *Proved) obstruction(c *cert.Class, f forms.Form) (log rule.Log) {
	o := c.Curve.Obstruction
	if (o != nil) != (len(c.Automorphisms) == 2) {
		log.Add(rule.Broken("obstructions/present", "obstruction must be present exactly when there are two automorphisms").At(c.Lines.ID))
	} else if o != nil {
		log.Add(models.CheckDescent(f.Matrix(), p.Order.ReadMatrix(o.P0)).At(o.Line))
		log.Add(models.CheckConic(c.Curve.Invariants, o.ConicSigns).At(o.Line))
	}
	return log
}
