package notation

import (
	"fmt"
	"strings"

	"cmsquares/internal/input/formula"
)

const (
	maxDefinitions = 64
	lookupWork     = 200 // what a name costs, in the units of a formula.Budget
)

// A definition says what a name stands for: its clause, or the generator of that.
type definition struct {
	*clause
	generator bool
	twice     bool // the name has another value too
	carried   bool // it stood on an earlier line
	used      bool
}

// definition returns the definition of n, if n is a name that has one.
func (s *scope) definition(n formula.Node) *definition {
	if n.Kind != formula.Name || s.definitions == nil && s.carried == nil {
		return nil
	}
	d := s.definitions[n.Text]
	if d == nil {
		d = s.carried[n.Text]
	}
	if d == nil || d.active {
		return nil
	}
	return d
}

// during reads the definition of the name n.
func (d *definition) during(n formula.Node, read func() error) error {
	if d.twice {
		return n.Errorf("%s is ambiguous: it is defined twice", abridge(n.Text))
	}
	d.active, d.used = true, true
	err := read()
	if d.active = false; err != nil && d.carried {
		return n.Errorf("%s", err)
	}
	return err
}

// declare takes the definitions of a text, in any order, and checks its rings. It returns
// the other clauses: those that nothing refers to, and that give neither a ring nor a root.
func (s *scope) declare(clauses []clause) (subjects []clause, err error) {
	for i := range clauses {
		if err := s.define(&clauses[i]); err != nil {
			return nil, err
		}
	}
	if s.definitions == nil && len(clauses) == 1 && !clauses[0].isRing {
		return clauses, nil
	}
	mentioned := map[string]bool{}
	for _, c := range clauses {
		c.Find(func(n formula.Node) bool {
			if n.Kind == formula.Name && n.Text != c.name && s.definitions[n.Text] != nil {
				mentioned[n.Text] = true
			}
			return false
		})
	}
	for i, c := range clauses {
		switch {
		case c.isRing:
			if err := s.checkRing(&clauses[i]); err != nil {
				return nil, err
			}
		case c.defines && mentioned[c.name]:
		case c.defines && s.isRoot(c):
			s.definitions[c.name].used = true
		default:
			subjects = append(subjects, c)
			if c.defines && s.definitions[c.name] != nil {
				s.definitions[c.name].used = true
			}
		}
	}
	return subjects, nil
}

func (s *scope) define(c *clause) error {
	if name, ok := soleName(c.Node); ok && !c.defines { // w^2 = w - 1
		c.Node, c.isRing, c.generators = call("NumberField", c.Span, c.Node), true, []string{name}
	}
	c.isRing = c.isRing || c.defines && declaresRing(c.Node)
	if c.isRing && c.Kind == formula.Call && constructors[c.Args[0].Text] == variables {
		c.generators, c.defines = append([]string{c.name}, c.generators...), false
	}
	if len(s.definitions) >= maxDefinitions && c.Kind != formula.List && (c.defines || c.isRing) {
		return c.Errorf("there are more than %d definitions", maxDefinitions)
	}
	add := func(name string, d *definition) {
		if s.definitions == nil {
			s.definitions = map[string]*definition{}
		}
		// A ring and its variable are often declared again, over a larger field.
		if old := s.definitions[name]; old != nil && (!old.isRing || !d.isRing || d.generator || old.generator) {
			d.twice = old.twice || !old.isVariable() || !d.isVariable()
		}
		s.definitions[name] = d
	}
	if c.defines && len(s.definitions) < maxDefinitions {
		add(c.name, &definition{clause: c, used: c.isRing})
	} else if c.defines && s.definitions[c.name] != nil {
		s.definitions[c.name].twice = true
	}
	for _, name := range c.generators {
		add(name, &definition{clause: c, generator: true, used: true})
	}
	return nil
}

// soleName returns the one name in an equation that has no coordinate.
func soleName(n formula.Node) (name string, ok bool) {
	if n.Kind != formula.Equation {
		return "", false
	}
	_, others := n.Find(func(m formula.Node) bool {
		if m.Kind == formula.Name && name == "" {
			name = m.Text
		}
		return m.Kind == formula.Name && (m.Text != name || coordinate.MatchString(name))
	})
	return name, name != "" && !others
}

// isVariable reports whether d is the generator of a ring of polynomials.
func (d *definition) isVariable() bool {
	if !d.generator || d.Kind != formula.Call {
		return false
	}
	kind := constructors[d.Args[0].Text]
	return kind == polynomials || kind == variables || kind == 0 && declaresRing(d.Node)
}

func (s *scope) checkRing(c *clause) error {
	if err := c.Err(); err != nil {
		return err
	}
	c.active = true
	_, err := s.ring(c.Node)
	c.active = false
	return err
}

// isRoot reports whether c defines an irrational number, and not an invariant such as g1.
func (s *scope) isRoot(c clause) bool {
	d := s.definitions[c.name]
	if d == nil || c.Kind == formula.List || strings.ContainsAny(c.name, "0123456789") {
		return false
	}
	d.active = true
	inner := s.apart()
	inner.Budget = new(formula.Budget)
	_, err := inner.irrational(c.Node)
	d.active = false
	return err == nil
}

// unused returns an error for the first definition that was not read.
func (s *scope) unused() error {
	var first *definition
	for _, d := range s.definitions {
		if !d.used && (first == nil || d.Start < first.Start) {
			first = d
		}
	}
	if first == nil {
		return nil
	}
	return first.Place(fmt.Errorf("%s is defined, but not used", abridge(first.name)))
}
