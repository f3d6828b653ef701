package notation

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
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

// A selection divides the open clauses into those that are answered, and those that are passed over.
type selection struct {
	*script
	used     map[*clause]*clause // a clause that uses it: one that is not foreign, if there is one
	spoiled  map[*clause]error
	curve    *clause // the first that is made
	oneCurve bool    // the clauses are a program about one curve
}

func (s *script) selection() selection {
	e := selection{script: s}
	var made, others []*clause
	for i, c := range s.open {
		if e.used == nil && (c.uses != nil || c.spoils != nil) {
			e.used, e.spoiled = map[*clause]*clause{}, map[*clause]error{}
		}
		for _, d := range c.uses {
			if c.role != anEcho && (e.used[d] == nil || c.role != foreign) && (c.role != foreign || !c.onlyShows()) {
				e.used[d] = c
			}
		}
		switch {
		case c.spoils != nil:
			e.spoiled[c.spoils] = changed(c, "the curve")
		case c.role == aMadeCurve:
			made = append(made, c)
		case c.role == aValue && c.operator == "" && !s.isOutput(i):
			others = append(others, c)
		case c.role == anEcho && i == len(s.open)-1 && c.uses[0].role == foreign && c.uses[0].touches(aMadeCurve) && !asks.MatchString(c.uses[0].text()) && made != nil:
			e.spoiled[made[len(made)-1]] = c.uses[0].Errorf("the text ends with the value of this, which is not read and may be another curve")
		}
	}
	e.oneCurve = made != nil && (!made[0].in.inFile || len(made) == 1 && others == nil && slices.ContainsFunc(made[0].uses, func(d *clause) bool {
		return !d.isUsed && (d.role != aRing || made[0].Kind == formula.Call && d.in != made[0].in)
	}))
	if made != nil {
		e.curve = made[0]
	}
	return e
}

// asks matches the functions whose value is plainly no curve.
var asks = regexp.MustCompile(`(?i)invariants|conductor|discriminant|genus|points|torsion|rank|group|order|factor|polynomial`)

func (c *clause) onlyShows() bool {
	first := formula.NewParser(c.text(), 0).Text
	return functions[first] == shows || first == "assert"
}

// isOutput reports whether an open clause is numbers that a program has printed for the question before it.
func (s *script) isOutput(i int) bool {
	c := s.open[i]
	return i > 0 && s.open[i-1].role == foreign && s.open[i-1].touches(aMadeCurve) && c.role == aValue && c.name == "" && isLiteral(c.Node) && !mayBeCurve(c.text()) && rank(c.text()) == noCurve
}

// isSilent reports whether c only serves other clauses.
func (e *selection) isSilent(c *clause) bool {
	by := e.used[c]
	return c.role == aRing || c.role == anEcho && c.operator == "" || c.isUsed ||
		by != nil && (by.role == aMadeCurve || c.role != aMadeCurve && by.role != foreign)
}

// isPassedOver reports whether the open clause with this index cannot be meant as a curve.
func (e *selection) isPassedOver(i int) bool {
	c := e.open[i]
	switch {
	case c.role == aTitle:
		return slices.ContainsFunc(e.open[i:], func(later *clause) bool { return later.role != aTitle })
	case c.role == aHeader || c.role == anEcho || e.isOutput(i) || c.body != nil && c.body.function != "":
		return true
	case e.about != aCurve && c.role == foreign:
		return e.isCode && c.isCode && c.Kind == formula.Bad && !strings.ContainsAny(c.text(), "0123456789")
	case e.about != aCurve: // but for a root that is not used
		return c.operator != "" && c.Kind != formula.List && !slices.Contains(e.Invariants, c.name) && e.isIrrational(c)
	case c.role == aMadeCurve || c.role == aFailure || c.role == aValue && c.operator == "":
		return false
	case c.head != c && c.head.operator == "": // "…, p = 7" may mean much
		return e.isIrrational(c)
	}
	text := c.text()
	switch {
	case c.role == foreign && (!c.isCode || makesCurves.MatchString(text)):
		return false
	case e.oneCurve && (!c.in.inFile || c.role == foreign || c.Start < e.curve.Start || !mayBeCurve(text)) || c.role == foreign && c.onlyShows():
		return true
	case mayBeCurve(text) || isH(c.name) && e.used[c] == nil && !e.isCode || slices.ContainsFunc(e.open[max(i-1, 0):min(i+2, len(e.open))], c.isPartner):
		return false
	case c.role == foreign:
		return e.isCode || c.body != nil || !hasPolynomial(text) && !strings.Contains(text, "[")
	}
	r := e.evaluate([]*clause{c}, nil)
	return r.Err == nil && r.Readings[0].Curve.degree() < 1 || e.isCode && !isH(c.name) && (r.Err != nil || r.Readings[0].Curve.degree() < 5)
}

func (e *selection) isIrrational(c *clause) bool {
	return c.operator != "" && everyWay(c, func(s *scope) error {
		if x, err := s.number(c.Node); err != nil || x.Degree() > 1 {
			return err
		}
		return errNoCurve
	}) == nil
}

// hOf gives the name that h has beside each name of f.
var hOf = map[byte]byte{'f': 'h', 'F': 'H', 'P': 'Q'}

func isH(name string) bool {
	return name != "" && strings.Contains("hHQ", name[:1]) && strings.Trim(name[1:], "_0123456789") == ""
}

// arePair reports whether f and h are named as the two polynomials of one curve.
func arePair(f, h *clause) bool {
	if f.name == "" {
		return h.name == "h" && (h.in == f.in || strings.Count(h.in.text, "=") == 1) && f.role == aValue && f.Kind != formula.List
	}
	return isH(h.name) && hOf[f.name[0]] == h.name[0] && f.name[1:] == h.name[1:] && f.role != aMadeCurve
}

func (c *clause) isPartner(other *clause) bool { return arePair(c, other) || arePair(other, c) }

// belongs reports whether c is more of the record that has these subjects.
func (e *selection) belongs(subjects []*clause, c *clause) bool {
	first, last := subjects[0], subjects[len(subjects)-1]
	switch {
	case last.in == c.in:
		return c.role != aMadeCurve || last.role != aMadeCurve || c.head == last.head
	case e.about == someNumbers: // one invariant a line, or the weights that Magma prints after them
		return last.Kind == formula.List && len(subjects) == 1 && areWeights(c.Node) || len(subjects) < len(e.Invariants) && e.isAlone(last) && e.isAlone(c) &&
			(c.name == "") == (first.name == "") && (c.name == "" || c.name != first.name) && c.line() == last.line()+1
	case len(subjects) > 1:
		return false
	case c.isPartner(first):
		return true
	}
	// A polynomial that is no curve may be the h of the one before it, under any name, or the rest of a line that was broken.
	if c.role != aValue || c.Kind == formula.List || first.Kind == formula.List || first.role > aMadeCurve || c.in.label != "" || mayBeCurve(c.in.text) || c.name == "" && c.isJoined() {
		return false
	}
	before, below := strings.TrimSpace(first.in.text), 5
	switch {
	case c.name != "" && (first.role != aValue || first.name == "" || c.name[0] == first.name[0] || isH(c.name)):
		return false
	case c.name == "" && (strings.HasSuffix(before, ";") || c.text()[0] == '-' && !strings.HasSuffix(before, ",") || first.Kind == formula.Call || c.line() > first.in.lineAt(first.End)+1):
		return false
	case c.name == "" && len(before) < 70 && !strings.HasSuffix(before, ","):
		if below = 3; first.role == aMadeCurve { // it has no h
			below = 2
		}
	}
	r := e.evaluate([]*clause{c}, nil)
	return r.Err == nil && r.Readings[0].Curve.degree() < below
}

// isAlone reports whether c is one number, and all that its line has.
func (s *script) isAlone(c *clause) bool {
	return c.Kind != formula.List && c.Kind != formula.Quoted && c.Kind != formula.Call && strings.Trim(c.in.text, " \t,;") == c.text()
}

// records returns the records that start with one of the first n open clauses, in their order.
func (s *script) records(records []Record, n int) []Record {
	e, current := s.selection(), -1
	for i, c := range s.open {
		switch last := len(records) - 1; {
		case e.isSilent(c):
		case e.isPassedOver(i):
			if i < n && last >= 0 && records[last].subjects == nil && c.role < aTitle && s.open[records[last].from].role < aTitle {
				records[last].to = i + 1
			} else if i < n {
				records = append(records, Record{Line: c.line(), from: i, to: i + 1})
			}
		case current >= 0 && e.belongs(records[current].subjects, c):
			records[current].subjects, records[current].to = append(records[current].subjects, c), i+1
		case i >= n:
			return e.complete(records)
		default:
			current, records = len(records), append(records, Record{subjects: []*clause{c}, from: i, to: i + 1})
		}
	}
	return e.complete(records)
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
			for _, c := range s.open {
				if c.role == aRing && c.head == first.head && err == nil { // as in "… over K"
					_, err = scope.ring(c.Node)
				}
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
