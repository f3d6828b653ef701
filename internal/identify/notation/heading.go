package notation

import (
	"regexp"
	"slices"
	"strings"

	"cmsquares/internal/input/formula"
)

var (
	columnList = regexp.MustCompile(`^\s*columns\s*:?=\s*`)
	hyperlink  = regexp.MustCompile(`^=HYPERLINK\(.*[,;]\s*"+([^"]*)"+\)$`)
	notName    = regexp.MustCompile(`\(x\)|[_ ]coeff\w*|[^\pL0-9]`)
	notWord    = regexp.MustCompile(`[sS]qrt|zeta|quadgen|Mod|frac|\b[0-9]*[xIi]\b|[^\pL]`)
	word       = regexp.MustCompile(`\pL{3}`)
	lmfdbLabel = regexp.MustCompile(`^[0-9]+\.[a-z]+[0-9.]*$`)

	// generic takes out what a heading says of every curve. One with an h of its own, as in y^2 + y = f(x), is no mere heading.
	generic = strings.NewReplacer("y^2 + h", "", "y^2+h", "", "y^2 =", "", "y^2=", "", "(x)", "")

	equationName = regexp.MustCompile(`^(eq|y2|poly|model|curve$|sextic|quintic|coeff|fh$)|(equation|eqn|model)s?$`)
	degreeName   = regexp.MustCompile(`^[abcfhx][0-9]$`)
)

func columnName(text string) string { return strings.ToLower(notName.ReplaceAllString(text, "")) }

func isWordy(text string) bool { return notWord.ReplaceAllString(text, "") != "" }

// heading returns the line as a header, if it names the column that is wanted, or as a title, if it is prose above all else.
func (s *script) heading(in *input, clauses []*clause) *clause {
	if !in.inFile || s.about == someForms || len(clauses) == 0 || clauses[0].body != nil || clauses[0].Text == formula.Braces {
		return nil
	} else if clauses[0].Kind == formula.List && clauses[0].name == "" && !strings.Contains(in.text, `"`) {
		return nil
	}
	text := in.text
	if clauses[0].name == "columns" && strings.Contains(text, `"`) {
		text = text[len(columnList.FindString(text)):]
	} else if slices.ContainsFunc(clauses, s.isMathematics) || mayBeCurve(generic.Replace(text)) || strings.Contains(text, ":=") {
		return nil
	}
	c, widest := in.bad(in.all().Errorf("want a curve, or a table of them below this line")), table{}
	for _, separator := range []byte(separators) {
		t, cells := table{separator: separator}, split(text, separator)
		for _, cell := range cells {
			name := hyperlink.ReplaceAllString(cell.text, "$1")
			t.names = append(t.names, columnName(name))
			if lmfdbLabel.MatchString(name) || rank(generic.Replace(name)) != noCurve {
				return nil
			}
		}
		p, q := slices.Index(t.names, "p"), slices.Index(t.names, "q") // as gp calls f and h
		if min(p, q) >= 0 && !slices.Contains(t.names, "f") && cells[q].text[0] == 'Q' {
			t.names[p], t.names[q] = "f", "h"
		}
		if len(cells) < 2 && separator != listed || cells == nil {
			continue
		}
		t.columns = s.wanted(t.names)
		// Words with single spaces between them are a title, unless they are plainly names of columns.
		plainly := separator != ' ' || len(t.columns) > 2 || slices.Contains(t.names, "h") || isLabelName(t.names[0])
		if t.named() && plainly || len(text) < len(in.text) {
			c.role, s.table = aHeader, t
			return c
		} else if widest.separator == 0 && separator != ' ' && separator != ':' {
			widest = t
		}
	}
	first := formula.NewParser(text, 0)
	prose := isWordy(text) && (word.MatchString(text) || len(widest.names) > 2 || strings.Contains(text, "f(x)"))
	if s.started || !prose || keywords[first.Text] != 0 || likeCode.MatchString(strings.TrimSpace(text)) || otherField.MatchString(text) {
		return nil
	}
	c.role, s.table = aTitle, widest
	return c
}

// isMathematics reports whether a clause is more than words could be taken for.
func (s *script) isMathematics(c *clause) bool {
	switch c.Kind {
	case formula.Bad:
		return c.operator != "" || slices.ContainsFunc(c.survey().mentioned, s.hasValue)
	case formula.Quoted, formula.Call, formula.Product:
		return c.operator != ""
	case formula.Name:
		return c.operator != "" || s.names[c.Text] != nil
	default:
		return c.Kind != formula.Sum || c.operator != "" || !isLetter(c.text()[0]) || !isName(c.text()) // L-polynomial
	}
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
