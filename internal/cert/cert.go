// Package cert is the certificate format of docs/format/certificates.md: its types, the
// canonical writer, and the comparison of that writer's output with a file. It
// holds no mathematics and no reader.
//
// Fields called Line or Lines say where a reader found a value. The writer
// ignores them.
package cert

import "math/big"

// Format is the version of the format that this package reads and writes.
const Format = 1

// The limits on what a certificate may ask of a checker.
const (
	MaxDiscriminant    = 1_000_000     // |Δ| in a certificate of polarizations
	MaxBound           = 1_000_000_000 // the search bound of a list of discriminants
	MaxDigits          = 50            // of any integer, but for
	MaxInvariantDigits = 2000          // the numerator and denominator of an invariant
)

// A Certificate is the content of one file. Exactly one field is not nil.
type Certificate struct {
	Discriminants *Discriminants
	Polarizations *Polarizations
	Orders        *Orders
	Surfaces      *Surfaces
	Maps          *Maps
}

// A Subject is what a certificate is about: its kind, and its discriminant if it has one.
type Subject struct {
	Kind         string
	Discriminant int
}

// Subject returns that of the certificate, or the zero value if no field is set.
func (c Certificate) Subject() Subject {
	switch {
	case c.Discriminants != nil:
		return Subject{Kind: "discriminants"}
	case c.Polarizations != nil:
		return Subject{"polarizations", c.Polarizations.Discriminant}
	case c.Orders != nil:
		return Subject{Kind: "orders"}
	case c.Surfaces != nil:
		return Subject{"surfaces", c.Surfaces.Discriminant}
	case c.Maps != nil:
		return Subject{"maps", c.Maps.Discriminant}
	}
	return Subject{}
}

// Discriminants lists the fundamental Δ with |Δ| ≤ Bound whose class group has
// exponent at most 2.
type Discriminants struct {
	Bound int
	List  []Discriminant
	Lines struct{ Bound, List int }
}

// A Discriminant is one entry of Table 1.
type Discriminant struct {
	Discriminant, ClassNumber int
	Line                      int
}

// Polarizations lists the principal polarizations on E² for one discriminant.
type Polarizations struct {
	Discriminant int
	Ideals       []Ideal
	Classes      []Class
	Lines        struct{ Discriminant, Ideals, Classes int }
}

// An Ideal is given by a Z-basis.
type Ideal struct {
	ID         int
	Norm       Int
	Generators [2]Element
	Line       int
}

// A Class is a congruence class of Hermitian forms.
type Class struct {
	ID            int
	Form          Matrix
	Decomposable  bool
	Automorphisms []Matrix
	Conjugates    []Conjugate
	FieldOfModuli FieldOfModuli
	Curve         *Curve // nil if the key is absent
	Lines         struct{ ID, Form, Decomposable, Automorphisms, Conjugates, FieldOfModuli int }
}

// A Conjugate says that P* M P is the norm of the ideal times the form of
// class To.
type Conjugate struct {
	Ideal, To int
	P         Matrix
	Line      int
}

// FieldOfModuli is the field of moduli of a class.
type FieldOfModuli struct {
	Degree         int
	HasSquareRoots bool // whether the key square_roots is present
	SquareRoots    []int
}

// A Curve describes an indecomposable class with field of moduli Q.
type Curve struct {
	Invariants     [3]*big.Rat
	Denominators   [3][]PrimePower
	Omega1, Omega2 Matrix       // their columns are the symplectic basis
	Model          *Model       // nil if the key is absent
	Obstruction    *Obstruction // nil if the key is absent
	Lines          struct{ Invariants, Denominators, Basis int }
}

// A PrimePower is one factor of a denominator.
type PrimePower struct{ Prime, Exponent int }

// A Model is the curve y² = Σ F[i] xⁱ, an involution of it, and the quotient
// Y² = (T + 2√d) Σ Cubic[i] Tⁱ with its j-invariant. J and each Cubic[i] list
// their coefficients on 1, d, d², ….
type Model struct {
	F          []*big.Rat
	Involution Involution
	Cubic      [4][]*big.Rat
	J          []*big.Rat
	Lines      struct{ F, Involution, Quotient int }
}

// An Involution is (x, y) ↦ (d/x, d^(3/2) y/x³), where d^Degree = Radicand.
type Involution struct {
	Degree   int
	Radicand *big.Rat
}

// An Obstruction is the evidence that a curve has no model over R.
type Obstruction struct {
	P0         Matrix
	ConicSigns [3]int // of the leading principal minors of Mestre's conic
	Line       int
}
