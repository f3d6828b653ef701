package notation

import (
	"cmp"
	"errors"
	"fmt"
	"maps"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/input/formula"
)

// A purpose says what a known function does. None changes its arguments.
type purpose int

const (
	aNumber purpose = iota + 1
	aPolynomial
	sameValue   // as its one argument
	makesCurve  // from its equation
	sameCurve   // as its first argument, over the algebraic closure
	twistsCurve // likewise, but it is another over the field
	shows
)

var functions = byWord(map[purpose]string{
	aNumber:     "^ sqrt Sqrt SquareRoot ER cbrt root Root sqrtn exp Exp E RootOfUnity RootOf CRootOf rootof quadgen conj conjugate Conjugate ComplexConjugate",
	aPolynomial: "Mod gen Pol Polrev Poly Polynomial polynomial Rational Eq nth Matrix matrix Mat",
	sameValue:   "vector Explode Integer S sympify expand Expand simplify Simplify",
	makesCurve:  "HyperellipticCurve hyperelliptic_curve HyperellipticCurveOfGenus genus2red genus2igusa lfungenus2 hyperellratpoints hyperelldisc",
	sameCurve:   "SimplifiedModel simplified_model IntegralModel ReducedModel MinimalWeierstrassModel ReducedMinimalWeierstrassModel Jacobian jacobian hyperellminimalmodel hyperellred",
	twistsCurve: "QuadraticTwist quadratic_twist Twist",
	shows:       "print println printf show display latex pprint Print len",
})

var errExponent = fmt.Errorf("want an exponent p/q, with |p| up to 32767 and q up to %d", maxIndex)

// function returns the name of what n calls, unless the text gives that a meaning of its own.
func (s *scope) function(n formula.Node) string {
	if n.Kind != formula.Call || n.Args[0].Kind != formula.Name || n.Args[1].Kind != formula.List || n.Text == "!" || n.Text == "|" || s.definition(n.Args[0]) != nil {
		return ""
	}
	return n.Args[0].Text
}

// call returns the value of a function, or of a coercion into a ring.
func (s *scope) call(n formula.Node) (polynomial, error) {
	callee, args, function := n.Args[0], n.Args[1].Args, s.function(n)
	count, d := len(args), s.definition(callee)
	switch {
	case n.Text == "!" || n.Text == "|" || function == "S" && count == 1 && args[0].Kind == formula.List:
		return s.coerce(n, callee, n.Args[1])
	case isIndexing(n) || function == "nth" || functions[function] == sameValue && count == 1:
		value, err := s.resolve(n)
		if err != nil {
			return nil, err
		}
		return s.Value(value)
	case d != nil && d.role != aRing && count == 1:
		return s.apply(callee, args[0])
	case function == "^" && count == 2 && (args[0].Text != "e" && args[0].Text != "E" || args[0].Kind != formula.Name || s.definition(args[0]) != nil):
		return s.raise(args[0], args[1])
	case functions[function] == aNumber && count > 0:
		return constant(s.algebraic(n, function, args))
	case function == "Mod" && count == 2:
		return s.mod(args[0], args[1])
	case function == "Rational" && count == 2:
		return s.Value(formula.Node{Kind: formula.Product, Span: n.Span, Args: []formula.Node{args[0], {Kind: formula.Inverse, Span: args[1].Span, Args: args[1:]}}})
	case function == "gen" && count == 1 && args[0].Kind == formula.Name:
		return s.name(formula.Node{Kind: formula.Name, Text: args[0].Text + ".1", Span: n.Span, Means: args[0].Means})
	case (function == "Pol" || function == "Polrev" || function == "Poly") && count > 0:
		return s.pol(args, function != "Polrev")
	case (function == "Polynomial" || function == "polynomial") && (count == 1 || count == 2):
		if count == 2 {
			if _, err := s.ring(args[0]); err != nil {
				return nil, err
			}
		}
		return s.fromCoefficients(args[count-1], "x", false)
	case count == 1 && n.Text == "(":
		f, err := s.coerce(n, callee, args[0])
		if err != nil || len(function) != 1 || f.IsConstant() {
			return f, err
		}
		if list, _ := s.resolve(args[0]); list.Kind != formula.List {
			return nil, n.Errorf("%s is not defined, so this is ambiguous: a ring, a function or a factor", function)
		}
		return f, nil
	}
	return nil, callee.Errorf("%s is no function that is known here, and the answer depends on it", abridge(callee.Text))
}

// algebraic reads a function whose value is a number.
func (s *scope) algebraic(n formula.Node, function string, args []formula.Node) (x algebraic.Number, err error) {
	switch {
	case function == "^" || len(args) == 1 && (function == "exp" || function == "Exp"):
		return s.exp(args[len(args)-1])
	case function == "RootOf" || function == "CRootOf" || function == "rootof":
		x, _, err = s.rootOf(args[0], spelling(args[1:]))
		return x, err
	case function == "quadgen" && (len(args) == 1 || len(args) == 2 && args[1].Kind == formula.Name):
		d, err := s.discriminantOf(args[0])
		if err != nil {
			return x, err
		}
		return s.generatorOf(d)
	}
	if x, err = s.apart().number(args[0]); err != nil {
		return x, err
	}
	index := algebraic.One.Times(2)
	switch takesIndex := function == "root" || function == "Root" || function == "sqrtn"; {
	case len(args) > 2 || takesIndex != (len(args) == 2):
		return x, n.Errorf("%s does not take these arguments here", function)
	case takesIndex:
		index, err = s.apart().number(args[1])
	case function == "cbrt":
		index = algebraic.One.Times(3)
	case function == "E" || function == "RootOfUnity":
		return s.rootOfUnity(x)
	case function[0] == 'c' || function[0] == 'C':
		return conjugate(x)
	}
	if q, ok := index.Rational(); err == nil && ok && q.Sign() > 0 {
		// An odd root of a negative number is real to some and principal to others, so both are tried.
		if u, ok := x.Rational(); ok && u.Sign() < 0 && q.Denom().Is(1) && q.Num().Big().Bit(0) == 1 && s.takesRealRoots() {
			x, err = s.power(x.Times(-1), rational.New(1).Quo(q))
			return x.Times(-1), err
		}
		return s.power(x, rational.New(1).Quo(q))
	}
	return x, cmp.Or(err, errExponent)
}

// spelling returns a text that differs for different arguments.
func spelling(nodes []formula.Node) string {
	text := "("
	for _, n := range nodes {
		text += fmt.Sprint(n.Kind, n.Text, spelling(n.Args))
	}
	return text + ")"
}

func conjugate(x algebraic.Number) (algebraic.Number, error) {
	if _, ok := x.Rational(); ok {
		return x, nil
	}
	if c, ok := algebraic.Express(x.Mul(x), algebraic.One, x); ok && c[1].Mul(c[1]).Add(c[0].Times(4)).Sign() < 0 {
		return algebraic.Of(c[1]).Sub(x), nil
	}
	return x, errors.New("outside an imaginary quadratic field this is ambiguous: complex conjugation, or another")
}

// raise reads a power whose exponent is not written as a whole number.
func (s *scope) raise(base, exponent formula.Node) (polynomial, error) {
	e, err := s.apart().number(exponent)
	q, ok := e.Rational()
	if err != nil {
		return nil, err
	} else if !ok || !q.Num().IsSmall() || q.Num().Abs().Int64() >= 1<<15 {
		return nil, exponent.Place(errExponent)
	}
	f, err := s.Value(base)
	switch {
	case err != nil:
		return nil, err
	case q.Denom().Is(1) || len(f) == 0:
		return s.Power(f, int(q.Num().Int64()))
	case !f.IsConstant():
		return nil, exponent.Errorf("want a whole exponent: a root of a variable is no polynomial")
	}
	return constant(s.power(f[0].Coefficient, q))
}

// mod reads gp's Mod(a + 1, a^2 - 5).
func (s *scope) mod(value, modulus formula.Node) (polynomial, error) {
	x, name, err := s.rootOf(modulus, "")
	if err != nil {
		return nil, err
	}
	outer := s.local
	defer func() { s.local = outer }()
	s.local = map[string]algebraic.Number{}
	maps.Copy(s.local, outer)
	s.local[name] = x
	return s.Value(value)
}
