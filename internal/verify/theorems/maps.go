package theorems

import (
	"fmt"
	"math/big"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/maps"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/surfaces/classification"
)

// Maps are what the files of maps prove, each by itself, with the numbers that a verdict states.
type Maps struct {
	Proved                      []*maps.Proved // by increasing |D|
	Curves, Maps                int
	LeastDegree, GreatestDegree int // of a map
}

// MapsOf collects the results from the files that are verified.
func MapsOf(e *claims.Evidence) (m Maps) {
	var degrees []int
	for _, f := range e.Files {
		if p, ok := f.Branch.(*maps.Proved); ok && f.Verified {
			m.Proved, m.Curves = append(m.Proved, p), m.Curves+len(p.Curves)
			for _, c := range p.Curves {
				degrees = append(degrees, c.Degrees...)
			}
		}
	}
	slices.SortFunc(m.Proved, func(p, q *maps.Proved) int { return q.Discriminant - p.Discriminant })
	if m.Maps = len(degrees); m.Maps > 0 {
		m.LeastDegree, m.GreatestDegree = slices.Min(degrees), slices.Max(degrees)
	}
	return m
}

// A surface is named by its discriminant and its seven integers.
type surface struct {
	discriminant int
	T            [3]int64
	polarization cert.Polarization
}

// A curve of either theorem has the invariants that its own certificate states.
type curve struct {
	surface
	invariants [3]*big.Rat
	name       string
}

// curves returns those of the paper and those of the classification. For a form M = [[a, b], [b̄, d]] with
// b = x + yw, the principal T with a, d and (x, y) is the surface of M̄, which is congruent to M (Lemma 3.15).
func curves(e *claims.Evidence) (list []curve) {
	for _, c := range e.Curves() {
		Δ, M := int64(c.Of.Discriminant), c.Form // the form is reduced, so its entries are small
		principal := [3]int64{1, Δ & 1, (Δ&1 - Δ) / 4}
		polarization := cert.Polarization{A: M[0][0].U.Small, D: M[1][1].U.Small, B: [2]int64{M[0][1].U.Small, M[0][1].V.Small}}
		list = append(list, curve{surface{c.Of.Discriminant, principal, polarization}, c.Curve.Invariants, fmt.Sprintf("class %d of the paper's Δ = %d", c.ID, Δ)})
	}
	for _, c := range classification.Of(e).Curves {
		D := c.Of.Discriminant
		list = append(list, curve{surface{D, c.T, c.Polarization}, c.Curve.Invariants, fmt.Sprintf("class %d of the surfaces of D = %d", c.ID, D)})
	}
	return list
}

// requireMaps establishes that the files have one of maps for each order that has a curve.
func requireMaps(e *claims.Evidence, dir string) {
	var orders []int
	for _, c := range curves(e) {
		orders = append(orders, c.discriminant)
	}
	slices.Sort(orders)
	slices.Reverse(orders)
	e.RequireEach(dir, "maps", slices.Compact(orders))
}

// complete establishes that each curve has maps, for the same surface and the same invariants.
// So those are the invariants of the curve of that surface, whether or not the denominator bound holds.
func complete(e *claims.Evidence) (log rule.Log) {
	mapped, paths := map[surface]maps.Curve{}, map[int]string{}
	for _, f := range e.Files {
		if p, ok := f.Branch.(*maps.Proved); ok && f.Verified {
			paths[p.Discriminant] = f.Path
			for _, c := range p.Curves {
				mapped[surface{p.Discriminant, c.T, c.Polarization}] = c
			}
		}
	}
	for _, c := range curves(e) {
		var failure *rule.Failure
		if m, ok := mapped[c.surface]; !ok {
			p := c.polarization
			failure = rule.Broken("maps-complete/missing", "there are no maps for %s: T = %d, a = %d, d = %d, b = %d", c.name, c.T, p.A, p.D, p.B).OfAbsence()
		} else if !slices.EqualFunc(exact.Rats(m.Invariants[:]), c.invariants[:], exact.Rat.Is) {
			failure = rule.Broken("maps-complete/invariants", "the maps prove the invariants %v, but %s has %v", exact.Rats(m.Invariants[:]), c.name, exact.Rats(c.invariants[:])).At(m.Line)
		}
		if failure != nil {
			log.Add(rule.Log{failure}.InFile(paths[c.discriminant])...)
		}
	}
	return log
}
