// Package surfaces proves that a certificate of surfaces is true: that it lists the
// principally polarized abelian surfaces which are isogenous to the square of a CM curve
// and have one order Z[w] as the centre of their endomorphisms. No claim of the paper
// rests on it. The arguments are in docs/surfaces-proofs.md. In reading order:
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
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// Proved is a certificate of which every statement has been proved.
type Proved struct {
	*cert.Surfaces         // a caller may drop its classes
	theta.CM               // the order and its class group
	Count            int   // of the classes
	Indecomposable   int   // of those
	Squares          int   // of those, with the principal T: polarizations on E²
	RationalProducts int   // the decomposable classes with field of moduli Q
	Stabilisers      []int // the numbers of ideal classes that fix a class, each once
	Curves           []Curve
}

// Prove establishes all that the certificate says. It returns either what is proved or
// the failures of the first stage that has any, never both. It calls progress once
// for each class, from several goroutines.
func Prove(c *cert.Surfaces, progress func()) (*Proved, rule.Log) {
	o, failure := NewOrder(c.Discriminant)
	if failure != nil {
		return nil, rule.Log{failure.At(c.Lines.Discriminant)}
	}
	p := &Proved{Surfaces: c, CM: theta.CM{Order: o, Group: ideals.ClassGroup(c.Discriminant)}}
	log := p.proveClasses(progress)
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
	return p, nil
}

// shared puts the failure of a rule that both kinds have under this branch's claim.
func shared(f *rule.Failure) *rule.Failure {
	if f != nil && !strings.HasPrefix(f.Rule, "surface-") {
		f.Rule = "surface-" + f.Rule
	}
	return f
}

func (p *Proved) count() {
	p.Count = len(p.Classes)
	for i := range p.Classes {
		switch c := &p.Classes[i]; {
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
