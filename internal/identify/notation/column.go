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
	case best == noCurve && (t.named() || labelled || len(cells) > 4 && len(cells) == len(t.names)), best == someCoefficients && labelled && len(cells) > 2 && !t.named():
		return nil, errNoColumn
	case best == noCurve:
		return nil, nil
	case t.separator == ' ' && !bracketed && (curve.text[0] != 'y' || at < len(cells)-1), t.separator == ':' && !bracketed && at < len(cells)-1:
		return nil, nil
	case !t.named() && !bracketed && (len(next.text) > 1 && goesOn.MatchString(next.text) || at > 0 && len(cells[at-1].text) > 1 && breaksOff.MatchString(cells[at-1].text) || strings.Count(curve.text, "(") != strings.Count(curve.text, ")")):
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
		ambiguous = ambiguous || polynomials > 1 || (!t.named() || slices.Contains(t.names, "g")) && mayBeH.MatchString(next.text) || pair && at == 0 && !isName(next.text)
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
	case f >= 0 && f < len(cells) && h < 0 && !slices.Contains(t.names, "g") && rank(cells[f].text) != noCurve && !slices.ContainsFunc(cells, func(c cell) bool { return c != cells[f] && rank(c.text) > someCoefficients }):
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
