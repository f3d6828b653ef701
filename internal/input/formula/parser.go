package formula

import (
	"regexp"
	"strings"
)

// A Parser is a place in a text, with the Token that stands there. A copy of it
// looks ahead. After its first error it accepts nothing more.
type Parser struct {
	Token
	lexer           lexer
	last            int // where the token before ends
	depth, brackets int
	spaces          bool // a space can end an entry, as in [1 - w  3]
	wrapped         bool // a product can go on after the end of a line
	err             *Error
	room            []Node // for the nodes to come; a copy that looks ahead must not be used after this one
}

// NewParser returns a parser at the start of a text, whose places count from base.
func NewParser(text string, base int) Parser { return start(lexer{source: text, base: base}) }

// Reuse gives the parser memory for its nodes, whose old ones are lost.
func (p *Parser) Reuse(room []Node) { p.room = room[:0] }

// keep returns a copy of the nodes.
func (p *Parser) keep(nodes ...Node) []Node {
	if cap(p.room)-len(p.room) < len(nodes) {
		p.room = make([]Node, 0, max(len(nodes), min(len(p.lexer.source)-p.lexer.at+4, 24)))
	}
	at := len(p.room)
	p.room = append(p.room, nodes...)
	return p.room[at:len(p.room):len(p.room)]
}

func start(l lexer) Parser {
	p := Parser{lexer: l}
	p.Token = p.lexer.next()
	return p
}

// Unquote reads the formula that stands in the quotes of n, or the list of them.
func (n Node) Unquote() (Node, error) {
	p := start(lexer{source: n.Text, base: n.Start + (n.End-n.Start-len(n.Text))/2})
	inner := Node{Kind: List, Text: Commas, Span: n.Span}
	for more := true; more; more = p.Accept(",") || p.Accept(":") {
		inner.Args = append(inner.Args, p.Relation())
	}
	if p.Kind != End {
		p.Want("an operator")
	}
	if len(inner.Args) == 1 {
		inner = inner.Args[0]
	}
	return inner, p.Err()
}

// Err returns the first error.
func (p *Parser) Err() error {
	if p.err == nil {
		return nil
	}
	return p.err
}

// Fail records an error, unless there is one.
func (p *Parser) Fail(at Span, format string, args ...any) {
	if p.err == nil {
		p.err = at.Errorf(format, args...)
	}
}

// Want records that something else should stand here.
func (p *Parser) Want(what string) {
	switch {
	case p.Kind == Bad:
		p.Fail(p.Span, "%s", p.Text)
	case p.Kind == End:
		p.Fail(Span{p.last, p.last}, "the formula ends where %s should be", what)
	case p.Is("."):
		p.Fail(p.Span, "a decimal point is not exact: write a fraction such as 5/2")
	default:
		p.Fail(p.Span, "want %s here", what)
	}
}

// Take returns the token, and moves past it.
func (p *Parser) Take() Token {
	t := p.Token
	p.advance()
	return t
}

func (p *Parser) advance() {
	// Most tokens of a file of curves are one of these, with nothing before it.
	l := &p.lexer
	if s := l.source[l.at:]; len(s) > 1 && (s[0] == 'x' && s[1] == '^' || s[1] != '*' && s[1] != ']' && (s[0] == '^' || '*' <= s[0] && s[0] <= '-')) {
		p.last, p.Start, p.End = p.End, l.base+l.at, l.base+l.at+1
		p.Kind, p.Text, p.Spaced, p.Newline = Symbol, s[:1], false, false
		if l.at, l.operand = l.at+1, s[0] == 'x'; l.operand {
			p.Kind = Name
		}
		return
	}
	p.last, p.Token = p.End, l.next()
}

// Peek returns the token after this one.
func (p *Parser) Peek() Token {
	l := p.lexer
	return l.next()
}

// Is reports whether the token is this symbol.
func (p *Parser) Is(symbol string) bool { return p.Kind == Symbol && p.Text == symbol && p.err == nil }

// Accept moves past the token if it is this symbol.
func (p *Parser) Accept(symbol string) bool {
	if !p.Is(symbol) {
		return false
	}
	p.Take()
	return true
}

// Words moves past the words of a phrase, in any case, if all of them stand here.
func (p *Parser) Words(phrase string) bool {
	if p.Kind != Name && p.Kind != Number || p.err != nil || !strings.EqualFold(p.Text, phrase[:min(len(p.Text), len(phrase))]) {
		return false
	}
	ahead := *p
	for _, word := range strings.Fields(phrase) {
		if ahead.Kind != Name && ahead.Kind != Number || !strings.EqualFold(ahead.Text, word) {
			return false
		}
		ahead.Take()
	}
	*p = ahead
	return true
}

// Line returns the text as typed on this line, before the token and from it on.
func (p *Parser) Line() (before, after string) {
	const most = 400
	at := p.Start - p.lexer.base
	before = p.lexer.source[max(at-most, 0):at]
	after, _, _ = strings.Cut(p.lexer.source[at:min(at+most, len(p.lexer.source))], "\n")
	return before[strings.LastIndexByte(before, '\n')+1:], after
}

// Skip moves past what the pattern, which starts with ^, matches of the text as typed.
func (p *Parser) Skip(pattern *regexp.Regexp) bool {
	at := p.Start - p.lexer.base
	length := len(pattern.FindString(p.lexer.source[at:]))
	if length == 0 || p.err != nil {
		return false
	}
	p.lexer.at, p.End = at+length, p.Start+length
	p.Take()
	return true
}

func (p *Parser) since(start int) Span { return Span{start, p.last} }

// typed returns a part of the text for a message, or the stand-in if that is long.
func (p *Parser) typed(s Span, standIn string) string {
	if s.End < s.Start || s.End-s.Start > 20 {
		return standIn
	}
	return strings.Join(strings.Fields(p.lexer.source[s.Start-p.lexer.base:s.End-p.lexer.base]), " ")
}
