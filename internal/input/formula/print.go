package formula

import (
	"slices"
	"strconv"
)

// AppendPolynomial appends Σ f[i]·xⁱ so that it is read back. Each coefficient is
// spelled without spaces, such as -3/2, 1-w or 2*sqrt(-5).
func AppendPolynomial[T any](b []byte, f []T, spell func(T, []byte) []byte) []byte {
	start := len(b)
	for i := len(f) - 1; i >= 0; i-- {
		end := len(b)
		if end > start {
			b = append(b, " + "...)
		}
		at := len(b)
		b = spell(f[i], b)
		switch {
		case string(b[at:]) == "0":
			b = b[:end]
			continue
		case isSum(b[at:]):
			b = append(slices.Insert(b, at, '('), ')')
		case b[at] == '-' && end > start:
			b = append(b[:at], b[at+1:]...)
			b[at-2] = '-'
		case b[at] == '-':
			at++
		}
		if i == 0 {
			break
		}
		if string(b[at:]) == "1" {
			b = append(b[:at], 'x')
		} else {
			b = append(b, "*x"...)
		}
		if i > 1 {
			b = strconv.AppendInt(append(b, '^'), int64(i), 10)
		}
	}
	if len(b) == start {
		return append(b, '0')
	}
	return b
}

// isSum reports whether a sign stands outside parentheses, other than at the start.
func isSum(spelled []byte) bool {
	depth := 0
	for i, c := range spelled {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth == 0 && i > 0 && (c == '+' || c == '-'):
			return true
		}
	}
	return false
}
