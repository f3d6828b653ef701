package notation

import (
	"regexp"
	"slices"
	"strings"

	"cmsquares/internal/input/formula"
)

// A joiner holds lines while the next may go on with them. It takes the entries out of the
// lists that they stand in, so that each is given as it comes:
//
//	data = [
//	[x^2+x, x^3+1],
//	[x^5+x^4, x^3+x+1]]
type joiner struct {
	line, base int // the last line, and the place at which the held ones start
	held       []line
	size       int
	shape          // of the held lines together
	lists      int // that are open
	opening    *input
	hadList    bool
}

// A line is one of the file. Its text lacks its prompt, and the brackets of the lists around it.
type line struct {
	number      int
	typed, text string
	end         int // of its last token
}

// A shape is what the ends and the brackets of a line say about its neighbours.
type shape struct {
	first, last string // tokens
	end         int    // of the last
	depth       int    // of the brackets that are open after it
	stray       int    // where a ] stands that has no [, or −1
	closer      string // of the comment, or the quoted cell, that is open after it
}

// shapeOf scans a line, before which so many brackets are open.
func shapeOf(text string, depth int) shape {
	s := shape{depth: depth, stray: -1}
	take := func(token string, at, end int) {
		switch token[0] {
		case '(', '[', '{':
			s.depth++
		case ')', ']', '}':
			if s.depth--; s.depth < 0 && s.stray < 0 && token == "]" {
				s.stray = at
			}
		}
		if s.last, s.end = token, end; s.first == "" {
			s.first = token
		}
	}
	plain := true // then bytes serve for tokens, which is faster
	for i := 0; i < len(text) && plain; i++ {
		switch b, next := text[i], byteAt(text, i+1); {
		case s.first != "" && (isDigit(b) || b == '^' || b == '+' || b == '-' || b == '*') && (next == 'x' || isDigit(next)): // not the last
		case b == '"' && strings.IndexByte(text[i+1:], '"') > 0:
			end := i + 1 + strings.IndexByte(text[i+1:], '"')
			take(`"`, i, end+1)
			i = end
		case isLetter(b):
			from := i
			for isLetter(byteAt(text, i+1)) {
				i++
			}
			take(text[from:i+1], from, i+1)
		case isDigit(b), strings.IndexByte("^+-,[]=();._!", b) >= 0, b == ':' && s.first != "",
			b == '*' && next != ']' && byteAt(text, i-1) != '(', b == '/' && next >= '0': // and no part of a comment or of Magma's *]
			take(text[i:i+1], i, i+1)
		default:
			plain = b == ' ' || b == '\t'
		}
	}
	if plain {
		return s
	}
	s = shape{depth: depth, stray: -1}
	for p := formula.NewParser(text, 0); p.Kind != formula.End; p.Take() {
		switch closer := formula.CommentCloser(text[p.Start:]); {
		case p.Kind == formula.Bad && closer != "":
			s.closer = closer
		case p.Is("&") && s.first == "":
		case p.Kind == formula.Quoted || p.Kind == formula.Bad:
			take(`"`, p.Start, p.End)
		default:
			take(p.Text, p.Start, p.End)
		}
	}
	return s
}

var (
	opener = regexp.MustCompile(`^\s*((\w+)\s*:?=\s*)?\{?\s*\[\*?`)
	closer = regexp.MustCompile(`^\*?\]\s*\}?`)
	// An entry that is a whole curve by its looks: an equation, a pair, a call, or one with a label.
	whole = regexp.MustCompile(`(?s)=|Curve|curve|[0-9]\.[a-z]|^[\[(]\s*["']\pL{2}|^\(["']\pL|^"?[\[(<].*[\[x].*,.*[\])>]`)
	// The lines that draw a table, and the prompts that can stand in the middle of a statement.
	rule       = regexp.MustCompile(`^[-=_+|:,;\s]*(---|===|,,|;;)[-=_+|:,;\s]*$|^\s*\\(hline|\w+rule|(begin|end)\{(tabular|table|longtable|center))`)
	linePrompt = regexp.MustCompile(`^(>+|sage:|\.\.\.(\.:)?)( |$)`)
	lastCell   = regexp.MustCompile(`[,;\t|&] *[-+*/]+$|\pL{3}\*$`)
	openCell   = regexp.MustCompile(`(^|[,;\t])"([^"]|"")*$`)
)

func isDigit(b byte) bool  { return '0' <= b && b <= '9' }
func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

func blank(text string, from, to int) string {
	return text[:from] + strings.Repeat(" ", to-from) + text[to:]
}

// Line takes the next line.
func (f *File) Line(typed string) {
	f.line++
	l := line{number: f.line, typed: typed, text: typed}
	switch b := byteAt(strings.TrimLeft(typed, " \t"), 0); {
	case f.closer != "":
	case strings.IndexByte(">s.", b) >= 0:
		l.text = blank(typed, 0, len(linePrompt.FindString(typed)))
	case strings.IndexByte(`-=_+|:,;\`, b) >= 0 && (b == '\\' || !strings.Contains(typed, "x")) && rule.MatchString(typed):
		return
	}
	f.take(l)
}

func (f *File) take(l line) {
	if f.closer != "" {
		_, rest, closed := strings.Cut(l.text, f.closer)
		if f.hold(l); closed {
			f.follow(shapeOf(rest, f.depth))
		}
		return
	}
	s := shapeOf(l.text, f.depth)
	if len(f.held) > 0 && (len(l.text) > MaxLine || s.first != "" && !f.continues(l, s)) {
		depth := f.depth
		if f.flush(); depth != 0 {
			s = shapeOf(l.text, 0)
		}
	}
	closes := false
	for ; s.stray >= 0 && f.lists > 0; s = shapeOf(l.text, f.depth) {
		l.text, f.lists, closes = blank(l.text, s.stray, s.stray+len(closer.FindString(l.text[s.stray:]))), f.lists-1, true
	}
	if l.end = s.end; s.first != "" || s.closer != "" || len(l.text) > MaxLine {
		f.hold(l)
		if f.follow(s); f.table.named() && strings.Count(l.text, `"`)%2 == 1 && openCell.MatchString(l.text) {
			f.closer = `"`
		}
	}
	if closes {
		if f.flush(); f.lists == 0 && f.table.separator == listed {
			f.table = table{}
		}
	} else if (f.depth > 0 || len(f.held) > 1) && len(f.held) < 64 {
		f.unwrap()
	}
}

func (f *File) hold(l line) {
	f.retractOffer()
	if f.size <= MaxLine {
		if f.size += len(l.typed); len(f.held) > 0 {
			f.size += l.number - f.held[len(f.held)-1].number
		}
		f.held = append(f.held, l)
	}
}

func (j *joiner) follow(s shape) {
	if j.depth, j.closer = max(s.depth, 0), s.closer; s.last != "" {
		j.last = s.last
	}
}

// input joins the lines that are held.
func (j *joiner) input() *input {
	first := j.held[0]
	in := &input{line: first.number, base: j.base, typed: first.typed, text: first.text, inFile: true}
	if j.size > MaxLine {
		in.err = errLongLine
	} else if len(j.held) > 1 {
		var typed, text strings.Builder
		for i, l := range j.held {
			gap := strings.Repeat("\n", l.number-j.held[max(i-1, 0)].number)
			typed.WriteString(gap + l.typed)
			text.WriteString(gap + l.text)
		}
		in.typed, in.text = typed.String(), text.String()
	}
	return in
}

func (j *joiner) release() {
	j.base, j.held, j.size, j.shape = j.base+j.size+1, j.held[:0], 0, shape{}
}

// unwrap opens a list, if the held lines start one whose entries are records.
func (f *File) unwrap() {
	head := opener.FindStringSubmatch(f.held[0].text)
	if head == nil || f.size > MaxLine || f.closer != "" {
		return
	}
	code := ""
	for _, l := range f.held {
		code += l.text[:l.end] + "\n"
	}
	count := 0
	for _, c := range split(code[min(len(head[0]), len(code)):], ',') {
		switch bracket := strings.IndexByte("[(<", byteAt(c.text, 0)) >= 0; {
		case f.about == aCurve && whole.MatchString(c.text) || bracket && (f.table.separator == listed || f.about != aCurve && strings.Contains(c.text, ",")):
			count += 3
		case f.about == aCurve && rank(c.text) != noCurve:
			count++
		}
	}
	if count < 3 {
		return
	}
	f.retractOffer()
	if f.lists++; f.lists == 1 {
		f.opening = &input{line: f.held[0].number, base: f.base, typed: f.held[0].typed, text: f.held[0].text, inFile: true}
	}
	delete(f.names, head[2])
	lines := slices.Clone(f.held)
	lines[0].text, f.hadList, f.isCode = blank(lines[0].text, 0, len(head[0])), true, true
	f.release()
	for _, l := range lines {
		f.take(l)
	}
}

// The words after which, and before which, a sentence of Magma or Oscar goes on.
var (
	unfinished = []string{"over", "where", "with", "by", "defined", "defining", "Rational", "Number", "Quadratic"}
	goingOn    = []string{"over", "where", "with", "defined", "given", "Field", "polynomial", "mod", "modulo", "div", "cat"}
)

// isUnfinished reports whether the held lines cannot end as they do.
func (j *joiner) isUnfinished() bool { return j.depth > 0 || j.closer != "" || j.wantsMore() }

// wantsMore reports whether the last line ends with a backslash, an operator, or a word that does not end a sentence.
func (j *joiner) wantsMore() bool {
	l := j.held[len(j.held)-1]
	code := l.text[:l.end]
	if rest := strings.TrimSpace(l.text[l.end:]); rest == `\` { // inside an entry, and not between two
		return !isOneOf(j.last, ",[]{")
	}
	if isOperator(j.last) || len(j.last) < 2 || strings.ContainsAny(code, "\t|") || strings.Contains(code, ","+j.last) { // a word may be a cell
		return isOperator(j.last) && !lastCell.MatchString(code)
	}
	return slices.Contains(unfinished, j.last) && strings.Contains(j.held[0].text, "=") ||
		strings.HasSuffix(code, "with equation") || strings.HasSuffix(code, "defining polynomial") || strings.HasSuffix(code, "defined by")
}

// continues reports whether a line goes on with those that are held.
func (f *File) continues(l line, s shape) bool {
	held, indented := f.held[0].text, indent(l.typed) > indent(f.held[0].typed)
	switch {
	case f.last == "":
		return f.size <= MaxLine
	case f.table.named() && len(f.held) == 1 && f.table.separator != listed && f.table.separator != ' ' && len(split(l.text, f.table.separator)) >= len(f.table.names):
		return false // a whole row
	case f.depth == 0 && !strings.ContainsAny(held, "0123456789=") && !hasPolynomial(held) && !f.wantsMore() && s.first != "=" && !slices.Contains(goingOn, s.first):
		return false // after a heading
	case f.depth > 0:
		return f.wantsMore() || isOneOf(f.last, "([{,;") || isOneOf(s.first, ")]},:|") || isOperator(s.first) || indented && f.lists == 0
	case f.last == "]" && s.first == "[" || f.last == ";" || f.last == ":":
		return false
	case f.wantsMore():
		isTerm, leftSide := !strings.Contains(l.text, "=") && s.first != "[", strings.Contains(held, "y") && !strings.Contains(held, "=")
		return len(f.last) > 1 || f.last == "=" || isTerm || leftSide
	case s.first == "+" || s.first == "-" || indented && !slices.Contains(goingOn, s.first) && !isOperator(s.first):
		return f.last != "]" && f.continuesSum(strings.TrimLeft(l.text, " \t&"), s.first, indented)
	}
	if slices.Contains(goingOn, s.first) { // but not in a heading
		return !strings.HasSuffix(l.text, ":") && !strings.Contains(l.text, s.first+",")
	}
	return isOperator(s.first) && !strings.HasPrefix(l.text, "=HYPERLINK")
}

func indent(text string) int { return len(text) - len(strings.TrimLeft(text, " \t")) }

// continuesSum decides for a line that has a sign or is indented. It starts a record if it is a curve by itself,
// and goes on with one if it is laid out so, or its powers of x follow in order.
func (f *File) continuesSum(text, first string, indented bool) bool {
	_, after, _ := strings.Cut(strings.Replace(text, "−", "-", 1), first)
	signed := first == "+" || first == "-"
	spaced, before := signed && strings.HasPrefix(after, " "), f.held[len(f.held)-1].text
	statement := strings.Contains(f.held[0].text, ":=") || strings.HasSuffix(text, ";") && strings.Contains(f.held[0].text, "=")
	repeats := func(power string) bool {
		return strings.Contains(text, power) && strings.Contains(before, power) && !strings.Contains(before, "(")
	}
	switch {
	case spaced && indented && f.last != ",":
		return true
	case signed && f.last != "," && !strings.Contains(text, "=") && statement:
		return true // the statement has yet to get its semicolon
	case f.about != aCurve:
		return first == "+" && spaced
	case f.last == "," && !indented, repeats("x^6"), repeats("x^5"):
		return false
	}
	next, more := powers(text)
	earlier, _ := powers(before[strings.LastIndexByte(before, '=')+1:])
	switch {
	case more || !signed && strings.Contains(text, "="):
		return first == "+" && spaced
	case next >= 1<<5 && next&3 != 0:
		return signed && earlier == 1<<6 && next < earlier
	case spaced || first == "+" || signed && indented:
		return true
	}
	return earlier != 0 && next != 0 && (!signed || next < earlier&-earlier || earlier < 1<<5 && earlier < next&-next)
}

// powers returns a bit for each power of x in the polynomial that starts a text, or 0; and whether an equation or more cells stand there.
func powers(text string) (bits int, more bool) {
	p := formula.NewParser(text, 0)
	n := p.Relation()
	cells := p.Is(",") && !strings.Contains(text, "=") && p.Peek().Kind != formula.End
	more = n.Kind == formula.Equation || cells || mayBeCurve(text[p.Start:])
	s := newScope(new(attempt))
	s.field.Choose = s.choose
	if f, err := s.Value(n); err == nil && p.Err() == nil {
		for _, t := range f {
			bits |= 1 << t.Monomial[max(s.slot("x"), 0)]
		}
	}
	return bits, more
}
