// Package known is the list of the genus-2 curves with field of moduli Q whose
// Jacobian is isogenous to the square of a CM curve, for certify identify. It is
// an extract of certs/, and a test holds it equal to that. To write it again:
//
//	go test ./internal/identify/known -update
package known

import (
	"bytes"
	_ "embed" // for curves.jsonl
	"encoding/json"
	"fmt"
	"math/big"
	"slices"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/identify/moduli"
)

//go:embed curves.jsonl
var extract []byte

// A Curve is a class of certs/surfaces.
type Curve struct {
	Discriminant  int          `json:"discriminant"`
	Class         int          `json:"class"`
	T             [3]int64     `json:"T"`
	Polarization  Polarization `json:"polarization"`
	Automorphisms int          `json:"automorphism_order"`
	Model         *Model       `json:"model,omitempty"`
	Obstruction   string       `json:"obstruction,omitempty"` // a prime, or "real"
	Paper         *Paper       `json:"paper,omitempty"`       // nil unless it is one of the paper's curves
	Invariants    [3]*big.Rat  `json:"invariants"`
}

// A Polarization is (a, d; b).
type Polarization struct {
	A int64    `json:"a"`
	D int64    `json:"d"`
	B [2]int64 `json:"b"`
}

// A Model is y² = Σ F[i]·xⁱ, as in a certificate.
type Model struct {
	Field int      `json:"field"`
	F     []string `json:"f"`
}

// Paper is the class of the curve in the paper's certificate of the same discriminant.
type Paper struct {
	Class int    `json:"class"`
	Form  string `json:"form"`
	OverQ bool   `json:"model_over_Q"`
}

// Point returns the invariants.
func (c *Curve) Point() (p moduli.Point) {
	for i, g := range c.Invariants {
		p[i] = algebraic.Of(rational.FromRat(g))
	}
	return p
}

// A List finds curves by their invariants.
type List struct {
	Curves  []*Curve
	InPaper int // how many of them
	byKey   map[big.Word][]*Curve
}

// Load reads the list.
func Load() (*List, error) {
	list := &List{byKey: map[big.Word][]*Curve{}}
	for decoder := json.NewDecoder(bytes.NewReader(extract)); decoder.More(); {
		c := new(Curve)
		if err := decoder.Decode(c); err != nil {
			return nil, fmt.Errorf("the list of curves in this build: %w", err)
		}
		k := key(integer.FromBig(c.Invariants[0].Num()))
		list.Curves, list.byKey[k] = append(list.Curves, c), append(list.byKey[k], c)
		if c.Paper != nil {
			list.InPaper++
		}
	}
	return list, nil
}

// key returns the last word of |n|.
func key(n integer.Int) big.Word {
	if n.IsSmall() {
		return big.Word(n.Abs().Int64())
	}
	return n.Big().Bits()[0]
}

// Find returns the curve with these invariants, or nil.
func (l *List) Find(p moduli.Point) *Curve {
	g1, _ := p[0].Rational()
	for _, c := range l.byKey[key(g1.Num())] {
		if q := c.Point(); slices.EqualFunc(p[:], q[:], algebraic.Number.Equal) {
			return c
		}
	}
	return nil
}
