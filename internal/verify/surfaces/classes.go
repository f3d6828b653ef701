package surfaces

import (
	"slices"

	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/verify/completeness"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/short"
)

// generators establishes that the ideals are invertible.
func (p *Proved) generators() (list []Ideal, log rule.Log) {
	for i, stated := range p.Ideals {
		if stated.ID != i+1 {
			log.Add(rule.Broken("surface-ideals/id", "its position in the list is %d", i+1).At(stated.Line).In("ideal", stated.ID))
		}
		a, failure := NewIdeal(p.Order, stated)
		log.Add(failure.At(stated.Line).In("ideal", stated.ID))
		list = append(list, a)
	}
	return list, log
}

type classResult struct {
	log    rule.Log
	census *completeness.Census // if the class is reduced and in its place
}

// proveClasses establishes that the list has each class once, with its automorphisms and conjugates.
func (p *Proved) proveClasses(progress func()) rule.Log {
	generators, log := p.generators()
	invertible := len(log) == 0
	results := parallel.Map(len(p.Classes), func(i int) classResult {
		defer progress()
		s, r := p.class(i)
		if s != nil && invertible {
			r.log = append(r.log, s.checkConjugates(&p.Classes[i], generators, p.Classes)...)
		}
		return r
	})
	for i, r := range results {
		for _, failure := range r.log {
			log.Add(failure.In("class", p.Classes[i].ID))
		}
	}
	tally := completeness.NewTally(p.Order)
	for _, r := range results {
		if r.census == nil {
			return log // which says why
		}
		tally.Add(r.census)
	}
	right := gluedExactly(p.Discriminant, short.Hermite(p.Discriminant))
	log.Add(shared(tally.CheckAgainst(right, weight*weight)).At(p.Lines.Classes))
	return log
}

// class establishes what the certificate says about class i by itself. It returns no surface unless that is reduced.
func (p *Proved) class(i int) (_ *Surface, r classResult) {
	c := &p.Classes[i]
	if c.ID != i+1 {
		r.log.Add(rule.Broken("surface-forms/id", "its position in the list is %d", i+1).At(c.Lines.ID))
	}
	s, failure := New(p.Order, c.T, c.Polarization)
	if failure == nil {
		failure = p.sorted(i)
	}
	if failure != nil {
		r.log.Add(failure.At(c.Lines.T))
		return nil, r
	}
	lattice := s.lattice()
	order, failure := s.automorphisms(lattice)
	if failure != nil {
		r.log.Add(failure.At(c.Lines.Polarization))
		return nil, r
	}
	r.census = completeness.Take(lattice, order)
	r.log.Add(shared(r.census.CheckDecomposable(c.Decomposable)).At(c.Lines.Decomposable))
	r.log.Add(s.checkAutomorphisms(c, order))
	return s, r
}

// sorted establishes that class i is above the class before it. So no two are
// equal, and as they are reduced, no two are isomorphic.
func (p *Proved) sorted(i int) *rule.Failure {
	if i > 0 && slices.CompareFunc(key(&p.Classes[i-1]), key(&p.Classes[i]), exact.Int.Cmp) >= 0 {
		return rule.Broken("surface-forms/sorted", "it repeats the class before it or is out of order")
	}
	return nil
}

// proveOrbits establishes that the ideals generate the class group, and then each field of moduli.
//
// The list is complete and sorted, so it starts with C/Z[w] × C/Z[w] and its product
// polarization. The conjugate of that by 𝔞 has a vector of length 1 only if 𝔞 is
// principal. So its orbit is as large as the group that the ideals generate.
func (p *Proved) proveOrbits() (log rule.Log) {
	h, overK := len(p.Group), orbitSizes(p.Classes, len(p.Ideals))
	if overK[0] != h {
		return rule.Log{rule.Broken("surface-ideals/generate", "the ideals generate %d of the %d ideal classes", overK[0], h).At(p.Lines.Ideals)}
	}
	for i, degree := range orbitSizes(p.Classes, len(p.Ideals)+1) {
		if c := &p.Classes[i]; c.Degree != degree {
			log.Add(rule.Broken("surface-fields/degree", "the degree is given as %d, but the Galois orbit has size %d", c.Degree, degree).At(c.Lines.FieldOfModuli).In("class", c.ID))
		}
		if !slices.Contains(p.Stabilisers, h/overK[i]) {
			p.Stabilisers = append(p.Stabilisers, h/overK[i])
		}
	}
	return log
}
