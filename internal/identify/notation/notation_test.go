package notation

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/input/formula"
)

// withPlace returns the text with the place of the error between ‹ and ›.
func withPlace(text string, err error) string {
	at := formula.Span{End: len(text)}.Place(err)
	return text[:at.Start] + "‹" + text[at.Start:at.End] + "›" + text[at.End:]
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
		_, err := new(Reader).Curve(Argument(text))
		if got := Argument(text).Explain(err).Error(); !strings.HasSuffix(got, want) {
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
