// Package identify looks a curve up: a text goes in, and an answer comes out. It
// knows no terminal and no file system, so the command and the web page both call it.
//
// Package notation reads the text, moduli finds its point of the moduli space, and
// known is the list that the point is looked up in.
package identify

import (
	"errors"
	"slices"

	"cmsquares/internal/identify/known"
	"cmsquares/internal/identify/moduli"
	"cmsquares/internal/identify/notation"
)

// Options say what the inputs are, and how to answer.
type Options struct {
	Surfaces   bool               // look among all 210 curves, and not only the paper's 46
	JSON       bool               // print JSON, and not text
	Convention *moduli.Convention // one of moduli.Conventions, or nil if the inputs are curves
}

// An Identifier answers one input at a time. Its options may change between two.
type Identifier struct {
	Options
	list *known.List
}

// New loads the list of curves.
func New(options Options) (*Identifier, error) {
	list, err := known.Load()
	return &Identifier{Options: options, list: list}, err
}

// An Error says why a text is unreadable, and at which line and column.
type Error = notation.Error

var errNoCurve = errors.New("there is no curve in the input")

// Text answers for a text that holds one curve, or one set of invariants. An error is an *Error.
func (id *Identifier) Text(text string) (Answer, error) {
	r := id.reader().Text(text)
	var a Answer
	err := errNoCurve
	switch {
	case r.Err != nil:
		return a, r.Err
	case r.Readings != nil:
		a, err = id.answer(&r)
	case id.Convention != nil:
		_, err = id.Convention.Point(nil)
	}
	if err != nil {
		return Answer{}, r.Explain(withHints(err, r.Notes))
	}
	return a, nil
}

func (id *Identifier) reader() notation.Reader {
	if id.Convention == nil {
		return notation.Reader{}
	}
	return notation.Reader{Invariants: id.Convention.Names, Flag: id.Convention.Flag}
}

// Remarks returns what the command says on the error stream, beside its answer for one curve.
func (a *Answer) Remarks() []string {
	if a.Curve != nil {
		return a.Notes
	}
	return slices.Concat(a.Notes, []string{"read " + a.Read()}, a.Hints)
}
