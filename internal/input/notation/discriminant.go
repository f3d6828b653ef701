package notation

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert"
)

var signedDigits = regexp.MustCompile(`^[-+−–]?([0-9]+)$`)

// Discriminant reads a fundamental discriminant Δ < 0, with or without its sign.
func Discriminant(text string) (int, error) {
	n, err := magnitude(text)
	if err != nil {
		return 0, err
	}
	return -n, quadratic.CheckFundamental(-n)
}

// Range reads A:B, and returns the fundamental discriminants from |A| to |B|
// inclusive, by increasing |Δ|.
func Range(text string) ([]int, error) {
	first, second, found := strings.Cut(text, ":")
	if !found {
		return nil, fmt.Errorf("%.30q is not a range: want A:B, such as 3:1000", text)
	}
	a, err := magnitude(first)
	if err != nil {
		return nil, err
	}
	b, err := magnitude(second)
	if err != nil {
		return nil, err
	}
	var discriminants []int
	for n := min(a, b); n <= max(a, b); n++ {
		if quadratic.IsFundamental(-n) {
			discriminants = append(discriminants, -n)
		}
	}
	return discriminants, nil
}

// magnitude reads an integer, and returns its absolute value.
func magnitude(text string) (int, error) {
	match := signedDigits.FindStringSubmatch(strings.TrimSpace(text))
	if match == nil {
		return 0, fmt.Errorf("%.30q is not an integer", text)
	}
	n, err := strconv.Atoi(match[1])
	if err != nil || n > cert.MaxDiscriminant {
		return 0, fmt.Errorf("|Δ| = %s is past the limit of %d", abridge(match[1]), cert.MaxDiscriminant)
	}
	return n, nil
}

// abridge shortens a text for a message.
func abridge(text string) string {
	if short := fmt.Sprintf("%.30s", text); len(short) < len(text) {
		return short + "…"
	}
	return text
}
