package notation

import (
	"fmt"
	"math/big"
	"slices"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/input/formula"
	"cmsquares/internal/lattice"
)

// MaxEntryDigits limits the entries of a form, so that it reduces within a second or so.
const MaxEntryDigits = 1000

var entryBound = integer.FromBig(new(big.Int).Exp(big.NewInt(10), big.NewInt(MaxEntryDigits), nil))

// form reads the entries of a matrix by rows, or a triple. Where a root is given only by its
// polynomial, each choice of it gives a form: first the one with the positive imaginary part.
func (r *formReader) form(at formula.Span, entries []formula.Node) error {
	var forms []lattice.Form
	err := everyWay(nil, func(s *scope) error {
		o := r.order
		s.discriminant, s.constantsOnly = big.NewInt(int64(o.Discriminant)), true
		s.hint = "write the entries in w, which here is " + r.generator()
		w, err := s.generatorOf(s.discriminant)
		var x [4]quadratic.Element
		for i := 0; i < len(entries) && err == nil; i++ {
			x[i], err = r.element(s, w, entries[i])
		}
		if err != nil {
			return err
		}
		if len(entries) == 3 {
			x = [4]quadratic.Element{x[0], x[2], o.Conj(x[2]), x[1]}
		}
		m, err := lattice.NewForm(o, quadratic.ByRows(x[0], x[1], x[2], x[3]))
		forms = append(forms, m)
		return err
	})
	if err != nil {
		return at.Place(err)
	}
	// A root that is called w is the w of the order.
	inW := slices.ContainsFunc(entries, func(n formula.Node) bool { return mentions(n, "w") })
	if !inW && slices.ContainsFunc(forms[1:], func(m lattice.Form) bool {
		return m.Lattice().Reduce().Form.String() != forms[0].Lattice().Reduce().Form.String()
	}) {
		return at.Errorf("the class depends on which root of the polynomial is meant: write the entries in w, or with sqrt")
	}
	r.forms = append(r.forms, forms[0])
	return nil
}

func (r *formReader) generator() string {
	if d := r.order.Discriminant; d%2 != 0 {
		return fmt.Sprintf("(1+sqrt(%d))/2", d)
	}
	return fmt.Sprintf("sqrt(%d)", r.order.Discriminant/4)
}

// element reads an element of the order.
func (r *formReader) element(s *scope, w algebraic.Number, n formula.Node) (x quadratic.Element, err error) {
	number, err := s.number(n)
	if err != nil {
		return x, err
	}
	c, ok := algebraic.Express(number, algebraic.One, w)
	if !ok {
		return x, n.Errorf("this is not in Q(√%d)", r.order.Discriminant)
	}
	u, v := c[0], c[1]
	switch isWhole := func(q rational.Q) bool { return q.Denom().Is(1) }; {
	case !isWhole(u) || !isWhole(v):
		return x, n.Errorf("want u + v*w with integers u and v, where w is %s", r.generator())
	case u.Num().Abs().Cmp(entryBound) >= 0 || v.Num().Abs().Cmp(entryBound) >= 0:
		return x, n.Errorf("the entry is longer than the limit of %d digits", MaxEntryDigits)
	}
	return quadratic.Element{U: u.Num(), V: v.Num()}, nil
}
