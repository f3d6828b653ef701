package notation

import (
	"maps"
	"strings"

	"cmsquares/internal/input/formula"
)

// A Reader reads curves or invariants. An input that only declares a ring, a field
// or a root gives ErrEmpty, and holds for the inputs after it.
type Reader struct {
	carried map[string]*definition
	room    formula.Room
}

// open parses an input, and leaves in its text only the clauses that it is about, at least one.
func (r *Reader) open(in Input, about subject) (s *scope, t text, err error) {
	if in.Err != nil {
		return nil, t, in.Err
	}
	s = newScope(r.carried)
	if t, err = parse(r.room.NewParser(in.text), about); err == nil {
		t.clauses, err = s.declare(t.clauses)
	}
	if err == nil && len(t.clauses) == 0 {
		if err = s.unused(); err == nil && (t.label != "" || t.over || t.definedBy || len(s.definitions) == 0 && hasWords(in.text)) {
			err = formula.Span{Start: len(in.text), End: len(in.text)}.Errorf("the text ends where a formula should be")
		}
	}
	switch {
	case err != nil:
		r.forget(in.text)
		return nil, t, err
	case len(t.clauses) == 0:
		r.carry(s.definitions)
		return nil, t, ErrEmpty
	}
	return s, t, nil
}

func hasWords(text string) bool {
	for p := formula.NewParser(text); p.Kind != formula.End; p.Take() {
		if p.Kind != formula.Symbol {
			return true
		}
	}
	return false
}

func (r *Reader) carry(definitions map[string]*definition) {
	if len(definitions) == 0 {
		return
	}
	if r.carried == nil || len(r.carried) > maxDefinitions {
		r.carried = map[string]*definition{}
	}
	for _, d := range definitions {
		d.carried = true
	}
	maps.Copy(r.carried, definitions)
	r.room = formula.Room{} // their nodes stay in use
}

// forget drops all declarations if an unreadable text may have been meant to replace one.
func (r *Reader) forget(text string) {
	targets, _, found := strings.Cut(text, "=")
	if !found || r.carried == nil {
		return
	}
	for p := formula.NewParser(targets); p.Kind != formula.End; p.Take() {
		if p.Kind == formula.Name && r.carried[p.Text] != nil && !coordinate.MatchString(p.Text) {
			r.carried = nil
		}
	}
}
