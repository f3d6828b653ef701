package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves/igusa"
	"cmsquares/internal/input/formula"
)

// G2 reads the Cardona–Quer invariants g₁, g₂, g₃, which the LMFDB calls G2.
func G2(text string) ([3]rational.Q, error) {
	g, err := tuple(text, "three invariants g1, g2, g3", 3)
	if err != nil {
		return [3]rational.Q{}, err
	}
	return [3]rational.Q(g), nil
}

// Igusa reads J₂, J₄, J₆, J₈, J₁₀, where J₈ may be left out.
func Igusa(text string) (Invariants, error) {
	x, err := tuple(text, "five invariants J2, J4, J6, J8, J10, or four without J8", 4, 5)
	if err != nil {
		return Invariants{}, err
	}
	j := Invariants{J2: x[0], J4: x[1], J6: x[2], J10: x[len(x)-1]}
	if len(x) == 5 && !x[3].Times(4).Equal(j.J2.Mul(j.J6).Sub(j.J4.Mul(j.J4))) {
		return Invariants{}, errors.New("these are not Igusa invariants: 4·J8 is not J2·J6 − J4²")
	}
	return smooth(j)
}

// IgusaClebsch reads I₂, I₄, I₆, I₁₀.
func IgusaClebsch(text string) (Invariants, error) {
	x, err := tuple(text, "four invariants I2, I4, I6, I10", 4)
	if err != nil {
		return Invariants{}, err
	}
	return smooth(igusa.IgusaClebsch[rational.Q]{I2: x[0], I4: x[1], I6: x[2], I10: x[3]}.Igusa())
}

// tuple reads numbers divided by commas or colons, bare or in brackets or
// parentheses. Their count must be one of the lengths.
func tuple(text, want string, lengths ...int) ([]rational.Q, error) {
	text = strings.TrimSpace(strings.ReplaceAll(text, ":", ","))
	if first, _, _ := strings.Cut(text, ","); strings.Count(first, "(") > strings.Count(first, ")") && text[0] == '(' && strings.HasSuffix(text, ")") {
		text = text[1 : len(text)-1]
	}
	if !strings.HasPrefix(text, "[") {
		text = "[" + text + "]"
	}
	items, err := parseItems(text)
	if err != nil {
		return nil, err
	}
	if len(items) != 1 || !slices.Contains(lengths, len(items[0].list())) {
		return nil, fmt.Errorf("want %s, divided by commas", want)
	}
	return numbers(items[0].list())
}

// numbers reads items as fractions. The LMFDB's downloads put them in quotes.
func numbers(items []item) ([]rational.Q, error) {
	values := make([]rational.Q, len(items))
	for i, it := range items {
		if it.rows != nil {
			return nil, fmt.Errorf("entry %d is a list, want a number", i+1)
		}
		value, err := new(formula.Budget).Rational(strings.Trim(it.formula, `"'`))
		if err != nil {
			return nil, fmt.Errorf("the entry %q: %w", abridge(it.formula), err)
		}
		values[i] = rational.FromRat(value)
	}
	return values, nil
}
