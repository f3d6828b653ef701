package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/cli/printable"
)

// Count writes "1 curve" or "46 curves".
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// Signed writes n with a true minus sign.
func Signed(n int) string { return strings.Replace(strconv.Itoa(n), "-", "−", 1) }

// FieldName writes a field of moduli as Q or Q(√2, √5). It adds the degree
// where the square roots are absent or do not imply it.
func FieldName(f cert.FieldOfModuli) string {
	if !f.HasSquareRoots {
		return fmt.Sprint("of degree ", f.Degree)
	}
	var roots []string
	for _, r := range slices.Sorted(slices.Values(f.SquareRoots)) {
		roots = append(roots, "√"+Signed(r))
	}
	name := "Q"
	if len(roots) > 0 {
		name += "(" + strings.Join(roots, ", ") + ")"
	}
	if len(roots) > 30 || f.Degree != 1<<len(roots) {
		name += fmt.Sprint(" of degree ", f.Degree)
	}
	return name
}

// Printable escapes control characters, as errors do.
func Printable(text string) string { return printable.Text(text) }
