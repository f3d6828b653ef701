package notation

import (
	"math/big"

	"cmsquares/internal/arith/rational"
	"cmsquares/internal/arith/surd"
	"cmsquares/internal/input/formula"
)

// A root is center + √square, with a square root that is positive or has positive imaginary part.
type root struct {
	center, square *big.Rat
	either         bool // only its polynomial was given, so it may as well be center − √square
}

// generatorOf returns the w of a discriminant.
func generatorOf(discriminant *big.Int) *root {
	return &root{center: big.NewRat(int64(discriminant.Bit(0)), 2), square: new(big.Rat).SetFrac(discriminant, big.NewInt(4))}
}

var (
	imaginaryUnit = generatorOf(big.NewInt(-4))
	constants     = map[string]*root{
		"I": imaginaryUnit, "i": imaginaryUnit, "im": imaginaryUnit, "zeta4": imaginaryUnit,
		"zeta3": {center: big.NewRat(-1, 2), square: big.NewRat(-3, 4)}, "zeta6": generatorOf(big.NewInt(-3)),
	}
)

func newRoot(at formula.Node, center, square *big.Rat, either bool) (*root, error) {
	if _, ok := rational.FromRat(square).Sqrt(); ok {
		return nil, at.Errorf("this gives no quadratic field: its roots are rational")
	}
	return &root{center, square, either}, nil
}

// adjoin returns the value of a root. The first irrational one fixes the field.
func (s *scope) adjoin(at formula.Node, r *root) (formula.Polynomial, error) {
	square := rational.FromRat(r.square)
	words := int64(10 + (r.square.Num().BitLen()+r.square.Denom().BitLen())/64)
	if err := s.Spend(words * words); err != nil {
		return nil, err
	}
	if x, ok := square.Sqrt(); ok {
		return formula.Constant(new(big.Rat).Add(r.center, x.Rat())), nil
	}
	if s.Radicand == nil {
		s.first, s.Radicand = r, radicand(square)
	}
	multiple, ok := square.Quo(rational.FromRat(s.Radicand)).Sqrt()
	switch same := r.center.Cmp(s.first.center) == 0 && r.square.Cmp(s.first.square) == 0 && r.either == s.first.either; {
	case !ok:
		return nil, at.Errorf("this is not in Q(√%s): want one quadratic field", abridge(s.Radicand.RatString()))
	case (r.either || s.first.either) && !same:
		return nil, at.Errorf("this is ambiguous: a root given by its polynomial may have +√ or −√; write all in terms of one root")
	}
	return s.AddProduct(formula.Constant(r.center), formula.Constant(multiple.Rat()), formula.Variable(formula.Root))
}

// radicand returns an integer with the same square root, up to a rational factor.
func radicand(square rational.Q) *big.Rat {
	if _, ok := rational.FromInt(square.Denom()).Sqrt(); ok {
		return rational.FromInt(square.Num()).Rat()
	}
	return rational.FromInt(square.Num().Mul(square.Denom())).Rat()
}

// minimalPolynomial reads a quadratic polynomial or equation, and returns a root and the name of the variable.
func (s *scope) minimalPolynomial(n formula.Node) (*root, string, error) {
	inner := s.apart()
	f, err := inner.difference(n)
	if err != nil {
		return nil, "", err
	}
	if len(inner.variables) != 1 || f.Degree(0) != 2 || f.Degree(formula.Root) > 0 {
		return nil, "", n.Errorf("want a polynomial of degree 2 over Q: only %s is read", wantField)
	}
	a, b, c := rational.FromRat(f.Coefficient(2, 0)), rational.FromRat(f.Coefficient(1, 0)), rational.FromRat(f.Coefficient(0, 0))
	center := b.Quo(a).Over(-2)
	r, err := newRoot(n, center.Rat(), center.Mul(center).Sub(c.Quo(a)).Rat(), true)
	return r, inner.variables[0].Text, err
}

// irrational reads a number u + v·√d with v ≠ 0, without fixing the field. The root is nil if v < 0.
func (s *scope) irrational(n formula.Node) (*root, error) {
	inner := s.apart()
	x, err := inner.number(n)
	if err != nil {
		return nil, err
	}
	u, isRational := x.Rational()
	if isRational {
		return nil, n.Errorf("want %s", wantField)
	}
	if v, d := x.Root(); v.Sign() > 0 {
		return &root{u.Rat(), v.Mul(v).Mul(d).Rat(), inner.first.either}, nil
	}
	return nil, nil
}

// rational reads a rational number.
func (s *scope) rational(n formula.Node) (*big.Rat, error) {
	x, err := s.apart().number(n)
	if err != nil {
		return nil, err
	}
	if u, ok := x.Rational(); ok {
		return u.Rat(), nil
	}
	return nil, n.Errorf("want a rational number")
}

// number reads a number of the field.
func (s *scope) number(n formula.Node) (surd.Number, error) {
	f, err := s.Value(n)
	if err != nil {
		return surd.Number{}, err
	}
	if !f.IsConstant() {
		return surd.Number{}, s.undefined(s.variableOf(f, n))
	}
	x := surd.Zero
	for _, t := range f {
		x = x.Add(s.coefficient(t))
	}
	return x, nil
}

// coefficient returns a term without its variables.
func (s *scope) coefficient(t formula.Term) surd.Number {
	c := rational.FromRat(t.Coefficient)
	if t.Monomial[formula.Root] == 0 {
		return surd.Of(c)
	}
	return surd.New(rational.New(0), c, rational.FromRat(s.Radicand))
}
