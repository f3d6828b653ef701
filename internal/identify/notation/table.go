package notation

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"cmsquares/internal/input/formula"
)

// A table is what is known of the rows to come. The cells are not formulas, and most are never parsed.
type table struct {
	separator byte
	names     []string // of the columns, in lower case and without punctuation
	columns   []int    // those whose names say that they hold the input
}

func (t table) named() bool { return t.columns != nil }

// clauses reads an input as a row, a heading or statements. A line that is readable as it stands is seldom a row, unless a table has begun.
func (s *script) clauses(in *input) []*clause {
	if in.err != nil {
		return []*clause{in.bad(in.all().Place(in.err))}
	}
	inTable := s.about != someForms && s.block.head == nil && !strings.Contains(in.text, ":=")
	if inTable && (s.table.separator == '&' || s.table.separator == '|') && restOfRow.MatchString(in.text) {
		c := in.bad(in.all().Errorf("this may go on with the equation in the row above: put each equation in one cell"))
		c.goesOn = true
		return []*clause{c}
	}
	if inTable && s.table.separator != 0 && (strings.ContainsAny(in.text, "0123456789") || s.heading(in, s.parse(in)) == nil) {
		if row := s.row(in, s.table); row != nil {
			return row
		}
	}
	clauses := s.parse(in)
	if heading := s.heading(in, clauses); heading != nil {
		return []*clause{heading}
	}
	if !inTable || s.block.head != nil || len(clauses) == 0 || clauses[0].body != nil {
		return clauses
	}
	tried := separators
	if !slices.ContainsFunc(clauses, func(c *clause) bool { return !isPlain(c.Node) }) { // but "2   x^6 + 1" may be no product
		if tried = ";,"; len(clauses) == 1 {
			tried = ""
		}
		if (strings.Contains(in.text, "\t") || strings.Contains(in.text, "  ")) && inColumns.MatchString(in.text) {
			tried = "\t" + tried + "_"
		}
	}
	for _, separator := range []byte(tried) {
		if row := s.row(in, table{separator: separator}); row != nil {
			return row
		}
	}
	if at := s.strayNumber(in); at != nil {
		return []*clause{in.bad(at.Errorf("this is ambiguous: a column of a table, or a part of the formula; divide columns by tabs, and write a product with *"))}
	}
	return clauses
}

var (
	leadingNumber  = regexp.MustCompile(`^\s*\(?(-?[0-9]+)\)?[ \t]+(-[0-9x(]|[a-xX(]|y\^2 ?[-+])`)
	trailingNumber = regexp.MustCompile(`[-+] ?[0-9]+ (-[0-9]+)\s*$`)
	restOfRow      = regexp.MustCompile(`^\s*(&|\|\s*\|)([\s&|${}]|\\q?quad)*[-+−][^&|=]*[\s&|\\]*$`)
	spacedTerm     = regexp.MustCompile(`[0-9] [a-zX(]|\w [-+]\w`)
	tightProduct   = regexp.MustCompile(`[^*]\*[^*]|[0-9][a-zX]`)
)

// strayNumber returns the place of the 2 in "2 x^6+10*x^3+5", or of the -12 in "x^6+1 -12": a number beyond the only space of its kind.
// The first passes for a factor if nothing else speaks against that, since Mathematica prints 2 x^6 + 1.
func (s *script) strayNumber(in *input) *formula.Span {
	text := strings.TrimSpace(in.text)
	if s.about != aCurve {
		return nil
	}
	var m []int
	if strings.HasSuffix(strings.TrimRightFunc(text, unicode.IsDigit), " -") {
		if m = trailingNumber.FindStringSubmatchIndex(in.text); m != nil && spacedTerm.MatchString(in.text[:m[2]]) {
			m = nil
		}
	}
	if m == nil && !isLetter(byteAt(text, 0)) && (strings.Contains(text, " ") || strings.Contains(text, "\t")) && isOneOf(string(byteAt(strings.TrimLeft(text, "(-0123456789)"), 0)), " \t") {
		if m = leadingNumber.FindStringSubmatchIndex(in.text); m != nil {
			number, gap, rest := in.text[m[2]:m[3]], in.text[m[3]:m[4]], in.text[m[4]:]
			if spacedTerm.MatchString(rest) || !s.numbered && !isOneOf(number, "01") && gap == " " && !tightProduct.MatchString(rest) {
				return nil
			}
		}
	}
	if m == nil {
		return nil
	}
	s.numbered = true
	return &formula.Span{Start: in.base + m[2], End: in.base + m[3]}
}

// inColumns matches a line whose first or last word is set apart as a cell is.
var inColumns = regexp.MustCompile(`^\s*[-−]?[\w.]+(\t+| {2,})(-?[\w(\["$])|[\w)]\t-[0-9]+\s*$`)

// isPlain reports whether n is readable, and no list that looks like a row.
func isPlain(n formula.Node) bool {
	if n.Kind != formula.List {
		return n.Kind != formula.Bad
	}
	return !slices.ContainsFunc(n.Args, func(m formula.Node) bool {
		return m.Kind == formula.Label || m.Kind == formula.Bad || m.Kind == formula.Quoted && isWordy(m.Text) || m.Kind == formula.List && !m.IsFlat()
	})
}

// row returns the clauses of the cells that hold the input, or nil if the line is no row of such a table.
func (s *script) row(in *input, t table) []*clause {
	cells := split(in.text, t.separator)
	if len(cells) < 2 || t.separator != listed && !t.named() && strings.Contains(strings.TrimSpace(in.text), "\n") {
		return nil
	} else if t.separator == listed && strings.HasPrefix(strings.TrimSpace(in.text), "{") { // an object of JSON has its own header
		t.names = nil
		for i, c := range cells {
			key, value, _ := strings.Cut(in.text[c.at:c.at+len(c.text)], ":")
			trimmed := strings.Trim(value, `"' `)
			t.names, cells[i] = append(t.names, columnName(key)), cell{trimmed, c.at + len(key) + 1 + strings.Index(value, trimmed)}
		}
		if t.columns = s.wanted(t.names); !t.named() || slices.Contains(t.names, "field") {
			return nil
		}
	}
	chosen, err := s.choose(cells, t)
	if chosen == nil && (err == nil || t.named() && s.heading(in, s.parse(in)) != nil) {
		return nil
	}
	if s.table.separator == 0 && !t.named() && t.separator != ' ' && t.separator != ':' {
		s.table = t
	}
	in.label = labelOf(cells, chosen, t.names)
	for i, c := range cells {
		if byteAt(c.text, 0) > '9' && !slices.Contains(chosen, i) && c.text != in.label {
			if at := otherField.FindStringIndex(c.text); at != nil && (at[0] == 0 || strings.HasPrefix(c.text, "over ")) {
				err = in.span(c).Errorf("want a curve over %s", wantField)
			}
		}
	}
	switch {
	case err != nil:
		return []*clause{in.bad(in.all().Place(err))}
	case len(chosen) == 1:
		first := cells[chosen[0]]
		in.text = strings.Repeat(" ", first.at) + first.text
		clauses := s.parse(in)
		if clauses == nil {
			return []*clause{in.bad(in.span(first).Errorf("the cell is empty"))}
		} else if slices.Contains(t.names, "i") && (mentions(clauses[0].Node, "i") || mentions(clauses[0].Node, "I")) {
			return []*clause{in.bad(in.span(first).Errorf("i is ambiguous: the column of that name, or sqrt(-1)"))}
		}
		return clauses
	case s.about == someNumbers || len(chosen) == 2:
		return []*clause{in.clause(in.list(cells, chosen))}
	}
	pair := in.list(cells, nil)
	pair.Args = []formula.Node{in.list(cells, chosen[:7]), in.list(cells, chosen[7:])}
	return []*clause{in.clause(pair)}
}

func (in *input) span(c cell) formula.Span {
	return formula.Span{Start: in.base + c.at, End: in.base + c.at + len(c.text)}
}

// list returns some cells as a list. The column −1 is 0.
func (in *input) list(cells []cell, columns []int) formula.Node {
	list := formula.Node{Kind: formula.List, Text: formula.Commas, Span: in.all()}
	for _, i := range columns {
		n := formula.Node{Kind: formula.Number, Text: "0", Span: list.Span}
		if i >= 0 {
			n = formula.Node{Kind: formula.Quoted, Text: cells[i].text, Span: in.span(cells[i])}
		}
		list.Args = append(list.Args, n)
	}
	return list
}

func isLabelName(name string) bool {
	return slices.Contains([]string{"label", "name", "id", "index", "no"}, name)
}

func labelOf(cells []cell, chosen []int, names []string) string {
	i := slices.IndexFunc(names, isLabelName)
	if i < 0 || i >= len(cells) {
		i = slices.IndexFunc(cells, func(c cell) bool { return c.text != "" })
	}
	if i < 0 || slices.Contains(chosen, i) {
		return ""
	}
	return strings.Map(visible, shorten(strings.ReplaceAll(strings.TrimRight(cells[i].text, ",:"), `""`, `"`), 100))
}
