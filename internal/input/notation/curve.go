package notation

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves/igusa"
	"cmsquares/internal/input/formula"
)

// MaxCurveDigits limits the coefficients of a curve, once their denominators are cleared.
const MaxCurveDigits = 2000

// Invariants are the Igusa invariants of a curve over Q, up to weighted scaling.
type Invariants = igusa.Igusa[rational.Q]

var errSingular = errors.New("the curve is singular: its discriminant is 0")

// Curve reads y² = f(x), y² + h(x)·y = f(x), f(x) alone, or the LMFDB's
// [[f₀, f₁, …], [h₀, h₁, …]]. It refuses what is not a smooth curve of genus 2.
func Curve(text string) (Invariants, error) {
	read := equation
	if strings.HasPrefix(strings.TrimSpace(text), "[") {
		read = coefficientLists
	}
	f, h, err := read(text)
	if err != nil {
		return Invariants{}, err
	}
	sextic, err := completeSquare(f, h)
	if err != nil {
		return Invariants{}, err
	}
	return smooth(igusa.OfSextic(sextic).IgusaClebsch().Igusa())
}

func smooth(j Invariants) (Invariants, error) {
	if j.J10.Sign() == 0 {
		return Invariants{}, errSingular
	}
	return j, nil
}

// decoration is a name before an equation, as in "C: y^2 = …", or punctuation after it.
var decoration = regexp.MustCompile(`^\s*\w+\s*:=?|[;,.]\s*$`)

// equation returns the coefficients of f and h in y² + h(x)·y = f(x).
func equation(text string) (f, h []rational.Q, err error) {
	sides := strings.Split(strings.ToLower(strings.Replace(decoration.ReplaceAllString(text, ""), "==", "=", 1)), "=")
	switch {
	case len(sides) > 2:
		return nil, nil, errors.New("the equation has more than one =")
	case len(sides) == 1 && strings.Contains(sides[0], "y"):
		sides = append(sides, "0")
	case len(sides) == 1:
		sides = []string{"y^2", sides[0]}
	}
	var p [2]formula.Polynomial
	for i, side := range sides {
		if p[i], err = new(formula.Budget).Parse(side, "x", "y"); err != nil {
			return nil, nil, fmt.Errorf("in %q: %w", abridge(strings.TrimSpace(side)), err)
		}
	}
	coefficient := func(i, j int) rational.Q { // of xⁱyʲ in the left side minus the right
		return rational.FromRat(p[0].Coefficient(i, j)).Sub(rational.FromRat(p[1].Coefficient(i, j)))
	}
	leading := coefficient(0, 2)
	hyperelliptic := leading.Sign() != 0
	for _, side := range p {
		for m := range side {
			hyperelliptic = hyperelliptic && (m[1] < 2 || m == formula.Monomial{0, 2} || coefficient(m[0], m[1]).Sign() == 0)
		}
	}
	if !hyperelliptic {
		return nil, nil, errors.New("want an equation y^2 = f(x) or y^2 + h(x)*y = f(x)")
	}
	for i := range max(p[0].Degree(0), p[1].Degree(0)) + 1 {
		f, h = append(f, coefficient(i, 0).Quo(leading).Times(-1)), append(h, coefficient(i, 1).Quo(leading))
	}
	return f, h, nil
}

// coefficientLists returns the coefficients of f and h in [[f₀, f₁, …], [h₀, h₁, …]].
func coefficientLists(text string) (f, h []rational.Q, err error) {
	items, err := parseItems(text)
	if err != nil {
		return nil, nil, err
	}
	if len(items) != 1 || len(items[0].list()) != 2 || slices.ContainsFunc(items[0].list(), func(it item) bool { return it.list() == nil }) {
		return nil, nil, errors.New("want two lists of coefficients, [[f0, f1, …], [h0, h1, …]], for y^2 + h(x)*y = f(x)")
	}
	lists := items[0].list()
	if max(len(lists[0].list()), len(lists[1].list())) > formula.MaxDegree+1 {
		return nil, nil, fmt.Errorf("the degree is above the limit of %d", formula.MaxDegree)
	}
	if f, err = numbers(lists[0].list()); err != nil {
		return nil, nil, err
	}
	h, err = numbers(lists[1].list())
	return f, h, err
}

// completeSquare returns a multiple of 4f + h² with integer coefficients, if its degree is 5 or 6.
func completeSquare(f, h []rational.Q) (sextic [7]rational.Q, err error) {
	// Scaling y by the denominator makes f and h integral.
	scale := rational.New(1)
	for _, c := range slices.Concat(f, h) {
		scale = scale.Mul(rational.FromInt(c.Mul(scale).Denom()))
		if max(scale.Num().Big().BitLen(), c.Mul(scale).Num().Big().BitLen()) > MaxCurveDigits*10/3 {
			return sextic, fmt.Errorf("with denominators cleared, a coefficient is longer than the limit of %d digits", MaxCurveDigits)
		}
	}
	g := slices.Repeat([]rational.Q{rational.New(0)}, max(len(sextic), len(f), 2*len(h)))
	for i, c := range f {
		g[i] = c.Mul(scale).Mul(scale).Times(4)
	}
	for i, a := range h {
		for j, b := range h {
			g[i+j] = g[i+j].Add(a.Mul(scale).Mul(b.Mul(scale)))
		}
	}
	degree := len(g) - 1
	for degree >= 0 && g[degree].Sign() == 0 {
		degree--
	}
	switch {
	case degree < 0:
		return sextic, errSingular
	case degree < 5 || degree > 6:
		return sextic, fmt.Errorf("this is no smooth curve of genus 2: 4f + h² has degree %d, not 5 or 6, so the genus is %d unless the curve is singular",
			degree, max(degree-1, 0)/2)
	}
	return [7]rational.Q(g), nil
}
