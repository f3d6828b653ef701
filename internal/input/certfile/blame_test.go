package certfile_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/strict"
	"cmsquares/internal/testkit/fixture"
)

// Each slip is made on each line in turn, and the file is read whole and in pieces.
func TestErrorsBlameTheLineAtFault(t *testing.T) {
	lines := strings.Split(fixture.Source(t, -40), "\n")
	replace := func(old, with string) func(string) string {
		return func(line string) string { return strings.Replace(line, old, with, 1) }
	}
	for name, slip := range map[string]func(string) string{
		"a space less":      func(line string) string { return strings.TrimPrefix(line, " ") },
		"a space more":      func(line string) string { return " " + line },
		"a tab":             replace("  ", "\t"),
		"no colon":          replace(": ", " "),
		"no space after it": replace(": ", ":"),
		"a no-break space":  replace(": ", ":\u00A0"),
		"no-break spaces":   func(line string) string { return strings.ReplaceAll(line, "  ", "\u00A0\u00A0") },
		"no dash":           replace("- ", ""),
		"an open bracket":   replace("]", ""),
		"an open brace":     replace("}", ""),
		"a bracket more":    replace("]", "]]"),
		"an open quote":     replace(": ", `: "`),
		"an unknown alias":  replace("[1, 0]", "*one"),
		"an unknown escape": replace("[1, 0]", `["\q", 0]`),
		"a reserved sign":   replace(": ", ": @"),
	} {
		refused := 0
		for i := range lines[:len(lines)-1] {
			text := strings.Join(slices.Concat(lines[:i], []string{slip(lines[i])}, lines[i+1:]), "\n")
			_, whole := certfile.Read("f", []byte(text))
			_, cut := inPieces(text, 1)
			for _, err := range []error{whole, cut} {
				var placed *strict.Error
				if !errors.As(err, &placed) {
					continue
				}
				if refused++; placed.Line != i+1 {
					t.Errorf("%s on line %d, %q: %v", name, i+1, lines[i], err)
				}
			}
		}
		if refused == 0 {
			t.Errorf("%s is never refused", name)
		}
	}
}
