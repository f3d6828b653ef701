package notation

import (
	"math/big"
	"strconv"
	"strings"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/input/formula"
)

// maxIndex limits the n of an n-th root. A greater one is past the limit of the degree, unless the root is rational.
const maxIndex = 240

var minusOne = algebraic.One.Times(-1)

// power returns the principal value of x^q.
func (s *scope) power(x algebraic.Number, q rational.Q) (algebraic.Number, error) {
	n, k := q.Denom(), q.Num()
	if !n.IsSmall() || !k.IsSmall() || n.Int64() > maxIndex || k.Abs().Int64() > 1<<15 {
		return x, errExponent
	}
	root, err := s.adjoin(func() (algebraic.Number, error) { return s.field.Radical(x, int(n.Int64())) }, x)
	if err != nil {
		return x, err
	}
	f, err := s.Power(formula.Constant(root), int(k.Int64()))
	if len(f) == 0 {
		return algebraic.Zero, err
	}
	return f[0].Coefficient, nil
}

// adjoin counts the work of finding a root, which grows quickly with the degree of the field.
func (s *scope) adjoin(find func() (algebraic.Number, error), x algebraic.Number) (algebraic.Number, error) {
	bits, _ := x.Size()
	words, degree, known := int64(10+bits/64), int64(s.field.Degree()), s.field.Roots()
	if err := s.Spend(words * words); err != nil {
		return x, err
	}
	root, err := find()
	if err == nil {
		err = s.Spend(int64(s.field.Roots()-known) * 500 * degree * degree * degree)
	}
	return root, err
}

// isNamedRoot recognises i, and what Sage calls the generators of QQ[sqrt(5)] and of CyclotomicField(5).
func isNamedRoot(name string) bool {
	stem := strings.TrimRight(name, "0123456789")
	return name == "I" || name == "i" || name == "im" || (stem == "sqrt" || stem == "zeta") && byteAt(name, len(stem)) > '0'
}

func (s *scope) namedRoot(n formula.Node) (algebraic.Number, error) {
	if len(n.Text) < len("sqrt") {
		return s.sqrt(minusOne)
	}
	k, err := s.number(formula.Node{Kind: formula.Number, Text: n.Text[len("sqrt"):], Span: n.Span})
	switch {
	case err != nil:
		return k, err
	case n.Text[0] == 's':
		return s.sqrt(k)
	}
	return s.rootOfUnity(k)
}

func (s *scope) sqrt(x algebraic.Number) (algebraic.Number, error) {
	return s.power(x, rational.New(1).Over(2))
}

// rootOfUnity returns exp(2πi/n).
func (s *scope) rootOfUnity(n algebraic.Number) (algebraic.Number, error) {
	q, ok := n.Rational()
	if !ok || q.Sign() <= 0 || !q.Denom().Is(1) {
		return n, errExponent
	}
	return s.power(minusOne, rational.New(2).Quo(q))
}

// exp reads the exponential of a rational multiple of πi.
func (s *scope) exp(n formula.Node) (algebraic.Number, error) {
	inner := newScope(&attempt{subject: s.subject, active: s.active, budget: s.budget}) // this i is not adjoined
	inner.angle, inner.field.Choose = true, func(int) int { inner.origin = new(int); return 0 }
	i, _ := inner.sqrt(minusOne)
	f, err := inner.Value(n)
	if s.budget = inner.budget; err != nil {
		return i, err
	}
	if len(f) == 1 && f[0].Monomial == (formula.Monomial{1}) && isPi(inner.variables[0].Text) && inner.origin == nil && inner.realRoots == nil {
		if q, ok := f[0].Coefficient.Quo(i).Rational(); ok {
			return s.power(minusOne, q)
		}
	}
	return i, n.Errorf("want a rational multiple of πi: only roots of unity are read")
}

func isPi(name string) bool { return name == "π" || name == "pi" || name == "Pi" }

// generatorOf returns the w of a discriminant.
func (s *scope) generatorOf(discriminant *big.Int) (algebraic.Number, error) {
	root, err := s.sqrt(s.Integer(discriminant).Over(4))
	return root.Add(algebraic.One.Times(int64(discriminant.Bit(0))).Over(2)), err
}

// rootOf returns a root of a polynomial or of an equation, and the name of its variable. Roots with the same tag are the same.
func (s *scope) rootOf(n formula.Node, tag string) (x algebraic.Number, variable string, err error) {
	inner := s.apart()
	inner.local = nil
	if n, err = inner.resolve(n); err != nil {
		return x, "", err
	}
	// Its one name is its variable, even if that is w, i or the generator of another field.
	if first, ok := soleName(n); ok {
		if d := s.definition(first); d == nil || d.generator && !d.isVariable() {
			inner.variables, inner.own = append(inner.variables, first), first.Text
		}
	}
	f, err := inner.difference(n)
	if err != nil {
		return x, "", err
	}
	if len(inner.variables) != 1 || f.Degree(0) < 1 {
		return x, "", n.Errorf("want a polynomial in one variable: only %s is read", wantField)
	}
	if variable = inner.variables[0].Text; tag == "" {
		tag = variable
	}
	m := coefficients(f, 0, 1, 0)
	x, err = s.adjoin(func() (algebraic.Number, error) { return s.field.Root(tag, m) }, m[0])
	return x, variable, err
}

func soleName(n formula.Node) (formula.Node, bool) {
	first, ok := n.Find(func(m formula.Node) bool { return m.Kind == formula.Name })
	_, others := n.Find(func(m formula.Node) bool { return m.Kind == formula.Name && m.Text != first.Text })
	return first, ok && !others && first.Text != "X" && first.Text != "Y" && first.Text != "Z"
}

// tag returns what tells the generator of a field from the other roots of its polynomial.
func (c *clause) tag() string { return strconv.Itoa(c.Start) }
