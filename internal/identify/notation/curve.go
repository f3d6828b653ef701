package notation

import (
	"errors"
	"regexp"
	"slices"

	"cmsquares/internal/arith/surd"
	"cmsquares/internal/input/formula"
)

// A Curve is y² + H(x)·y = F(x), with the constant coefficients first. It may have any genus.
type Curve struct {
	F, H  []surd.Number
	Label string // of the LMFDB, if one came with it
}

// Append appends the equation.
func (c Curve) Append(b []byte) []byte {
	b = append(b, "y^2"...)
	if slices.ContainsFunc(c.H, func(x surd.Number) bool { return !x.IsZero() }) {
		b = append(formula.AppendPolynomial(append(b, " + ("...), c.H, surd.Number.Append), ")*y"...)
	}
	return formula.AppendPolynomial(append(b, " = "...), c.F, surd.Number.Append)
}

func (c Curve) String() string { return string(c.Append(nil)) }

// Curve reads one curve: an equation, f alone, [f, h], lists of coefficients, or a
// call or a sentence of Sage, Magma or Oscar.
func (r *Reader) Curve(in Input) (Curve, error) {
	s, t, err := r.open(in, aCurve)
	if err != nil {
		return Curve{}, err
	}
	if in.Line > 0 && t.definedBy && !t.over {
		return Curve{}, errors.New(`the sentence lacks its "over …": if Magma broke the line, print it again after SetColumns(0)`)
	}
	n, subjects := t.clauses[0].Node, t.clauses
	switch {
	case len(subjects) == 1:
	case len(subjects) == 2 && subjects[0].name == "f" && subjects[1].name == "h":
		n = joined(subjects)
	case len(subjects) == 2 && subjects[0].name == "h" && subjects[1].name == "f":
		n = joined(subjects)
		slices.Reverse(n.Args)
	case slices.ContainsFunc(subjects[1:], func(c clause) bool { return c.commas != 1 || c.name != "" || c.Kind == formula.Equation }):
		return Curve{}, subjects[1].Errorf("want one curve, and here is more: if it is a factor, put * before it; for many curves, give - and put one on each line")
	default:
		n = joined(subjects)
	}
	c, err := s.curve(n)
	if err != nil {
		return Curve{}, err
	}
	if c.Label == "" {
		c.Label = t.label
	}
	return c, s.unused()
}

func joined(clauses []clause) formula.Node {
	list := formula.Node{Kind: formula.List, Text: formula.Commas, Span: formula.Span{Start: clauses[0].Start, End: clauses[len(clauses)-1].End}}
	for _, c := range clauses {
		list.Args = append(list.Args, c.Node)
	}
	return list
}

func (s *scope) curve(n formula.Node) (c Curve, err error) {
	if n, err = s.resolve(n); err != nil {
		return c, err
	}
	if n.Kind == formula.Call && slices.Contains([]string{"HyperellipticCurve", "hyperelliptic_curve"}, n.Args[0].Text) && n.Args[1].Kind == formula.List {
		n = withoutKeywords(n.Args[1])
	}
	switch {
	case n.Kind != formula.List:
		return s.equation(n)
	case len(n.Args) == 1:
		return s.curve(n.Args[0])
	case len(n.Args) > 1 && isLabel(n.Args[0]):
		return s.row(n)
	case n.Text == formula.Braces && len(n.Args) == 4 && n.Args[0].Text == "field" && n.Args[2].Text == "f":
		return s.model(n.Args[1], n.Args[3])
	case n.Text == formula.Braces && len(n.Args) == 4 && n.Args[0].Text == "f" && n.Args[2].Text == "field":
		return s.model(n.Args[3], n.Args[1])
	case len(n.Args) == 2:
		return s.pair(n.Args[0], n.Args[1])
	case !n.IsFlat():
		return c, n.Errorf("want [f, h] for y^2 + h(x)*y = f(x), or the coefficients of f; for many curves, give - and put one on each line")
	}
	c.F, err = s.numbers(n)
	return c, err
}

// withoutKeywords reads Sage's (f=…, h=…) as (…, …).
func withoutKeywords(args formula.Node) formula.Node {
	args.Args = slices.Clone(args.Args)
	for i, keyword := range []string{"f", "h"} {
		if i < len(args.Args) && args.Args[i].Kind == formula.Equation && args.Args[i].Args[0].Text == keyword {
			args.Args[i] = args.Args[i].Args[1]
		}
	}
	return args
}

// pair reads f and h, each a polynomial or a list of coefficients.
func (s *scope) pair(f, h formula.Node) (c Curve, err error) {
	if h.Kind == formula.List && h.Text == formula.Spaces && len(h.Args) > 1 && f.Text != formula.Spaces {
		return c, h.Errorf("this is ambiguous: one coefficient or several; put commas between them")
	}
	if c.F, err = s.polynomial(f); err != nil {
		return c, err
	}
	c.H, err = s.polynomial(h)
	return c, err
}

func (s *scope) polynomial(n formula.Node) (_ []surd.Number, err error) {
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
	return s.coefficients(f, 0, 1, 0), nil
}

// model reads the model of a certificate: {field: -3, f: [1+w, …]}.
func (s *scope) model(field, f formula.Node) (c Curve, err error) {
	d, err := s.rational(field)
	if err != nil {
		return c, err
	}
	if !d.IsInt() || d.Num().Bit(1) != 0 {
		return c, field.Errorf("want 1, or the discriminant of a field")
	}
	if d.Num().BitLen() > 1 {
		s.w, s.carried = generatorOf(d.Num()), nil
	}
	c.F, err = s.polynomial(f)
	return c, err
}

var quotedLabel = regexp.MustCompile(`^[0-9]+\.[a-z]+[0-9.]*$`)

func isLabel(n formula.Node) bool {
	return n.Kind == formula.Label || n.Kind == formula.Quoted && quotedLabel.MatchString(n.Text)
}

// row reads a row of the LMFDB's download: a label, and columns of which just one is written as an equation is.
func (s *scope) row(n formula.Node) (c Curve, err error) {
	columns := n.Args[1:]
	if len(columns) > 1 {
		columns = slices.DeleteFunc(slices.Clone(columns), func(m formula.Node) bool {
			m, err := s.resolve(m)
			twoLists := m.Kind == formula.List && len(m.Args) == 2 && m.Args[0].IsFlat() && m.Args[1].IsFlat()
			return err != nil || !twoLists && (!mentions(m, "x") || m.Kind == formula.Name)
		})
	}
	if len(columns) != 1 {
		return c, n.Errorf("want one equation [f, h] after the label, and not %d: download the column Equation", len(columns))
	}
	c, err = s.curve(columns[0])
	c.Label = n.Args[0].Text
	return c, err
}
