package cert

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
)

// This file has all that the kinds orders and surfaces add to the package: their
// types, their layout and their copies. No claim of the paper rests on it.

// MaxSurfaceDiscriminant is the limit on |D| in a certificate of surfaces.
const MaxSurfaceDiscriminant = 20_000

// These stand for words where a file may have a word or a count. No count has their value.
const (
	Complex = -1 << 31 // as the Ideal of a SurfaceConjugate: "complex", for complex conjugation
	Real    = -1 << 31 // as a Place: "real"
)

// Orders lists the candidate orders, by increasing |D|.
type Orders struct {
	List []Discriminant
	Line int
}

// Surfaces lists the principally polarized surfaces whose centre is the order of one discriminant.
type Surfaces struct {
	Discriminant int
	Ideals       []Generator
	Classes      []Surface
	Lines        struct{ Discriminant, Ideals, Classes int }
}

// A Generator of the class group is the ideal (Norm, R + w).
type Generator struct{ ID, Norm, R, Line int }

// A Matrix4 is a 4×4 matrix over Z, by rows.
type Matrix4 [4][4]int64

// A Surface is an isomorphism class of principally polarized surfaces.
type Surface struct {
	ID                int
	T                 [3]int64
	Polarization      Polarization
	Decomposable      bool
	AutomorphismOrder int
	Automorphisms     []Matrix4 // empty if the key is absent; a file may not give it an empty list
	Conjugates        []SurfaceConjugate
	Degree            int           // of the field of moduli
	Curve             *SurfaceCurve // nil if the key is absent
	Lines             struct{ ID, T, Polarization, Decomposable, AutomorphismOrder, Automorphisms, Conjugates, FieldOfModuli int }
}

// A Polarization has A·D − T(B) = 1.
type Polarization struct {
	A, D int64
	B    [2]int64
}

// A SurfaceConjugate says that P is an isomorphism from class To to the conjugate
// by the generator with the id Ideal, or by Complex conjugation.
type SurfaceConjugate struct {
	Ideal, To int
	P         Matrix4
	Line      int
}

// A SurfaceCurve describes an indecomposable surface with field of moduli Q.
type SurfaceCurve struct {
	Invariants  [3]*big.Rat
	Basis       Matrix4             // its columns are the symplectic basis e₁, e₂, f₁, f₂
	Model       *SurfaceModel       // nil if the key is absent
	Obstruction *SurfaceObstruction // nil if the key is absent
	Lines       struct{ Invariants, Basis int }
}

// A SurfaceModel is the curve y² = Σ F[i] xⁱ, over Q if Field is 1, and otherwise
// over the field of that discriminant, to which the w of each F[i] then belongs.
type SurfaceModel struct {
	Field int
	F     []Element
	Line  int
}

// A SurfaceObstruction names a place, a prime or Real, at which Mestre's conic has no point.
type SurfaceObstruction struct{ Place, Line int }

func (c Certificate) appendSurfacesHead(b []byte) []byte {
	if c.Orders != nil {
		return block(append(b, "kind: orders\n"...), "", "orders", c.Orders.List, Discriminant.appendTo)
	}
	b = fmt.Appendf(b, "kind: surfaces\ndiscriminant: %d\n", c.Surfaces.Discriminant)
	return append(block(b, "", "ideals", c.Surfaces.Ideals, Generator.appendTo), "classes:\n"...)
}

func (a Generator) appendTo(b []byte) []byte {
	return fmt.Appendf(b, "{id: %d, norm: %d, r: %d}", a.ID, a.Norm, a.R)
}

// Append appends the entry of the class to b.
func (s *Surface) Append(b []byte) []byte {
	b = appendRow(append(strconv.AppendInt(append(b, "  - id: "...), int64(s.ID), 10), "\n    T: "...), s.T[:])
	b = s.Polarization.appendTo(append(b, "\n    polarization: "...))
	b = fmt.Appendf(b, "\n    decomposable: %t\n    automorphism_order: %d\n", s.Decomposable, s.AutomorphismOrder)
	if len(s.Automorphisms) > 0 {
		b = block(b, "    ", "automorphisms", s.Automorphisms, Matrix4.appendTo)
	}
	b = block(b, "    ", "conjugates", s.Conjugates, SurfaceConjugate.appendTo)
	b = fmt.Appendf(b, "    field_of_moduli: {degree: %d}\n", s.Degree)
	if c := s.Curve; c != nil {
		b = fmt.Appendf(b, "    curve:\n      invariants: %s\n      symplectic_basis: %v\n", fractions(c.Invariants[:]), c.Basis)
		if c.Model != nil {
			b = fmt.Appendf(b, "      model: {field: %d, f: %s}\n", c.Model.Field, flow(c.Model.F, element))
		}
		if c.Obstruction != nil {
			b = fmt.Appendf(b, "      obstruction: {place: %s}\n", countOr(c.Obstruction.Place, Real, "real"))
		}
	}
	return b
}

func (p Polarization) appendTo(b []byte) []byte {
	b = Int{Small: p.A}.appendScalar(append(b, "{a: "...))
	b = Int{Small: p.D}.appendScalar(append(b, ", d: "...))
	return append(appendRow(append(b, ", b: "...), p.B[:]), '}')
}

func (j SurfaceConjugate) appendTo(b []byte) []byte {
	b = append(append(b, "{ideal: "...), countOr(j.Ideal, Complex, "complex")...)
	b = strconv.AppendInt(append(b, ", to: "...), int64(j.To), 10)
	return append(j.P.appendTo(append(b, ", P: "...)), '}')
}

func countOr(n, special int, word string) string {
	if n == special {
		return word
	}
	return strconv.Itoa(n)
}

func (m Matrix4) String() string { return string(m.appendTo(nil)) }

func (m Matrix4) appendTo(b []byte) []byte {
	b = appendRow(append(b, '['), m[0][:])
	for i := 1; i < 4; i++ {
		b = appendRow(append(b, ", "...), m[i][:])
	}
	return append(b, ']')
}

func appendRow(b []byte, row []int64) []byte {
	b = Int{Small: row[0]}.appendScalar(append(b, '['))
	for _, n := range row[1:] {
		b = Int{Small: n}.appendScalar(append(b, ", "...))
	}
	return append(b, ']')
}

func (c Certificate) ownSurfacesHead() Certificate {
	if o := c.Orders; o != nil {
		return Certificate{Orders: &Orders{slices.Clone(o.List), o.Line}}
	}
	if s := c.Surfaces; s != nil && within(s.Discriminant, MaxSurfaceDiscriminant) {
		return Certificate{Surfaces: &Surfaces{s.Discriminant, slices.Clone(s.Ideals), nil, s.Lines}}
	}
	return Certificate{}
}

func (s Surface) own() Surface {
	s.Automorphisms, s.Conjugates = slices.Clone(s.Automorphisms), slices.Clone(s.Conjugates)
	s.Curve = ownOptional(s.Curve, func(c *SurfaceCurve) {
		c.Invariants = [3]*big.Rat(ownFractions(c.Invariants[:]))
		c.Model = ownOptional(c.Model, func(m *SurfaceModel) { m.F = ownEach(m.F, (*Element).own) })
		c.Obstruction = ownOptional(c.Obstruction, func(*SurfaceObstruction) {})
	})
	return s
}
