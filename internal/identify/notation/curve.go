package notation

import (
	"slices"
	"strings"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/input/formula"
)

// A Curve is y² + H(x)·y = F(x), with the constant coefficients first. It may have any genus.
type Curve struct {
	F, H    []algebraic.Number
	Listed  bool // it was given by bare lists, whose order is only a convention
	Twisted bool // the text is about a twist of it
}

// Append appends the equation.
func (c Curve) Append(b []byte) []byte {
	b = append(b, "y^2"...)
	if slices.ContainsFunc(c.H, func(x algebraic.Number) bool { return !x.IsZero() }) {
		b = append(formula.AppendPolynomial(append(b, " + ("...), c.H, algebraic.Number.Append), ")*y"...)
	}
	return formula.AppendPolynomial(append(b, " = "...), c.F, algebraic.Number.Append)
}

func (c Curve) String() string { return string(c.Append(nil)) }

// degree returns that of 4F + H², unless its leading terms cancel.
func (c Curve) degree() int { return max(len(c.F)-1, 2*len(c.H)-2) }

// unbracketed is the Text of a list that has only its commas.
const unbracketed = ""

func joined(clauses ...*clause) formula.Node {
	list := formula.Node{Kind: formula.List, Text: unbracketed, Span: formula.Span{Start: clauses[0].Start, End: clauses[len(clauses)-1].End}}
	for _, c := range clauses {
		list.Args = append(list.Args, c.Node)
	}
	return list
}

// curve reads an equation, f alone, [f, h], lists of coefficients, or a call of Sage, Magma, gp or Oscar.
func (s *scope) curve(n formula.Node) (c Curve, err error) {
	if n, err = s.resolve(n); err == nil {
		err = s.Spend(10 * lookupWork)
	}
	if err != nil {
		return c, err
	}
	switch function := s.function(n); {
	case functions[function] == makesCurve:
		return s.construction(function, withoutKeywords(n.Args[1]))
	case functions[function] >= sameCurve && len(n.Args[1].Args) > 0:
		if functions[function] == shows {
			return s.curve(n.Args[1])
		}
		c, err = s.curve(n.Args[1].Args[0])
		c.Twisted = c.Twisted || functions[function] == twistsCurve
		return c, err
	case n.Kind != formula.List:
		return s.equation(n)
	case len(n.Args) == 1:
		return s.curve(n.Args[0])
	case n.Text == formula.Braces && len(n.Args) == 4 && n.Args[0].Text == "field" && n.Args[2].Text == "f":
		return s.model(n.Args[1], n.Args[3])
	case n.Text == formula.Braces && len(n.Args) == 4 && n.Args[0].Text == "f" && n.Args[2].Text == "field":
		return s.model(n.Args[3], n.Args[1])
	case len(n.Args) == 2:
		return s.pair(n)
	case !n.IsFlat():
		return c, n.Errorf("want [f, h] for y^2 + h(x)*y = f(x), or the coefficients of f; %s", forMany)
	}
	c.F, err = s.numbers(n)
	c.Listed = true
	return c, err
}

const forMany = "for many curves, give --file or - and put one on each line"

// construction reads the arguments of a function that makes a curve.
func (s *scope) construction(function string, args formula.Node) (c Curve, err error) {
	ofGenus := function == "HyperellipticCurveOfGenus"
	if ofGenus {
		if len(args.Args) < 2 || args.Args[0].Text != "2" || args.Args[0].Kind != formula.Number {
			return c, args.Errorf("want the genus 2, and then the curve")
		}
		args.Args = args.Args[1:]
	}
	if len(args.Args) == 2 && (function == "hyperellratpoints" || function == "genus2red" && args.Args[0].Kind == formula.List && len(args.Args[0].Args) == 2) {
		args.Args = args.Args[:1] // the second is a height, or a prime
	}
	if len(args.Args) > 2 || len(args.Args) == 2 && !strings.Contains(function, "urve") {
		return c, args.Errorf("want only f, or f and h")
	}
	if c, err = s.curve(args); err == nil && c.Listed && c.H == nil && function[0] == 'H' && len(args.Args) == 1 && args.Args[0].Text != "[" {
		if ofGenus {
			return c, args.Errorf("this is ambiguous: the constant may be first or last; write the polynomial")
		}
		slices.Reverse(c.F) // in this one call Magma puts the leading coefficient first
	}
	return c, err
}

// withoutKeywords reads Sage's (f=…, h=…) as (…, …).
func withoutKeywords(args formula.Node) formula.Node {
	if !slices.ContainsFunc(args.Args, func(n formula.Node) bool { return n.Kind == formula.Equation }) {
		return args
	}
	args.Args = slices.DeleteFunc(slices.Clone(args.Args), func(n formula.Node) bool {
		return n.Kind == formula.Equation && (n.Args[0].Text == "names" || n.Args[0].Text == "check_squarefree")
	})
	for i, keyword := range []string{"f", "h"} {
		if i < len(args.Args) && args.Args[i].Kind == formula.Equation && args.Args[i].Args[0].Text == keyword {
			args.Args[i] = args.Args[i].Args[1]
		}
	}
	return args
}

// pair reads f and h, each a polynomial or a list of coefficients.
func (s *scope) pair(n formula.Node) (c Curve, err error) {
	f, h := n.Args[0], n.Args[1]
	if h.Kind == formula.List && h.Text == formula.Spaces && len(h.Args) > 1 && f.Text != formula.Spaces {
		return c, h.Errorf("this is ambiguous: one coefficient or several; put commas between them")
	}
	if err := commasAreClear(n); err != nil {
		return c, err
	}
	if c.F, err = s.polynomial(f); err != nil {
		return c, err
	}
	c.H, err = s.polynomial(h)
	c.Listed = f.Kind == formula.List && h.Kind == formula.List
	return c, err
}

func (s *scope) polynomial(n formula.Node) (_ []algebraic.Number, err error) {
	if n, err = s.resolve(n); err != nil {
		return nil, err
	}
	if n.Kind == formula.List {
		return s.numbers(n)
	}
	f, err := s.Value(n)
	switch {
	case err != nil:
		return nil, err
	case len(s.variables) > 1 && s.slot("y") < 0:
		return nil, s.undefined(s.stranger())
	case s.slot("y") >= 0:
		return nil, n.Errorf("want a polynomial in x")
	}
	return coefficients(f, 0, 1, 0), nil
}

// model reads the model of a certificate: {field: -3, f: [1+w, …]}.
func (s *scope) model(field, f formula.Node) (c Curve, err error) {
	d, err := s.discriminantOf(field)
	if err != nil {
		return c, err
	}
	if d.BitLen() > 1 {
		s.discriminant, s.local = d, map[string]algebraic.Number{}
		if s.local["w"], err = s.generatorOf(d); err != nil {
			return c, err
		}
	}
	c.F, err = s.polynomial(f)
	return c, err
}
