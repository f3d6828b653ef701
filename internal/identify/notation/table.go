package notation

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cmsquares/internal/input/formula"
)

// A table is what is known of the rows to come. The cells are not formulas, and most are never parsed.
type table struct {
	separator byte
	names     []string // of the columns, in lower case and without punctuation
	columns   []int    // those whose names say that they hold the input
}

func (t table) named() bool { return t.columns != nil }

// The separators, the least likely to be anything else first. The row of a list has commas, inside its brackets.
const (
	separators   = "\t[|&;,_: "
	listed, wide = '[', '_' // the second is two or more spaces
)

// A cell is a part of a line, without the spaces and quotes around it.
type cell struct {
	text string
	at   int
}

// split divides a line at the separators outside brackets and quotes. Unlike encoding/csv it keeps
// [f, h] together, which people do not quote, and says where each cell stands.
func split(line string, separator byte) (cells []cell) {
	from, depth, quote, inList := 0, 0, byte(0), separator == listed
	if inList {
		line, from = strings.TrimRight(line, " \t,;\\"), len(line)-len(strings.TrimLeft(line, " \t"))
		if from+2 > len(line) || strings.IndexByte("[(<{", line[from]) < 0 || strings.IndexByte("])>}", line[len(line)-1]) < 0 {
			return nil
		}
		line, from, separator = strings.TrimSuffix(line[:len(line)-1], "*"), from+1, ','
		if strings.HasPrefix(line[from:], "*") {
			from++
		}
	} else if separator == '&' {
		line, _, _ = strings.Cut(line, `\\`)
	}
	for i := from; i <= len(line); i++ {
		switch b := byteAt(line, i); {
		case i < len(line) && quote != 0:
			if b == quote {
				quote = 0
			}
		case b == '"' || b == '\'' && strings.TrimSpace(line[from:i]) == "":
			quote = b
		case b == '(' || b == '[' || b == '{':
			depth++
		case b == ')' || b == ']' || b == '}':
			if depth--; depth < 0 && inList {
				return nil
			}
		case i == len(line) || (depth <= 0 || separator == '\t') && divides(line, i, separator):
			text := strings.TrimSpace(line[from:i])
			c := cell{text, from + strings.Index(line[from:i], text)}
			if n := len(text); n > 1 && (text[0] == '"' || text[0] == '\'') && text[n-1] == text[0] {
				c = cell{text[1 : n-1], c.at + 1}
			}
			if from = i + 1; text != "" || separator != ' ' && separator != wide {
				cells = append(cells, c)
			}
		}
	}
	return cells
}

func byteAt(s string, i int) byte {
	if i < 0 || i >= len(s) {
		return 0
	}
	return s[i]
}

// divides reports whether a separator stands at i. Spaces next to an operator are none.
func divides(line string, i int, separator byte) bool {
	if separator != ' ' && separator != wide {
		return line[i] == separator && byteAt(line, i-1) != '\\'
	}
	if line[i] != ' ' || byteAt(line, i-1) == ' ' || separator == wide && byteAt(line, i+1) != ' ' {
		return false
	}
	rest := strings.TrimLeft(line[i:], " ")
	signed := separator == wide && len(rest) > 1 && rest[0] == '-' && rest[1] != ' '
	return strings.IndexByte("+-*/^=,", byteAt(line, i-1)) < 0 && (signed || strings.IndexByte("+-*/^=", byteAt(rest, 0)) < 0)
}

var (
	polynomialText = regexp.MustCompile(`(^|[^\pL_])[a-zXYT𝑥𝑦](_?[0-9])? ?(\^|\*\*|[²³⁴⁵⁶])|[-+*(] ?[0-9]*x\b|\b[0-9]*x ?[-+*]`)
	curveText      = regexp.MustCompile(`\pL(_?[0-9])?(\^\{?|\*\*)[56]|[⁵⁶]|[yY𝑦](\^\{?2|\*\*2|²)|\[([^][,]*[0-9][^][,]*,){5}`)
	makesCurves    = regexp.MustCompile(`[hH]yperelliptic_?[cC]urve|genus2(red|igusa)`)
)

// hasPolynomial and mayBeCurve judge a text by its looks, readable or not.
func hasPolynomial(text string) bool {
	return strings.Contains(text, "x^") || strings.ContainsAny(text, "^*+-(²³⁴⁵⁶") && polynomialText.MatchString(text)
}

func mayBeCurve(text string) bool {
	return strings.Contains(text, "x^6") || strings.Contains(text, "x^5") || curveText.MatchString(text)
}

// What a cell may hold, by its looks.
const (
	noCurve          = iota
	someCoefficients // as many numbers as f has
	onePolynomial
	aWholeCurve
)

func rank(text string) int {
	switch commas := strings.Count(text, ","); {
	case len(text) < 3:
	case text[0] == '[' && strings.Count(text, "[") == 3 && commas >= 4 && strings.HasPrefix(strings.TrimLeft(text[1:], "* "), "["):
		return aWholeCurve
	case strings.Contains(text, "urve(") || commas > 0 && strings.IndexByte("[(<", text[0]) >= 0 && strings.IndexByte("])>", text[len(text)-1]) >= 0 && hasPolynomial(text):
		return aWholeCurve
	case strings.Contains(text, "=") && hasPolynomial(text) && (strings.ContainsAny(text, "xX𝑥") || strings.HasPrefix(text[1:], "^2 =") && mayBeCurve(text)):
		return aWholeCurve
	case hasPolynomial(text) || strings.HasPrefix(text, "Pol") && commas > 4:
		return onePolynomial
	case text[0] == '[' && strings.Count(text, "[") == 1 && (commas == 5 || commas == 6):
		return someCoefficients
	}
	return noCurve
}

// clauses reads an input as a row, a heading or statements. A line that is readable as it stands is seldom a row, unless a table has begun.
func (s *script) clauses(in *input) []*clause {
	if in.err != nil {
		return []*clause{in.bad(in.all().Place(in.err))}
	}
	inTable := s.about != someForms && s.block.head == nil && !strings.Contains(in.text, ":=")
	if inTable && s.table.separator != 0 {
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
	return clauses
}

// isPlain reports whether n is readable, and no list that looks like a row.
func isPlain(n formula.Node) bool {
	if n.Kind != formula.List {
		return n.Kind != formula.Bad
	}
	return !slices.ContainsFunc(n.Args, func(m formula.Node) bool {
		return m.Kind == formula.Label || m.Kind == formula.Bad || m.Kind == formula.Quoted && isWordy(m.Text) || m.Kind == formula.List && !m.IsFlat()
	})
}

var (
	inColumns  = regexp.MustCompile(`^\s*[\w.]+(\t+| {2,})(-?[\w(\["$])|[\w)]\t-[0-9]+\s*$`)
	columnList = regexp.MustCompile(`^\s*columns\s*:?=\s*`)
	hyperlink  = regexp.MustCompile(`^=HYPERLINK\(.*[,;]\s*"+([^"]*)"+\)$`)
	notName    = regexp.MustCompile(`\(x\)|[^\pL0-9]`)
	notWord    = regexp.MustCompile(`[sS]qrt|zeta|quadgen|Mod|frac|\b[0-9]*[xIi]\b|[^\pL]`)
	word       = regexp.MustCompile(`\pL{3}`)
	lmfdbLabel = regexp.MustCompile(`^[0-9]+\.[a-z]+[0-9.]*$`)

	equationName = regexp.MustCompile(`^(eq|y2|poly|model|curve$|sextic|quintic|coeff|fh$)|(equation|eqn|model|polynomial)s?$`)
	degreeName   = regexp.MustCompile(`^[acfh][0-6]$`)
)

func columnName(text string) string { return strings.ToLower(notName.ReplaceAllString(text, "")) }

func isWordy(text string) bool { return notWord.ReplaceAllString(text, "") != "" }

// heading returns the line as a header, if it names the column that is wanted, or as a title, if it is prose above all else.
func (s *script) heading(in *input, clauses []*clause) *clause {
	if !in.inFile || s.about == someForms || len(clauses) == 0 || clauses[0].Text == formula.Braces || clauses[0].body != nil || clauses[0].Kind == formula.List && clauses[0].name == "" && !strings.Contains(in.text, `"`) {
		return nil
	}
	c, text := in.bad(in.all().Errorf("want a curve, or a table of them below this line")), in.text
	if clauses[0].name == "columns" && strings.Contains(text, `"`) {
		text = text[len(columnList.FindString(text)):]
	} else if slices.ContainsFunc(clauses, func(c *clause) bool {
		return c.Kind != formula.Bad && c.Kind != formula.Quoted && c.Kind != formula.Call && c.Kind != formula.Product && (c.Kind != formula.Name || s.names[c.Text] != nil) || c.operator != ""
	}) && !strings.Contains(text, "y^2,") || mayBeCurve(strings.ReplaceAll(text, "y^2", "")) || strings.Contains(text, ":=") {
		return nil
	}
	var widest table
	for _, separator := range []byte(separators) {
		t, cells := table{separator: separator}, split(text, separator)
		for _, cell := range cells {
			name := hyperlink.ReplaceAllString(cell.text, "$1")
			t.names = append(t.names, columnName(name))
			if lmfdbLabel.MatchString(name) || rank(strings.ReplaceAll(name, "y^2", "")) != noCurve {
				return nil
			}
		}
		if len(cells) < 2 && separator != listed || cells == nil {
			continue
		}
		if t.columns = s.wanted(t.names); t.named() && (separator != ' ' || len(t.columns) > 2 || slices.Contains(t.names, "h") || isLabelName(t.names[0])) || len(text) < len(in.text) {
			c.role, s.table = aHeader, t
			return c
		} else if widest.separator == 0 && separator != ' ' && separator != ':' {
			widest = t
		}
	}
	first := formula.NewParser(text, 0)
	if s.started || !word.MatchString(text) || !isWordy(text) || keywords[first.Text] != 0 || likeCode.MatchString(strings.TrimSpace(text)) || otherField.MatchString(text) {
		return nil
	}
	c.role, s.table = aTitle, widest
	return c
}

// wanted returns the columns whose names say that they hold the input, or nil.
func (s *script) wanted(names []string) (columns []int) {
	all := func(matches func(string) bool) (columns []int) {
		for i, name := range names {
			if matches(name) {
				columns = append(columns, i)
			}
		}
		return columns
	}
	if s.about == aCurve {
		return all(func(name string) bool {
			return name == "f" || equationName.MatchString(name) || degreeName.MatchString(name)
		})
	}
	for _, name := range s.Invariants {
		if i := slices.Index(names, strings.ToLower(name)); i >= 0 {
			columns = append(columns, i)
		} else if name != "J8" {
			flag := columnName(s.Flag)
			return all(func(name string) bool {
				return name == flag+"inv" || strings.TrimSuffix(strings.TrimPrefix(name, flag), "invariants") == "" && name != ""
			})
		}
	}
	return columns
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
		} else if slices.Contains(t.names, "i") && mentions(clauses[0].Node, "i") {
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

var (
	errNoColumn = errors.New("no column of this row holds a curve; from the LMFDB, download the column Equation")
	errColumns  = errors.New("this row is ambiguous: more than one column may belong to the curve; put a header above it that names the equation, or f and h")
	mayBeH      = regexp.MustCompile(`^(-?1|[-+0-9*/ ]*[a-zI])$`)
	goesOn      = regexp.MustCompile(`^([+*/^·⋅×²³⁴⁵⁶\\]|[-−–]( |.*[xX]))`)
	breaksOff   = regexp.MustCompile(`[-+*/^=(]$`)
	grouped     = regexp.MustCompile(`[^0-9^][0-9]{1,3},[0-9]{3}([^0-9,.][^,]*)?$`)
)

// choose returns the columns that hold the input: one, or f and h, or each invariant, or the coefficients 0 to 6 of f and then of h.
// It returns neither these nor an error for a line that is better read as statements.
func (s *script) choose(cells []cell, t table) (chosen []int, err error) {
	if t.named() {
		if len(cells) > len(t.names) && slices.ContainsFunc(cells[len(t.names):], func(c cell) bool { return c.text != "" }) {
			return nil, errors.New("this row has more cells than the header: put quotes around a cell that has a " + strconv.QuoteRune(rune(t.separator)))
		}
		if chosen = s.byName(cells, t); chosen != nil || s.about != aCurve {
			return chosen, nil
		}
	} else if slices.ContainsFunc(cells, s.isStatement) {
		return nil, nil
	} else if s.about != aCurve {
		for i := 1; i < len(cells) && (lmfdbLabel.MatchString(cells[0].text) || isWordy(cells[0].text) && len(cells[0].text) > 1) && t.separator != ' '; i++ {
			chosen = append(chosen, i)
		}
		return chosen, nil
	}
	best, at, count, polynomials := noCurve, 0, 0, 0
	for i, c := range cells {
		r := rank(c.text)
		if r > best {
			best, at, count = r, i, 0
		}
		if r == best {
			count++
		}
		if r == onePolynomial || c.text == "x" || c.text == "$x$" {
			polynomials++
		}
	}
	curve, next := cells[at], append(cells[at+1:len(cells):len(cells)], cell{})[0]
	labelled, bracketed := best <= someCoefficients && lmfdbLabel.MatchString(cells[0].text), byteAt(curve.text, 0) == '['
	pair := len(cells) == 2 && (t.separator == ',' || t.separator == listed) && !t.named()
	switch {
	case best == noCurve && (t.named() || labelled), best == someCoefficients && labelled && len(cells) > 2 && !t.named():
		return nil, errNoColumn
	case best == noCurve:
		return nil, nil
	case t.separator == ' ' && !bracketed && (curve.text[0] != 'y' || at < len(cells)-1), t.separator == ':' && !bracketed && at < len(cells)-1:
		return nil, nil
	case !t.named() && (len(next.text) > 1 && goesOn.MatchString(next.text) || at > 0 && len(cells[at-1].text) > 1 && breaksOff.MatchString(cells[at-1].text) || strings.Count(curve.text, "(") != strings.Count(curve.text, ")")):
		return nil, nil
	case pair && t.names == nil && best < aWholeCurve && (at == 0 && !isName(next.text) || at == 1 && !isName(cells[0].text) && (polynomials > 1 || !mayBeCurve(curve.text))): // f, h
		return nil, nil
	}
	ambiguous := count > 1 || best < aWholeCurve && slices.Contains(t.names, "h")
	switch {
	case best == aWholeCurve && (bracketed || t.named()):
	case t.names == nil && !bracketed && (t.separator == wide && at > 0 && !isWordy(cells[at-1].text) && !strings.HasSuffix(cells[at-1].text, ".") && !strings.ContainsAny(curve.text[:1], "y-0123456789") ||
		(t.separator == wide || t.separator == '\t') && at == 0 && strings.HasPrefix(next.text, "-")): // a factor, or a term
		ambiguous = true
	case best == aWholeCurve:
		ambiguous = ambiguous || polynomials > 0
	case bracketed:
		ambiguous = ambiguous || polynomials > 0 || strings.HasPrefix(next.text, "[")
	default:
		ambiguous = ambiguous || polynomials > 1 || !t.named() && mayBeH.MatchString(next.text) || pair && at == 0 && !isName(next.text)
	}
	if t.separator == ',' && !t.named() && next.at == curve.at+len(curve.text)+1 && (at == 0 || strings.Contains(curve.text, " ")) && grouped.MatchString(curve.text+","+next.text) {
		return nil, errors.New("the comma after the curve is ambiguous: it divides two cells, or groups digits; leave it out, or put a header above the table")
	}
	if ambiguous {
		return nil, errColumns
	}
	return []int{at}, nil
}

// isName reports whether a cell is words, and no formula.
func isName(text string) bool {
	return isWordy(text) && !strings.ContainsAny(text, "([*^+") && (word.MatchString(text) || strings.ToLower(text) != text || lmfdbLabel.MatchString(text))
}

// isStatement reports whether a cell defines or uses a name, or goes on from the one before it.
func (s *script) isStatement(c cell) bool {
	p := formula.NewParser(c.text, 0)
	if isLink(&p) || strings.Contains(c.text, "yperelliptic") && !strings.Contains(c.text, "=") && rank(c.text) == noCurve || strings.HasPrefix(c.text, "Jacobian") || keywords[p.Text] != 0 || p.Is("=") || strings.Contains(c.text, "=") && (rank(c.text) != aWholeCurve || new(clause).targets(&p)) {
		return true
	}
	for ; len(s.names) > 0 && p.Kind != formula.End; p.Take() {
		if d := s.names[p.Text]; d != nil && d.role != aRing && rank(c.text) == noCurve {
			return true
		}
	}
	return false
}

// byName returns the columns that the header points to, if this row has something there.
func (s *script) byName(cells []cell, t table) (chosen []int) {
	wanted := t.columns
	if s.about != aCurve {
		if slices.Max(wanted) >= len(cells) {
			return nil
		}
		return wanted
	}
	f, h := slices.Index(t.names, "f"), slices.Index(t.names, "h")
	degrees := slices.Repeat([]int{-1}, 14)
	for _, i := range wanted {
		switch name := t.names[i]; {
		case len(name) == 2 && degreeName.MatchString(name):
			k := int(name[1] - '0')
			if name[0] == 'h' {
				k += 7
			}
			if degrees[k] >= 0 || i >= len(cells) {
				return nil
			}
			degrees[k] = i
		case i < len(cells) && i != f && rank(cells[i].text) >= cmp.Or(min(h+1, 1)*aWholeCurve, someCoefficients):
			chosen = append(chosen, i)
		}
	}
	switch {
	case len(chosen) == 1 && !mayHaveH(cells[chosen[0]:], t.names[chosen[0]:]):
		return chosen
	case chosen != nil:
	case f >= 0 && h >= 0 && max(f, h) < len(cells) && !slices.ContainsFunc(cells, func(c cell) bool { return rank(c.text) == aWholeCurve }):
		if cells[h].text == "" {
			return []int{f}
		}
		return []int{f, h}
	case f >= 0 && f < len(cells) && h < 0 && rank(cells[f].text) != noCurve && !slices.ContainsFunc(cells, func(c cell) bool { return c != cells[f] && rank(c.text) > someCoefficients }):
		return []int{f}
	case !slices.Contains(degrees[:5], -1) && h < 0:
		return degrees
	}
	return nil
}

// mayHaveH reports whether a polynomial is followed by another, which the header does not call that of a field.
func mayHaveH(cells []cell, names []string) bool {
	return len(cells) > 1 && len(names) > 1 && rank(cells[0].text) < aWholeCurve && (cells[1].text == "x" || rank(cells[1].text) == onePolynomial) && !strings.Contains(names[1], "field")
}
