package notation

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/input/formula"
	"cmsquares/internal/input/strict"
	"cmsquares/internal/lattice"
)

// MaxEntryDigits limits the entries of a form, so that it reduces within a second or so.
const MaxEntryDigits = 1000

var (
	entryBound = integer.FromBig(new(big.Int).Exp(big.NewInt(10), big.NewInt(MaxEntryDigits), nil))
	errShape   = errors.New("want a form: [[a, b], [b̄, d]], [a, b; b̄, d] or [a, d, b]")
)

// Forms reads forms, one after another or in bracketed lists. Each is
// [[a, b], [b̄, d]], PARI's [a, b; b̄, d], or the triple [a, d, b]. If any is
// wrong, it returns an error for each that is.
func Forms(o *quadratic.Order, text string) ([]lattice.Form, []error) {
	items, err := parseItems(text)
	if err != nil {
		return nil, []error{err}
	}
	var forms []lattice.Form
	var errs []error
	for _, outer := range items {
		members := []item{outer}
		if isListOfForms(outer) {
			members = outer.list()
		}
		for _, it := range members {
			m, err := form(o, it)
			if err != nil {
				errs = append(errs, &strict.Error{Line: it.line, Cause: err.Error()})
			}
			forms = append(forms, m)
		}
	}
	if len(forms) == 0 {
		errs = append(errs, fmt.Errorf("there is no form in the input; %w", errShape))
	}
	if errs != nil {
		return nil, errs
	}
	return forms, nil
}

// isListOfForms tells a list of forms from a matrix, whose rows are pairs of formulas.
func isListOfForms(it item) bool {
	members := it.list()
	return members != nil && !slices.ContainsFunc(members, func(m item) bool { return m.rows == nil || areFormulas(m.list(), 2) })
}

func areFormulas(items []item, n int) bool {
	return len(items) == n && !slices.ContainsFunc(items, func(it item) bool { return it.rows != nil })
}

func form(o *quadratic.Order, it item) (lattice.Form, error) {
	rows := it.rows
	if pair := it.list(); len(pair) == 2 {
		rows = [][]item{pair[0].list(), pair[1].list()}
	}
	if !areFormulas(it.list(), 3) && (len(rows) != 2 || !areFormulas(rows[0], 2) || !areFormulas(rows[1], 2)) {
		return lattice.Form{}, errShape
	}
	var x []quadratic.Element
	for _, entry := range slices.Concat(rows...) {
		value, err := element(o, entry.formula)
		if err != nil {
			return lattice.Form{}, fmt.Errorf("the entry %q: %w", abridge(entry.formula), err)
		}
		x = append(x, value)
	}
	if len(x) == 3 {
		return lattice.NewForm(o, quadratic.ByRows(x[0], x[2], o.Conj(x[2]), x[1]))
	}
	return lattice.NewForm(o, quadratic.ByRows(x[0], x[1], x[2], x[3]))
}

// element reads a polynomial in w with integer coefficients.
func element(o *quadratic.Order, text string) (x quadratic.Element, err error) {
	f, err := new(formula.Budget).Parse(text, "w")
	if err != nil {
		return x, err
	}
	for i := f.Degree(0); i >= 0; i-- {
		c := f.Coefficient(i, 0)
		if !c.IsInt() {
			return x, errors.New("want u + v*w with integers u and v, where w is √Δ/2 for even Δ and (1+√Δ)/2 for odd Δ")
		}
		x = o.Mul(x, quadratic.NewElement(0, 1)).Add(quadratic.Element{U: integer.FromBig(c.Num())})
	}
	if x.U.Abs().Cmp(entryBound) >= 0 || x.V.Abs().Cmp(entryBound) >= 0 {
		return x, fmt.Errorf("it is longer than the limit of %d digits", MaxEntryDigits)
	}
	return x, nil
}
