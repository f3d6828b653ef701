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
	for i := 0; i < min(len(cells), len(t.names)) && s.about == aCurve; i++ {
		if strings.Contains(t.names[i], "field") && rank(cells[i].text) < aWholeCurve { // its polynomial is not the curve's
			cells = slices.Clone(cells)
			cells[i].text = ""
		}
	}
	switch {
	case t.named():
		if len(cells) > len(t.names) && slices.ContainsFunc(cells[len(t.names):], func(c cell) bool { return c.text != "" }) {
			return nil, errors.New("this row has more cells than the header: put quotes around a cell that has a " + strconv.QuoteRune(rune(t.separator)))
		}
		if chosen = s.byName(cells, t); chosen != nil || s.about != aCurve {
			return chosen, nil
		}
	case slices.ContainsFunc(cells, s.isStatement):
		return nil, nil
	case s.about != aCurve:
		for i := 1; i < len(cells) && (lmfdbLabel.MatchString(cells[0].text) || isWordy(cells[0].text) && len(cells[0].text) > 1) && t.separator != ' '; i++ {
			chosen = append(chosen, i)
		}
		return chosen, nil
	}
	r := rowOf(cells, t)
	switch {
	case r.lacksCurve():
		return nil, errNoColumn
	case r.best == noCurve || r.isFormula():
		return nil, nil
	case r.mayGroupDigits():
		return nil, errors.New("the comma after the curve is ambiguous: it divides two cells, or groups digits; leave it out, or put a header above the table")
	case r.isAmbiguous():
		return nil, errColumns
	}
	return []int{r.at}, nil
}

// A row is searched for the cell that looks most like a curve, when no header points to one.
type row struct {
	table
	cells               []cell
	at, best            int // that cell, and its rank
	before, curve, next string
	equals, polynomials int // how many cells have that rank, and how many are polynomials
	bracketed           bool
}

func rowOf(cells []cell, t table) row {
	r := row{table: t, cells: cells}
	for i, c := range cells {
		k := rank(c.text)
		if k > r.best {
			r.best, r.at, r.equals = k, i, 0
		}
		if k == r.best {
			r.equals++
		}
		if k == onePolynomial || c.text == "x" || c.text == "$x$" {
			r.polynomials++
		}
	}
	if r.curve = cells[r.at].text; r.at > 0 {
		r.before = cells[r.at-1].text
	}
	if r.bracketed = byteAt(r.curve, 0) == '['; r.at+1 < len(cells) {
		r.next = cells[r.at+1].text
	}
	return r
}

// lacksCurve reports whether this is surely a row, and has no curve. A flat list in one of the LMFDB is some other column.
func (r *row) lacksCurve() bool {
	labelled := r.best <= someCoefficients && lmfdbLabel.MatchString(r.cells[0].text)
	if r.best == noCurve {
		return r.named() || labelled || len(r.cells) > 4 && len(r.cells) == len(r.names)
	}
	if r.named() { // a polynomial under another name does not stand in for one that is missing
		return r.best < aWholeCurve && len(r.cells) == len(r.names) && !slices.ContainsFunc(r.columns, func(i int) bool { return rank(r.cells[i].text) != noCurve })
	}
	return labelled && len(r.cells) > 2
}

// isPair reports whether the row is written as f and h are.
func (r *row) isPair() bool {
	return len(r.cells) == 2 && (r.separator == ',' || r.separator == listed) && !r.named()
}

// isFormula reports whether the separators are more likely to stand inside one formula.
func (r *row) isFormula() bool {
	last := r.at == len(r.cells)-1
	cut := len(r.next) > 1 && goesOn.MatchString(r.next) || len(r.before) > 1 && breaksOff.MatchString(r.before)
	switch {
	case r.bracketed:
	case r.separator == ' ' && (r.curve[0] != 'y' || !last), r.separator == ':' && !last:
		return true
	case !r.named() && (cut || strings.Count(r.curve, "(") != strings.Count(r.curve, ")")):
		return true
	}
	switch {
	case !r.isPair() || r.names != nil || r.best == aWholeCurve:
		return false
	case r.at == 0: // it is f, unless a name follows
		return !isName(r.next)
	}
	return !isName(r.before) && (r.polynomials > 1 || !mayBeCurve(r.curve)) // it is h
}

// mayGroupDigits reports whether the row has something like "x^6 + 1,728".
func (r *row) mayGroupDigits() bool {
	tight := r.next != "" && r.cells[r.at+1].at == r.cells[r.at].at+len(r.curve)+1
	return r.separator == ',' && !r.named() && tight && (r.at == 0 || strings.Contains(r.curve, " ")) && grouped.MatchString(r.curve+","+r.next)
}

// isAmbiguous reports whether another cell may be the curve, or a part of it.
func (r *row) isAmbiguous() bool {
	factor := r.separator == wide && r.at > 0 && !isWordy(r.before) && !strings.HasSuffix(r.before, ".") && !isOneOf(r.curve[:1], "y-0123456789")
	term := (r.separator == wide || r.separator == '\t') && r.at == 0 && strings.HasPrefix(r.next, "-")
	switch {
	case r.equals > 1 || r.best < aWholeCurve && slices.Contains(r.names, "h"):
		return true
	case r.best == aWholeCurve && (r.bracketed || r.named()):
		return false
	case r.names == nil && !r.bracketed && (factor || term):
		return true
	case r.best == aWholeCurve:
		return r.polynomials > 0
	case r.bracketed:
		return r.polynomials > 0 || strings.HasPrefix(r.next, "[") || strings.HasPrefix(r.before, "[")
	}
	unnamed := !r.named() || slices.Contains(r.names, "g")
	return r.polynomials > 1 || unnamed && mayBeH.MatchString(r.next) || r.isPair() && r.at == 0 && !isName(r.next)
}

// isName reports whether a cell is words, and no formula.
func isName(text string) bool {
	return !strings.ContainsAny(text, "([*^+") && isWordy(text) && (word.MatchString(text) || strings.ToLower(text) != text || lmfdbLabel.MatchString(text))
}

// isStatement reports whether a cell defines or uses a name, or goes on from the one before it.
func (s *script) isStatement(c cell) bool {
	p := formula.NewParser(c.text, 0)
	sentence := strings.HasPrefix(c.text, "Jacobian") || strings.Contains(c.text, "yperelliptic") && !strings.Contains(c.text, "=") && rank(c.text) == noCurve
	if sentence || isLink(&p) || keywords[p.Text] != 0 || p.Is("=") {
		return true
	}
	if strings.Contains(c.text, "=") && (rank(c.text) != aWholeCurve || new(clause).targets(&p)) {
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
			if name[1] > '6' || degrees[k] >= 0 || i >= len(cells) {
				return nil
			}
			degrees[k] = i
		case i < len(cells) && i != f && rank(cells[i].text) >= cmp.Or(min(h+1, 1)*aWholeCurve, someCoefficients):
			chosen = append(chosen, i)
		}
	}
	switch {
	case len(chosen) == 1 && !mayHaveH(cells[chosen[0]:]):
		return chosen
	case chosen != nil:
	case f >= 0 && h >= 0 && max(f, h) < len(cells) && !slices.ContainsFunc(cells, func(c cell) bool { return rank(c.text) == aWholeCurve }):
		if cells[h].text == "" {
			return []int{f}
		}
		return []int{f, h}
	case f >= 0 && f < len(cells) && h < 0 && !slices.Contains(t.names, "g") && rank(cells[f].text) != noCurve:
		if slices.ContainsFunc(cells, func(c cell) bool { return c != cells[f] && rank(c.text) > someCoefficients }) {
			return nil
		}
		return []int{f}
	case !slices.Contains(degrees[:5], -1) && h < 0 && !slices.Contains(t.names, "g0"):
		return degrees
	}
	return nil
}

// mayHaveH reports whether a polynomial is followed by another.
func mayHaveH(cells []cell) bool {
	return len(cells) > 1 && rank(cells[0].text) < aWholeCurve && (cells[1].text == "x" || rank(cells[1].text) == onePolynomial)
}
