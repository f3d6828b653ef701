package lookup

import (
	"encoding/json"
	"slices"
	"strings"

	"cmsquares/internal/identify"
)

// An Answer says what was read and which curve that is, or why nothing was read.
type Answer struct {
	File       string   `json:"file,omitempty"`
	Line       int      `json:"line,omitempty"`
	Label      string   `json:"label,omitempty"`
	Read       string   `json:"read,omitempty"`
	As         string   `json:"as,omitempty"`      // the flag of the convention, if numbers were read
	Guessed    bool     `json:"guessed,omitempty"` // whether the reader left that convention to the page
	Invariants []string `json:"invariants,omitempty"`
	Curve      *Curve   `json:"curve,omitempty"`
	Printed    string   `json:"printed,omitempty"` // what the command prints for one curve
	Remarks    []string `json:"remarks,omitempty"`
	Error      *Problem `json:"error,omitempty"`
}

// A Curve names an entry of the catalogue.
type Curve struct {
	Discriminant int  `json:"discriminant"`
	Class        int  `json:"class"`
	InPaper      bool `json:"inPaper"`
	OverQ        bool `json:"overQ"`
}

// A Problem is an error at a place, which is counted in characters from 1.
type Problem struct {
	Cause  string `json:"cause"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Length int    `json:"length"`
	quote  string // of the line, perhaps cut
}

func (f *Finder) describe(a identify.Answer) Answer {
	b := Answer{Line: a.Line, Label: a.Label, Read: a.Read(), Invariants: f.invariants(a), Remarks: slices.Concat(a.Notes, a.Hints)}
	if f.id.Convention != nil {
		b.As = f.id.Convention.Flag
	}
	if c := a.Curve; c != nil {
		b.Curve = &Curve{c.Discriminant, c.Class, c.Paper != nil, c.Obstruction == ""}
		b.Printed = string(f.id.AppendAnswer(nil, a))
	}
	return b
}

// invariants returns g₁, g₂ and g₃ as the command's JSON has them, or nil if the input does not determine them.
func (f *Finder) invariants(a identify.Answer) []string {
	f.id.JSON = true
	defer func() { f.id.JSON = false }()
	var printed struct{ Invariants []string }
	_ = json.Unmarshal(f.id.AppendAnswer(nil, a), &printed) // it is JSON
	return printed.Invariants
}

func problemOf(err *identify.Error) *Problem {
	p := &Problem{Cause: err.Cause, Line: err.Line, Column: err.Column, Length: err.Length}
	if lines := err.Lines(); len(lines) > 1 {
		p.quote = strings.TrimSpace(lines[1])
	}
	return p
}
