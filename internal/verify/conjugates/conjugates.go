// Package conjugates proves the field of moduli of each class (§3.3 of the paper).
//
// An ideal 𝔞 stands for a Galois conjugate (E^σ)² of E², with lattice 𝔞 × 𝔞.
// That is isomorphic to E² only if 𝔞² is principal (Prop. 2.1), so the classes
// of order at most 2 are the only ones that can fix a polarization.
package conjugates

import (
	"maps"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// Galois is the action of the class group on the classes of one certificate.
type Galois struct {
	order       *field.Order
	classNumber int
	ideals      []ideals.Ideal
	waiting     map[int][]link // by the id of a class that is still to come
	characters  []character    // nil unless the class group has exponent at most 2
}

// New takes ideals that represent each class of order at most 2 once.
func New(o *field.Order, classNumber int, list []ideals.Ideal) *Galois {
	g := &Galois{order: o, classNumber: classNumber, ideals: list, waiting: map[int][]link{}}
	if len(list) == classNumber {
		g.characters = genusCharacters(o.Discriminant, list)
	}
	return g
}

// Check establishes each conjugate of the class in position id, and from them its field of moduli.
// It is given the forms read so far. A conjugate that names a later one is left to Postpone.
//
// The classes are distinct, so a conjugate that is another class is not this
// one: the stabiliser S is known exactly. Complex conjugation fixes every
// class (Lemma 3.15), so the field of moduli has degree h/|S|: see docs/believing/proofs.md.
func (g *Galois) Check(id int, c *cert.Class, forms []cert.Matrix) (log rule.Log) {
	if len(c.Conjugates) != len(g.ideals) {
		return rule.Log{rule.Broken("fields/each-ideal", "there are %d conjugates for %d ideals", len(c.Conjugates), len(g.ideals)).At(c.Lines.Conjugates)}
	}
	var stabiliser []int
	for i, stated := range c.Conjugates {
		if stated.To <= len(forms) {
			log.Add(g.conjugate(link{id, i, stated}, forms))
		}
		if stated.To == id {
			stabiliser = append(stabiliser, i)
		}
	}
	if len(log) == 0 {
		log.Add(g.fieldOfModuli(c.FieldOfModuli, stabiliser).At(c.Lines.FieldOfModuli))
	}
	return log
}

// A link is the conjugate at index i in the list of the class in position from.
type link struct {
	from, i int
	cert.Conjugate
}

// conjugate establishes that ideal i takes the one class to the other.
func (g *Galois) conjugate(l link, forms []cert.Matrix) (failure *rule.Failure) {
	switch {
	case l.Ideal != l.i+1:
		failure = rule.Broken("fields/each-ideal", "the conjugate in this position is for ideal %d", l.Ideal)
	case l.To < 1 || l.To > len(forms):
		failure = rule.Broken("fields/target", "there is no class %d", l.To)
	default:
		failure = CheckWitness(g.ideals[l.i], g.order.ReadMatrix(forms[l.from-1]), g.order.ReadMatrix(l.P), l.To, forms[l.To-1])
	}
	return failure.At(l.Line).In("ideal", l.i+1)
}

// Postpone keeps, for Settle, the conjugates that Check left out when so many forms were read.
func (g *Galois) Postpone(id int, c *cert.Class, read int) {
	for i, stated := range c.Conjugates {
		if stated.To > read && len(c.Conjugates) == len(g.ideals) {
			g.waiting[stated.To] = append(g.waiting[stated.To], link{id, i, stated})
		}
	}
}

// Waiting returns the ids, in order, for which a conjugate still waits.
func (g *Galois) Waiting() []int { return slices.Sorted(maps.Keys(g.waiting)) }

// Settle establishes the conjugates that wait for the classes with these ids.
func (g *Galois) Settle(ids []int, forms []cert.Matrix) rule.Log {
	logs := parallel.Map(len(ids), func(k int) (log rule.Log) {
		for _, l := range g.waiting[ids[k]] {
			log.Add(g.conjugate(l, forms).In("class", l.from))
		}
		return log
	})
	for _, id := range ids {
		delete(g.waiting, id)
	}
	return slices.Concat(logs...)
}

// CheckWitness establishes that 𝔞, of norm n, takes M to the form M′ of the class with the id to.
// If P has entries in 𝔞 and P* M P = nM′, then det P lies in 𝔞² and has its norm.
// So P maps O² onto 𝔞 × 𝔞, and is the isomorphism in the proof of Prop. 3.14.
func CheckWitness(a ideals.Ideal, m, p field.Matrix, to int, target cert.Matrix) *rule.Failure {
	for _, entry := range [4]field.Element{p[0][0], p[0][1], p[1][0], p[1][1]} {
		if !a.Contains(entry) {
			return rule.Broken("fields/entries", "the entry %v of P is not in the ideal", entry)
		}
	}
	want := m[0][0].Order.ReadMatrix(target).Times(a.Norm)
	if got := p.Star().Mul(m).Mul(p); !got.Equal(want) {
		return rule.Broken("fields/equation", "P* M P is %v, want %v times the form of class %d", got, a.Norm, to)
	}
	return nil
}

// fieldOfModuli establishes that the stated field is the one that S fixes.
func (g *Galois) fieldOfModuli(stated cert.FieldOfModuli, stabiliser []int) *rule.Failure {
	if !exact.N(stated.Degree).Mul(exact.N(len(stabiliser))).Is(g.classNumber) {
		return rule.Broken("fields/degree", "the degree is given as %d, but %d of the %d ideal classes fix the form", stated.Degree, len(stabiliser), g.classNumber)
	}
	if stated.HasSquareRoots != (g.characters != nil) {
		return rule.Broken("fields/square-roots", "square_roots must be present exactly when the class group has exponent at most 2")
	}
	if want := squareRoots(g.characters, stabiliser); !slices.Equal(stated.SquareRoots, want) {
		return rule.Broken("fields/square-roots", "square_roots is %v, want %v", stated.SquareRoots, want)
	}
	return nil
}
