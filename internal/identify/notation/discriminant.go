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

// A Domain is the set of discriminants that a kind of certificate may have.
type Domain struct {
	limit int
	has   func(d int) bool
	check func(d int) error // says why not
}

// The discriminants of polarizations, and those of surfaces.
var (
	Fundamental = Domain{cert.MaxDiscriminant, quadratic.IsFundamental, quadratic.CheckFundamental}
	AnyOrder    = Domain{cert.MaxSurfaceDiscriminant, quadratic.IsDiscriminant, quadratic.CheckDiscriminant}
)

// Discriminant reads a fundamental discriminant Δ < 0, with or without its sign.
func Discriminant(text string) (int, error) { return Fundamental.Discriminant(text) }

// Discriminant reads a discriminant of the domain, with or without its sign.
func (d Domain) Discriminant(text string) (int, error) {
	n, err := d.magnitude(text)
	if err != nil {
		return 0, err
	}
	return -n, d.check(-n)
}

// Range reads A:B, and returns the discriminants of the domain from |A| to |B|
// inclusive, by increasing |Δ|.
func (d Domain) Range(text string) ([]int, error) {
	first, second, found := strings.Cut(text, ":")
	if !found {
		return nil, fmt.Errorf("%.30q is not a range: want A:B, such as 3:1000", text)
	}
	a, err := d.magnitude(first)
	if err != nil {
		return nil, err
	}
	b, err := d.magnitude(second)
	if err != nil {
		return nil, err
	}
	var discriminants []int
	for n := min(a, b); n <= max(a, b); n++ {
		if d.has(-n) {
			discriminants = append(discriminants, -n)
		}
	}
	return discriminants, nil
}

// magnitude reads an integer, and returns its absolute value.
func (d Domain) magnitude(text string) (int, error) {
	match := signedDigits.FindStringSubmatch(strings.TrimSpace(text))
	if match == nil {
		return 0, fmt.Errorf("%.30q is not an integer", text)
	}
	n, err := strconv.Atoi(match[1])
	if err != nil || n > d.limit {
		return 0, fmt.Errorf("|Δ| = %s is past the limit of %d", abridge(match[1]), d.limit)
	}
	return n, nil
}

// abridge shortens a text for a message.
func abridge(text string) string { return shorten(text, 30) }

func shorten(text string, length int) string {
	if len(text) <= length {
		return text
	}
	if short := fmt.Sprintf("%.*s", length, text); len(short) < len(text) {
		return short + "…"
	}
	return text
}
