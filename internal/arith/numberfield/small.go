package numberfield

import (
	"slices"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// MaxSmallDegree is the greatest degree in which it pays to look for small numbers.
const MaxSmallDegree = 16

// Small returns the field that the numbers generate, with a monic m whose coefficients are small. Its
// t is a sum of a few short elements of an order that is maximal at the small primes. That order
// is built from those of the fields of each number, where the work is far less. If it has no short
// basis, as when large primes ramify, the search succeeds but the field is nil.
func Small(numbers ...Conjugates) (*Field, bool) {
	var whole ring
	var used []Conjugates
	for _, x := range numbers {
		degree := Degree(append(used, x)...)
		if degree == len(whole.basis) {
			continue
		}
		used = append(used, x)
		part, ok := ringOf(x)
		if ok && part.basis != nil && len(part.basis) < degree {
			part, ok = whole.join(part)
		}
		if whole = part; !ok || whole.basis == nil {
			return nil, ok
		}
	}
	var best Conjugates
	least := 0
	for i := range whole.basis {
		t := primitive(slices.Concat(whole.basis[i:], whole.basis[:i]))
		if size := t.discriminantSize(); best == nil || size < least {
			best, least = t, size
		}
	}
	f, ok := New(best)
	return f, ok && f.isMonic()
}

func (f *Field) isMonic() bool { return f.m[f.Degree()].Is(1) }

// discriminantSize returns about log₂ of the square root of the discriminant of x.
func (x Conjugates) discriminantSize() int {
	values, product := x.all(), approx.New(1, 0, 32)
	for i, y := range values {
		for _, z := range values[:i] {
			product = product.Mul(y.Sub(z).WithPrecision(32))
		}
	}
	return product.Size()
}

// A ring is an order of a subfield, known by a reduced basis.
type ring struct {
	basis  []Conjugates // nil if it has no short one
	primes []int64      // among them are the small ones that ramify
}

// ringOf returns an order in the field of x. If x is a root of aₙXⁿ + … + a₀, then 1, aₙx,
// aₙx² + aₙ₋₁x, … span a ring with the discriminant of that polynomial.
func ringOf(x Conjugates) (ring, bool) {
	m, ok := x.polynomial()
	if !ok {
		return ring{}, false
	}
	n, p := len(m)-1, approximate(m, x.precision())
	generators := []Conjugates{Each(len(x), func(int) approx.Complex { return approx.New(1, 0, x.precision()) })}
	for k := n; k > 1; k-- {
		generators = append(generators, Each(len(x), func(i int) approx.Complex { return p[k:].At(x[i]).Mul(x[i]) }))
	}
	return enlarge(generators, func(int64) bool { return true })
}

// join returns an order in the compositum. The products are maximal where only one ring ramifies.
func (r ring) join(s ring) (ring, bool) {
	var products []Conjugates
	for _, x := range r.basis {
		for _, y := range s.basis {
			products = append(products, x.mul(y))
		}
	}
	return enlarge(products, func(p int64) bool { return slices.Contains(r.primes, p) && slices.Contains(s.primes, p) })
}

// enlarge takes numbers that span a ring, and makes that maximal at the doubtful small primes.
func enlarge(generators []Conjugates, doubtful func(p int64) bool) (ring, bool) {
	prec := generators[0].precision()
	f, ok := New(primitive(slices.Concat(generators[1:], generators[:1])))
	if !ok || !f.isMonic() {
		return ring{}, false
	}
	numerators, den, ok := f.Embed(prec).timesSlope(generators...)
	if !ok || !den.Is(1) {
		return ring{}, false
	}
	inverse, ok := f.overSlope(rows.Unit(f.Degree(), 0, one))
	if !ok {
		return ring{}, false
	}
	divide := f.multiples(inverse[0].Num)
	for i, x := range numerators {
		numerators[i] = divide.Combine(x)
	}
	o := f.span(numerators, inverse[0].Den)
	primes, _ := inverse[0].Den.SmallPrimes()
	for _, p := range primes {
		if doubtful(p) {
			o = o.maximalAt(p)
		}
	}
	return ring{o.reducedBasis(prec), primes}, true
}

// reducedBasis returns a basis that is short at all places, or nil. Reducing a long one to the end can take minutes.
func (o order) reducedBasis(prec int) []Conjugates {
	const guard, shortBits = 16, 20
	skew := o.den.BitLen() + o.field.Degree()*(max(approx.Size(o.field.t...), 0)+1) // the bits that the change of basis can cancel
	e, width := o.field.Embed(max(prec, skew+64)+2*skew), 2*len(o.field.t)
	lattice := make(rows.Matrix, len(o.rows))
	for i, row := range o.rows {
		for _, value := range e.Conjugates(Element{row, o.den}) {
			re, im := value.Fixed(skew + guard)
			lattice[i] = append(lattice[i], integer.FromBig(re), integer.FromBig(im))
		}
		lattice[i] = append(lattice[i], row...)
	}
	lattice = lattice.Shorten(width)
	if slices.ContainsFunc(lattice, func(row rows.Row) bool { return row[:width].BitLen() > skew+guard+shortBits }) {
		return nil
	}
	var basis []Conjugates
	for _, row := range lattice.Reduce(width) {
		x := e.Conjugates(Element{row[width:], o.den})
		basis = append(basis, Each(len(x), func(i int) approx.Complex { return x[i].WithPrecision(prec) }))
	}
	return basis
}
