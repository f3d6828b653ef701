package notation

import (
	"fmt"
	"math/big"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/input/formula"
	"cmsquares/internal/lattice"
)

// MaxEntryDigits limits the entries of a form, so that it reduces within a second or so.
const MaxEntryDigits = 1000

var entryBound = integer.FromBig(new(big.Int).Exp(big.NewInt(10), big.NewInt(MaxEntryDigits), nil))

// form reads the entries of a matrix by rows, or a triple.
func (r *formReader) form(at formula.Span, entries []formula.Node) error {
	o, s := r.order, r.apart()
	s.w, s.constantsOnly = generatorOf(big.NewInt(int64(o.Discriminant))), true
	s.hint = "write the entries in w, which here is " + r.generator()
	var x [4]quadratic.Element
	for i, entry := range entries {
		var err error
		if x[i], err = r.element(s, entry); err != nil {
			return err
		}
	}
	if len(entries) == 3 {
		x = [4]quadratic.Element{x[0], x[2], o.Conj(x[2]), x[1]}
	}
	m, err := lattice.NewForm(o, quadratic.ByRows(x[0], x[1], x[2], x[3]))
	if err != nil {
		return at.Place(err)
	}
	r.forms = append(r.forms, m)
	return nil
}

func (r *formReader) generator() string {
	if d := r.order.Discriminant; d%2 != 0 {
		return fmt.Sprintf("(1+sqrt(%d))/2", d)
	}
	return fmt.Sprintf("sqrt(%d)", r.order.Discriminant/4)
}

// element reads an element of the order.
func (r *formReader) element(s *scope, n formula.Node) (x quadratic.Element, err error) {
	number, err := s.number(n)
	if err != nil {
		return x, err
	}
	u, isRational := number.Rational()
	v, d := number.Root()
	if !isRational {
		// √d is a multiple of √Δ = 2w − Tr w.
		multiple, ok := d.Over(int64(r.order.Discriminant)).Sqrt()
		if !ok {
			return x, n.Errorf("this is not in Q(√%d)", r.order.Discriminant)
		}
		u, v = u.Sub(v.Mul(multiple).Times(int64(r.order.Discriminant&1))), v.Mul(multiple).Times(2)
	}
	switch isWhole := func(q rational.Q) bool { return q.Denom().Is(1) }; {
	case !isWhole(u) || !isWhole(v):
		return x, n.Errorf("want u + v*w with integers u and v, where w is %s", r.generator())
	case u.Num().Abs().Cmp(entryBound) >= 0 || v.Num().Abs().Cmp(entryBound) >= 0:
		return x, n.Errorf("the entry is longer than the limit of %d digits", MaxEntryDigits)
	}
	return quadratic.Element{U: u.Num(), V: v.Num()}, nil
}
