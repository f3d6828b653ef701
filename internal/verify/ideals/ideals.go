package ideals

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/rule"
)

// An Ideal is a nonzero ideal of O whose class has order 1 or 2.
type Ideal struct {
	Norm  exact.Int
	Class Binary
	x, y  field.Element // a Z-basis
}

// area returns the determinant of x and y on the basis 1, w.
func area(x, y field.Element) exact.Int { return x.U.Mul(y.V).Sub(x.V.Mul(y.U)) }

// Contains reports whether z is in the ideal, by Cramer's rule.
func (a Ideal) Contains(z field.Element) bool {
	return area(a.x, z).Mod(a.Norm).Is(0) && area(z, a.y).Mod(a.Norm).Is(0)
}

// New establishes that the generators are a Z-basis of an ideal that has
// the stated norm and whose class has order at most 2.
func New(o *field.Order, stated cert.Ideal) (Ideal, *rule.Failure) {
	x, y, n := o.Read(stated.Generators[0]), o.Read(stated.Generators[1]), exact.Int(stated.Norm)
	a := Ideal{Norm: n, x: x, y: y}
	if index := area(x, y).Abs(); index.Is(0) || index.Cmp(n) != 0 {
		return a, rule.Broken("ideals/norm", "the generators span a subgroup of determinant %v, want the positive norm %v", index, n)
	}
	if w := o.Element(exact.N(0), exact.N(1)); !a.Contains(w.Mul(x)) || !a.Contains(w.Mul(y)) {
		return a, rule.Broken("ideals/ideal", "the Z-span of %v and %v is not closed under multiplication by w", x, y)
	}
	// N(sx + ty)/n is the binary form of the class or of its inverse.
	a.Class = Reduce(x.Norm().Div(n), x.Mul(y.Conj()).Trace().Div(n), y.Norm().Div(n))
	if !a.Class.Ambiguous() {
		return a, rule.Broken("ideals/order", "its class, the binary form %v, has order above 2", a.Class)
	}
	return a, nil
}

// Check establishes that the stated ideals represent each class of order at
// most 2 exactly once. If the log is not empty, the ideals are of no use.
func Check(o *field.Order, group []Binary, c *cert.Polarizations) (list []Ideal, log rule.Log) {
	seen := map[Binary]int{}
	for i, stated := range c.Ideals {
		a, failure := New(o, stated)
		if stated.ID != i+1 {
			log.Add(rule.Broken("ideals/id", "its position in the list is %d", i+1).At(stated.Line).In("ideal", stated.ID))
		}
		if failure != nil {
			log.Add(failure.At(stated.Line).In("ideal", stated.ID))
			continue
		}
		if twin, ok := seen[a.Class]; ok {
			log.Add(rule.Broken("ideals/distinct", "it is in the class of ideal %d", twin).At(stated.Line).In("ideal", stated.ID))
		}
		seen[a.Class], list = stated.ID, append(list, a)
	}
	missing := slices.DeleteFunc(slices.Clone(group), func(f Binary) bool {
		_, ok := seen[f]
		return ok || !f.Ambiguous()
	})
	if len(missing) > 0 {
		log.Add(rule.Broken("ideals/complete", "no ideal represents the binary forms %v", missing).At(c.Lines.Ideals))
	}
	return list, log
}
