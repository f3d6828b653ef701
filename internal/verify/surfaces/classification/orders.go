package classification

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// stabilisers are the orders of the groups 1, C₂, C₃, C₄, C₂ × C₂ and C₆, one of which is the
// group of ideal classes that fix any one surface. Every abelian group of such an order is among them.
var stabilisers = []int{1, 2, 3, 4, 6}

// lastConductor bounds the conductor f of a candidate. By the class number formula
// 6 ≥ h ≥ φ(f)/3, and φ(f)² ≥ f/2.
const lastConductor = 2 * 18 * 18

// candidates returns, by increasing |D|, the orders outside which no surface has field of moduli Q.
//
// The whole class group fixes such a surface, so it is one of the six groups. That of the field
// is a quotient of it and has exponent at most 2. So the field has class number 1, 2 or 4.
func candidates() (list []cert.Discriminant, failure *rule.Failure) {
	fields, failure := claims.WatkinsFields()
	for _, Δ := range fields {
		ofField, units := len(ideals.ClassGroup(Δ)), len(field.AnyOrder(Δ).Units)
		for f := 1; f <= lastConductor; f++ {
			if h := classNumber(Δ, ofField, units, f); slices.Contains(stabilisers, h) {
				list = append(list, cert.Discriminant{Discriminant: Δ * f * f, ClassNumber: h})
			}
		}
	}
	slices.SortFunc(list, func(a, b cert.Discriminant) int { return b.Discriminant - a.Discriminant })
	return list, failure
}

// classNumber returns that of the order of conductor f, given the field's Δ, h and number
// of units. For f > 1 it is h·f·∏ (1 − (Δ/p)/p), over the primes of f, divided by units/2.
func classNumber(Δ, h, units, f int) int {
	if f == 1 {
		return h
	}
	h *= f
	for _, p := range slices.Compact(exact.Primes(f)) {
		h = h / p * (p - exact.Kronecker(Δ, p))
	}
	return 2 * h / units
}

// checkOrders establishes that the list holds exactly the candidates, in order and with their class numbers.
func checkOrders(c *cert.Orders) (log rule.Log) {
	all, failure := candidates()
	if failure != nil {
		return rule.Log{failure.Under("surface-orders")}
	}
	listed := map[int]bool{}
	for i, e := range c.List {
		at := slices.IndexFunc(all, func(o cert.Discriminant) bool { return o.Discriminant == e.Discriminant })
		if at < 0 {
			log.Add(rule.Broken("surface-orders/member", "%d is not the discriminant of a candidate order", e.Discriminant).At(e.Line))
		} else if h := all[at].ClassNumber; h != e.ClassNumber {
			log.Add(rule.Broken("surface-orders/class-number", "D = %d has class number %d, not %d", e.Discriminant, h, e.ClassNumber).At(e.Line))
		}
		if i > 0 && e.Discriminant >= c.List[i-1].Discriminant {
			log.Add(rule.Broken("surface-orders/sorted", "%d follows %d, want increasing |D|", e.Discriminant, c.List[i-1].Discriminant).At(e.Line))
		}
		listed[e.Discriminant] = true
	}
	for _, o := range all {
		if !listed[o.Discriminant] {
			log.Add(rule.Broken("surface-orders/complete", "D = %d is a candidate and is not listed", o.Discriminant).At(c.Line))
		}
	}
	return log
}
