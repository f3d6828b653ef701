package certfile

import (
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/strict"
)

// entryDigits is the limit on an entry of T, a polarization or a 4×4 matrix, which then fits an int64.
const entryDigits = 18

func readOrders(n strict.Node) *cert.Orders {
	n.Only("format", "kind", "orders")
	o := new(cert.Orders)
	o.List = strict.List(n.GetAt("orders", &o.Line), readDiscriminant)
	return o
}

func readSurfaces(n strict.Node) *cert.Surfaces {
	n.Only("format", "kind", "discriminant", "ideals", "classes")
	s := new(cert.Surfaces)
	s.Discriminant = readWithin(n.GetAt("discriminant", &s.Lines.Discriminant), cert.MaxSurfaceDiscriminant)
	s.Ideals = strict.List(n.GetAt("ideals", &s.Lines.Ideals), readGenerator)
	s.Classes = strict.List(n.GetAt("classes", &s.Lines.Classes), readSurface)
	return s
}

func readGenerator(n strict.Node) cert.Generator {
	n.Only("id", "norm", "r")
	return cert.Generator{ID: ReadCount(n.Get("id")), Norm: ReadCount(n.Get("norm")), R: ReadCount(n.Get("r")), Line: n.Line()}
}

func readSurface(n strict.Node) (s cert.Surface) {
	n.Only("id", "T", "polarization", "decomposable", "automorphism_order", "automorphisms", "conjugates", "field_of_moduli", "curve")
	s.ID = ReadCount(n.GetAt("id", &s.Lines.ID))
	readRow(n.GetAt("T", &s.Lines.T), s.T[:])
	s.Polarization = readPolarization(n.GetAt("polarization", &s.Lines.Polarization))
	s.Decomposable = strict.Scalar(n.GetAt("decomposable", &s.Lines.Decomposable), parseBool)
	s.AutomorphismOrder = ReadCount(n.GetAt("automorphism_order", &s.Lines.AutomorphismOrder))
	if list, ok := n.Find("automorphisms"); ok {
		if s.Automorphisms, s.Lines.Automorphisms = strict.List(list, readMatrix4), list.Line(); len(s.Automorphisms) == 0 {
			list.Fail("the list is empty: list the whole group, or leave the key out")
		}
	}
	s.Conjugates = strict.List(n.GetAt("conjugates", &s.Lines.Conjugates), readSurfaceConjugate)
	field := n.GetAt("field_of_moduli", &s.Lines.FieldOfModuli)
	field.Only("degree")
	s.Degree = ReadCount(field.Get("degree"))
	if curve, ok := n.Find("curve"); ok {
		s.Curve = readSurfaceCurve(curve)
	}
	return s
}

func readPolarization(n strict.Node) (p cert.Polarization) {
	n.Only("a", "d", "b")
	p.A, p.D = readEntry(n.Get("a")), readEntry(n.Get("d"))
	readRow(n.Get("b"), p.B[:])
	return p
}

func readSurfaceConjugate(n strict.Node) cert.SurfaceConjugate {
	n.Only("ideal", "to", "P")
	return cert.SurfaceConjugate{
		Ideal: readCountOr(n.Get("ideal"), "complex", cert.Complex), To: ReadCount(n.Get("to")), P: readMatrix4(n.Get("P")), Line: n.Line(),
	}
}

func readSurfaceCurve(n strict.Node) *cert.SurfaceCurve {
	n.Only("invariants", "symplectic_basis", "model", "obstruction")
	c := new(cert.SurfaceCurve)
	c.Invariants = readInvariants(n.GetAt("invariants", &c.Lines.Invariants))
	c.Basis = readMatrix4(n.GetAt("symplectic_basis", &c.Lines.Basis))
	if model, ok := n.Find("model"); ok {
		model.Only("field", "f")
		c.Model = &cert.SurfaceModel{Field: ReadCount(model.Get("field")), F: strict.List(model.Get("f"), readElement), Line: model.Line()}
	}
	if obstruction, ok := n.Find("obstruction"); ok {
		obstruction.Only("place")
		c.Obstruction = &cert.SurfaceObstruction{Place: readCountOr(obstruction.Get("place"), "real", cert.Real), Line: obstruction.Line()}
	}
	return c
}

// readCountOr reads a count, or the word that stands for the special value.
func readCountOr(n strict.Node, word string, special int) int {
	text := n.Text()
	if text == word {
		return special
	}
	if !strings.ContainsAny(text, "0123456789") {
		n.Fail("%.60q: want an integer or the word %s", text, word)
	}
	return ReadCount(n)
}

func readEntry(n strict.Node) int64 {
	return strict.Scalar(n, func(s string) (cert.Int, error) { return parseDigits(s, entryDigits) }).Small
}

func readRow(n strict.Node, row []int64) {
	for i := range row {
		row[i] = readEntry(n.At(i, len(row)))
	}
}

func readMatrix4(n strict.Node) (m cert.Matrix4) {
	for i := range m {
		readRow(n.At(i, len(m)), m[i][:])
	}
	return m
}
