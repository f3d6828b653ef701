package notation

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"cmsquares/internal/input/formula"
)

// A clause is a formula, a list or an equation, with what stands before it.
type clause struct {
	formula.Node
	name       string   // before an = or a colon
	defines    bool     // the name stands for it elsewhere
	generators []string // the x of R<x> := … or of R, x = …
	isRing     bool     // it must be one
	magma      bool     // the generators were named as in Magma
	active     bool     // it is being read, so the names that it defines are free
	commas     int      // between the clause before and this one
}

// A subject is what a text is about.
type subject int

const (
	aCurve subject = iota
	someNumbers
	someForms
)

// A text is the clauses of an input.
type text struct {
	clauses   []clause
	label     string // of the LMFDB
	definedBy bool   // it is a sentence of Sage or Magma,
	over      bool   // and names its field
}

// prompt matches what the systems print before a statement or a result.
var prompt = regexp.MustCompile(`^((\([0-9:]+\) *)?(gp|julia|magma)? *>+ |\?|\.\.\.\.:|%[0-9]+ *=|(In|Out) ?\[[0-9]+\] ?(:=|:|=)|[0-9]+-element Vector\{\w+\}:)`)

// nameOverQ matches the start of "C/Q: y^2 = …".
var nameOverQ = regexp.MustCompile(`^[A-Z]\w* ?/ ?(Q|ℚ|\\Q|\\mathbb\{Q\}) ?(:|\\colon)`)

// phrases are words between the clauses that say nothing more. Longer ones come first.
var phrases = []string{"jacobian of", "hyperelliptic curve", "of genus 2", "given by", "with equation", "where", "with", "and"}

func parse(p formula.Parser, about subject) (t text, err error) {
	spaces, commas := false, 0
	for p.Kind != formula.End && p.Err() == nil {
		word := p.Kind == formula.Name && utf8.RuneCountInString(p.Text) > 1
		switch {
		case p.Accept(",") || about == someNumbers && p.Accept(":"):
			commas++
		case p.Accept(";"):
		case p.Is(".") && (p.Peek().Kind == formula.End || p.Peek().Newline): // the end of a sentence
			p.Take()
		case !p.Is("[") && p.Skip(prompt):
		case word && slices.ContainsFunc(phrases, p.Words):
		case word && p.Words("defined by"):
			t.definedBy = true
		case word && p.Words("over"):
			t.clauses, t.over = append(t.clauses, field(&p)), true
		case about == aCurve && t.label == "" && p.Kind == formula.Label && p.Peek().Kind != formula.End && p.Peek().Text != ",":
			t.label = p.Take().Text
			p.Accept(":")
		case about == aCurve && t.clauses == nil && p.Kind == formula.Number && p.Peek().Text == ":": // as in 169:169:[f, h]
			p.Take()
			p.Take()
		case about == aCurve && p.Kind == formula.Name && p.Skip(nameOverQ):
		default:
			name := colonName(&p)
			if about == someNumbers && t.clauses == nil && name == "" {
				spaces = p.AllowSpaces()
			}
			c := readClause(&p, name)
			c.commas, commas = commas, 0
			t.clauses = append(t.clauses, c)
			if !endsClause(&p) && (!spaces || !p.Spaced) && (c.Kind != formula.List || !p.Is("[") && !p.Is("<")) {
				p.Want("an operator")
			}
		}
	}
	return t, p.Err()
}

// colonName reads the C of "C: y^2 = …", and the prompt of Sage.
func colonName(p *formula.Parser) (name string) {
	for p.Kind == formula.Name && p.Peek().Kind == formula.Symbol && p.Peek().Text == ":" {
		if word := p.Take().Text; word != "sage" {
			name = word
		}
		p.Take()
	}
	return name
}

func endsClause(p *formula.Parser) bool {
	switch {
	case p.Kind == formula.End || p.Newline || p.Is(",") || p.Is(";") || p.Is(":"):
		return true
	case p.Is("."):
		return p.Peek().Kind == formula.End || p.Peek().Newline
	}
	return p.Kind == formula.Name && slices.Contains([]string{"over", "where", "with", "and", "defined", "given"}, strings.ToLower(p.Text))
}

// coordinate matches the names that are not defined by an =, since "x = y^2 - x^5" is an equation. So is "y2 = x5 + x", pasted from a page.
var coordinate = regexp.MustCompile(`^([xX]|[yY][0-9]*)$`)

func readClause(p *formula.Parser, name string) clause {
	if p.Kind != formula.Name {
		return clause{Node: p.Relation(), name: name}
	}
	ahead, first := *p, formula.Node{Kind: formula.Name, Text: p.Text, Span: p.Span}
	c := targets(&ahead)
	equals := ahead.Is("=")
	if !c.defines || !ahead.Accept("=") && !ahead.Accept(":=") {
		return clause{Node: p.Relation(), name: name}
	}
	before := *p
	*p = ahead
	c.Node = p.Relation()
	arithmetic := c.Kind != formula.Call && c.Kind != formula.List && c.Kind != formula.Equation
	switch {
	case c.Kind == formula.Name && c.Text == c.name: // gp's x = 'x
		c.Node, c.isRing = call("var", c.Span), true
	case equals && arithmetic && c.generators == nil && (coordinate.MatchString(first.Text) || mentions(c.Node, first.Text)):
		*p = before
		return clause{Node: p.Relation(), name: name}
	}
	return c
}

// targets reads what could stand before the = of a definition.
func targets(p *formula.Parser) (c clause) {
	c.name = p.Take().Text
	dotted := p.Accept(".")
	angled := p.Accept("<")
	for more := angled || p.Accept(","); more; more = p.Accept(",") {
		if p.Kind != formula.Name || len(c.generators) == formula.Variables {
			return clause{}
		}
		c.generators, c.isRing, c.magma = append(c.generators, p.Take().Text), true, angled && !dotted
	}
	switch {
	case angled:
		c.defines = p.Accept(">")
	case p.Is("[") && !p.Spaced: // curves[-15, 4] = …
		for depth := p.Take().Nesting(); depth > 0 && (p.Kind == formula.Number || p.Kind == formula.Symbol); {
			depth += p.Take().Nesting()
		}
		c.defines = true
	case p.Is("(") && !coordinate.MatchString(c.name): // f(x) = …
		p.Take()
		c.defines = p.Take().Kind == formula.Name && p.Accept(")")
	default:
		c.defines = !dotted
	}
	return c
}

func mentions(n formula.Node, name string) bool {
	_, found := n.Find(func(m formula.Node) bool { return m.Kind == formula.Name && m.Text == name })
	return found
}

func call(function string, at formula.Span, args ...formula.Node) formula.Node {
	return formula.Node{Kind: formula.Call, Text: "(", Span: at, Args: []formula.Node{
		{Kind: formula.Name, Text: function, Span: at}, {Kind: formula.List, Text: formula.Commas, Span: at, Args: args},
	}}
}
