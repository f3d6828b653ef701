// Package endomorphism computes, inside End(E²) = M₂(O), how the class group
// permutes the polarizations: the matrices P of Proposition 3.14, and from them
// the fields of moduli (§3.3 of the paper).
package endomorphism

import (
	"slices"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/lattice"
)

// An Action is the action of the ideal classes of order at most 2 on the
// classes of forms. Classes and ideals are named by their indices.
type Action struct {
	Order   *quadratic.Order
	Group   quadratic.ClassGroup
	Classes []*lattice.Class

	table  [][]quadratic.Product
	places []place // of each class
}

// A Conjugate of a class M by an ideal 𝔞 is the class To, with a P in M₂(𝔞) for
// which P* M P is N𝔞 times the form of To.
type Conjugate struct {
	To int
	P  quadratic.Matrix
}

// An orbit holds the conjugates of its first class, and the field of moduli that all share.
type orbit struct {
	conjugates []Conjugate
	field      FieldOfModuli
}

// A place says that a class is the conjugate by an ideal of the first class of an orbit.
type place struct {
	orbit *orbit
	ideal int
}

// NewAction finds all the classes of a fundamental discriminant and their
// orbits. The conjugate of M by 𝔞 is 𝔞 × 𝔞 with the form M/N𝔞, and any basis
// that reduces this lattice is a matrix P.
func NewAction(discriminant int) *Action {
	return NewActionWithProgress(discriminant, func(float64) {})
}

// NewActionWithProgress is NewAction. It calls advance, concurrently, with shares of
// its work that add up to at most 1.
func NewActionWithProgress(discriminant int, advance func(share float64)) *Action {
	const enumerationShare, classesInStep = 0.6, 256
	o := quadratic.NewOrder(discriminant)
	group := o.ClassGroup()
	classes := lattice.Classes(o, group, func(share float64) { advance(enumerationShare * share) })
	action := &Action{o, group, classes, o.MultiplicationTable(group), make([]place, len(classes))}
	var modules []*lattice.Module
	for _, a := range group.TwoTorsion {
		modules = append(modules, lattice.NewModule(o, a, a))
	}
	fields := newGenusField(o, group)
	placed := 0
	for i, class := range classes {
		if action.places[i].orbit != nil {
			continue
		}
		conjugates := []Conjugate{{i, quadratic.Identity()}}
		for k := 1; k < len(modules); k++ {
			l := lattice.New(modules[k], class.Form, group.TwoTorsion[k].Norm())
			r := l.Reduce()
			conjugates = append(conjugates, Conjugate{action.Index(r.Form), r.Bases[0]})
		}
		orbit := &orbit{conjugates, fields.fixedField(conjugates)}
		for k, c := range slices.Backward(conjugates) {
			if action.places[c.To].orbit == nil {
				placed++
			}
			action.places[c.To] = place{orbit, k}
		}
		if placed >= classesInStep {
			advance((1 - enumerationShare) * float64(placed) / float64(len(classes)))
			placed = 0
		}
	}
	return action
}

// Index returns the index of the class of a reduced form.
func (a *Action) Index(reduced lattice.Form) int {
	i, found := slices.BinarySearchFunc(a.Classes, reduced, func(c *lattice.Class, m lattice.Form) int {
		return lattice.Compare(c.Form, m)
	})
	if !found {
		panic("endomorphism: the enumeration has missed the form " + reduced.String())
	}
	return i
}

// FieldOfModuli returns the field of moduli of a class.
func (a *Action) FieldOfModuli(class int) FieldOfModuli { return a.places[class].orbit.field }

// Conjugates returns the conjugates of a class by each ideal, with the least P.
//
// Let the class be the conjugate by 𝔞 of the first of its orbit, with matrix
// P_𝔞. If 𝔞𝔟 = λ𝔠, then λ·P_𝔞⁻¹·P_𝔠 is a matrix for 𝔟, and the others are its
// multiples on the left by automorphisms.
func (a *Action) Conjugates(class int) []Conjugate {
	o, place := a.Order, a.places[class]
	inverse, n := o.Inverse(place.orbit.conjugates[place.ideal].P)
	conjugates := make([]Conjugate, len(a.table))
	for k, product := range a.table[place.ideal] {
		c := place.orbit.conjugates[product.Index]
		p := o.ScaleMatrix(product.Factor, o.Compose(inverse, c.P)).Quo(n.Mul(a.Group.TwoTorsion[product.Index].Norm()))
		conjugates[k] = Conjugate{c.To, leastMultiple(o, a.Classes[class].Automorphisms, p)}
	}
	return conjugates
}

// leastMultiple returns the least g·P for g in a sorted group that contains −1.
func leastMultiple(o *quadratic.Order, group []quadratic.Matrix, p quadratic.Matrix) quadratic.Matrix {
	if len(group) == 2 {
		return slices.MinFunc([]quadratic.Matrix{p, p.Neg()}, quadratic.Compare)
	}
	least := p
	for _, g := range group {
		if q := o.Compose(g, p); quadratic.Compare(q, least) < 0 {
			least = q
		}
	}
	return least
}
