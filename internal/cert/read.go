package cert

import "cmsquares/internal/cert/strict"

// Read reads the bytes of the named file. Any error is a *strict.Error.
func Read(name string, data []byte) (Certificate, error) {
	text, err := strict.Text(data)
	if err != nil {
		return Certificate{}, strict.InFile(name, err)
	}
	c, err := readInPieces(text, pieceSize)
	return c, strict.InFile(name, err)
}

func readCertificate(n strict.Node) Certificate {
	// The format comes first: a newer file is told so, whatever keys it has.
	if format := ReadCount(n.Get("format")); format > Format {
		n.Get("format").Fail("%d is newer than this program, which reads format %d", format, Format)
	} else if format != Format {
		n.Get("format").Fail("there is no format %d", format)
	}
	switch kind := n.Get("kind"); kind.Text() {
	case "discriminants":
		return Certificate{Discriminants: readDiscriminants(n)}
	case "polarizations":
		return Certificate{Polarizations: readPolarizations(n)}
	default:
		kind.Fail("unknown kind %.40q, want discriminants or polarizations", kind.Text())
		return Certificate{}
	}
}

func readDiscriminants(n strict.Node) *Discriminants {
	n.Only("format", "kind", "bound", "discriminants")
	d := new(Discriminants)
	d.Bound = readWithin(at(n, "bound", &d.Lines.Bound), MaxBound)
	d.List = strict.List(at(n, "discriminants", &d.Lines.List), func(n strict.Node) Discriminant {
		n.Only("discriminant", "class_number")
		return Discriminant{ReadCount(n.Get("discriminant")), ReadCount(n.Get("class_number")), n.Line()}
	})
	return d
}

func readPolarizations(n strict.Node) *Polarizations {
	n.Only("format", "kind", "discriminant", "ideals", "classes")
	p := new(Polarizations)
	p.Discriminant = readWithin(at(n, "discriminant", &p.Lines.Discriminant), MaxDiscriminant)
	p.Ideals = strict.List(at(n, "ideals", &p.Lines.Ideals), readIdeal)
	p.Classes = strict.List(at(n, "classes", &p.Lines.Classes), readClass)
	return p
}

func readIdeal(n strict.Node) Ideal {
	n.Only("id", "norm", "generators")
	return Ideal{ReadCount(n.Get("id")), strict.Scalar(n.Get("norm"), parseInt), readPair(n.Get("generators")), n.Line()}
}

func readClass(n strict.Node) (c Class) {
	n.Only("id", "form", "decomposable", "automorphisms", "conjugates", "field_of_moduli", "curve")
	c.ID = ReadCount(at(n, "id", &c.Lines.ID))
	c.Form = ReadMatrix(at(n, "form", &c.Lines.Form))
	c.Decomposable = strict.Scalar(at(n, "decomposable", &c.Lines.Decomposable), parseBool)
	c.Automorphisms = strict.List(at(n, "automorphisms", &c.Lines.Automorphisms), ReadMatrix)
	c.Conjugates = strict.List(at(n, "conjugates", &c.Lines.Conjugates), readConjugate)
	c.FieldOfModuli = readFieldOfModuli(at(n, "field_of_moduli", &c.Lines.FieldOfModuli))
	if curve, ok := n.Find("curve"); ok {
		c.Curve = readCurve(curve)
	}
	return c
}

// at returns the value of a required key, and notes its line.
func at(n strict.Node, key string, line *int) strict.Node {
	value := n.Get(key)
	*line = value.Line()
	return value
}

func readConjugate(n strict.Node) Conjugate {
	n.Only("ideal", "to", "P")
	return Conjugate{ReadCount(n.Get("ideal")), ReadCount(n.Get("to")), ReadMatrix(n.Get("P")), n.Line()}
}

func readFieldOfModuli(n strict.Node) FieldOfModuli {
	n.Only("degree", "square_roots")
	f := FieldOfModuli{Degree: ReadCount(n.Get("degree"))}
	if roots, ok := n.Find("square_roots"); ok {
		f.HasSquareRoots, f.SquareRoots = true, strict.List(roots, ReadCount)
	}
	return f
}

func readCurve(n strict.Node) *Curve {
	n.Only("invariants", "denominators", "symplectic_basis", "model", "obstruction")
	c := new(Curve)
	for i := range 3 {
		c.Invariants[i] = readFraction(at(n, "invariants", &c.Lines.Invariants).At(i, 3))
		c.Denominators[i] = strict.List(at(n, "denominators", &c.Lines.Denominators).At(i, 3), readPrimePower)
	}
	basis := at(n, "symplectic_basis", &c.Lines.Basis)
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

func readPrimePower(n strict.Node) PrimePower {
	return PrimePower{ReadCount(n.At(0, 2)), ReadCount(n.At(1, 2))}
}

func readModel(n strict.Node) *Model {
	n.Only("f", "involution", "quotient")
	m := new(Model)
	m.F = readFractions(at(n, "f", &m.Lines.F))
	involution := at(n, "involution", &m.Lines.Involution)
	involution.Only("degree", "radicand")
	m.Involution = Involution{ReadCount(involution.Get("degree")), readFraction(involution.Get("radicand"))}
	quotient := at(n, "quotient", &m.Lines.Quotient)
	quotient.Only("cubic", "j")
	for i := range 4 {
		m.Cubic[i] = readFractions(quotient.Get("cubic").At(i, 4))
	}
	m.J = readFractions(quotient.Get("j"))
	return m
}

func readObstruction(n strict.Node) *Obstruction {
	n.Only("P0", "conic_signs")
	o := &Obstruction{P0: ReadMatrix(n.Get("P0")), Line: n.Line()}
	for i := range 3 {
		o.ConicSigns[i] = ReadCount(n.Get("conic_signs").At(i, 3))
	}
	return o
}
