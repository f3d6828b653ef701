package notation

import (
	"math/big"
	"regexp"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/input/formula"
)

// A ring is what a text says that its numbers, polynomials or matrices lie in. It
// is read so that no curve over a finite field passes for one over Q.
type ring struct {
	kind     ringKind
	root     *root  // the generator of a field, if it has one
	variable string // of polynomials, if it was named
}

type ringKind int

const (
	numbers ringKind = iota + 1
	quadraticField
	numberField
	cyclotomicField
	polynomials
	variables // no ring, but declared like one
	matrices
)

var constructors = map[string]ringKind{
	"Rationals": numbers, "RationalField": numbers, "Integers": numbers, "IntegerRing": numbers, "rational_field": numbers,
	"QuadraticField": quadraticField, "quadratic_field": quadraticField,
	"NumberField": numberField, "number_field": numberField, "CyclotomicField": cyclotomicField, "cyclotomic_field": cyclotomicField,
	"PolynomialRing": polynomials, "polynomial_ring": polynomials, "PolynomialAlgebra": polynomials,
	"polygen": variables, "polygens": variables, "var": variables,
	"MatrixRing": matrices, "MatrixAlgebra": matrices, "MatrixSpace": matrices, "matrix_space": matrices,
}

var (
	rationals = regexp.MustCompile(`^(Q|QQ|ℚ|ZZ|QQFieldElem|ZZRingElem|Int|Int64|BigInt)$`)
	// These names are taken for rings even when the paste has lost their declarations.
	usualPolynomials = regexp.MustCompile(`^(R|P|S|(Q|QQ|Z|ZZ|K|R|P)[xt]|QQPolyRingElem|ZZPolyRingElem)$`)
	usualNumbers     = regexp.MustCompile(`^(K|O|OK|O_K|AbsSimpleNumFieldElem)$`)
)

// declaresRing reports whether n is written as a ring is.
func declaresRing(n formula.Node) bool {
	if n.Kind != formula.Call {
		return n.Kind == formula.Name && rationals.MatchString(n.Text)
	}
	callee, args := n.Args[0], n.Args[1].Args
	return callee.Kind == formula.Name && constructors[callee.Text] != 0 || n.Text == "[" && !slices.ContainsFunc(args, isValue)
}

// isValue tells a value from the name of a variable, or an option, among the arguments of a ring.
func isValue(n formula.Node) bool {
	switch n.Kind {
	case formula.Name:
		return constants[n.Text] != nil
	case formula.Quoted:
		return !variableNames.MatchString(n.Text)
	case formula.Equation:
		return !slices.Contains([]string{"name", "names", "embedding", "cached"}, n.Args[0].Text)
	default:
		return true
	}
}

var variableNames = regexp.MustCompile(`^\pL[\pL0-9_, ]*$`)

// ring reads n as a ring over Q or a quadratic field.
func (s *scope) ring(n formula.Node) (r ring, err error) {
	if err := s.Spend(lookupWork); err != nil {
		return r, n.Place(err)
	}
	switch d := s.definition(n); {
	case d != nil && !d.generator:
		err = d.during(n, func() (err error) { r, err = s.ring(d.Node); return err })
		if r.kind == polynomials && d.generators != nil {
			r.variable = d.generators[0]
		}
		return r, err
	case n.Kind == formula.Name && (rationals.MatchString(n.Text) || usualNumbers.MatchString(n.Text)):
		return ring{kind: numbers}, nil
	case n.Kind == formula.Name && usualPolynomials.MatchString(n.Text):
		return ring{kind: polynomials}, nil
	case n.Kind == formula.Name:
		return r, n.Errorf("%s is not defined, and is no function or ring that is known here", abridge(n.Text))
	case n.Kind != formula.Call || n.Args[1].Kind != formula.List:
		return r, n.Errorf("want %s, or polynomials over one", wantField)
	}
	callee, args := n.Args[0], n.Args[1].Args
	if kind := constructors[callee.Text]; kind != 0 && callee.Kind == formula.Name {
		return s.construct(n, kind, args)
	}
	if _, err := s.ring(callee); err != nil {
		return r, callee.Errorf("want %s, or polynomials over one", wantField)
	}
	if declaresRing(n) { // QQ['x']
		return ring{kind: polynomials}, nil
	}
	if len(args) != 1 {
		return r, n.Errorf("want %s", wantField)
	}
	r.kind = numbers // Q(√5)
	r.root, err = s.irrational(args[0])
	return r, err
}

func (s *scope) construct(n formula.Node, kind ringKind, args []formula.Node) (r ring, err error) {
	r.kind = kind
	switch {
	case kind == numbers && len(args) > 0: // Magma's Integers(7)
		return r, n.Errorf("want %s", wantField)
	case kind == numbers || kind == variables && !slices.ContainsFunc(args, func(m formula.Node) bool { return m.Kind != formula.Quoted }):
		return r, nil
	case len(args) == 0:
		return r, n.Errorf("want %s in the parentheses", wantField)
	}
	for _, arg := range args[1:] {
		if isValue(arg) && (kind < polynomials || arg.Kind != formula.Number) {
			return r, arg.Errorf("want only the name of a variable here")
		}
	}
	switch kind {
	case quadraticField:
		r.kind = numbers
		r.root, err = s.quadraticField(args[0])
	case numberField:
		r.kind = numbers
		r.root, _, err = s.minimalPolynomial(args[0])
	case cyclotomicField:
		if r.kind, r.root = numbers, constants["zeta"+args[0].Text]; r.root == nil || args[0].Kind != formula.Number {
			err = n.Errorf("want %s", wantField)
		}
	default:
		_, err = s.ring(args[0])
	}
	return r, err
}

func (s *scope) quadraticField(n formula.Node) (*root, error) {
	d, err := s.rational(n)
	if err != nil {
		return nil, err
	}
	return newRoot(n, new(big.Rat), d, false)
}

// inMagma returns the generator that Magma gives QuadraticField(d): the root of the squarefree part of d.
func (r *root) inMagma(n formula.Node) (*root, error) {
	if !r.square.IsInt() || r.square.Num().BitLen() > 32 {
		return nil, n.Errorf("want an integer below 2^32")
	}
	return &root{center: r.center, square: new(big.Rat).SetInt(integer.FromBig(r.square.Num()).Squarefree().Big())}, nil
}
