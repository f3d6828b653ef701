package classification

import (
	"fmt"
	"slices"

	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/surfaces"
)

func name(c surfaces.Curve) string { return fmt.Sprintf("D = %d, class %d", c.Of.Discriminant, c.ID) }

// formula establishes that the product formula gives the denominators of each curve of a fundamental D.
func (j judge) formula() (log rule.Log) {
	for _, c := range j.results.Curves {
		if c.Product == nil {
			continue
		}
		if failure := c.Product.Check(len(c.Of.Group), c.Curve.Invariants, c.Proof); failure != nil {
			failure.Where = name(c)
			log.Add(failure)
		}
	}
	return log
}

// distinct establishes that no two curves have the same invariants.
func (j judge) distinct() (log rule.Log) {
	seen := map[string]string{}
	for _, c := range j.results.Curves {
		invariants := fmt.Sprint(c.Curve.Invariants)
		if twin, ok := seen[invariants]; ok {
			log.Add(rule.Broken("surface-distinct/twins", "%s has the invariants of %s", name(c), twin))
		}
		seen[invariants] = name(c)
	}
	return log
}

// products establishes that the decomposable surfaces with field of moduli Q are as many as they
// must be. Such a one is a pair of curves with CM by one field that Galois keeps: two with rational
// j-invariants, or the two that belong to an order of class number 2.
func (j judge) products() rule.Log {
	var got, want int
	rational := map[int]int{} // how many orders so far of each field have class number 1
	for _, p := range j.results.Proved {
		got += p.RationalProducts
		if Δ := field.Fundamental(p.Discriminant); len(p.Group) == 1 {
			rational[Δ]++
			want += rational[Δ] // this curve with itself and with each before it
		} else if len(p.Group) == 2 {
			want++
		}
	}
	if got != want {
		return rule.Log{rule.Broken("surface-products/count", "%d decomposable surfaces have field of moduli Q, want %d", got, want).OfAbsence()}
	}
	return nil
}

// theorem holds the lemma on stabilisers against every proved class. The other claims then
// say that the proved curves are all there are, since every candidate has its certificate.
func (j judge) theorem() (log rule.Log) {
	for _, p := range j.results.Proved {
		for _, order := range p.Stabilisers {
			if !slices.Contains(stabilisers, order) {
				log.Add(rule.Broken("classification/lemma", "for D = %d, %d ideal classes fix a surface, but the lemma allows only %d", p.Discriminant, order, stabilisers))
			}
		}
	}
	return log
}
