package export

import "cmsquares/internal/cert"

func generatorValue(a cert.Generator) value {
	return record{{"id", a.ID}, {"norm", a.Norm}, {"r", a.R}}
}

func polarizationValue(p cert.Polarization) value {
	return record{{"a", p.A}, {"d", p.D}, {"b", leaves(p.B[:])}}
}

func surfaceValue(s cert.Surface) value {
	class := record{
		{"id", s.ID}, {"T", leaves(s.T[:])}, {"polarization", polarizationValue(s.Polarization)},
		{"decomposable", s.Decomposable}, {"automorphism_order", s.AutomorphismOrder},
	}
	if len(s.Automorphisms) > 0 {
		class = append(class, entry{"automorphisms", leaves(s.Automorphisms)})
	}
	conjugates := each(s.Conjugates, func(j cert.SurfaceConjugate) value {
		return record{{"ideal", countOr(j.Ideal, cert.Complex, "complex")}, {"to", j.To}, {"P", j.P}}
	})
	class = append(class, entry{"conjugates", conjugates}, entry{"field_of_moduli", record{{"degree", s.Degree}}})
	if s.Curve != nil {
		class = append(class, entry{"curve", surfaceCurveValue(s.Curve)})
	}
	return class
}

func surfaceCurveValue(c *cert.SurfaceCurve) value {
	curve := record{{"invariants", leaves(c.Invariants[:])}, {"symplectic_basis", c.Basis}}
	if m := c.Model; m != nil {
		curve = append(curve, entry{"model", record{{"field", m.Field}, {"f", leaves(m.F)}}})
	}
	if o := c.Obstruction; o != nil {
		curve = append(curve, entry{"obstruction", record{{"place", countOr(o.Place, cert.Real, "real")}}})
	}
	return curve
}

func countOr(n, special int, name word) value {
	if n == special {
		return name
	}
	return n
}

// model returns the equation of a class, or nil.
func model(s cert.Surface) *cert.SurfaceModel {
	if s.Curve == nil {
		return nil
	}
	return s.Curve.Model
}
