package notation

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"cmsquares/internal/arith/quadratic"
)

// read returns the first reading of a text.
func read(r Reader, text string) (Reading, *Error) {
	record := r.Text(text)
	if record.Readings == nil && record.Err == nil {
		return Reading{}, &Error{Line: 1, Column: 1, Cause: "nothing", mark: "^"}
	} else if record.Err != nil {
		return Reading{}, record.Err
	}
	return record.Readings[0], nil
}

func curveOf(text string) (Curve, *Error) {
	r, err := read(Reader{}, text)
	return r.Curve, err
}

// withPlace returns the text with the place of the error between ‹ and ›.
func withPlace(text string, e *Error) string {
	lines := strings.Split(text, "\n")
	line, from := strings.Split(lines[e.Line-1], ""), e.Column-1
	lines[e.Line-1] = strings.Join(slices.Concat(line[:from], []string{"‹"}, line[from:from+e.Length], []string{"›"}, line[from+e.Length:]), "")
	return strings.Join(lines, "\n")
}

func pointsIntoItsQuote(t *testing.T, e *Error) {
	t.Helper()
	if !strings.HasSuffix(e.mark, "^") || utf8.RuneCountInString(e.quote) > 105 || strings.ContainsFunc(e.quote, unicode.IsControl) {
		t.Errorf("the error is %q", e.Lines())
	}
}

func TestAnErrorQuotesTheInputAsTyped(t *testing.T) {
	long := strings.Repeat("x + ", 30)
	for text, want := range map[string]string{
		"Y² = X⁵ − 2.5·X":        "    Y² = X⁵ − 2.5·X\n              ^^^",
		"y^2 =\n\tx^5 + \x1b[2J": "line 2: want a number or a variable here\n     x^5 + \uFFFD[2J\n           ^",
		long + "?" + long:        "    …" + long[70:] + "?" + long[:49] + "…\n" + strings.Repeat(" ", 55) + "^",
	} {
		_, err := curveOf(text)
		if got := err.Error(); !strings.HasSuffix(got, want) {
			t.Errorf("the error is\n%s\nwant\n%s", got, want)
		}
	}
}

func FuzzDiscriminant(f *testing.F) {
	for _, seed := range []string{"-163", "−40", " 0023", "0", "1000003", "9223372036854775808"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if d, err := Discriminant(text); err == nil && !quadratic.IsFundamental(d) {
			t.Errorf("%d is accepted", d)
		}
	})
}
