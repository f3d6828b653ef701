package notation

import (
	"math/big"
	"regexp"
	"slices"
	"strings"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/input/formula"
)

// A ring is what a text says that its numbers, polynomials or matrices lie in. It
// is read so that no curve over a finite field passes for one over Q.
type ring struct {
	kind      ringKind
	generator func(declared *clause) (algebraic.Number, error) // of a field, if it has one
	variable  string                                           // of polynomials, if it was named
}

type ringKind int

const (
	numbers ringKind = iota + 1
	extraNumbers
	quadraticField
	numberField
	cyclotomicField
	polynomials
	variables // no ring, but declared like one
	matrices
)

var constructors = byWord(map[ringKind]string{
	numbers:         "Rationals RationalField Integers IntegerRing rational_field UniversalCyclotomicField",
	extraNumbers:    "RationalsExtra RationalsAsNumberField",
	quadraticField:  "QuadraticField quadratic_field",
	numberField:     "NumberField number_field NumberFieldExtra BaseNumberFieldExtra ext extension",
	cyclotomicField: "CyclotomicField cyclotomic_field",
	polynomials:     "PolynomialRing polynomial_ring PolynomialAlgebra",
	variables:       "polygen polygens var symbols Symbol Indeterminate",
	matrices:        "MatrixRing MatrixAlgebra MatrixSpace matrix_space",
})

// byWord turns lists of words round.
func byWord[T comparable](lists map[T]string) map[string]T {
	kinds := map[string]T{}
	for kind, list := range lists {
		for _, word := range strings.Fields(list) {
			kinds[word] = kind
		}
	}
	return kinds
}

var (
	rationals = strings.Fields("Q QQ ℚ ZZ QQ_I ZZ_I EX QQbar AA SR Rationals QQFieldElem ZZRingElem Int Int64 BigInt")
	// These names are taken for rings even when the paste has lost their declarations.
	usualPolynomials = strings.Fields("R P S Qx QQx Zx ZZx Kx Rx Px Qt QQt Zt ZZt Kt Rt Pt QQPolyRingElem ZZPolyRingElem")
	usualNumbers     = strings.Fields("K O OK O_K AbsSimpleNumFieldElem")
)

func isRingName(name string) bool {
	return slices.Contains(rationals, name) || slices.Contains(usualPolynomials, name) || slices.Contains(usualNumbers, name)
}

// declaredKind returns the kind of ring that n is written as, or 0.
func declaredKind(n formula.Node) ringKind {
	d, _ := n.Means.(*definition)
	switch {
	case d != nil && d.role == aRing && d.Start < n.Start && !d.generator && owner(n.Text) == n.Text:
		return declaredKind(d.Node)
	case d == nil && n.Kind == formula.Name && slices.Contains(rationals, n.Text):
		return numbers
	case n.Kind != formula.Call || isIndexing(n):
		return 0
	case n.Args[0].Kind == formula.Name && n.Args[0].Means == nil && constructors[n.Args[0].Text] != 0:
		return constructors[n.Args[0].Text]
	case n.Text == "[" && functions[n.Args[0].Text] == 0 && !slices.ContainsFunc(n.Args[1].Args, isValue): // QQ['x']
		return polynomials
	}
	return 0
}

// isValue tells a value from the name of a variable, or an option, among the arguments of a ring.
func isValue(n formula.Node) bool {
	switch n.Kind {
	case formula.Name:
		return isNamedRoot(n.Text)
	case formula.Quoted:
		return !variableNames.MatchString(n.Text)
	case formula.Equation:
		return !slices.Contains([]string{"name", "names", "embedding", "cached"}, n.Args[0].Text)
	default:
		return true
	}
}

var variableNames = regexp.MustCompile(`^\pL[\pL0-9_, ]*$`)

// ring reads n as a ring over a number field.
func (s *scope) ring(n formula.Node) (r ring, err error) {
	switch d, kind := s.definition(n), constructors[s.function(n)]; {
	case n.Kind == formula.Bad:
		return r, n.Err()
	case d != nil && !d.generator:
		err = s.during(d, func() (err error) { r, err = s.ring(d.Node); return err })
		if r.kind == polynomials && d.generators != nil {
			r.variable = d.generators[0]
		}
		return r, err
	case n.Kind == formula.Name && (slices.Contains(rationals, n.Text) || slices.Contains(usualNumbers, n.Text)):
		return ring{kind: numbers}, nil
	case n.Kind == formula.Name && slices.Contains(usualPolynomials, n.Text):
		return ring{kind: polynomials}, nil
	case n.Kind == formula.Name:
		return r, n.Errorf("%s is not defined, and is no function or ring that is known here", abridge(n.Text))
	case n.Kind != formula.Call || n.Args[1].Kind != formula.List:
		return r, n.Errorf("want %s, or polynomials over one", wantField)
	case kind != 0:
		return s.construct(n, kind, n.Args[1].Args)
	}
	callee, args := n.Args[0], n.Args[1].Args
	if _, err := s.ring(callee); err != nil {
		return r, callee.Errorf("want %s, or polynomials over one", wantField)
	}
	if declaredKind(n) == polynomials {
		return ring{kind: polynomials}, nil
	}
	// Q(√2, √3): its roots are adjoined only if they are used.
	for _, arg := range args {
		if err := everyWay(s.subject, func(inner *scope) error {
			inner.active, inner.discriminant, inner.budget = s.active, s.discriminant, s.budget
			x, err := inner.number(arg)
			if s.budget = inner.budget; err == nil && x.Degree() == 1 {
				return arg.Errorf("want %s", wantField)
			}
			return err
		}); err != nil {
			return r, err
		}
	}
	if r.kind = numbers; len(args) == 1 {
		r.generator = func(*clause) (algebraic.Number, error) { return s.apart().number(args[0]) }
	}
	return r, nil
}

func (s *scope) construct(n formula.Node, kind ringKind, args []formula.Node) (r ring, err error) {
	switch r.kind = kind; {
	case kind == numbers && len(args) > 0: // Magma's Integers(7)
		return r, n.Errorf("want %s", wantField)
	case kind <= extraNumbers || kind == variables && (len(args) == 0 || args[0].Kind == formula.Quoted):
		return r, nil
	case len(args) == 0:
		return r, n.Errorf("want %s in the parentheses", wantField)
	case n.Args[0].Text == "ext" && args[0].Text == "|" && len(args[0].Args[1].Args) == 1:
		_, err = s.ring(args[0].Args[0])
		args = args[0].Args[1].Args
	case n.Args[0].Text == "extension" && len(args) > 1:
		_, err = s.ring(args[0])
		args = args[1:]
	}
	embedded := slices.ContainsFunc(args, func(m formula.Node) bool { return m.Kind == formula.Equation && m.Args[0].Text == "embedding" })
	for _, arg := range args[1:] {
		if isValue(arg) && arg.Kind != formula.Number {
			return r, arg.Errorf("want only the name of a variable here")
		}
	}
	if kind >= polynomials {
		_, err = s.ring(args[0])
		return r, err
	}
	r.generator = func(declared *clause) (x algebraic.Number, err error) {
		if kind == numberField {
			x, _, err = s.rootOf(args[0], declared.tag())
			return x, err
		}
		switch x, err = s.apart().number(args[0]); {
		case err != nil:
			return x, err
		case kind == cyclotomicField && embedded:
			return x, n.Errorf("this embedding is not read: leave it out")
		case kind == cyclotomicField:
			return s.rootOfUnity(x)
		case embedded: // either root
			return s.field.Root(declared.tag(), []algebraic.Number{x.Times(-1), algebraic.Zero, algebraic.One})
		}
		if q, ok := x.Rational(); declared.magma { // its generator is the root of the squarefree part
			if !ok || !q.Denom().Is(1) || q.Sign() == 0 || q.Num().Abs().Cmp(integer.New(1<<32)) >= 0 {
				return x, args[0].Errorf("want an integer below 2^32")
			}
			x = s.Integer(q.Num().Squarefree().Big())
		}
		return s.sqrt(x)
	}
	return r, err
}

func (s *scope) discriminantOf(n formula.Node) (*big.Int, error) {
	d, err := s.integer(n)
	if err == nil && d.Bit(1) != 0 {
		err = n.Errorf("want a discriminant: an integer that is 0 or 1 mod 4")
	}
	return d, err
}
