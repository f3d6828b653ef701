package paper

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/formula"
	"cmsquares/internal/verify/claims"
)

// A reader reads one claims file, all of its formulas on one budget.
type reader struct{ formula.Budget }

// withinLimit holds the numbers of a claim to the limit that those of a certificate have.
func withinLimit(x *big.Rat) error {
	if max(len(new(big.Int).Abs(x.Num()).String()), len(x.Denom().String())) > cert.MaxDigits {
		return fmt.Errorf("a number is longer than the limit of %d digits", cert.MaxDigits)
	}
	return nil
}

// parseCount reads a whole number such as 2*10^7.
func (r *reader) parseCount(text string) (int, error) {
	x, err := r.Rational(text)
	if err != nil {
		return 0, err
	}
	if !x.IsInt() || x.Num().BitLen() > 31 {
		return 0, errors.New("want a whole number below 2^31")
	}
	return int(x.Num().Int64()), nil
}

func parseLemmaEntry(text string) (string, error) {
	entry := strings.NewReplacer(" ", "", "−", "-").Replace(text)
	if !slices.Contains(claims.LemmaEntries, entry) {
		return "", fmt.Errorf("want one of: %s", strings.Join(claims.LemmaEntries, ", "))
	}
	return entry, nil
}

// parseEquation reads y^2 = f(x), and returns the coefficients of f.
func (r *reader) parseEquation(text string) (coefficients []*big.Rat, err error) {
	left, right, _ := strings.Cut(text, "=")
	if left = strings.ReplaceAll(left, " ", ""); left != "y^2" && left != "y²" {
		return nil, errors.New("want y^2 = a polynomial in x")
	}
	f, err := r.Parse(right, "x")
	for i := 0; err == nil && i <= f.Degree(0); i++ {
		coefficients, err = append(coefficients, f.Coefficient(i, 0)), withinLimit(f.Coefficient(i, 0))
	}
	return coefficients, err
}

var (
	squareRoot = regexp.MustCompile(`^\s*(?:sqrt|√)\s*(\([^()]*\)|[0-9]+)\s*$`)
	otherRoot  = regexp.MustCompile(`^\s*(\([^()]*\)|[0-9]+)\s*\^\s*\(\s*1\s*/\s*([1-9])\s*\)\s*$`)
)

// parseRadical reads a d such as -19, sqrt(5) or (-11)^(1/3).
func (r *reader) parseRadical(text string) (d cert.Involution, err error) {
	d.Degree = 1
	if parts := squareRoot.FindStringSubmatch(text); parts != nil {
		text, d.Degree = parts[1], 2
	} else if parts := otherRoot.FindStringSubmatch(text); parts != nil {
		text = parts[1]
		d.Degree, _ = strconv.Atoi(parts[2]) // one digit
	}
	if d.Radicand, err = r.Rational(text); err != nil {
		return d, err
	}
	return d, withinLimit(d.Radicand)
}
