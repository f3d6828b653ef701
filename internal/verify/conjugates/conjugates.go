// Package conjugates proves the field of moduli of each class (§3.3 of the paper).
//
// An ideal 𝔞 stands for a Galois conjugate (E^σ)² of E², with lattice 𝔞 × 𝔞.
// That is isomorphic to E² only if 𝔞² is principal (Prop. 2.1), so the classes
// of order at most 2 are the only ones that can fix a polarization.
package conjugates

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// Galois is the action of the class group on the classes of one certificate.
type Galois struct {
	order       *field.Order
	classNumber int
	ideals      []ideals.Ideal
	classes     []cert.Class
	characters  []character // nil unless the class group has exponent at most 2
}

// New takes ideals that represent each class of order at most 2 once.
func New(o *field.Order, classNumber int, list []ideals.Ideal, classes []cert.Class) *Galois {
	g := &Galois{order: o, classNumber: classNumber, ideals: list, classes: classes}
	if len(list) == classNumber {
		g.characters = genusCharacters(o.Discriminant, list)
	}
	return g
}

// Check establishes each conjugate of the class in position id, and from them its field of moduli.
//
// The classes are distinct, so a conjugate that is another class is not this
// one: the stabiliser S is known exactly. Complex conjugation fixes every
// class (Lemma 3.15), so the field of moduli has degree h/|S|: see docs/proofs.md.
func (g *Galois) Check(id int) (log rule.Log) {
	c := &g.classes[id-1]
	if len(c.Conjugates) != len(g.ideals) {
		return rule.Log{rule.Broken("fields/each-ideal", "there are %d conjugates for %d ideals", len(c.Conjugates), len(g.ideals)).At(c.Lines.Conjugates)}
	}
	var stabiliser []int
	m := g.order.ReadMatrix(c.Form)
	for i, stated := range c.Conjugates {
		log.Add(g.conjugate(m, i, stated).At(stated.Line).In("ideal", i+1))
		if stated.To == id {
			stabiliser = append(stabiliser, i)
		}
	}
	if len(log) == 0 {
		log.Add(g.fieldOfModuli(c.FieldOfModuli, stabiliser).At(c.Lines.FieldOfModuli))
	}
	return log
}

// conjugate establishes that ideal i takes M to the stated class.
func (g *Galois) conjugate(m field.Matrix, i int, stated cert.Conjugate) *rule.Failure {
	if stated.Ideal != i+1 {
		return rule.Broken("fields/each-ideal", "the conjugate in this position is for ideal %d", stated.Ideal)
	}
	if stated.To < 1 || stated.To > len(g.classes) {
		return rule.Broken("fields/target", "there is no class %d", stated.To)
	}
	return CheckWitness(g.ideals[i], m, g.order.ReadMatrix(stated.P), &g.classes[stated.To-1])
}

// CheckWitness establishes that 𝔞, of norm n, takes M to the form M′ of the target.
// If P has entries in 𝔞 and P* M P = nM′, then det P lies in 𝔞² and has its norm.
// So P maps O² onto 𝔞 × 𝔞, and is the isomorphism in the proof of Prop. 3.14.
func CheckWitness(a ideals.Ideal, m, p field.Matrix, target *cert.Class) *rule.Failure {
	for _, entry := range [4]field.Element{p[0][0], p[0][1], p[1][0], p[1][1]} {
		if !a.Contains(entry) {
			return rule.Broken("fields/entries", "the entry %v of P is not in the ideal", entry)
		}
	}
	want := m[0][0].Order.ReadMatrix(target.Form).Times(a.Norm)
	if got := p.Star().Mul(m).Mul(p); !got.Equal(want) {
		return rule.Broken("fields/equation", "P* M P is %v, want %v times the form of class %d", got, a.Norm, target.ID)
	}
	return nil
}

// fieldOfModuli establishes that the stated field is the one that S fixes.
func (g *Galois) fieldOfModuli(stated cert.FieldOfModuli, stabiliser []int) *rule.Failure {
	if int64(stated.Degree)*int64(len(stabiliser)) != int64(g.classNumber) {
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
