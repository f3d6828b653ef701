package notation

import (
	"cmp"
	"slices"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/input/formula"
)

// apply reads f(x), where f is defined as a polynomial in x.
func (s *scope) apply(name, arg formula.Node) (polynomial, error) {
	f, err := s.Value(name)
	if err != nil {
		return nil, err
	}
	x, err := s.Value(arg)
	if err != nil || arg.Kind != formula.Name || x.IsConstant() || f.IsConstant() || len(x) > 1 || !x[0].Coefficient.Equal(algebraic.One) ||
		slices.ContainsFunc(f, func(t formula.Term[algebraic.Number]) bool { return !isPowerOf(t.Monomial, x[0].Monomial) }) {
		return nil, arg.Errorf("this is ambiguous: %s at this value, or a product; write it out, or with *", abridge(name.Text))
	}
	return f, nil
}

// isPowerOf reports whether x is a variable, and m has no other.
func isPowerOf(m, x formula.Monomial) bool {
	i := slices.Index(x[:], 1)
	if i >= 0 {
		m[i], x[i] = 0, 0
	}
	return i >= 0 && m == formula.Monomial{} && x == m
}

// coerce reads R![0, 1], R([0, 1]), K!(1 + w) and the like.
func (s *scope) coerce(n, into, value formula.Node) (polynomial, error) {
	r, err := s.ring(into)
	switch {
	case err != nil:
		return nil, err
	case into.Text == "O" && n.Text == "(" && s.definition(into) == nil:
		return nil, n.Errorf("want a polynomial, not a series")
	case r.kind == matrices || n.Text == "|":
		return nil, n.Errorf("want a number or a polynomial, not a list")
	case into.Text == "S" && n.Text == "(" && value.Kind == formula.List && len(value.Args) == 1:
		value = value.Args[0]
	}
	if value, err = s.resolve(value); err != nil {
		return nil, err
	}
	if r.kind != polynomials || value.Kind != formula.List {
		return s.Value(value)
	}
	return s.fromCoefficients(value, cmp.Or(r.variable, "x"), false)
}

// pol reads gp's Pol and Polrev, and SymPy's Poly.
func (s *scope) pol(args []formula.Node, leadingFirst bool) (polynomial, error) {
	variable := "x"
	for _, arg := range args[1:] {
		switch {
		case arg.Kind == formula.Name:
			variable = arg.Text
		case arg.Kind != formula.Equation || arg.Args[0].Text != "domain" || !slices.Contains(rationals, arg.Args[1].Text):
			return nil, arg.Errorf("want only the name of a variable here, or a domain such as QQ")
		}
	}
	if n, err := s.resolve(args[0]); err == nil && n.Kind != formula.List && leadingFirst {
		return s.Value(n)
	}
	return s.fromCoefficients(args[0], variable, leadingFirst)
}

func (s *scope) fromCoefficients(list formula.Node, variable string, leadingFirst bool) (f polynomial, err error) {
	if list, err = s.list(list); err != nil {
		return nil, err
	}
	x, err := s.variable(formula.Node{Kind: formula.Name, Text: variable, Span: list.Span})
	if err != nil {
		return nil, err
	}
	all, err := s.numbers(list)
	if !leadingFirst {
		slices.Reverse(all)
	}
	for i := 0; i < len(all) && err == nil; i++ {
		f, err = s.AddProduct(formula.Constant(all[i]), f, x)
	}
	return f, err
}
