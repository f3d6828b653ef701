package quick

import "cmsquares/internal/cert"

func (r *reader) generator() (a cert.Generator) {
	a.ID = r.at("{id: ", &a.Line).count()
	a.Norm = r.after(", norm: ").count()
	a.R = r.after(", r: ").count()
	r.after("}")
	return a
}

// surface overwrites s, and uses the memory of its lists again.
func (r *reader) surface(s *cert.Surface) {
	s.ID = r.at("id: ", &s.Lines.ID).count()
	r.end("")
	fill(r.at("    T: ", &s.Lines.T), s.T[:], (*reader).entry)
	r.end("")
	s.Polarization = r.polarization(&s.Lines.Polarization)
	s.Decomposable = r.at("    decomposable: ", &s.Lines.Decomposable).flag()
	r.end("")
	s.AutomorphismOrder = r.at("    automorphism_order: ", &s.Lines.AutomorphismOrder).count()
	r.end("")
	if s.Automorphisms, s.Lines.Automorphisms = s.Automorphisms[:0], 0; r.accept("    automorphisms:") {
		r.require(r.sees("\n")) // the list may not be empty
		s.Automorphisms, s.Lines.Automorphisms = block(r, inner, s.Automorphisms, (*reader).matrix4)
	}
	s.Conjugates, s.Lines.Conjugates = block(r.after("    conjugates:"), inner, s.Conjugates, (*reader).surfaceConjugate)
	s.Degree = r.at("    field_of_moduli: {degree: ", &s.Lines.FieldOfModuli).count()
	r.end("}")
	if s.Curve = nil; r.accept("    curve:") {
		s.Curve = r.surfaceCurve()
	}
}

func (r *reader) polarization(line *int) (p cert.Polarization) {
	p.A = r.at("    polarization: {a: ", line).entry()
	p.D = r.after(", d: ").entry()
	fill(r.after(", b: "), p.B[:], (*reader).entry)
	r.end("}")
	return p
}

func (r *reader) surfaceConjugate() (j cert.SurfaceConjugate) {
	j.Ideal = r.at("{ideal: ", &j.Line).countOr("complex", cert.Complex)
	j.To = r.after(", to: ").count()
	j.P = r.after(", P: ").matrix4()
	r.after("}")
	return j
}

func (r *reader) surfaceCurve() *cert.SurfaceCurve {
	c := new(cert.SurfaceCurve)
	r.end("")
	fill(r.at("      invariants: ", &c.Lines.Invariants), c.Invariants[:], (*reader).invariant)
	r.end("")
	c.Basis = r.at("      symplectic_basis: ", &c.Lines.Basis).matrix4()
	r.end("")
	if r.accept("      model: {field: ") {
		c.Model = &cert.SurfaceModel{Field: r.count(), Line: r.line}
		c.Model.F = flow(r.after(", f: "), (*reader).element)
		r.end("}")
	}
	if r.accept("      obstruction: {place: ") {
		c.Obstruction = &cert.SurfaceObstruction{Place: r.countOr("real", cert.Real), Line: r.line}
		r.end("}")
	}
	return c
}
