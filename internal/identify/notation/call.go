package notation

import (
	"maps"
	"slices"

	"cmsquares/internal/input/formula"
)

// call returns the value of a function, or of a coercion into a ring.
func (s *scope) call(n formula.Node) (formula.Polynomial, error) {
	callee, args := n.Args[0], n.Args[1].Args
	if n.Text == "!" || n.Text == "|" {
		return s.coerce(n, callee, n.Args[1])
	}
	function, count := callee.Text, len(args)
	if d := s.definition(callee); d != nil || callee.Kind != formula.Name {
		if function = ""; d != nil && !d.isRing && count == 1 {
			return s.apply(callee, args[0])
		}
	}
	switch {
	case count == 1 && slices.Contains([]string{"sqrt", "Sqrt", "SquareRoot"}, function):
		return s.sqrt(n, args[0])
	case count == 1 && slices.Contains([]string{"conj", "conjugate", "Conjugate", "ComplexConjugate"}, function):
		f, err := s.Value(args[0])
		if err == nil && s.Radicand != nil && s.Radicand.Sign() > 0 {
			return nil, n.Errorf("in a real field this is ambiguous: complex conjugation, or that of the field")
		}
		return f.Conjugate(), err
	case function == "quadgen" && (count == 1 || count == 2 && args[1].Kind == formula.Name):
		return s.quadgen(n, args[0])
	case function == "Mod" && count == 2:
		return s.mod(args[0], args[1])
	case function == "gen" && count == 1 && args[0].Kind == formula.Name:
		return s.name(formula.Node{Kind: formula.Name, Text: args[0].Text + ".1", Span: n.Span})
	case (function == "Pol" || function == "Polrev") && (count == 1 || count == 2 && args[1].Kind == formula.Name):
		variable := "x"
		if count == 2 {
			variable = args[1].Text
		}
		return s.fromCoefficients(args[0], variable, function == "Pol")
	case (function == "Polynomial" || function == "polynomial") && (count == 1 || count == 2):
		if count == 2 {
			if _, err := s.ring(args[0]); err != nil {
				return nil, err
			}
		}
		return s.fromCoefficients(args[count-1], "x", false)
	case count == 1 && n.Text == "(":
		f, err := s.coerce(n, callee, args[0])
		if err == nil && len(function) == 1 && args[0].Kind != formula.List && !f.IsConstant() {
			return nil, n.Errorf("%s is not defined, so this is ambiguous: a ring, a function or a factor", function)
		}
		return f, err
	}
	return nil, n.Errorf("no such function is known here")
}

// apply reads f(x), where f is defined as a polynomial in x.
func (s *scope) apply(name, arg formula.Node) (formula.Polynomial, error) {
	f, err := s.Value(name)
	if err != nil {
		return nil, err
	}
	slot := s.slot(arg.Text)
	for i := range s.variables {
		if i != slot && f.Degree(i) > 0 {
			slot = -1
		}
	}
	if arg.Kind != formula.Name || slot < 0 || f.IsConstant() {
		return nil, arg.Errorf("this is ambiguous: %s at this value, or a product; write it out, or with *", abridge(name.Text))
	}
	return f, nil
}

// coerce reads R![0, 1], R([0, 1]), K!(1 + w) and the like.
func (s *scope) coerce(n, into, value formula.Node) (formula.Polynomial, error) {
	r, err := s.ring(into)
	switch {
	case err != nil:
		return nil, err
	case into.Text == "O" && n.Text == "(" && s.definition(into) == nil:
		return nil, n.Errorf("want a polynomial, not a series")
	case r.kind == matrices || n.Text == "|":
		return nil, n.Errorf("want a number or a polynomial, not a list")
	}
	if value, err = s.resolve(value); err != nil {
		return nil, err
	}
	if r.kind != polynomials || value.Kind != formula.List {
		return s.Value(value)
	}
	if r.variable == "" {
		r.variable = "x"
	}
	return s.fromCoefficients(value, r.variable, false)
}

func (s *scope) fromCoefficients(list formula.Node, variable string, leadingFirst bool) (f formula.Polynomial, err error) {
	if list, err = s.resolve(list); err != nil {
		return nil, err
	}
	if list.Kind != formula.List {
		return nil, list.Errorf("want a list of coefficients")
	}
	x, err := s.variable(formula.Node{Kind: formula.Name, Text: variable, Span: list.Span})
	if err != nil {
		return nil, err
	}
	entries := slices.Clone(list.Args)
	if !leadingFirst {
		slices.Reverse(entries)
	}
	for _, entry := range entries {
		c, err := s.Value(entry)
		if err == nil && !c.IsConstant() {
			err = s.undefined(s.variableOf(c, entry))
		}
		if err == nil {
			f, err = s.AddProduct(slices.Clone(c), f, x)
		}
		if err != nil {
			return nil, err
		}
	}
	return f, nil
}

func (s *scope) quadgen(at, discriminant formula.Node) (formula.Polynomial, error) {
	d, err := s.rational(discriminant)
	if err != nil {
		return nil, err
	}
	if !d.IsInt() || d.Num().Bit(1) != 0 {
		return nil, discriminant.Errorf("want a discriminant: an integer that is 0 or 1 mod 4")
	}
	return s.adjoin(at, generatorOf(d.Num()))
}

// mod reads gp's Mod(a + 1, a^2 - 5).
func (s *scope) mod(value, modulus formula.Node) (formula.Polynomial, error) {
	r, name, err := s.minimalPolynomial(modulus)
	if err != nil {
		return nil, err
	}
	outer := s.local
	defer func() { s.local = outer }()
	s.local = map[string]*root{}
	maps.Copy(s.local, outer)
	s.local[name] = r
	return s.Value(value)
}

// resolve returns what n stands for, without names for lists and equations, quotes, and the types of lists.
func (s *scope) resolve(n formula.Node) (_ formula.Node, err error) {
	for err == nil {
		switch d := s.definition(n); {
		case d != nil && !d.generator && !d.isRing && !d.carried && d.Kind != formula.Sum && !mentions(d.Node, n.Text):
			if err = s.Spend(10 * lookupWork); err != nil {
				return n, n.Place(err)
			}
			err = d.during(n, func() error { return d.Err() })
			n = d.Node
		case n.Kind == formula.Quoted:
			n, err = n.Unquote()
		case n.Kind == formula.Call && (n.Text == "|" || n.Text == "[" && n.Args[0].Text != "Sqrt"): // [K | 1, 2] and QQFieldElem[1, 2]
			_, err = s.ring(n.Args[0])
			n = n.Args[1]
		case n.Kind == formula.Call && n.Args[0].Text == "vector" && len(n.Args[1].Args) == 1:
			n = n.Args[1].Args[0]
		default:
			return n, nil
		}
	}
	return n, err
}
