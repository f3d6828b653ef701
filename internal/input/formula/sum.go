package formula

import (
	"slices"
	"strconv"
	"unicode/utf8"
)

// Relation reads a formula or an equation.
func (p *Parser) Relation() Node {
	left := p.sum()
	if !p.Accept("=") {
		return left
	}
	wrapped := p.wrapped
	p.wrapped = true
	right := p.sum()
	if p.wrapped = wrapped; p.Is("=") {
		p.Fail(p.Span, "the equation has more than one =")
	}
	return Node{Kind: Equation, Span: p.since(left.Start), Args: []Node{left, right}}
}

func (p *Parser) sum() Node {
	var first Node
	if p.Is("+") || p.Is("-") {
		first = p.term()
	} else {
		first = p.product()
	}
	if !p.atTerm() {
		return first
	}
	terms := append(make([]Node, 0, 7), first)
	for p.atTerm() && p.withinLength(first.Start) {
		terms = append(terms, p.term())
	}
	return Node{Kind: Sum, Span: p.since(first.Start), Args: p.keep(terms...)}
}

// term reads a sign and a product.
func (p *Parser) term() Node {
	sign := p.Take()
	n := p.product()
	if sign.Text == "-" {
		n = p.wrap(Negative, n)
		n.Start = sign.Start
	}
	return n
}

// atTerm reports whether a sign stands here that does not start an entry, as that of [2 -w] does.
func (p *Parser) atTerm() bool {
	return (p.Is("+") || p.Is("-")) && (!p.spaces || !p.Spaced || p.Peek().Spaced)
}

func (p *Parser) withinLength(start int) bool {
	if p.last-start > MaxLength {
		p.Fail(Span{start, p.last}, "%s", tooLong)
	}
	return p.err == nil
}

func (p *Parser) product() Node {
	first := p.factor()
	if !p.continuesProduct() {
		return first
	}
	factors := append(make([]Node, 0, 2), first)
	for p.continuesProduct() && p.withinLength(first.Start) {
		var next Node
		switch {
		case p.Accept("*"):
			next = p.factor()
		case p.Accept("/"):
			next = p.wrap(Inverse, p.factor())
		default:
			next = p.juxtaposed(first, factors[len(factors)-1])
		}
		factors = append(factors, next)
	}
	return Node{Kind: Product, Span: p.since(first.Start), Args: p.keep(factors...)}
}

func (p *Parser) wrap(kind Kind, n Node) Node { return Node{Kind: kind, Span: n.Span, Args: p.keep(n)} }

func (p *Parser) continuesProduct() bool { return p.Is("*") || p.Is("/") || p.atFactor() }

// atFactor reports whether a factor stands here with no * before it.
func (p *Parser) atFactor() bool {
	switch {
	case p.spaces && p.Spaced, p.Newline && !p.wrapped && !p.lexer.plain:
		return false
	case p.Kind != Name:
		return p.Is("(") || p.Is("{") || p.Is("√") || p.Is("∛") || p.Is(`\sqrt`) || p.Is(`\frac`) || p.Is(`\bar`)
	case p.Newline && p.depth == 0 && p.atDefinition():
		return false
	}
	return utf8.RuneCountInString(p.Text) == 1 || slices.Contains(factorNames, p.Text) || isDigit(p.Text[len(p.Text)-1])
}

// atDefinition reports whether "f =" or "f(x) =" stands here.
func (p *Parser) atDefinition() bool {
	l := p.lexer
	t := l.next()
	if t.Text == "(" && l.next().Kind == Name && l.next().Text == ")" {
		t = l.next()
	}
	return t.Text == "="
}

var factorNames = []string{"sqrt", "Sqrt", "im", "pi", "Pi"}

// juxtaposed reads such a factor, unless it could be something else.
func (p *Parser) juxtaposed(first, before Node) Node {
	fraction, apart := p.Is(`\frac`), p.Is("(") && p.Spaced && !p.lexer.plain
	next := p.factor()
	for before.Kind == Negative {
		before = before.Args[0]
	}
	switch {
	case before.Kind == Inverse:
		a, b, c := p.typed(Span{first.Start, before.Start}, "a/"), p.typed(before.Span, "b"), p.typed(next.Span, "c")
		p.Fail(p.since(first.Start), "a product after / is ambiguous: write (%s%s)*%s or %[1]s(%[2]s*%[3]s)", a, b, c)
	case fraction && before.Kind == Number:
		p.Fail(p.since(before.Start), `a number before \frac is ambiguous: write + between them for a mixed number, or \cdot for a product`)
	case apart && next.Kind == Number:
		p.Fail(next.Span, "this is ambiguous: the number of the equation, or a factor; leave it out, or put * before it")
	}
	return next
}

func (p *Parser) factor() Node {
	start := p.Start
	negative := !p.lexer.plain && p.Accept("-")
	n := p.atom()
	if p.atExponent() {
		n = p.power(n)
	}
	if negative {
		n = p.wrap(Negative, n)
		n.Start = start
	}
	return n
}

func (p *Parser) atExponent() bool { return p.Is("^") || p.Kind == superscript && p.err == nil }

func (p *Parser) power(base Node) Node {
	mark := p.Take()
	exponent := Node{Kind: Number, Text: mark.Text, Span: mark.Span}
	if mark.Kind != superscript {
		negative := p.Accept("-")
		if exponent = p.atom(); negative {
			exponent = p.wrap(Negative, exponent)
		}
	}
	if p.atExponent() {
		p.Fail(p.Span, "a power of a power is ambiguous: (a^b)^c or a^(b^c); write the exponent as one number")
	}
	if exponent.Kind == Number && len(exponent.Text) == 1 && isDigit(exponent.Text[0]) {
		return Node{Kind: Power, Text: exponent.Text, Span: p.since(base.Start), Args: p.keep(base)}
	}
	a := exponent.Args
	half := exponent.Kind == Product && len(a) == 2 && a[0].isNumber("1") && a[1].Kind == Inverse && a[1].Args[0].isNumber("2")
	if whole := exponent.Kind == Number || exponent.Kind == Negative && a[0].Kind == Number; half || !whole && !p.lexer.plain {
		return NewCall("^", p.since(base.Start), base, exponent)
	}
	if exponent.Kind == Negative {
		exponent.Kind, exponent.Text = exponent.Args[0].Kind, "-"+exponent.Args[0].Text
	}
	if n, err := strconv.ParseInt(exponent.Text, 10, 16); err != nil || exponent.Kind != Number || strconv.Itoa(int(n)) != exponent.Text {
		p.Fail(exponent.Span, "want a whole exponent, up to 32767")
	} else if n < 0 && p.lexer.plain {
		p.Fail(exponent.Span, "want an exponent that is not negative")
	}
	return Node{Kind: Power, Text: exponent.Text, Span: p.since(base.Start), Args: p.keep(base)}
}

func (n Node) isNumber(digits string) bool { return n.Kind == Number && n.Text == digits }
