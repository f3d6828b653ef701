package notation

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"cmsquares/internal/input/formula"
)

// A scope gives the names and calls of one curve, one form or one list of numbers their values.
type scope struct {
	formula.Evaluator
	definitions, carried map[string]*definition
	variables            []formula.Node // where each first stands
	first                *root          // the root that fixed the field
	w                    *root          // what w is, unless the text defines it
	local                map[string]*root
	constantsOnly        bool
	hint                 string // what to say of a name that is not defined
}

func newScope(carried map[string]*definition) *scope {
	s := &scope{carried: carried}
	s.Budget, s.Other = new(formula.Budget), s.other
	return s
}

// apart returns a scope with the same definitions and budget, and with its own variables and field.
func (s *scope) apart() *scope {
	inner := newScope(s.carried)
	inner.Budget, inner.definitions = s.Budget, s.definitions
	return inner
}

// difference returns the left side of an equation minus the right, or the value of anything else.
func (s *scope) difference(n formula.Node) (formula.Polynomial, error) {
	if n.Kind != formula.Equation {
		return s.Value(n)
	}
	right := formula.Node{Kind: formula.Negative, Span: n.Args[1].Span, Args: n.Args[1:]}
	return s.Value(formula.Node{Kind: formula.Sum, Span: n.Span, Args: []formula.Node{n.Args[0], right}})
}

func (s *scope) other(n formula.Node) (formula.Polynomial, error) {
	switch n.Kind {
	case formula.Name:
		return s.name(n)
	case formula.Call:
		return s.call(n)
	case formula.Quoted:
		inner, err := n.Unquote()
		if err != nil {
			return nil, err
		}
		return s.Value(inner)
	case formula.Label:
		return nil, errLabel(n)
	case formula.Equation:
		return nil, n.Errorf("want a number or a polynomial, not an equation")
	default:
		return nil, n.Errorf("want a number or a polynomial, not a list")
	}
}

func errLabel(n formula.Node) error {
	return n.Errorf("this is a label of the LMFDB, which is not looked up: paste the equation of the curve")
}

// namedRoot matches what Sage calls the generator of QQ[sqrt(5)].
var namedRoot = regexp.MustCompile(`^sqrt[1-9][0-9]*$`)

func (s *scope) name(n formula.Node) (f formula.Polynomial, err error) {
	if r := s.local[n.Text]; r != nil {
		return s.adjoin(n, r)
	}
	if d := s.definition(n); d != nil {
		return s.defined(n, d)
	}
	if i := slices.IndexFunc(s.variables, func(v formula.Node) bool { return v.Text == n.Text }); i >= 0 {
		return formula.Variable(i), nil
	}
	owner, _, generator := strings.Cut(n.Text, ".") // K.1
	switch d := s.definition(formula.Node{Kind: formula.Name, Text: owner}); {
	case n.Text == "x" || n.Text == "y":
		return s.variable(n)
	case n.Text == "X" || n.Text == "Y" || n.Text == "Z":
		n.Text = strings.ToLower(n.Text)
		return s.name(n)
	case generator && d != nil && d.generators != nil:
		n.Text = d.generators[0]
		return s.name(n)
	case generator && d != nil:
		return s.defined(n, &definition{clause: d.clause, generator: true, carried: d.carried})
	case n.Text == "w" && s.w != nil:
		return s.adjoin(n, s.w)
	case constants[n.Text] != nil:
		return s.adjoin(n, constants[n.Text])
	case namedRoot.MatchString(n.Text):
		return s.sqrt(n, formula.Node{Kind: formula.Number, Text: n.Text[len("sqrt"):], Span: n.Span})
	case !generator && utf8.RuneCountInString(n.Text) > 1:
		return nil, s.undefined(n)
	}
	if d := s.definitions[anyName]; d != nil && !d.active { // Magma does not say what it calls the generator
		s.definitions[n.Text] = d
		delete(s.definitions, anyName)
		return s.name(n)
	}
	return s.variable(n)
}

func (s *scope) defined(n formula.Node, d *definition) (f formula.Polynomial, err error) {
	if err := s.Spend(lookupWork); err != nil {
		return nil, err
	}
	if d.isVariable() && !d.twice {
		return s.variable(n)
	}
	var r ring
	err = d.during(n, func() (err error) {
		if !d.generator {
			f, err = s.Value(d.Node)
		} else if r, err = s.ring(d.Node); err == nil && r.root != nil && d.magma && d.Kind == formula.Call && constructors[d.Args[0].Text] == quadraticField {
			r.root, err = r.root.inMagma(d.Node)
		}
		return err
	})
	switch {
	case err != nil || !d.generator:
		return f, err
	case r.root == nil:
		return nil, s.undefined(n)
	}
	return s.adjoin(n, r.root)
}

func (s *scope) variable(n formula.Node) (formula.Polynomial, error) {
	if n.Text == "X" || n.Text == "Y" || n.Text == "Z" {
		n.Text = strings.ToLower(n.Text)
	}
	i := s.slot(n.Text)
	if i < 0 {
		if i, s.variables = len(s.variables), append(s.variables, n); s.constantsOnly || i == formula.Variables {
			return nil, s.undefined(s.stranger())
		}
	}
	return formula.Variable(i), nil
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

// variableOf returns a variable of f, which is not constant, at its place in n.
func (s *scope) variableOf(f formula.Polynomial, n formula.Node) formula.Node {
	v := s.variables[slices.IndexFunc(f[0].Monomial[:], func(exponent uint8) bool { return exponent > 0 })]
	if here, ok := n.Find(func(m formula.Node) bool { return m.Kind == formula.Name && m.Text == v.Text }); ok {
		return here
	}
	return v
}

func (s *scope) undefined(n formula.Node) error {
	name := abridge(n.Text)
	switch {
	case s.hint != "":
		return n.Errorf("%s is ambiguous: %s", name, s.hint)
	case name == "x" || name == "y":
		return n.Errorf("want a number, not %s", name)
	case utf8.RuneCountInString(name) > 1:
		return n.Errorf("%s is not defined; a product needs * and a power needs ^", name)
	}
	return n.Errorf(`%s is not defined; if it generates a quadratic field, add its value, as in ", %[1]s = (1+sqrt(-3))/2"`, name)
}

func (s *scope) sqrt(at, radicand formula.Node) (formula.Polynomial, error) {
	d, err := s.rational(radicand)
	if err != nil {
		return nil, err
	}
	return s.adjoin(at, &root{center: new(big.Rat), square: d})
}
