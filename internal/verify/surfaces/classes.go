package surfaces

import (
	"iter"
	"slices"

	"cmsquares/internal/cert"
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

// batchSize is the number of classes that are read before any of them is proved.
const batchSize = 512

// proveClasses establishes that the list has each class once, with its automorphisms and conjugates.
func (p *prover) proveClasses(classes iter.Seq[cert.Surface]) rule.Log {
	generators, log := p.generators()
	invertible, tally := len(log) == 0, completeness.NewTally(p.Order)
	var previous *cert.Surface
	var reduced []int // the indices of the classes that are reduced and in their places
	for batch := range parallel.Batches(classes, batchSize) {
		for i, r := range parallel.Map(len(batch), func(i int) classResult {
			if i == 0 {
				return p.class(p.Count+1, &batch[0], previous)
			}
			return p.class(p.Count+i+1, &batch[i], &batch[i-1])
		}) {
			previous = &batch[i]
			for _, failure := range r.log {
				log.Add(failure.In("class", batch[i].ID))
			}
			if r.census == nil {
				tally = nil // the log says why
				continue
			}
			if reduced = append(reduced, p.Count+i); tally != nil {
				tally.Add(r.census)
			}
		}
		if p.Count += len(batch); !log.Full() { // so a long list of false classes is not held
			p.classes = append(p.classes, batch...)
		}
	}
	if invertible && !log.Full() {
		log.Add(p.proveConjugates(reduced, generators)...)
	}
	slices.SortStableFunc(log, func(f, g *rule.Failure) int { return f.Line - g.Line })
	if tally != nil {
		right := gluedExactly(p.Discriminant, short.Hermite(p.Discriminant))
		log.Add(tally.CheckAgainst(right, weight*weight).Under("surface-completeness").At(p.Lines.Classes))
	}
	return log
}

// class establishes what the certificate says about the class in position id by itself. The first has no previous one.
func (p *Proved) class(id int, c, previous *cert.Surface) (r classResult) {
	if c.ID != id {
		r.log.Add(rule.Broken("surface-forms/id", "its position in the list is %d", id).At(c.Lines.ID))
	}
	s, failure := New(p.Order, c.T, c.Polarization)
	if failure == nil {
		failure = sorted(previous, c)
	}
	if failure != nil {
		r.log.Add(failure.At(c.Lines.T))
		return r
	}
	lattice := s.lattice()
	order, failure := s.automorphisms(lattice)
	if failure != nil {
		r.log.Add(failure.At(c.Lines.Polarization))
		return r
	}
	r.census = completeness.Take(lattice, order)
	r.log.Add(r.census.CheckDecomposable(c.Decomposable).Under("surface-forms").At(c.Lines.Decomposable))
	r.log.Add(s.checkAutomorphisms(c, order))
	return r
}

// sorted establishes that a class is above the class before it. So no two are
// equal, and as they are reduced, no two are isomorphic.
func sorted(previous, c *cert.Surface) *rule.Failure {
	if previous != nil && slices.CompareFunc(key(previous), key(c), exact.Int.Cmp) >= 0 {
		return rule.Broken("surface-forms/sorted", "it repeats the class before it or is out of order")
	}
	return nil
}

// proveConjugates establishes the conjugates of the classes with these indices.
func (p *prover) proveConjugates(indices []int, generators []Ideal) rule.Log {
	var log rule.Log
	for i, failures := range parallel.Map(len(indices), func(i int) rule.Log {
		c := &p.classes[indices[i]]
		s, _ := New(p.Order, c.T, c.Polarization) // it has passed
		return s.checkConjugates(c, generators, p.classes)
	}) {
		for _, failure := range failures {
			log.Add(failure.In("class", p.classes[indices[i]].ID))
		}
	}
	return log
}

// proveOrbits establishes that the ideals generate the class group, and then each field of moduli.
//
// The list is complete and sorted, so it starts with C/Z[w] × C/Z[w] and its product
// polarization. The conjugate of that by 𝔞 has a vector of length 1 only if 𝔞 is
// principal. So its orbit is as large as the group that the ideals generate.
func (p *prover) proveOrbits() (log rule.Log) {
	h, overK := len(p.Group), orbitSizes(p.classes, len(p.Ideals))
	if overK[0] != h {
		return rule.Log{rule.Broken("surface-ideals/generate", "the ideals generate %d of the %d ideal classes", overK[0], h).At(p.Lines.Ideals)}
	}
	for i, degree := range orbitSizes(p.classes, len(p.Ideals)+1) {
		if c := &p.classes[i]; c.Degree != degree {
			log.Add(rule.Broken("surface-fields/degree", "the degree is given as %d, but the Galois orbit has size %d", c.Degree, degree).At(c.Lines.FieldOfModuli).In("class", c.ID))
		}
		if !slices.Contains(p.Stabilisers, h/overK[i]) {
			p.Stabilisers = append(p.Stabilisers, h/overK[i])
		}
	}
	return log
}
