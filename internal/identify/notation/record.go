package notation

import (
	"errors"
	"fmt"
	"strings"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/input/formula"
)

// A Reading is a curve, or invariants with their names if they were given any.
type Reading struct {
	Curve   Curve
	Numbers []algebraic.Number
	Names   []string
}

// A Record is what a part of a text comes to: readings, an error, or only a note on what is passed over.
type Record struct {
	Line      int // in a file
	Label     string
	Readings  []Reading // more than one if the text leaves a choice open, such as that of a root
	Notes     []string
	Err       *Error
	Withdrawn bool // what was given for this line is void; Err says why

	subjects []*clause
	from, to int // its clauses among the open ones
	in       *input
	place    int // of the first subject
}

// complete evaluates the subjects of the records, and writes the notes of the others.
func (e *selection) complete(records []Record) []Record {
	for i, r := range records {
		if r.subjects != nil {
			records[i] = e.evaluate(r.subjects, e.objection(r.subjects))
			records[i].from, records[i].to = r.from, r.to
			continue
		}
		first, last := e.open[r.from], e.open[r.to-1]
		note := "passed over, as no answer depends on it: " + abridge(first.text())
		switch {
		case first.role >= aTitle:
			note = "passed over as a heading: " + abridge(first.text())
		case first.isPart:
			note = "passed over, as no answer depends on it: the " + abridge(first.name) + " of " + abridge(first.text())
		case last.line() > first.line():
			note += fmt.Sprintf(", and what follows up to line %d", last.line())
		case last.whole != first.whole:
			note += ", and what follows up to " + abridge(last.text())
		}
		records[i].Notes = []string{strings.Map(visible, note)}
	}
	return records
}

// objection returns what speaks against the subjects in the clauses that they do not depend on.
func (e *selection) objection(subjects []*clause) error {
	for _, c := range subjects {
		if by := e.used[c]; by != nil && c.role == aValue {
			return by.whole.Errorf("%s goes into this statement, which is not read, and no curve is made of it", abridge(c.name))
		} else if e.spoiled[c] != nil {
			return e.spoiled[c]
		} else if e.hs != nil && len(subjects) == 1 && c.name != "" {
			if h := e.hs[string(hOf[c.name[0]])+c.name[1:]]; h != nil && arePair(c, h) {
				return h.whole.Errorf("this may be the h of %s: put it next to that", abridge(c.name))
			}
		}
	}
	return nil
}

// evaluate reads the subjects of a record, in every way that they can be read.
func (s *script) evaluate(subjects []*clause, err error) Record {
	first := subjects[0]
	r := Record{Line: first.line(), Label: first.in.label, subjects: subjects, in: first.in, place: first.whole.Start}
	if err == nil {
		err = everyWay(subjects[len(subjects)-1], func(scope *scope) (err error) {
			var reading Reading
			for i := 0; i < len(first.head.rings) && err == nil; i++ {
				_, err = scope.ring(first.head.rings[i].Node)
			}
			if err == nil && s.about == aCurve {
				reading.Curve, err = scope.oneCurve(subjects)
			} else if err == nil {
				reading, err = scope.invariants(subjects)
			}
			if err == nil {
				r.Readings = append(r.Readings, reading)
			}
			return err
		})
	}
	if err != nil {
		r.Readings, r.Err = nil, r.explain(err, s.open)
	}
	return r
}

var errNoCurve = errors.New("there is no curve in the input")

const wantOneCurve = "want one curve, and here is more: if it is a factor, put * before it; if it is h, name the two f and h; " + forMany

// oneCurve reads a clause, f and h by their names, or a list without its brackets.
func (s *scope) oneCurve(subjects []*clause) (Curve, error) {
	for _, c := range subjects {
		if c.Kind == formula.Bad {
			return Curve{}, c.Err()
		} else if c.role == foreign && c.head == c && !c.isJoined() && len(subjects) > 1 && !isH(c.name) && !mayBeCurve(c.text()) {
			return Curve{}, c.whole.Errorf("this is neither a curve nor a statement that is known here")
		}
	}
	switch {
	case len(subjects) == 1 && isH(subjects[0].name) && subjects[0].role == aValue && !mayBeCurve(subjects[0].text()):
		if c, err := s.curve(subjects[0].Node); err != nil || c.degree() >= 5 {
			return c, err
		}
		return Curve{}, subjects[0].whole.Errorf("this is the h of y^2 + h*y = f, but no f stands next to it")
	case len(subjects) == 1:
		return s.curve(subjects[0].Node)
	case len(subjects) == 2 && arePair(subjects[0], subjects[1]):
		return s.pair(joined(subjects...))
	case len(subjects) == 2 && arePair(subjects[1], subjects[0]):
		return s.pair(joined(subjects[1], subjects[0]))
	}
	for _, c := range subjects[1:] {
		if c.operator != "" && c.head != c && c.head.operator == "" {
			return Curve{}, c.whole.Errorf("%s is defined, but not used", abridge(c.name))
		} else if c.commas != 1 || c.name != "" || c.Kind == formula.Equation {
			return Curve{}, c.Errorf("%s", wantOneCurve)
		}
	}
	return s.curve(joined(subjects...))
}

// summary tells records apart that say different things.
func (r *Record) summary() string {
	if r.Err != nil {
		return r.Err.Cause
	}
	return fmt.Sprint(r.Readings[0].Curve, r.Readings[0].Numbers, len(r.Readings))
}
