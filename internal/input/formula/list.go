package formula

import "strings"

var closers = map[string]string{"(": ")", "{": "}", "[": "]", "<": ">", `\begin`: `\end`}

// Nesting returns 1 for a token that opens a list, −1 for one that closes a list, and otherwise 0.
func (t Token) Nesting() int {
	if t.Kind == Symbol {
		switch t.Text {
		case "(", "{", "[", "<", `\begin`:
			return 1
		case ")", "}", "]", ">", `\end`:
			return -1
		}
	}
	return 0
}

// list reads anything in brackets. If group is set, (a) and {a} are just a.
func (p *Parser) list(group bool) Node {
	if p.Nesting() != 1 {
		p.Want("a number or a variable")
		return Node{}
	}
	open := p.Take()
	closer, round := closers[open.Text], open.Text == "(" || open.Text == "{"
	spaces, wrapped, brackets := p.spaces, p.wrapped, p.brackets
	defer func() { p.spaces, p.wrapped, p.brackets = spaces, wrapped, brackets }()
	if !round {
		if p.brackets++; p.brackets > MaxBrackets {
			p.Fail(open.Span, "brackets nest deeper than the limit of %d", MaxBrackets)
		}
	}
	p.spaces, p.wrapped = open.Text == "[" && p.lacksCommas(), true
	n := p.entries(open, closer, group && round)
	if closer == "]" && p.Is("~") && n.IsFlat() { // a column of gp
		p.Take()
	}
	n.Span = p.since(open.Start)
	return n
}

// entries reads a list up to its closer.
func (p *Parser) entries(open Token, closer string, group bool) Node {
	row := Node{Kind: List, Text: Commas}
	if p.spaces {
		row.Text = Spaces
	} else if open.Text == "{" {
		row.Text = Braces
	}
	var rows []Node
	endRow := func() {
		row.Span = Span{row.Args[0].Start, row.Args[len(row.Args)-1].End}
		rows, row.Args = append(rows, row), nil
	}
	for p.err == nil && !p.Accept(closer) {
		if p.Kind == End {
			p.Fail(open.Span, "a bracket is never closed by %s", closer)
		}
		entry := p.entry(closer)
		first := row.Args == nil && rows == nil
		switch {
		case first && group && p.Accept(closer):
			return entry
		case first && p.Accept("|"): // Magma's [K | 1, 2]
			return Node{Kind: Call, Text: "|", Args: []Node{entry, p.universe(open, closer)}}
		case first && p.atEach():
			return p.each(entry, closer)
		}
		if first && !p.Is(closer) {
			row.Args = p.keep(entry, entry)[:0] // most lists are pairs
		}
		row.Args = append(row.Args, entry)
		if p.Accept(";") || p.spaces && p.Newline && !p.Is(closer) {
			endRow()
		} else if p.atSeparator() {
			p.Take()
		}
	}
	if rows == nil {
		return row
	}
	if row.Args != nil {
		endRow()
	}
	if len(rows) == 1 {
		return rows[0]
	}
	return Node{Kind: List, Text: Rows, Args: rows}
}

func (p *Parser) universe(open Token, closer string) (n Node) {
	if p.deeper() {
		n = p.entries(open, closer, false)
	}
	p.depth--
	n.Span = p.since(open.Start)
	return n
}

// atEach reports whether the rest of [a : a in L] or of [a for a in L] stands here.
func (p *Parser) atEach() bool {
	if p.Text != ":" && p.Text != "for" || p.err != nil || p.lexer.plain {
		return false
	}
	l := p.lexer
	return l.next().Kind == Name && l.next().Text == "in"
}

func (p *Parser) each(entry Node, closer string) Node {
	p.Take()
	variable := p.Take().node()
	p.Take()
	p.spaces = false
	n := Node{Kind: Each, Args: []Node{entry, variable, p.sum()}}
	if !p.Accept(closer) {
		p.Want(`"` + closer + `"`)
	}
	return n
}

func (p *Parser) atSeparator() bool { return p.Is(",") || p.Is("&") || p.Is(":") }

// entry reads an entry, up to what ends it. In square and angle brackets one that
// is unreadable becomes a Bad node, so that the entries after it are still read.
func (p *Parser) entry(closer string) Node {
	from := *p
	n := p.Relation()
	if p.Accept(`\over`) {
		parts := []Node{n, p.wrap(Inverse, p.sum())}
		n = Node{Kind: Product, Span: p.since(n.Start), Args: parts}
	}
	ends := func() bool { return p.atSeparator() || p.Is(";") || p.Is(closer) }
	if !ends() && !p.atEach() && p.Kind != End && !p.Is("|") && (!p.spaces || !p.Spaced) && (n.Kind != List || !p.Is("[")) {
		p.Want(`an operator, a comma or "` + closer + `"`)
	}
	if p.err == nil || from.err != nil || closer == ")" || closer == "}" {
		return n
	}
	failed := *p
	*p = from
	for depth := 0; depth > 0 || !ends(); depth += p.Take().Nesting() {
		if p.Kind == End || depth < 0 {
			*p = failed
			return n
		}
	}
	return Node{Kind: Bad, Text: failed.err.Cause, Span: failed.err.Span}
}

// lacksCommas reports whether only spaces can divide the entries from here to the next bracket.
func (p *Parser) lacksCommas() bool {
	rest := p.lexer.source[p.Start-p.lexer.base:]
	if i := strings.IndexFunc(rest, isMark); i >= 0 && rest[i] == ',' { // the usual case, seen without tokens
		return false
	}
	l, depth := p.lexer, 0
	for t := p.Token; t.Kind != End && depth >= 0; t = l.next() {
		if t.Kind == Symbol && (t.Text == "[" || t.Text == "<" || t.Text == `\begin` || depth == 0 && (t.Text == "," || t.Text == ":")) || t.Text == "for" {
			return false
		}
		depth += t.Nesting()
	}
	return true
}

// isMark reports whether r is anything but a part of a plain sum of products.
func isMark(r rune) bool {
	return (r < '0' || r > '9') && (r < 'a' || r > 'z') && r != '^' && r != '*' && r != '+' && r != '-' && r != ' '
}

// AllowSpaces lets spaces divide formulas from here on, if no commas do. It reports whether they do now.
func (p *Parser) AllowSpaces() bool {
	p.spaces = p.lacksCommas()
	return p.spaces
}
