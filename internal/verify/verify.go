// Package verify proves that a certificate of polarizations is true. With the
// packages below it and internal/cert, it is the trusted base. It shares no
// arithmetic with the generator and uses no floating point.
//
// The argument, in reading order; each package imports only earlier ones:
//
//	rule, exact    failures; integers and fractions
//	field          O, O² and M₂(O)
//	ideals         class groups, Table 1, the listed ideals
//	forms          reduced forms and their automorphisms
//	completeness   no class is missing
//	conjugates     P matrices and fields of moduli
//	ball           enclosures of complex numbers
//	theta          period matrices and theta constants
//	invariants     the denominator bound; enclosures become equalities
//	models         equations over Q, or no model over R
//	verify         this package: all that, for one certificate
//	claims         a set of files, held against the paper
package verify

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/verify/completeness"
	"cmsquares/internal/verify/conjugates"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/forms"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// Proved is a certificate of which every statement has been proved.
type Proved struct {
	*cert.Polarizations
	theta.CM           // the order and its class group
	Decomposable   int // the number of such classes
	Indecomposable int
	Curves         []Curve
}

// A Curve is an indecomposable class with field of moduli Q.
type Curve struct {
	cert.Class
	Of    *Proved // its certificate
	Proof *invariants.Proof
}

// Polarizations establishes all that the certificate says. It returns either
// what is proved or every failure, never both.
func Polarizations(c *cert.Polarizations) (*Proved, rule.Log) {
	o, failure := field.NewOrder(c.Discriminant)
	if failure != nil {
		return nil, rule.Log{failure.At(c.Lines.Discriminant)}
	}
	p := &Proved{Polarizations: c, CM: theta.CM{Order: o, Group: ideals.ClassGroup(c.Discriminant)}}
	list, log := ideals.Check(o, p.Group, c)
	var galois *conjugates.Galois // stays nil if the ideals are wrong
	if len(log) == 0 {
		galois = conjugates.New(o, len(p.Group), list, c.Classes)
	}
	var censuses []*completeness.Census
	for i, result := range parallel.Map(len(c.Classes), func(i int) classResult { return p.class(i, galois) }) {
		for _, failure := range result.log {
			log.Add(failure.In("class", c.Classes[i].ID))
		}
		censuses = append(censuses, result.census)
		if result.proof != nil {
			p.Curves = append(p.Curves, Curve{c.Classes[i], p, result.proof})
		}
		if c.Classes[i].Decomposable {
			p.Decomposable++
		} else {
			p.Indecomposable++
		}
	}
	if !slices.Contains(censuses, nil) { // else the log already says why
		log.Add(completeness.Check(o, censuses).At(c.Lines.Classes))
	}
	if len(log) > 0 {
		return nil, log
	}
	return p, nil
}

type classResult struct {
	log    rule.Log
	census *completeness.Census // if the form is reduced and in its place
	proof  *invariants.Proof    // if there is a curve
}

// class establishes what the certificate says about class i. A step is left
// out only when an earlier one, on which it rests, has failed.
func (p *Proved) class(i int, galois *conjugates.Galois) (r classResult) {
	c := &p.Classes[i]
	if c.ID != i+1 {
		r.log.Add(rule.Broken("forms/id", "its position in the list is %d", i+1).At(c.Lines.ID))
	}
	f, failure := forms.New(p.Order.ReadMatrix(c.Form))
	if failure == nil {
		failure = p.sorted(i, f)
	}
	if failure != nil {
		r.log.Add(failure.At(c.Lines.Form))
		return r
	}
	lattice := forms.NewLattice(f)
	group, failure := lattice.Automorphisms()
	if failure != nil {
		r.log.Add(failure.At(c.Lines.Form))
		return r
	}
	r.log.Add(forms.CheckAutomorphisms(p.Order, group, c.Automorphisms).At(c.Lines.Automorphisms))
	r.census = completeness.Take(lattice, len(group))
	r.log.Add(r.census.CheckDecomposable(c.Decomposable).At(c.Lines.Decomposable))
	if galois == nil {
		return r
	}
	if r.log = append(r.log, galois.Check(i+1)...); len(r.log) == 0 {
		r.proof, r.log = p.curve(c, f)
	}
	return r
}

// sorted establishes that f, the form of class i, is above the form before it.
// So no two are equal, and as they are reduced, no two are congruent.
func (p *Proved) sorted(i int, f forms.Form) *rule.Failure {
	if i == 0 {
		return nil
	}
	previous, failure := forms.New(p.Order.ReadMatrix(p.Classes[i-1].Form))
	if failure == nil && previous.Compare(f) >= 0 { // a failure is reported for that class
		return rule.Broken("forms/sorted", "%v repeats the form before it or is out of order", f.Matrix())
	}
	return nil
}
