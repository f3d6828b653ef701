// Package surfaces proves that a certificate of surfaces is true: that it lists the
// principally polarized abelian surfaces which are isogenous to the square of a CM curve
// and have one order Z[w] as the centre of their endomorphisms. No claim of the paper
// rests on it. The arguments are in docs/believing/proofs.md. In reading order:
//
//	surface, plane   the seven integers, and the lattice that they give
//	reduced          no two are isomorphic; automorphisms
//	gluing           none is missing
//	conjugates       the Galois action
//	classes          all that, for the list of one certificate
//	curve            exact invariants
//	equation, number an equation, and where Mestre's conic has no point
//	surfaces         the whole certificate
//	classification   the package below: the candidate orders, and the theorem
package surfaces

import (
	"iter"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// Proved is a certificate of which every statement has been proved.
type Proved struct {
	*cert.Surfaces         // as it was given, so perhaps without its classes
	theta.CM               // the order and its class group
	Count            int   // of the classes
	Indecomposable   int   // of those
	Squares          int   // of those, with the principal T: polarizations on E²
	RationalProducts int   // the decomposable classes with field of moduli Q
	Stabilisers      []int // the numbers of ideal classes that fix a class, each once
	Curves           []Curve
}

// A prover holds the classes of a certificate while it is proved. A conjugate may name any of them.
type prover struct {
	*Proved
	classes []cert.Surface
}

// Prove establishes all that a certificate says, given its head and its classes, which it reads to
// their end. It returns either what is proved or the failures of the first stage that has any, never both.
func Prove(head *cert.Surfaces, classes iter.Seq[cert.Surface]) (*Proved, rule.Log) {
	o, failure := NewOrder(head.Discriminant)
	if failure != nil {
		classes(func(cert.Surface) bool { return true })
		return nil, rule.Log{failure.At(head.Lines.Discriminant)}
	}
	p := &prover{Proved: &Proved{Surfaces: head, CM: theta.CM{Order: o, Group: ideals.ClassGroup(head.Discriminant)}}}
	log := p.proveClasses(classes)
	if len(log) == 0 {
		log = p.proveOrbits()
	}
	if len(log) == 0 {
		log = p.proveCurves()
	}
	if len(log) > 0 {
		return nil, log
	}
	p.count()
	return p.Proved, nil
}

func (p *prover) count() {
	for i := range p.classes {
		switch c := &p.classes[i]; {
		case c.Decomposable && c.Degree == 1:
			p.RationalProducts++
		case !c.Decomposable && c.T[0] == 1:
			p.Squares++
			p.Indecomposable++
		case !c.Decomposable:
			p.Indecomposable++
		}
	}
}
