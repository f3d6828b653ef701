package notation

import (
	"errors"
	"maps"
	"regexp"
	"slices"
	"strings"

	"cmsquares/internal/input/formula"
)

// A keyword starts a statement that is not read.
type keyword int

const (
	harmless keyword = iota + 1
	opensBlock
	opensFunction
	closesBlock
	runsAnything
)

var keywords = byWord(map[keyword]string{
	harmless: "assert printf vprint vprintf import from using return quit exit local global forward delete del error require break continue pass " +
		"else elif elseif except finally catch when restart",
	opensBlock:    "for while if case try repeat begin let",
	opensFunction: "def class function procedure proc intrinsic macro",
	closesBlock:   "end od fi until",
	runsAnything:  "load iload attach read readi Read globals include exec eval sage_eval restore inject_variables AssignNames reset kill Get",
})

// A block is a function, a loop or a branch that is still open.
type block struct {
	head   *clause
	depth  int // how many "end"s it needs; or 0 if, as in Python, it holds what is indented by more than its head
	indent int
}

var (
	function = regexp.MustCompile(`^\w+(\(([^xtuzXT()]|[\w ,=]{2,}|)\)\s*:?=([^=]|$)|\s*:=\s*(function|procedure|proc)\b)`)
	indents  = regexp.MustCompile(`^(def|class|for|while|if|elif|else|try|except|finally|with)\b.*:(\s|$)`)
	thenOrDo = regexp.MustCompile(`\b(then|do)\b`)
	// likeCode matches the start of an assignment or of a call.
	likeCode = regexp.MustCompile(`^([\pL_][\w.\x60]*(\.?<[\w, ]+>|\[[^=]*\]|(, *\w+)*) *([-+*/^]|cat)?:?=|\pL\w+[!(]|\w+\.\pL\w|\w+(\+\+|--)|print\b|[{%#])`)
	// otherField matches the name of a field that is no number field.
	otherField = regexp.MustCompile(`\b(GF|Finite ?Field|[fF]inite[ _]fields?|Zmod|IntegerModRing|ffgen|pAdicField|Qp|F_\{?[0-9pq]|mod(ulo)? [0-9p]|characteristic [1-9p])`)

	// mutation matches Oscar's setcoeff!(f, …), and a private method of Sage; reference, the ~f of Magma and gp.
	mutation  = regexp.MustCompile(`\b[a-z_]{3,}!\(|\w\._`)
	reference = regexp.MustCompile(`[(,] *~ *\pL`)

	errInBlock = errors.New("this is not read: a curve must stand outside functions, loops and branches")
)

// startsFunction tells the definition of a function from "f(s) = s^5 + 1".
func startsFunction(line string) bool {
	return function.MatchString(line) && (line[1] != '(' || !mayBeCurve(line))
}

// startsCode reports whether the statement that starts here is known not to be read.
func (s *script) startsCode(p *formula.Parser) bool {
	if p.Kind == formula.Quoted && s.block.head == nil { // Magma prints a statement such as "rank:", r;
		_, line := p.Line()
		return s.about == aCurve && (p.Text == "" || word.MatchString(p.Text)) && strings.HasSuffix(line, ";") && !hasPolynomial(line) && strings.Count(line, ",") < 4
	}
	if s.block.head == nil && (p.Kind != formula.Name || isCoordinate(p.Text)) {
		return false
	}
	before, line := p.Line()
	if s.block.depth == 0 && len(before) <= s.block.indent {
		s.block = block{}
	}
	if s.block.head != nil || keywords[p.Text] != 0 || p.Text == "with" && strings.HasSuffix(line, ":") {
		return true
	}
	return (p.Peek().Text == "(" || strings.Contains(line, "func") || strings.Contains(line, "proc")) && startsFunction(line)
}

// unread moves past a statement, and follows the blocks that it opens and closes.
func (s *script) unread(p *formula.Parser, in *input, err error) *clause {
	before, line := p.Line()
	c, ahead := &clause{in: in, whole: p.Span, body: s.block.head}, *p
	isFunction := keywords[p.Text] == opensFunction || startsFunction(line)
	if c.head = c; err != nil && !c.targets(&ahead) || c.operator == "=" && isCoordinate(c.name) && mentionsY.MatchString(line) {
		c.name, c.operator = "", ""
	}
	if c.body == nil && (isFunction || keywords[p.Text] == opensBlock) {
		if c.body = c; keywords[p.Text] == opensFunction {
			c.function = p.Peek().Text
		} else if isFunction {
			c.function = p.Text
		}
		if c.function != "" {
			c.effects = new(effects)
		}
	}
	long := thenOrDo.MatchString(line)
	if s.block.head == nil && !long && indents.MatchString(line) {
		c.body, s.block = c, block{head: c, indent: len(before)}
	}
	counted, depth := s.block.head == nil || s.block.depth > 0, 0
	for last := (formula.Token{}); p.Kind != formula.End; {
		starts := last.Kind == formula.End || slices.Contains([]string{"then", "do", "else", ":=", "="}, last.Text)
		if last.Kind != formula.End && depth <= 0 && (p.Is(";") && (!isFunction || s.block.head != nil) || p.Newline && !isOperator(last.Text) && !isOperator(p.Text)) {
			break
		}
		switch k := keywords[p.Text]; {
		case p.Is("<") || p.Is(">"):
		case p.Kind != formula.Name || depth > 0 || !counted || last.Text == "end":
			depth += p.Nesting()
		case k == closesBlock && s.block.depth > 0:
			if s.block.depth--; s.block.depth == 0 {
				s.block.head = nil
			}
		case k == opensFunction && starts || k == opensBlock && (long && err == nil || starts && (p.Peek().Text != "(" || p.Peek().Spaced)): // but not gp's for(…)
			if c.body == nil {
				c.body = c
			}
			s.block.head, s.block.depth = c.body, s.block.depth+1
		}
		last = p.Take()
		c.whole.End = last.End
	}
	if err == nil {
		err, c.isCode = errInBlock, true
	}
	c.fail(c.whole.Place(err))
	return c
}

var mentionsY = regexp.MustCompile(`\b[yY]\b`)

// isOneOf reports whether a token is one of some characters.
func isOneOf(token, characters string) bool {
	return len(token) == 1 && strings.Contains(characters, token)
}

func isOperator(text string) bool {
	return text == ":=" || isOneOf(text, "+-*/^=")
}

func (c *clause) fail(err *formula.Error) {
	c.Node = formula.Node{Kind: formula.Bad, Text: err.Cause, Span: err.Span}
}

// The effects of a statement, or of a function, are what its tokens alone show.
type effects struct {
	mentioned, assigned []string
	anything            bool // it runs code that is not there to see
	mutates             bool // it may change a polynomial in place
}

func (e *effects) add(more *effects) {
	e.mentioned, e.assigned = append(e.mentioned, more.mentioned...), append(e.assigned, more.assigned...)
	e.anything, e.mutates = e.anything || more.anything, e.mutates || more.mutates
}

func (c *clause) survey() effects {
	var mentioned, assigned []string
	text, starts := c.text(), []int{0} // of the targets at each depth of brackets, among the mentioned names
	p := formula.NewParser(text, 0)
	imports := (p.Text == "from" || p.Text == "import") && !strings.Contains(text, "sympy") && !strings.Contains(text, "sage")
	anything := imports && strings.HasSuffix(text, "*") || strings.HasPrefix(text, `\r`) || strings.HasPrefix(text, "%")
	for last, loops := "", false; p.Kind != formula.End; last = p.Take().Text {
		top := len(starts) - 1
		loops = (loops || top == 0 && last == "for") && !slices.Contains([]string{"in", "=", ":=", "from", "do"}, p.Text) && (last != "for" || !p.Is("(") || p.Spaced || indents.MatchString(text))
		switch before, after := strings.TrimRight(text[:p.Start], " "), strings.TrimLeft(text[p.End:], " "); {
		case p.Is("(") || p.Is("[") || p.Is("{"):
			starts = append(starts, len(mentioned))
		case (p.Is(")") || p.Is("]") || p.Is("}")) && top > 0:
			starts = starts[:top]
		case p.Is(":=") || p.Is("=") && p.End-p.Start == 1 && last != "<" && last != "!" && (last != ">" || top == 0):
			for _, name := range mentioned[starts[top]:] {
				if p.Is(":=") || !isCoordinate(name) || top == 0 && name == "x" && c.body != nil {
					assigned = append(assigned, name)
				}
			}
			fallthrough
		case p.Is(";") || p.Is(":") || p.Is(",") && top > 0 || p.Text == "then" || p.Text == "do":
			starts[top] = len(mentioned)
		case p.Kind == formula.Name:
			mentioned, anything = append(mentioned, owner(p.Text)), anything || keywords[p.Text] == runsAnything
			if strings.HasSuffix(before, "~") || last == "&" && top > 0 && !strings.HasSuffix(before, "&&") || strings.HasPrefix(after, "++") || strings.HasPrefix(after, "--") ||
				loops || last == "as" || imports && functions[p.Text] == 0 {
				assigned = append(assigned, p.Text)
			}
		}
	}
	return effects{mentioned, assigned, anything, mutation.MatchString(text)}
}

// hasValue reports whether a name stands for a number, a polynomial or a list.
func (s *script) hasValue(name string) bool {
	d := s.names[name]
	return d != nil && d.role == aValue
}

// disturb takes note of all that a statement which is not evaluated may change.
func (s *script) disturb(c *clause) {
	e, text, first := c.survey(), c.text(), formula.NewParser(c.text(), 0).Text
	c.isCode = c.isCode || c.body != nil || keywords[first] != 0 || likeCode.MatchString(text)
	if c.body != nil && c.body.function != "" { // it acts when it is called
		if c.body == c {
			s.spoil(c, c.function).effects = c.effects
		}
		c.body.effects.add(&e)
		return
	}
	// What is neither a program nor a curve may say anything of its names.
	obscure := !c.isCode && c.Kind == formula.Bad && c.operator == "" && (!mayBeCurve(text) || s.hasValue(first))
	seen := map[string]bool{}
	for i := 0; i < len(e.mentioned); i++ {
		name := e.mentioned[i]
		d := s.names[name]
		if d == nil || d.clause == c || seen[name] {
			continue
		}
		seen[name] = true
		switch c.use(d.clause); {
		case d.effects != nil:
			e.add(d.effects)
			c.isCode = true
		case obscure && s.hasValue(name):
			e.assigned = append(e.assigned, name)
		case e.mutates || (!c.onlyShows() || strings.Contains(text, name+".")) && (d.operator != ":=" || c.operator == "" || strings.Contains(c.name, "[")):
			d.mayChange(c, e.mutates)
		}
	}
	if e.anything {
		e.assigned = slices.AppendSeq(e.assigned, maps.Keys(s.names))
	}
	if s.names["x"] == nil && (c.head == c || c.head.Kind == formula.Name && c.head.uses == nil) && !hasPolynomial(text) && !c.touches(aMadeCurve) && otherField.MatchString(text) {
		s.spoil(c, "x").Text = "the curve may lie over this field, which is no number field: declare the ring of x"
	}
	for _, name := range e.assigned {
		d := s.names[name]
		if name != c.name && !slices.Contains(c.generators, name) && (d == nil || d.whole != c.whole) && (c.isCode || d != nil && !d.isVariable()) {
			if d != nil && d.curve != nil && !e.anything {
				c.spoils = d.curve
			}
			s.spoil(c, name)
		}
	}
}

// spoil makes a name unusable from the statement c on.
func (s *script) spoil(c *clause, name string) *clause {
	spoiled := &clause{in: c.in, whole: c.whole, name: name, meaning: meaning{role: foreign}}
	spoiled.fail(changed(c, name))
	s.define(name, &definition{clause: spoiled})
	return spoiled
}

func changed(by *clause, name string) *formula.Error {
	return by.whole.Errorf("this statement is not read, and it may change %s", abridge(name))
}

// mayChange marks the lists, or all the values, that c is or holds. A function can change these under all their names.
func (c *clause) mayChange(by *clause, all bool) {
	if c.changedBy == nil && (all || c.Kind == formula.List || c.Kind == formula.Each || c.Kind == formula.Name && c.uses != nil || isIndexing(c.Node) ||
		c.Kind == formula.Call && c.Args[0].Text == "vector") && c.role == aValue {
		if c.Kind != formula.Name && !isIndexing(c.Node) {
			c.changedBy = by
		}
		for _, used := range c.uses {
			if used.Start < c.Start {
				used.mayChange(by, all)
			}
		}
	}
}
