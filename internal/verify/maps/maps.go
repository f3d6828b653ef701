// Package maps proves that a certificate of maps is true: that the polarized Jacobian of each of its
// curves is the surface that it names. It uses no theta constant of genus 2, and no bound on denominators.
// The argument is in docs/believing/proofs.md, under "The maps". In reading order:
//
//	surface     the lattice, its Hermitian form, and vectors that generate it
//	model       the equation y² = f(x) has the stated invariants
//	witness     the ring F, and what a curve's entry names in it
//	identities  the elliptic curve, the maps to it, their degrees and their pairings
//	algebra     the package below: how an identity over F is proved
package maps

import (
	"fmt"
	"iter"
	"math/big"
	"sync"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/maps/algebra"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// Proved is a certificate of which every statement has been proved.
type Proved struct {
	Discriminant int
	Curves       []Curve // in the order of the file
}

// A Curve is the one with these invariants. Its polarized Jacobian is proved to be the
// surface with this T and polarization, which need not be reduced.
type Curve struct {
	T            [3]int64
	Polarization cert.Polarization
	Invariants   [3]*big.Rat
	Degrees      []int // of its maps
	Line         int
}

// Prove establishes all that a certificate says, given its head and its curves. It returns either
// what is proved or the failures, never both. It reads the curves to their end.
func Prove(head *cert.Maps, curves iter.Seq[cert.MappedCurve]) (*Proved, rule.Log) {
	o, failure := newOrder(head.Discriminant)
	if failure != nil {
		for range curves { // the caller compares them with the file
		}
		return nil, rule.Log{failure.At(head.Lines.Discriminant)}
	}
	var log rule.Log
	proved, id := &Proved{Discriminant: head.Discriminant}, 0
	first := map[string]int{} // has only true curves, and an order has finitely many
	for c := range curves {
		id++
		failures, key := o.prove(&c), fmt.Sprint(c.Invariants)
		if first[key] != 0 {
			failures.Add(rule.Broken("maps/distinct", "curve %d has the same invariants, and so the same surface", first[key]).At(c.Lines.Invariants))
		}
		for _, failure := range failures {
			log.Add(failure.In("curve", id))
		}
		if len(failures) == 0 {
			first[key], proved.Curves = id, append(proved.Curves, summary(&c))
		}
	}
	if id == 0 {
		log.Add(rule.Broken("maps/empty", "the list of curves is empty").At(head.Lines.Curves))
	}
	if len(log) > 0 {
		return nil, log
	}
	return proved, nil
}

func summary(c *cert.MappedCurve) Curve {
	s := Curve{T: c.T, Polarization: c.Polarization, Invariants: c.Invariants, Line: c.Lines.T}
	for _, m := range c.Maps {
		s.Degrees = append(s.Degrees, len(m.Numerator)-1)
	}
	return s
}

// An order is O = Z[w], with its class group.
type order struct {
	theta.CM
	classPolynomial func() ([]exact.Rat, bool) // computed once, when it is first needed
}

// newOrder establishes that D is a negative discriminant, fundamental or not.
func newOrder(D int) (*order, *rule.Failure) {
	if D >= 0 || D&3 > 1 {
		return nil, rule.Broken("maps/discriminant", "the discriminant is %d, want a negative number that is 0 or 1 mod 4", D)
	}
	o := &order{CM: theta.CM{Order: field.AnyOrder(D), Group: ideals.ClassGroup(D)}}
	o.classPolynomial = sync.OnceValues(func() ([]exact.Rat, bool) { return models.ClassPolynomial(&o.CM) })
	return o, nil
}

// prove establishes that the Jacobian of one curve is its surface. It stops at an entry of
// the wrong shape. Past that it lists every rule that is broken.
//
// The identities hold in F, and so at each of its places. Take the place of checkDegrees. The class polynomial is
// irreducible over Q(w), so that number field has an embedding in C with w ↦ w and j ↦ j(O). Then f is an equation
// of the curve, Y² = X³ + AX + B is C/O, and the maps φᵢ go from the one to the other, with φₖφᵢ† = ⟨vᵢ, vₖ⟩. So vᵢ ↦ φᵢ†
// is an isometry from Z⁴ into the homology of the Jacobian. Both lattices are unimodular, so it is onto.
func (o *order) prove(c *cert.MappedCurve) rule.Log {
	s, failure := newSurface(o.Order, c.T, c.Polarization)
	if failure != nil {
		return rule.Log{failure.At(c.Lines.Polarization)}
	}
	if failure = checkModelShape(c.Model); failure != nil {
		return rule.Log{failure.At(c.Lines.Model)}
	}
	k, log := newWitness(s, c)
	if len(log) > 0 {
		return log
	}
	log.Add(s.checkGenerated(c.Maps).At(c.Lines.Maps))
	if k.F.Pays(modelSteps(c.Model)) {
		log.Add(checkModel(c.Model, c.Invariants).At(c.Lines.Model))
		log.Add(k.checkIdentities(o, s, c)...)
	}
	if k.F.Exhausted() { // then a rule may have failed though it holds
		return rule.Log{rule.Broken("maps/limit", "could not decide: the curve needs numbers of more than %d bits, or work out of proportion to the length of its maps", algebra.MaxBits).At(c.Lines.NumberField)}
	}
	log.Add(k.checkDegrees().At(c.Lines.Maps))
	return log
}
