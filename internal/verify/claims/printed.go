package claims

import (
	"math/big"

	"cmsquares/internal/cert"
)

// Printed is what the paper states. Each Line is a line of the file at Path.
type Printed struct {
	Path     string
	SHA256   []byte
	Embedded bool // whether the file is a copy of the program's own
	Bound    int  // on |Δ| in Table 1
	Table1   []cert.Discriminant
	Table2   []Counts
	Table3   []Invariants
	Table4   []Equation
	Lemma    [2][2]string // the P of Lemma 3.15; each entry is one of LemmaEntries
	Totals   Totals
	Lines    struct{ Bound, Table1, Table2, Table3, Table4, Lemma, Totals int }
}

// LemmaEntries names the entries of M, by rows, and then those of −M.
var LemmaEntries = []string{"a", "b", "conj(b)", "d", "-a", "-b", "-conj(b)", "-d"}

// Counts is a row of Table 2.
type Counts struct{ Discriminant, ClassNumber, Polarizations, Curves, Line int }

// A Row of Table 3 or 4 names a curve by its discriminant and matrix.
type Row struct {
	Discriminant int
	Form         cert.Matrix
	Line         int
}

// Invariants is a row of Table 3.
type Invariants struct {
	Row
	G [3]*big.Rat
}

// An Equation is a row of Table 4: y² = Σ F[i] xⁱ, and the d of its involution.
type Equation struct {
	Row
	F []*big.Rat
	D cert.Involution
}

// Totals are the numbers in the running text and the captions.
type Totals struct {
	Discriminants, Polarizations, Curves, CurvesOverQ int
	ClassNumbers                                      []int // of the orders that have a curve
	Table3Rows                                        int
}
