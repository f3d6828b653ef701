package notation

import (
	"errors"
	"math/big"
	"slices"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/input/formula"
)

const (
	maxReadings = 32
	lookupWork  = 200 // what a name costs, in the units of a formula.Budget
)

// An attempt is one way to read a record, where that leaves choices open: which root of a
// polynomial is meant, or whether a list counts from 0.
type attempt struct {
	budget  formula.Budget
	field   algebraic.Field
	choices []choice
	made    int

	subject      *clause
	active       map[*clause]bool // being read, so the names that they define are free
	origin       *int             // the first index of a list
	realRoots    *int
	discriminant *big.Int // its generator is w, unless the text defines that
	hint         string   // what to say of a name that is not defined
}

type choice struct{ taken, of int }

func (a *attempt) choose(n int) int {
	if a.made++; a.made > len(a.choices) {
		a.choices = append(a.choices, choice{0, n})
	}
	return a.choices[a.made-1].taken
}

// once makes a choice of 0 or 1 that holds for the whole attempt.
func (a *attempt) once(made **int) int {
	if *made == nil {
		taken := a.choose(2)
		*made = &taken
	}
	return **made
}

func (a *attempt) takesRealRoots() bool { return a.once(&a.realRoots) == 1 }

var errNoEntry = errors.New("the list has no such entry")

// everyWay calls read once for each way to make the choices. It leaves out a way in which an index is out of range.
func everyWay(subject *clause, read func(*scope) error) (err error) {
	var choices []choice
	found := false
	for range maxReadings {
		a := &attempt{choices: choices, subject: subject}
		a.field.Choose = a.choose
		if err = read(newScope(a)); err != nil && !errors.Is(err, errNoEntry) {
			return err
		}
		choices, found = a.choices, found || err == nil
		for len(choices) > 0 && choices[len(choices)-1].taken+1 == choices[len(choices)-1].of {
			choices = choices[:len(choices)-1]
		}
		if len(choices) == 0 || a.origin == nil && a.realRoots == nil && a.field.HasOneRoot() {
			if found {
				return nil
			}
			return err
		}
		choices[len(choices)-1].taken++
	}
	return errors.New("too many roots are given only by their polynomials: write all in terms of one")
}

// definition returns the definition of n, if n is a name that has one.
func (a *attempt) definition(n formula.Node) *definition {
	d, _ := n.Means.(*definition)
	if d == nil || a.active[d.clause] {
		return nil
	}
	return d
}

// check counts the work of a definition, and returns why it cannot be used, if so.
func (a *attempt) check(d *definition, work int64) error {
	if d.changedBy != nil && a.subject != nil && d.changedBy.whole.Start < a.subject.Start {
		return changed(d.changedBy, d.name)
	} else if err := a.budget.Spend(work + int64(d.End-d.Start)); err != nil {
		return err
	}
	return d.Err()
}

// during reads a definition.
func (a *attempt) during(d *definition, read func() error) error {
	if err := a.check(d, lookupWork); err != nil {
		return err
	}
	if a.active == nil {
		a.active = map[*clause]bool{}
	}
	a.active[d.clause] = true
	defer delete(a.active, d.clause)
	return read()
}

// resolve returns what n stands for, without names for lists and equations, quotes, indices, and the types of lists.
func (s *scope) resolve(n formula.Node) (_ formula.Node, err error) {
	for err == nil {
		switch d, function := s.definition(n), s.function(n); {
		case d != nil && !d.generator && d.role != aRing && d.Kind != formula.Sum && owner(n.Text) == n.Text:
			n, err = d.Node, s.check(d, 10*lookupWork)
		case n.Kind == formula.Quoted && n.Args != nil:
			n = n.Args[0]
		case n.Kind == formula.Quoted:
			n, err = n.Unquote()
		case n.Kind == formula.Each:
			n, err = s.each(n)
		case isIndexing(n) || function == "nth":
			n, err = s.entry(n)
		case n.Kind == formula.Call && (n.Text == "|" || n.Text == "[" && functions[function] == 0): // [K | 1, 2] and QQFieldElem[1, 2]
			_, err = s.ring(n.Args[0])
			n = n.Args[1]
		case functions[function] == sameValue && len(n.Args[1].Args) == 1:
			n = n.Args[1].Args[0]
		case function == "Eq" && len(n.Args[1].Args) == 2:
			n = formula.Node{Kind: formula.Equation, Span: n.Span, Args: n.Args[1].Args}
		default:
			return n, nil
		}
	}
	return n, n.Place(err)
}

// isIndexing reports whether n is written as L[1] is, for a defined L.
func isIndexing(n formula.Node) bool {
	if n.Kind != formula.Call || n.Text != "[" {
		return false
	}
	d, _ := n.Args[0].Means.(*definition)
	return d != nil && d.role != aRing || isIndexing(n.Args[0])
}

// entry reads L[i]. A list that is defined with := counts from 1, and one with = from 0 or from 1.
func (s *scope) entry(n formula.Node) (formula.Node, error) {
	of, index, origin := n.Args[0], n.Args[1].Args, 1
	if n.Text == "(" && len(index) > 0 { // nth(L, i)
		of, index, origin = index[0], index[1:], 0
	}
	list, err := s.list(of)
	if err != nil {
		return n, err
	}
	if len(index) != 1 || list.Text == formula.Rows {
		return n, n.Errorf("want one index, in a list")
	}
	i, err := s.integer(index[0])
	if err != nil {
		return n, err
	}
	name, _ := n.Find(func(m formula.Node) bool { return m.Kind == formula.Name })
	if d, _ := name.Means.(*definition); d != nil && d.operator != ":=" {
		origin = s.once(&s.origin)
	}
	if k := i.Int64() - int64(origin); i.IsInt64() && 0 <= k && k < int64(len(list.Args)) {
		return list.Args[k], nil
	}
	return n, n.Place(errNoEntry)
}

func (s *scope) list(n formula.Node) (list formula.Node, err error) {
	if list, err = s.resolve(n); err == nil && list.Kind != formula.List {
		if _, err = s.apart().Value(list); err == nil {
			err = n.Errorf("want a list")
		}
	}
	return list, err
}

// each writes out [K!a : a in L].
func (s *scope) each(n formula.Node) (formula.Node, error) {
	list, err := s.list(n.Args[2])
	all := formula.Node{Kind: formula.List, Text: formula.Commas, Span: n.Span}
	var put func(m, entry formula.Node) formula.Node
	put = func(m, entry formula.Node) formula.Node {
		if m.Kind == formula.Name && m.Text == n.Args[1].Text {
			return entry
		}
		if m.Kind == formula.Each || s.Spend(lookupWork) != nil {
			return formula.Node{Kind: formula.Bad, Text: "want a plain list: write this one out", Span: m.Span}
		}
		m.Args = slices.Clone(m.Args)
		for i, arg := range m.Args {
			m.Args[i] = put(arg, entry)
		}
		return m
	}
	for _, entry := range list.Args {
		all.Args = append(all.Args, put(n.Args[0], entry))
	}
	return all, err
}
