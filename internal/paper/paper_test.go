package paper

import (
	"fmt"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func TestNotation(t *testing.T) {
	for text, want := range map[string]string{"-19": "{1 -19/1}", "sqrt(5)": "{2 5/1}", "√13": "{2 13/1}", "(−11)^(1/3)": "{3 -11/1}", "2^(1/2)": "{2 2/1}"} {
		if d, err := new(reader).parseRadical(text); err != nil || fmt.Sprint(d) != want {
			t.Errorf("%q reads as %v, %v; want %s", text, d, err, want)
		}
	}
	if f, err := new(reader).parseEquation("y² = 2 x^3 - 2*11"); err != nil || fmt.Sprint(f) != "[-22/1 0/1 0/1 2/1]" {
		t.Errorf("the equation reads as %v, %v", f, err)
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"kind: claims", "kind: polarizations", "want claims"},
		{"2*10^7", "2*10^10", "below 2^31"},
		{"2*10^7", "1/2", "whole number"},
		{"curves: 46", "curves: !!bool 46", `f:11: the tag "!!bool"`},
		{"2*10^7", "!!int 2*10^7", `f:17: the tag "!!int"`},
		{"curves: 46", "curves: 46\u00A0", "f:11: \"46\\u00a0\" has a no-break space"},
		{"# section 2", "# \u202Esection 2", "f:9: U+202E"},
		{"h: 2^0", "h: 2001-12-14", "a date to other readers"},
		{"format: 1", "```yaml\nformat: 1", "f:5: a Markdown fence"},
		{"[-5460]", "[]", "empty"},
		{"-conj(b)", "-c", "want one of"},
		{"y^2 = x^5 + x", "y^3 = x^5 + x", "want y^2"},
		{"y^2 = x^5 + x", "y^2 = x^5 + 10^50 x", "limit of 50 digits"},
		{"(-11)^(1/3)", "-11^(1/3)", "want"},
		{"format: 1", "format: 1\n" + strings.Repeat("#", MaxSize), "64 KiB"},
	} {
		if _, err := Read("f", []byte(fixture.Replace(t, string(Text), c[0], c[1]))); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%.40s: got the error %v, want one with %q", c[1], err, c[2])
		}
	}
}

func FuzzNotation(f *testing.F) {
	for _, text := range []string{"-19", "sqrt(5)", "(-11)^(1/3)", "2*10^7", "y^2 = 3 x^5 + 8 x^3 + 3*2 x"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if d, err := new(reader).parseRadical(text); err == nil {
			if again, err := new(reader).parseRadical(fmt.Sprintf("(%v)^(1/%d)", d.Radicand, d.Degree)); err != nil || fmt.Sprint(again) != fmt.Sprint(d) {
				t.Errorf("%q reads as %v, and that as %v, %v", text, d, again, err)
			}
		}
		if f, err := new(reader).parseEquation(text); err == nil && len(f) > 0 && f[len(f)-1].Sign() == 0 {
			t.Errorf("%q has the leading coefficient 0", text)
		}
	})
}

func TestFormulasShareOneBudget(t *testing.T) {
	row := "  - {discriminant: -8, form: [[1, 0], [0, 1]], invariants: [9^9999, 1, 1]}\n"
	with := func(rows int) error {
		_, err := Read("claims.yaml", []byte(fixture.Replace(t, string(Text), "table_3:\n", "table_3:\n"+strings.Repeat(row, rows))))
		return err
	}
	fixture.Must(t, with(1))
	fixture.Contains(t, fmt.Sprint(with(500)), "too much work")
}

// With a U+FEFF at a refill of its buffer, yaml.v3 drops the 9 at the start of a line,
// and the false claim reads as the true one. So each position in the buffer is tried.
func TestADigitIsNeverDropped(t *testing.T) {
	for pad := range 600 {
		text := fixture.Replace(t, string(Text), "  class_numbers: [1", "# "+strings.Repeat("-", pad)+"\uFEFF\n  class_numbers: [\n91"+strings.Repeat(" ", 600))
		_, err := Read("f", []byte(text))
		fixture.Contains(t, fmt.Sprint(err), "f:12: U+FEFF")
	}
}
