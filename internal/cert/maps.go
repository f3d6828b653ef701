package cert

import (
	"fmt"
	"math/big"
)

// This file has all that the kind maps adds to the package: its types, its layout
// and its copies.

// The limits on a certificate of maps. |D| is at most MaxSurfaceDiscriminant.
const (
	MaxFieldDegree = 192    // of the polynomial m
	MaxMapDegree   = 64     // of a map
	MaxMaps        = 8      // of one curve
	MaxMapDigits   = 50_000 // of an integer in a model, in m, or in an element of the number field
)

// Maps lists curves whose Jacobians have the order of one discriminant as their
// centre, each with maps to an elliptic curve with that order.
type Maps struct {
	Discriminant int
	Curves       []MappedCurve
	Lines        struct{ Discriminant, Curves int }
}

// An Algebraic is an element of F = Q[t]/(m): its coefficients on 1, t, t², ….
type Algebraic []*big.Rat

// A MappedCurve is a curve, the surface that is claimed to be its Jacobian, and the maps that prove it.
type MappedCurve struct {
	T             [3]int64
	Polarization  Polarization
	Invariants    [3]*big.Rat
	Model         MappedModel
	NumberField   []*big.Rat   // m, with the constant first
	W             Algebraic    // the w of the order
	ModelW        Algebraic    // the w of the model's field; empty if the key is absent, and a file may not give it an empty list
	EllipticCurve [2]Algebraic // A and B of Y² = X³ + AX + B
	Maps          []Map
	Lines         struct{ T, Polarization, Invariants, Model, NumberField, W, ModelW, EllipticCurve, Maps int }
}

// A MappedModel is a SurfaceModel whose field may have a discriminant of any size.
type MappedModel struct {
	Field Int
	F     []Element
}

// A Map is X = U/V, Y = y·(U′V − UV′)/(ℓ·V²). Each polynomial has its constant first.
type Map struct {
	Vector       [4]int64
	Differential [2]Algebraic // ℓ
	Numerator    []Algebraic  // U
	Denominator  []Algebraic  // V
	Lines        struct{ Vector, Differential, Numerator, Denominator int }
}

// Append appends the entry of the curve to b, with a line for each coefficient of U and V.
func (c *MappedCurve) Append(b []byte) []byte {
	b = appendRow(append(b, "  - T: "...), c.T[:])
	b = c.Polarization.appendTo(append(b, "\n    polarization: "...))
	b = Algebraic(c.Invariants[:]).appendTo(append(b, "\n    invariants: "...))
	b = fmt.Appendf(b, "\n    model: {field: %s, f: %s}", c.Model.Field.appendScalar(nil), flow(c.Model.F, element))
	b = Algebraic(c.NumberField).appendTo(append(b, "\n    number_field: "...))
	b = c.W.appendTo(append(b, "\n    w: "...))
	if len(c.ModelW) > 0 {
		b = c.ModelW.appendTo(append(b, "\n    model_w: "...))
	}
	b = block(append(b, '\n'), "    ", "elliptic_curve", c.EllipticCurve[:], Algebraic.appendTo)
	return block(b, "    ", "maps", c.Maps, Map.appendTo)
}

func (m Map) appendTo(b []byte) []byte {
	const indent = "        "
	b = append(appendRow(append(b, "vector: "...), m.Vector[:]), '\n')
	b = block(b, indent, "differential", m.Differential[:], Algebraic.appendTo)
	b = block(b, indent, "numerator", m.Numerator, Algebraic.appendTo)
	b = block(b, indent, "denominator", m.Denominator, Algebraic.appendTo)
	return b[:len(b)-1] // the list of maps ends the line
}

func (x Algebraic) appendTo(b []byte) []byte { return append(b, fractions(x)...) }

func (c MappedCurve) own() MappedCurve {
	c.Invariants = [3]*big.Rat(ownFractions(c.Invariants[:]))
	c.Model.Field.own()
	c.Model.F = ownEach(c.Model.F, (*Element).own)
	c.NumberField, c.W, c.ModelW = ownFractions(c.NumberField), ownFractions(c.W), ownFractions(c.ModelW)
	c.EllipticCurve = [2]Algebraic(ownEach(c.EllipticCurve[:], (*Algebraic).own))
	c.Maps = ownEach(c.Maps, func(m *Map) {
		m.Differential = [2]Algebraic(ownEach(m.Differential[:], (*Algebraic).own))
		m.Numerator, m.Denominator = ownEach(m.Numerator, (*Algebraic).own), ownEach(m.Denominator, (*Algebraic).own)
	})
	return c
}

func (x *Algebraic) own() { *x = ownFractions(*x) }
