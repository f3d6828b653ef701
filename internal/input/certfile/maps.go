package certfile

import (
	"math/big"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/strict"
)

func readMaps(n strict.Node) *cert.Maps {
	n.Only("format", "kind", "discriminant", "curves")
	m := new(cert.Maps)
	m.Discriminant = readWithin(n.GetAt("discriminant", &m.Lines.Discriminant), cert.MaxSurfaceDiscriminant)
	m.Curves = strict.List(n.GetAt("curves", &m.Lines.Curves), readMappedCurve)
	return m
}

func readMappedCurve(n strict.Node) (c cert.MappedCurve) {
	n.Only("T", "polarization", "invariants", "model", "number_field", "w", "model_w", "elliptic_curve", "maps")
	readRow(n.GetAt("T", &c.Lines.T), c.T[:])
	c.Polarization = readPolarization(n.GetAt("polarization", &c.Lines.Polarization))
	c.Invariants = readInvariants(n.GetAt("invariants", &c.Lines.Invariants))
	c.Model = readMappedModel(n.GetAt("model", &c.Lines.Model))
	c.NumberField = readPolynomial(n.GetAt("number_field", &c.Lines.NumberField), cert.MaxFieldDegree, readLongFraction)
	c.W = readAlgebraic(n.GetAt("w", &c.Lines.W))
	if w, ok := n.Find("model_w"); ok {
		if c.ModelW, c.Lines.ModelW = readAlgebraic(w), w.Line(); len(c.ModelW) == 0 {
			w.Fail("the list is empty: give an element of the number field, or leave the key out")
		}
	}
	c.EllipticCurve = readAlgebraicPair(n.GetAt("elliptic_curve", &c.Lines.EllipticCurve))
	maps := n.GetAt("maps", &c.Lines.Maps)
	if c.Maps = strict.List(maps, readMap); len(c.Maps) > cert.MaxMaps {
		maps.Fail("%d maps are past the limit of %d for one curve", len(c.Maps), cert.MaxMaps)
	}
	return c
}

func readMappedModel(n strict.Node) cert.MappedModel {
	n.Only("field", "f")
	return cert.MappedModel{
		Field: strict.Scalar(n.Get("field"), func(s string) (cert.Int, error) { return parseDigits(s, cert.MaxMapDigits) }),
		F: strict.List(n.Get("f"), func(n strict.Node) cert.Element {
			return strict.Scalar(n, func(s string) (cert.Element, error) { return parseElementWithin(s, cert.MaxMapDigits) })
		}),
	}
}

func readMap(n strict.Node) (m cert.Map) {
	n.Only("vector", "differential", "numerator", "denominator")
	readRow(n.GetAt("vector", &m.Lines.Vector), m.Vector[:])
	m.Differential = readAlgebraicPair(n.GetAt("differential", &m.Lines.Differential))
	m.Numerator = readPolynomial(n.GetAt("numerator", &m.Lines.Numerator), cert.MaxMapDegree, readAlgebraic)
	m.Denominator = readPolynomial(n.GetAt("denominator", &m.Lines.Denominator), cert.MaxMapDegree, readAlgebraic)
	return m
}

// readPolynomial reads the coefficients of a polynomial whose degree is at most limit.
func readPolynomial[T any](n strict.Node, limit int, read func(strict.Node) T) []T {
	list := strict.List(n, read)
	if len(list) > limit+1 {
		n.Fail("the degree %d is past the limit of %d", len(list)-1, limit)
	}
	return list
}

func readAlgebraicPair(n strict.Node) [2]cert.Algebraic {
	return [2]cert.Algebraic{readAlgebraic(n.At(0, 2)), readAlgebraic(n.At(1, 2))}
}

func readAlgebraic(n strict.Node) cert.Algebraic { return strict.List(n, readLongFraction) }

func readLongFraction(n strict.Node) *big.Rat {
	return strict.Scalar(n, func(s string) (*big.Rat, error) { return parseFraction(s, cert.MaxMapDigits) })
}
