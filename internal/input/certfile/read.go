// Package certfile reads certificates in any spelling, through yaml.v3.
package certfile

import (
	"slices"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/strict"
)

// Read reads the bytes of the named file. Any error is a *strict.Error.
func Read(name string, data []byte) (cert.Certificate, error) {
	text, err := strict.Text(data)
	if err != nil {
		return cert.Certificate{}, strict.InFile(name, err)
	}
	c, err := strict.Decode(text, readCertificate)
	return c, strict.InFile(name, err)
}

// ReadKind requires the format of this package and one of the given kinds, and
// returns that kind. It comes first: a newer file is told so, whatever its keys.
func ReadKind(n strict.Node, kinds ...string) string {
	if format := ReadCount(n.Get("format")); format > cert.Format {
		n.Get("format").Fail("%d is newer than this program, which reads format %d", format, cert.Format)
	} else if format != cert.Format {
		n.Get("format").Fail("there is no format %d", format)
	}
	kind := n.Get("kind").Text()
	if !slices.Contains(kinds, kind) {
		n.Get("kind").Fail("found %.40q, want %s", kind, strings.Replace(strings.Join(kinds, " or "), " or ", ", ", max(len(kinds)-2, 0)))
	}
	return kind
}

func readCertificate(n strict.Node) cert.Certificate {
	switch ReadKind(n, "discriminants", "polarizations", "orders", "surfaces", "maps") {
	case "discriminants":
		return cert.Certificate{Discriminants: readDiscriminants(n)}
	case "orders":
		return cert.Certificate{Orders: readOrders(n)}
	case "surfaces":
		return cert.Certificate{Surfaces: readSurfaces(n)}
	case "maps":
		return cert.Certificate{Maps: readMaps(n)}
	}
	return cert.Certificate{Polarizations: readPolarizations(n)}
}

func readDiscriminants(n strict.Node) *cert.Discriminants {
	n.Only("format", "kind", "bound", "discriminants")
	d := new(cert.Discriminants)
	d.Bound = readWithin(n.GetAt("bound", &d.Lines.Bound), cert.MaxBound)
	d.List = strict.List(n.GetAt("discriminants", &d.Lines.List), readDiscriminant)
	return d
}

func readDiscriminant(n strict.Node) cert.Discriminant {
	n.Only("discriminant", "class_number")
	return cert.Discriminant{Discriminant: ReadCount(n.Get("discriminant")), ClassNumber: ReadCount(n.Get("class_number")), Line: n.Line()}
}

func readPolarizations(n strict.Node) *cert.Polarizations {
	n.Only("format", "kind", "discriminant", "ideals", "classes")
	p := new(cert.Polarizations)
	p.Discriminant = readWithin(n.GetAt("discriminant", &p.Lines.Discriminant), cert.MaxDiscriminant)
	p.Ideals = strict.List(n.GetAt("ideals", &p.Lines.Ideals), readIdeal)
	p.Classes = strict.List(n.GetAt("classes", &p.Lines.Classes), readClass)
	return p
}

func readIdeal(n strict.Node) cert.Ideal {
	n.Only("id", "norm", "generators")
	return cert.Ideal{ID: ReadCount(n.Get("id")), Norm: strict.Scalar(n.Get("norm"), parseInt), Generators: readPair(n.Get("generators")), Line: n.Line()}
}

func readClass(n strict.Node) (c cert.Class) {
	n.Only("id", "form", "decomposable", "automorphisms", "conjugates", "field_of_moduli", "curve")
	c.ID = ReadCount(n.GetAt("id", &c.Lines.ID))
	c.Form = ReadMatrix(n.GetAt("form", &c.Lines.Form))
	c.Decomposable = strict.Scalar(n.GetAt("decomposable", &c.Lines.Decomposable), parseBool)
	c.Automorphisms = strict.List(n.GetAt("automorphisms", &c.Lines.Automorphisms), ReadMatrix)
	c.Conjugates = strict.List(n.GetAt("conjugates", &c.Lines.Conjugates), readConjugate)
	c.FieldOfModuli = readFieldOfModuli(n.GetAt("field_of_moduli", &c.Lines.FieldOfModuli))
	if curve, ok := n.Find("curve"); ok {
		c.Curve = readCurve(curve)
	}
	return c
}

func readConjugate(n strict.Node) cert.Conjugate {
	n.Only("ideal", "to", "P")
	return cert.Conjugate{Ideal: ReadCount(n.Get("ideal")), To: ReadCount(n.Get("to")), P: ReadMatrix(n.Get("P")), Line: n.Line()}
}

func readFieldOfModuli(n strict.Node) cert.FieldOfModuli {
	n.Only("degree", "square_roots")
	f := cert.FieldOfModuli{Degree: ReadCount(n.Get("degree"))}
	if roots, ok := n.Find("square_roots"); ok {
		f.HasSquareRoots, f.SquareRoots = true, strict.List(roots, ReadCount)
	}
	return f
}

func readCurve(n strict.Node) *cert.Curve {
	n.Only("invariants", "denominators", "symplectic_basis", "model", "obstruction")
	c := new(cert.Curve)
	c.Invariants = readInvariants(n.GetAt("invariants", &c.Lines.Invariants))
	for i := range 3 {
		c.Denominators[i] = strict.List(n.GetAt("denominators", &c.Lines.Denominators).At(i, 3), readPrimePower)
	}
	basis := n.GetAt("symplectic_basis", &c.Lines.Basis)
	basis.Only("omega1", "omega2")
	c.Omega1, c.Omega2 = ReadMatrix(basis.Get("omega1")), ReadMatrix(basis.Get("omega2"))
	if model, ok := n.Find("model"); ok {
		c.Model = readModel(model)
	}
	if obstruction, ok := n.Find("obstruction"); ok {
		c.Obstruction = readObstruction(obstruction)
	}
	return c
}

func readPrimePower(n strict.Node) cert.PrimePower {
	return cert.PrimePower{Prime: ReadCount(n.At(0, 2)), Exponent: ReadCount(n.At(1, 2))}
}

func readModel(n strict.Node) *cert.Model {
	n.Only("f", "involution", "quotient")
	m := new(cert.Model)
	m.F = readFractions(n.GetAt("f", &m.Lines.F))
	involution := n.GetAt("involution", &m.Lines.Involution)
	involution.Only("degree", "radicand")
	m.Involution = cert.Involution{Degree: ReadCount(involution.Get("degree")), Radicand: readFraction(involution.Get("radicand"))}
	quotient := n.GetAt("quotient", &m.Lines.Quotient)
	quotient.Only("cubic", "j")
	for i := range 4 {
		m.Cubic[i] = readFractions(quotient.Get("cubic").At(i, 4))
	}
	m.J = readFractions(quotient.Get("j"))
	return m
}

func readObstruction(n strict.Node) *cert.Obstruction {
	n.Only("P0", "conic_signs")
	o := &cert.Obstruction{P0: ReadMatrix(n.Get("P0")), Line: n.Line()}
	for i := range 3 {
		o.ConicSigns[i] = ReadCount(n.Get("conic_signs").At(i, 3))
	}
	return o
}
