package notation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cmsquares/internal/input/formula"
)

// A clause is a formula, a list or an equation, with what stands before it. A statement that is unreadable is one Bad clause.
type clause struct {
	formula.Node
	in         *input
	whole      formula.Span // with its targets
	name       string       // before an = or a colon
	caption    string       // before a colon
	parameter  string       // the x of f(x) = …
	isPart     bool         // of a statement that defines several names
	operator   string       // the =, == or := by which the name stands for it elsewhere
	generators []string     // the x of R<x> := … or of R, x = …
	magma      bool         // the generators were named as in Magma
	commas     int          // between the clause before and this one
	head       *clause      // the first of its sentence, in which commas and words such as "where" join the clauses
	body       *clause      // the first statement of the function, loop or branch that it stands in
	meaning
}

var (
	// prompt matches what the systems print before a statement or a result.
	prompt = regexp.MustCompile(`^((\([0-9:]+\) *)?(gp|julia|magma|gap)? *>+ |\?|\.\.\.\.:|sage:|time |%[0-9]+ *=|\(%[io][0-9]+\)|(In|Out) ?\[[0-9]+\] ?(:=|:|=)|[0-9]+-element Vector\{\w+\}:)`)
	// curveName matches the start of "X_0(7): y^2 = …" and of "C/Q: y^2 = …".
	curveName = regexp.MustCompile(`^[A-Z]([\w{}^+*']*\([\w, ]+\)\S{0,4}?|\w* ?/ ?(Q|ℚ|\\Q|\\mathbb\{Q\})) ?(:\s|\\colon)`)
	// phrases are words between the clauses that say nothing more. Longer ones come first.
	phrases = []string{"jacobian of", "hyperelliptic curve", "of genus 2", "given by", "with equation", "where", "with", "and"}
)

// parse divides an input into clauses.
func (s *script) parse(in *input) (clauses []*clause) {
	p := formula.NewParser(in.text, in.base)
	in.room, s.spare = s.spare, nil
	p.Reuse(in.room)
	from, first := p, 0 // where the sentence starts
	spaces, commas, joins := false, 0, false
	for (p.Kind != formula.End || p.Err() != nil) && (len(clauses) <= maxClauses || s.about == someForms) {
		starts := p.Err() == nil && !joins && (len(clauses) == first || p.Newline && !p.Is(",") && !isLink(&p))
		if starts {
			from, first = p, len(clauses)
		}
		word := p.Kind == formula.Name && len(p.Text) > 1
		switch {
		case p.Err() == nil && mayBePrompt(&p) && p.Skip(prompt):
		case p.Accept(";") || p.Is(":") && len(clauses) > 0 && clauses[len(clauses)-1].operator == ":=" && p.Accept(":"): // the second is Maple's
			first, joins = len(clauses), false
		case p.Err() != nil || starts && s.startsCode(&p):
			clauses = append(clauses[:first], s.unread(&from, in, p.Err()))
			p, first, joins = from, len(clauses), false
		case p.Accept(",") || s.about == someNumbers && p.Accept(":"):
			commas, joins = commas+1, true
		case p.Is(".") && endsClause(&p): // the end of a sentence
			p.Take()
		case word && slices.ContainsFunc(phrases, p.Words):
			joins = true
		case word && p.Words("defined by"):
			joins = true
			if in.inFile && !strings.Contains(in.text, "over") {
				p.Fail(p.Span, `the sentence lacks its "over …": is it cut short?`)
			}
		case s.about == aCurve && in.label == "" && p.Kind == formula.Label && p.Peek().Kind != formula.End && p.Peek().Text != ",":
			in.label = p.Take().Text
			p.Accept(":")
		case s.about == aCurve && starts && p.Kind == formula.Number && p.Peek().Text == ":": // as in 169:169:[f, h]
			p.Take()
			p.Take()
		case s.about == aCurve && p.Kind == formula.Name && p.Text[0] <= 'Z' && p.Peek().Text != ":=" && p.Skip(curveName):
		default:
			c := &clause{in: in, whole: p.Span, commas: commas}
			if word && p.Words("over") {
				c.Node, c.generators = field(&p)
				c.role = aRing
			} else {
				c.caption = colonName(&p)
				if c.name = c.caption; s.about == someNumbers && clauses == nil && c.name == "" {
					spaces = p.AllowSpaces()
				}
				c.read(&p)
				if !endsClause(&p) && (!spaces || !p.Spaced) && (c.Kind != formula.List || !p.Is("[") && !p.Is("<")) {
					p.Want("an operator")
				}
			}
			c.whole.End, commas, joins = max(c.End, c.whole.End), 0, false
			clauses = append(clauses, c)
			c.head = clauses[first]
		}
	}
	if len(clauses) == 0 && strings.ContainsAny(strings.ToLower(from.Text), "abcdefghijklmnopqrstuvwxyz") {
		end := in.base + len(in.text)
		return []*clause{in.bad(formula.Span{Start: end, End: end}.Errorf("the text ends where a formula should be"))}
	}
	return clauses
}

// mayBePrompt spares most lines the search for one.
func mayBePrompt(p *formula.Parser) bool {
	switch p.Kind {
	case formula.Name:
		return slices.Contains([]string{"gp", "julia", "magma", "gap", "sage", "time", "In", "Out"}, p.Text)
	case formula.Number:
		return p.Peek().Text == "-"
	default:
		return p.Kind == formula.Symbol && isOneOf(p.Text, "(>?.%")
	}
}

// colonName reads the C of "C: y^2 = …".
func colonName(p *formula.Parser) (name string) {
	for p.Kind == formula.Name && p.Peek().Kind == formula.Symbol && p.Peek().Text == ":" {
		name = p.Take().Text
		p.Take()
	}
	return name
}

// links are the words by which a sentence goes on.
var links = []string{"over", "where", "with", "and", "defined", "given"}

func isLink(p *formula.Parser) bool {
	return p.Kind == formula.Name && slices.Contains(links, strings.ToLower(p.Text))
}

func endsClause(p *formula.Parser) bool {
	if p.Is(".") {
		return p.Peek().Kind == formula.End || p.Peek().Newline
	}
	wraps := p.Text == "mod" || p.Text == "div" || p.Text == "cat" // operators of Magma, which are not read
	return p.Kind == formula.End || p.Newline && !wraps || p.Is(",") || p.Is(";") || p.Is(":") || isLink(p)
}

func isCoordinate(name string) bool { return isOneOf(name, "xXyY") }

// read reads a relation, and the targets that it is assigned to.
func (c *clause) read(p *formula.Parser) {
	before, named := *p, *c
	if c.targets(p) {
		c.Node = p.Relation()
		if len(c.generators) > 0 && p.Is(",") && declaredKind(c.Node) == 0 { // f, h = x^5, 1
			c.Node = formula.Node{Kind: formula.List, Text: formula.Commas, Span: c.Span, Args: []formula.Node{c.Node}}
			for len(c.Args) <= len(c.generators) && p.Accept(",") {
				c.Args = append(c.Args, p.Relation())
				c.End = c.Args[len(c.Args)-1].End
			}
		}
		// "x = y^2 - x^5" is an equation. So is "y2 = x5 + x", pasted from a page.
		equation := isCoordinate(strings.TrimRight(c.name, "0123456789")) && (strings.Trim(c.name, "yY0123456789") == "" || mentions(c.Node, "y"))
		if !equation || c.operator == ":=" || c.generators != nil || !isArithmetic(c.Node) || c.Kind == formula.Name {
			return
		}
	}
	*p, *c = before, named
	c.Node = p.Relation()
}

// targets reads what stands before the = of a definition, and the =.
func (c *clause) targets(p *formula.Parser) (ok bool) {
	listed := p.Is("[") && p.Peek().Kind == formula.Name && !isCoordinate(p.Peek().Text) && p.Accept("[") // gp's [f, h] = …
	if p.Kind != formula.Name {
		return false
	}
	first := p.Take()
	dotted := p.Accept(".")
	angled := p.Accept("<")
	var generators []string
	for more := angled || p.Accept(","); more; more = p.Accept(",") {
		if p.Kind != formula.Name || len(generators) > formula.MaxDegree {
			return false
		}
		generators = append(generators, p.Take().Text)
	}
	switch ok = !dotted; {
	case angled:
		ok = p.Accept(">")
	case listed:
		ok = p.Accept("]")
	case p.Is("[") && !p.Spaced: // curves[-15, 4] = …
		for depth := 0; (depth > 0 || p.Is("[")) && p.Kind != formula.End && len(first.Text) < 40; first.Text += p.Take().Text {
			depth += p.Nesting()
		}
	case p.Is("(") && !isCoordinate(first.Text): // f(x) = …
		p.Take()
		c.parameter = p.Text
		ok = p.Take().Kind == formula.Name && p.Accept(")")
	}
	if !ok || !p.Is("=") && !p.Is(":=") {
		return false
	}
	c.name, c.generators, c.magma = first.Text, generators, angled && !dotted
	if c.operator = p.Text; p.End-p.Start == 2 && p.Is("=") {
		c.operator = "=="
	}
	if p.Take(); angled {
		c.role = aRing
	}
	return true
}

// apart divides "f, h := Explode(L)" into one definition for each target.
func (c *clause) apart() (parts []*clause) {
	for i, name := range append([]string{c.name}, c.generators...) {
		part := *c
		part.name, part.generators, part.isPart = name, nil, true
		if c.Kind == formula.List && len(c.Args) == len(c.generators)+1 {
			part.Node = c.Args[i]
		} else if i > 0 || c.Kind != formula.Call || functions[c.Args[0].Text] != sameCurve {
			part.Node = formula.NewCall("nth", c.Span, c.Node, formula.Node{Kind: formula.Number, Text: strconv.Itoa(i), Span: c.Span})
		}
		parts = append(parts, &part)
	}
	return parts
}

func isArithmetic(n formula.Node) bool {
	return n.Kind != formula.Call && n.Kind != formula.List && n.Kind != formula.Equation
}

func mentions(n formula.Node, name string) bool {
	_, found := n.Find(func(m formula.Node) bool { return m.Kind == formula.Name && m.Text == name })
	return found
}

// text returns the clause as it was typed.
func (c *clause) text() string { return c.in.text[c.whole.Start-c.in.base : c.whole.End-c.in.base] }

// rest returns what follows the clause in its input.
func (c *clause) rest() string { return c.in.text[c.whole.End-c.in.base:] }
