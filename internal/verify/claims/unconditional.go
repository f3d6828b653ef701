package claims

import (
	"maps"

	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// watkins is the theorem that the claim assumes: how many imaginary quadratic fields have
// class number 1, 2 and 4. The largest |Δ| among them only tells the search where to stop.
var watkins = struct {
	fields map[int]int
	last   int
}{map[int]int{1: 9, 2: 18, 4: 54}, 1555}

// unconditional establishes, without GRH, that the proved curves are all there are.
//
// The ideal classes of order at most 2 that fix a polarization are at most 4 (docs/believing/proofs.md).
// A curve with field of moduli Q is fixed by the whole class group, so that has exponent at most 2
// and order 1, 2 or 4.
func (v *Verdict) unconditional() (log rule.Log) {
	proved := map[int]bool{}
	for _, p := range v.Proved {
		if h := len(p.Group); h > 4*p.LeastDegree {
			log.Add(rule.Broken("unconditional/lemma", "for Δ = %d, %d ideal classes fix a form, but the lemma allows 4", p.Discriminant, h/p.LeastDegree))
		}
		proved[p.Discriminant] = true
	}
	fields, failure := WatkinsFields()
	for _, Δ := range fields {
		if !proved[Δ] {
			log.Add(rule.Broken("unconditional/missing", "Δ = %d has exponent at most 2 and h ≤ 4, and no certificate", Δ).OfAbsence())
		}
	}
	log.Add(failure)
	return log
}

// WatkinsFields returns the fundamental Δ with exponent at most 2 and h ≤ 4. Once a search
// has found as many fields of class number 1, 2 and 4 as there are, it has them all.
func WatkinsFields() (fields []int, failure *rule.Failure) {
	found := map[int]int{}
	for Δ := -3; Δ >= -watkins.last; Δ-- {
		if Δ != field.Fundamental(Δ) {
			continue
		}
		if group := ideals.ClassGroup(Δ); watkins.fields[len(group)] > 0 {
			if found[len(group)]++; ideals.ExponentTwo(group) {
				fields = append(fields, Δ)
			}
		}
	}
	if !maps.Equal(found, watkins.fields) {
		failure = rule.Broken("unconditional/watkins", "the numbers of fields found, by class number, are %v, want %v", found, watkins.fields)
	}
	return fields, failure
}
