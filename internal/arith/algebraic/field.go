package algebraic

import (
	"fmt"
	"slices"
	"strings"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
)

// MaxDegree limits the degree of a field over Q.
const MaxDegree = 32

var errDegree = fmt.Errorf("the roots give a number field past the limit of degree %d", MaxDegree)

// A Field starts as Q.
type Field struct {
	// Choose picks one of n roots that are not conjugate over the field, when nothing says which is meant.
	Choose func(n int) int

	floors        []*floor
	onlyQuadratic bool              // the last polynomial had degree 2
	roots         map[string]Number // those that were asked for
}

// Degree returns the degree over Q.
func (f *Field) Degree() int {
	if f.floors == nil {
		return 1
	}
	return f.floors[len(f.floors)-1].degree
}

// Roots counts the roots that were asked for.
func (f *Field) Roots() int { return len(f.roots) }

// HasOneRoot reports whether a single root made the field. Then its other choices give the conjugate numbers.
func (f *Field) HasOneRoot() bool { return len(f.roots) == 1 && f.Degree() == 2 && f.onlyQuadratic }

func (f *Field) remember(key string, find func() (Number, error)) (x Number, err error) {
	x, ok := f.roots[key]
	if !ok {
		if x, err = find(); f.roots == nil {
			f.roots = map[string]Number{}
		}
		if err == nil {
			f.roots[key] = x
		}
	}
	return x, err
}

// Radical returns the principal n-th root of x, for a small n > 0. A root of unity is a power of one of −1.
func (f *Field) Radical(x Number, n int) (Number, error) {
	if n == 1 || x.IsZero() {
		return x, nil
	}
	base := x.String()
	return f.remember(fmt.Sprint(n, " ", base), func() (Number, error) {
		if q, ok := x.Rational(); ok && n == 2 {
			return f.sqrt(q)
		}
		p := integer.New(int64(n)).Factor()[0].Prime
		inner, err := f.Radical(x, n/p)
		if err != nil {
			return Zero, err
		}
		return f.adjoin(binomial(inner, p), inner.principal(p), radical(base, n))
	})
}

// binomial returns tⁿ − x.
func binomial(x Number, n int) polynomial[Number] {
	m := slices.Repeat(polynomial[Number]{Zero}, n+1)
	m[0], m[n] = x.Times(-1), One
	return m
}

func radical(base string, n int) func(k int) string {
	return func(k int) string {
		if n == 2 {
			return "sqrt(" + base + ")"
		} else if strings.Trim(base, "0123456789") != "" {
			return fmt.Sprintf("(%s)^(%v)", base, One.Times(int64(k)).Over(int64(n)))
		}
		return fmt.Sprintf("%s^(%v)", base, One.Times(int64(k)).Over(int64(n)))
	}
}

// sqrt returns √q as a multiple of the root of an integer.
func (f *Field) sqrt(q rational.Q) (Number, error) {
	if root, ok := q.Sqrt(); ok {
		return Of(root), nil
	}
	for _, fl := range f.floors {
		if d, ok := fl.modulus[0].Times(-1).Rational(); ok && fl.power(1) == radical(d.String(), 2)(1) {
			if multiple, ok := q.Quo(d).Sqrt(); ok {
				return fl.generator().Mul(Of(multiple)), nil
			}
		}
	}
	denominator := rational.FromInt(q.Denom())
	if root, ok := denominator.Sqrt(); ok {
		denominator = root
	}
	d := Of(q.Mul(denominator).Mul(denominator))
	root, err := f.adjoin(binomial(d, 2), d.principal(2), radical(d.String(), 2))
	return root.Quo(Of(denominator)), err
}

func (f *floor) generator() Number { return f.at(polynomial[Number]{Zero, One}) }

// Root returns a root of Σ m[i]·tⁱ, which is not constant: the same one whenever the name and the polynomial are the same.
func (f *Field) Root(name string, m []Number) (Number, error) {
	monic := polynomial[Number](m).scale(One.Quo(m[len(m)-1]))
	f.onlyQuadratic = len(m) == 3
	var spelled string
	for i, c := range slices.Backward(monic) {
		term := c.String()
		if c.above != nil {
			term = "(" + term + ")"
		}
		if i > 0 {
			term = strings.TrimSuffix(fmt.Sprintf("%s*_Z^%d", term, i), "^1")
		}
		if !c.IsZero() {
			spelled += "+" + term
		}
	}
	spelled = "RootOf(" + strings.NewReplacer("+-1*_Z", "-_Z", "+1*_Z", "+_Z", "+-", "-").Replace(spelled)[1:] + ")"
	return f.remember(name+" "+spelled, func() (Number, error) {
		return f.adjoin(monic, anywhere, func(k int) string { return strings.TrimSuffix(fmt.Sprint(spelled, "^", k), "^1") })
	})
}

// adjoin returns a root of m in the disc. If that is not in the field, it is the generator of a new floor.
func (f *Field) adjoin(m polynomial[Number], value disc, spell func(int) string) (Number, error) {
	if !isQuadratic(m, spell) {
		factors, err := f.factor(m)
		if err != nil {
			return Zero, err
		}
		m = f.pick(factors, value)
	}
	if isQuadratic(m, spell) { // it is spelled with a square root
		center := m[1].Over(-2)
		root, err := f.sqrt(center.Mul(center).Sub(m[0]).q)
		if err != nil {
			return Zero, err
		}
		m = f.pick([]polynomial[Number]{binomial(center.Add(root), 1), binomial(center.Sub(root), 1)}, value)
	}
	switch degree := f.Degree() * m.degree(); {
	case m.degree() == 1:
		return m[0].Times(-1), nil
	case degree > MaxDegree:
		return Zero, errDegree
	default:
		f.floors = append(f.floors, &floor{degree, m, spell, value})
		return f.floors[len(f.floors)-1].generator(), nil
	}
}

// isQuadratic reports whether m has degree 2 over Q, and its root is not yet spelled as a square root.
func isQuadratic(m polynomial[Number], spell func(int) string) bool {
	return m.degree() == 2 && m[0].above == nil && m[1].above == nil && !strings.HasPrefix(spell(1), "sqrt")
}

// pick returns the factor that is zero in the disc, or else the chosen one of those that may be.
func (f *Field) pick(factors []polynomial[Number], value disc) polynomial[Number] {
	if possible := slices.DeleteFunc(slices.Clone(factors), value.excludes); len(possible) > 0 {
		factors = possible
	}
	if len(factors) == 1 {
		return factors[0]
	}
	return factors[f.Choose(len(factors))]
}
