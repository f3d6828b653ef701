package quick

import "cmsquares/internal/cert"

func (r *reader) ideal() (a cert.Ideal) {
	a.ID = r.at("{id: ", &a.Line).count()
	a.Norm = r.after(", norm: ").integer(cert.MaxDigits)
	fill(r.after(", generators: "), a.Generators[:], (*reader).element)
	r.after("}")
	return a
}

// class overwrites c, and uses the memory of its lists again.
func (r *reader) class(c *cert.Class) {
	c.ID = r.at("id: ", &c.Lines.ID).count()
	r.end("")
	c.Form = r.at("    form: ", &c.Lines.Form).matrix()
	r.end("")
	c.Decomposable = r.at("    decomposable: ", &c.Lines.Decomposable).flag()
	r.end("")
	c.Automorphisms, c.Lines.Automorphisms = block(r.after("    automorphisms:"), inner, c.Automorphisms, (*reader).matrix)
	c.Conjugates, c.Lines.Conjugates = block(r.after("    conjugates:"), inner, c.Conjugates, (*reader).conjugate)
	c.FieldOfModuli = cert.FieldOfModuli{Degree: r.at("    field_of_moduli: {degree: ", &c.Lines.FieldOfModuli).count()}
	if r.accept(", square_roots: ") {
		c.FieldOfModuli.HasSquareRoots, c.FieldOfModuli.SquareRoots = true, flow(r, (*reader).count)
	}
	r.end("}")
	if c.Curve = nil; r.accept("    curve:") {
		c.Curve = r.curve()
	}
}

func (r *reader) conjugate() (j cert.Conjugate) {
	j.Ideal = r.at("{ideal: ", &j.Line).count()
	j.To = r.after(", to: ").count()
	j.P = r.after(", P: ").matrix()
	r.after("}")
	return j
}

func (r *reader) curve() *cert.Curve {
	c := new(cert.Curve)
	r.end("")
	fill(r.at("      invariants: ", &c.Lines.Invariants), c.Invariants[:], (*reader).invariant)
	r.end("")
	r.end("      denominators:")
	c.Lines.Denominators = r.line
	for i := range c.Denominators {
		c.Denominators[i] = flow(r.after("        - "), (*reader).primePower)
		r.end("")
	}
	c.Omega1 = r.at("      symplectic_basis: {omega1: ", &c.Lines.Basis).matrix()
	c.Omega2 = r.after(", omega2: ").matrix()
	r.end("}")
	if r.accept("      model:") {
		c.Model = r.model()
	}
	if r.accept("      obstruction: {P0: ") {
		c.Obstruction = &cert.Obstruction{P0: r.matrix(), Line: r.line}
		fill(r.after(", conic_signs: "), c.Obstruction.ConicSigns[:], (*reader).count)
		r.end("}")
	}
	return c
}

func (r *reader) primePower() (f cert.PrimePower) {
	f.Prime = r.after("[").count()
	f.Exponent = r.after(", ").count()
	r.after("]")
	return f
}

func (r *reader) model() *cert.Model {
	m := new(cert.Model)
	r.end("")
	m.F = r.at("        f: ", &m.Lines.F).fractions()
	r.end("")
	m.Involution.Degree = r.at("        involution: {degree: ", &m.Lines.Involution).count()
	m.Involution.Radicand = r.after(", radicand: ").fraction()
	r.end("}")
	fill(r.at("        quotient: {cubic: ", &m.Lines.Quotient), m.Cubic[:], (*reader).fractions)
	m.J = r.after(", j: ").fractions()
	r.end("}")
	return m
}
