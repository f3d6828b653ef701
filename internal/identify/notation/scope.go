package notation

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/input/formula"
)

type polynomial = formula.Polynomial[algebraic.Number]

// A scope gives the names and calls of one formula their values.
type scope struct {
	formula.Evaluator[algebraic.Number]
	*attempt
	variables     []formula.Node // where each first stands
	room          [1]formula.Node
	local         map[string]algebraic.Number
	variableOf    *definition // the last that gave a variable
	own           string      // the variable of a polynomial whose root is sought
	constantsOnly bool
	angle         bool // π is a variable
}

func newScope(a *attempt) *scope {
	s := &scope{attempt: a}
	s.variables = s.room[:0]
	s.Budget, s.One, s.Other, s.X = &a.budget, algebraic.One, s.other, s.x
	s.Integer = func(n *big.Int) algebraic.Number { return algebraic.Of(rational.FromInt(integer.FromBig(n))) }
	return s
}

// x returns the index of the variable x, if n is that and has been seen.
func (s *scope) x(n *formula.Node) int {
	if d, _ := n.Means.(*definition); s.local != nil || d != nil && (!d.generator || s.variableOf != d) {
		return -1
	} else if d == nil && len(s.variables) == 0 && !s.constantsOnly {
		s.variables = append(s.variables, *n)
	}
	return s.slot("x")
}

// apart returns a scope with variables of its own.
func (s *scope) apart() *scope {
	inner := newScope(s.attempt)
	inner.local = s.local
	return inner
}

// difference returns the left side of an equation minus the right, or the value of anything else.
func (s *scope) difference(n formula.Node) (polynomial, error) {
	if n.Kind != formula.Equation {
		return s.Value(n)
	}
	right := formula.Node{Kind: formula.Negative, Span: n.Args[1].Span, Args: n.Args[1:]}
	return s.Value(formula.Node{Kind: formula.Sum, Span: n.Span, Args: []formula.Node{n.Args[0], right}})
}

func (s *scope) other(n formula.Node) (polynomial, error) {
	switch n.Kind {
	case formula.Name:
		return s.name(n)
	case formula.Call:
		return s.call(n)
	case formula.Quoted:
		inner, err := s.resolve(n)
		if err != nil {
			return nil, err
		}
		return s.Value(inner)
	case formula.Label:
		return nil, n.Errorf("this is a label of the LMFDB, which is not looked up: paste the equation of the curve")
	case formula.Equation:
		return nil, n.Errorf("want a number or a polynomial, not an equation")
	default:
		return nil, n.Errorf("want a number or a polynomial, not a list")
	}
}

// indexed matches the name of a variable that has a subscript, as GAP's x_2 has.
var indexed = regexp.MustCompile(`^[xyt][0-9]+$`)

func (s *scope) name(n formula.Node) (polynomial, error) {
	if x, ok := s.local[n.Text]; ok {
		return formula.Constant(x), nil
	}
	if d := s.definition(n); d != nil && n.Text != s.own {
		return s.defined(n, d)
	}
	switch {
	case isCoordinate(n.Text) || n.Text == s.own || n.Text == "Z" || n.Text == "$.1" || s.angle && isPi(n.Text):
		return s.variable(n)
	case n.Text == "w" && s.discriminant != nil:
		return constant(s.generatorOf(s.discriminant))
	case isNamedRoot(n.Text):
		return constant(s.namedRoot(n))
	case strings.Trim(n.Text, "_") == "":
		return nil, n.Errorf("%s is an earlier result, which is not read: give that a name", n.Text)
	case n.Text[0] == '_' || strings.Contains(n.Text, ".") || indexed.MatchString(n.Text) && n.End-n.Start > len(n.Text):
		return s.variable(n)
	case utf8.RuneCountInString(n.Text) > 1 || n.Text == "π":
		return nil, s.undefined(n)
	}
	return s.variable(n)
}

func constant(x algebraic.Number, err error) (polynomial, error) {
	if err != nil {
		return nil, err
	}
	return formula.Constant(x), nil
}

func (s *scope) defined(n formula.Node, d *definition) (f polynomial, err error) {
	_, index, dotted := strings.Cut(n.Text, ".") // K.1
	err = s.during(d, func() (err error) {
		if !d.generator && !dotted {
			f, err = s.Value(d.Node)
			return err
		}
		r, err := s.ring(d.Node)
		switch {
		case err != nil:
		case dotted && (len(d.generators) > 1 || index != "0" && index != "1" && index != "gen()"):
			err = n.Errorf("want the name of this generator")
		case r.kind == polynomials || r.kind == variables:
			if dotted && d.generators != nil {
				n.Text = d.generators[0]
			}
			f, err = s.variable(n)
			s.variableOf = d
		case r.generator == nil || len(d.generators) > 1:
			err = s.undefined(n)
		default:
			f, err = constant(r.generator(d.clause))
		}
		return err
	})
	return f, err
}

func (s *scope) variable(n formula.Node) (polynomial, error) {
	if n.Text == "X" || n.Text == "Y" || n.Text == "Z" {
		n.Text = strings.ToLower(n.Text)
	}
	i := s.slot(n.Text)
	if i < 0 {
		if i, s.variables = len(s.variables), append(s.variables, n); s.constantsOnly || i == formula.Variables {
			return nil, s.undefined(s.stranger())
		}
	}
	return s.Variable(i), nil
}

// slot returns the index of a variable, or −1.
func (s *scope) slot(name string) int {
	return slices.IndexFunc(s.variables, func(v formula.Node) bool { return v.Text == name })
}

// stranger returns the variable that is least likely to be meant as one.
func (s *scope) stranger() formula.Node {
	rank := func(v formula.Node) int { return strings.Index("ztyx", v.Text) }
	return slices.MinFunc(s.variables, func(a, b formula.Node) int { return rank(a) - rank(b) })
}

func (s *scope) undefined(n formula.Node) error {
	name := abridge(n.Text)
	switch {
	case s.hint != "":
		return n.Errorf("%s is ambiguous: %s", name, s.hint)
	case name == "x" || name == "y":
		return n.Errorf("want a number, not %s", name)
	case utf8.RuneCountInString(name) > 1 || name == "π":
		return n.Errorf("%s is not defined; a product needs * and a power needs ^", name)
	}
	return n.Errorf(`%s is not defined; if it is a number, add its value, as in ", %[1]s = (1+sqrt(-3))/2"`, name)
}

// number reads a number of the field.
func (s *scope) number(n formula.Node) (algebraic.Number, error) {
	f, err := s.Value(n)
	switch {
	case err != nil || len(f) == 0:
		return algebraic.Zero, err
	case f.IsConstant():
		return f[0].Coefficient, nil
	}
	v := s.variables[slices.IndexFunc(f[0].Monomial[:], func(exponent uint8) bool { return exponent > 0 })]
	if here, ok := n.Find(func(m formula.Node) bool { return m.Kind == formula.Name && m.Text == v.Text }); ok {
		v = here
	}
	return algebraic.Zero, s.undefined(v)
}

// integer reads an integer.
func (s *scope) integer(n formula.Node) (*big.Int, error) {
	x, err := s.apart().number(n)
	if q, ok := x.Rational(); err != nil || ok && q.Denom().Is(1) {
		return q.Num().Big(), err
	}
	return nil, n.Errorf("want an integer")
}
