package notation

import (
	"regexp"
	"slices"
	"strings"

	"cmsquares/internal/input/formula"
)

// A selection divides the open clauses into those that are answered, and those that are passed over.
type selection struct {
	*script
	used     map[*clause]*clause // a clause that uses it: one that is not foreign, if there is one
	spoiled  map[*clause]error
	hs       map[string]*clause // those named h1, h2, …
	curve    *clause            // the first that is made
	oneCurve bool               // the clauses are a program about one curve
}

func (s *script) selection() selection {
	e := selection{script: s}
	var made, others []*clause
	for i, c := range s.open {
		if e.used == nil && (c.uses != nil || c.spoils != nil) {
			e.used, e.spoiled = map[*clause]*clause{}, map[*clause]error{}
		}
		if len(c.name) > 1 && isH(c.name) {
			if e.hs == nil {
				e.hs = map[string]*clause{}
			}
			e.hs[c.name] = c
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
	return functions[first] == shows || first == "assert" || c.isCode && byteAt(c.text(), 0) == '"'
}

// isOutput reports whether an open clause is numbers that a program has printed for the question before it.
func (s *script) isOutput(i int) bool {
	c := s.open[i]
	asked := i > 0 && s.open[i-1].role == foreign && s.open[i-1].touches(aMadeCurve)
	return asked && c.role == aValue && c.name == "" && isLiteral(c.Node) && !mayBeCurve(c.text()) && rank(c.text()) == noCurve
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
	return name != "" && isOneOf(name[:1], "hHQ") && strings.Trim(name[1:], "_0123456789") == ""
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
	case c.goesOn:
		return true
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
	if c.role != aValue || c.Kind == formula.List || first.Kind == formula.List || first.role > aMadeCurve {
		return false
	} else if c.in.label != "" || mayBeCurve(c.in.text) || c.name == "" && c.isJoined() {
		return false
	}
	before, below := strings.TrimSpace(first.in.text), 5
	switch {
	case c.name != "" && (first.role != aValue || first.name == "" || c.name[0] == first.name[0] || isH(c.name)):
		return false
	case c.name == "" && (strings.HasSuffix(before, ";") || first.Kind == formula.Call || c.line() > first.in.lineAt(first.End)+1):
		return false
	case c.name == "" && c.text()[0] == '-' && !strings.HasSuffix(before, ","): // it was not joined, although it could have been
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

func (c *clause) sharesNote() bool { return c.role < aTitle && !c.isPart }

// records returns the records that start with one of the first n open clauses, in their order.
func (s *script) records(records []Record, n int) []Record {
	e, current := s.selection(), -1
	for i, c := range s.open {
		switch last := len(records) - 1; {
		case e.isSilent(c):
		case e.isPassedOver(i):
			if i < n && last >= 0 && records[last].subjects == nil && records[last].to == i && c.sharesNote() && s.open[i-1].sharesNote() {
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
