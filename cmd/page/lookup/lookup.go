// Package lookup puts the answers of package identify into the shape that the page shows.
package lookup

import (
	"errors"
	"fmt"
	"slices"

	"cmsquares/cmd/page/bridge"
	"cmsquares/internal/identify"
	"cmsquares/internal/identify/moduli"
)

// A Finder looks among all the curves, as certify identify --surfaces does.
type Finder struct{ id *identify.Identifier }

// New loads the list of curves.
func New() (*Finder, error) {
	id, err := identify.New(identify.Options{Surfaces: true})
	return &Finder{id}, err
}

// A Result has one of its fields.
type Result struct {
	Answer  *Answer  `json:"answer,omitempty"`
	Choices []Answer `json:"choices,omitempty"` // of numbers that may be invariants of several kinds
	Table   *Table   `json:"table,omitempty"`
}

// Handle answers the jobs "paste" and "curves".
func (f *Finder) Handle(r bridge.Request, progress func(float64)) (any, error) {
	f.id.Convention = nil
	if i := slices.IndexFunc(moduli.Conventions, func(c moduli.Convention) bool { return c.Flag == r.As }); i >= 0 {
		f.id.Convention = &moduli.Conventions[i]
	} else if r.As != "" {
		return nil, fmt.Errorf("there are no invariants called %q", r.As)
	}
	switch r.Job {
	case "paste":
		return f.paste(r.Text), nil
	case "curves":
		table, err := f.tabulate(r.Files, progress)
		return Result{Table: table}, err
	}
	return nil, fmt.Errorf("there is no job %q", r.Job)
}

// paste reads a text as one curve; failing that as a file of several; failing that as invariants.
func (f *Finder) paste(text string) Result {
	first := f.one(text)
	if first.Error == nil {
		return Result{Answer: &first}
	}
	table, err := f.tabulate([]bridge.File{{Bytes: []byte(text)}}, func(float64) {})
	if err == nil && table.Found+table.None > 1 {
		return Result{Table: table}
	}
	if f.id.Convention != nil {
		return Result{Answer: &first}
	}
	var readings, found []Answer
	for i := range moduli.Conventions {
		f.id.Convention = &moduli.Conventions[i]
		if a := f.one(text); a.Error == nil {
			if readings = append(readings, a); a.Curve != nil {
				found = append(found, a)
			}
		}
	}
	switch {
	case len(readings) == 0:
		return Result{Answer: &first}
	case len(found) == 1:
		found[0].Guessed = true
		return Result{Answer: &found[0]}
	}
	return Result{Choices: readings} // never a plain "none": the kind that is meant may have been unreadable
}

// one answers for a text that holds one curve.
func (f *Finder) one(text string) Answer {
	a, err := f.id.Text(text)
	if err == nil {
		return f.describe(a)
	}
	placed := &identify.Error{Cause: err.Error()}
	errors.As(err, &placed)
	return Answer{Error: problemOf(placed)}
}
