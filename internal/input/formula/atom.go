package formula

import (
	"strings"
	"unicode/utf8"
)

func (p *Parser) atom() Node {
	t := p.Token
	switch {
	case p.err != nil:
		return Node{}
	case t.Kind == Number && len(t.Text) > 1 && t.Text[0] == '0':
		p.Fail(t.Span, "a leading zero is ambiguous: some readers take it for octal")
		return Node{}
	case t.Kind == Number || t.Kind == Quoted || t.Kind == Label:
		return p.Take().node()
	case t.Kind == Name:
		if p.Take(); p.Is("^") || p.Is("+") || p.Is("-") {
			return t.node()
		}
		return p.calls(t.node())
	case t.Kind != Symbol || p.lexer.plain && t.Text != "(":
		p.Want("a number or a variable")
		return Node{}
	}
	return p.compound()
}

// compound reads an atom that has parts.
func (p *Parser) compound() Node {
	t := p.Token
	defer func() { p.depth-- }()
	if !p.deeper() {
		return Node{}
	}
	switch {
	case p.Accept("√") || p.Accept("∛"):
		return p.root(t)
	case p.Accept(`\sqrt`):
		index := Node{Kind: Number, Text: "2", Span: t.Span}
		if p.Accept("[") {
			if index = p.sum(); !p.Accept("]") {
				p.Want(`"]"`)
			}
		}
		radicand := p.argument()
		return NewCall("root", p.since(t.Start), radicand, index)
	case p.Accept(`\bar`):
		x := p.argument()
		return NewCall("conj", p.since(t.Start), x)
	case p.Accept(`\frac`):
		parts := []Node{p.argument(), p.wrap(Inverse, p.argument())}
		return Node{Kind: Product, Span: p.since(t.Start), Args: parts}
	case p.Accept(`\pmatrix`):
		return p.list(false)
	case p.Is(":") && p.Peek().Kind == Name: // Oscar's :x
		p.Take()
		return p.Take().node()
	}
	return p.list(true)
}

func (t Token) node() Node { return Node{Kind: t.Kind, Text: t.Text, Span: t.Span} }

func (p *Parser) deeper() bool {
	if p.depth++; p.depth > MaxDepth {
		p.Fail(p.Span, "parentheses nest deeper than the limit of %d", MaxDepth)
	}
	return p.err == nil
}

// NewCall returns the call of a function that was not typed by its name, such as "^".
func NewCall(name string, at Span, args ...Node) Node {
	return Node{Kind: Call, Text: "(", Span: at, Args: []Node{{Kind: Name, Text: name, Span: at}, {Kind: List, Text: Commas, Span: at, Args: args}}}
}

// root reads what follows √. As the sign has no bar, √5/2 is half of √5.
func (p *Parser) root(sign Token) Node {
	negative := p.Accept("-")
	radicand := p.atom()
	if negative {
		radicand = p.wrap(Negative, radicand)
	}
	if p.atExponent() {
		p.Fail(p.Span, "a power after √ is ambiguous: write (√a)^n or √(a^n)")
	}
	return NewCall(map[string]string{"√": "sqrt", "∛": "cbrt"}[sign.Text], p.since(sign.Start), radicand)
}

// argument reads an argument of a command of LaTeX: a group, or else one character.
func (p *Parser) argument() Node {
	if t := p.Token; t.Kind == Number && len(t.Text) > 1 {
		if len(t.Text) > 2 || !strings.HasSuffix(strings.TrimRight(p.lexer.source[:t.Start-p.lexer.base], " "), "frac") {
			p.Fail(t.Span, "LaTeX takes only the first digit, and a reader takes them all: put the argument in braces")
		}
		p.Text, p.Start = t.Text[1:], t.Start+1 // \frac12
		return Node{Kind: Number, Text: t.Text[:1], Span: Span{t.Start, t.Start + 1}}
	}
	if p.Kind != Number && p.Kind != Name && !p.Is("{") {
		p.Want("an argument in braces")
	}
	return p.atom()
}

// multipliers are the letters that multiply a parenthesis after them. Other names are called on it.
const multipliers = "abistuvwxyzITXYZαβγδεζηθκλμνξρστφχψ"

// calls reads what is applied to a name: f(x), QQ['x'], R![0, 1].
func (p *Parser) calls(n Node) Node {
	if n.Text == "ext" && p.Is("<") { // Magma's ext<K | f>
		return NewCall(n.Text, n.Span, p.list(false))
	}
	if p.Kind != Symbol || p.lexer.plain || !p.Is("(") && !p.Is("[") && !p.Is("!") && !p.Is(".") {
		return n
	}
	defer func(depth int) { p.depth = depth }(p.depth)
	letter := utf8.RuneCountInString(n.Text) == 1
	if p.Is("(") && letter && strings.Contains(multipliers, n.Text) {
		return n
	}
	for (p.Is("(") && !p.Newline && !p.spaces && n.Kind == Name || (p.Is("(") || p.Is("[")) && !p.Spaced) && p.deeper() {
		bracket := p.Text
		args := p.list(false)
		n = Node{Kind: Call, Text: bracket, Span: p.since(n.Start), Args: []Node{n, args}}
		if name := n.Args[0].Text; name == "sqrt" || name == "Sqrt" { // sqrt(5)(x+1) is a product
			break
		}
	}
	for p.Is(".") && !p.Spaced && p.Peek().Kind == Name && !p.Peek().Spaced && len(p.Peek().Text) > 1 && p.deeper() { // C.jacobian() is jacobian(C)
		p.Take()
		method := p.Take().node()
		if !p.Is("(") {
			p.Want(`"("`)
		}
		args := p.list(false)
		args.Kind, args.Args = List, append([]Node{n}, args.Args...)
		n = Node{Kind: Call, Text: "(", Span: p.since(n.Start), Args: []Node{method, args}}
	}
	if p.Accept("!") && p.deeper() {
		value := p.factor()
		n = Node{Kind: Call, Text: "!", Span: p.since(n.Start), Args: []Node{n, value}}
	}
	return n
}
