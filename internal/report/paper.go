package report

import (
	"fmt"

	"cmsquares/internal/verify/claims"
)

// A description puts a claim into words. It decides nothing.
type description struct {
	place, statement string
	found            string // what to say if the claim is verified
	brief            string // the same within 58 columns, if found is longer
}

func describe(v *claims.Verdict) map[string]description {
	t, totals, f := v.Tally(), v.Totals(), fmt.Sprintf
	var bound, listed, table3 int
	if v.List != nil {
		bound, listed = v.List.Bound, len(v.List.List)
	}
	if v.Printed != nil {
		table3 = len(v.Printed.Table3)
	}
	curves, models, obstructed := Count(t.Curves, "curve", "curves"), Count(t.Models, "curve", "curves"), Count(t.Obstructed, "curve", "curves")
	discriminants := Count(len(v.Proved), "discriminant", "discriminants")
	denominators := "their denominators are 1"
	if t.LargestPrime > 0 {
		denominators = f("their denominators are factored; the largest prime is %d", t.LargestPrime)
	}
	return map[string]description{
		"files": {"files", "each certificate is there, readable, and given once",
			Count(len(v.Files), "certificate", "certificates") + " read, no two for one subject", ""},
		"discriminants": {"§2", "the list of fundamental discriminants of exponent at most 2 is complete up to its bound",
			f("exactly %d fundamental discriminants with |Δ| ≤ %d have exponent at most 2", listed, bound),
			f("exactly %d fundamental Δ ≥ −%d have exponent ≤ 2", listed, bound)},
		"ideals": {"Prop. 3.14", "the ideals represent each class of order at most 2 once",
			Count(t.Ideals, "ideal", "ideals") + ", one for each ideal class of order at most 2", ""},
		"forms": {"Alg. 3.6", "the forms are reduced, distinct, and rightly called decomposable",
			f("distinct reduced forms: %d indecomposable, %d decomposable", t.Indecomposable, t.Decomposable),
			f("%d distinct reduced forms, %d of them indecomposable", t.Forms, t.Indecomposable)},
		"automorphisms": {"Alg. 3.12", "each list of automorphisms is the whole group",
			Count(t.Forms, "list", "lists") + " of automorphisms, each the whole group", ""},
		"completeness": {"Alg. 3.9", "no class of polarizations is missing", "no class is missing, by the counting identity", ""},
		"fields": {"Prop. 3.14", "each field of moduli is right, Q or not",
			f("every field of moduli, from %s; the indecomposable: %d Q, %d larger", Count(t.Conjugates, "P matrix", "P matrices"), t.Curves, t.Larger),
			f("every field of moduli; indecomposable: %d Q, %d larger", t.Curves, t.Larger)},
		"invariants":   {"§4.1", "the Cardona–Quer invariants of each curve are exact", f("the Cardona–Quer invariants of %s are exact", curves), ""},
		"denominators": {"§4.1", "the denominators of the invariants have the stated prime factors", denominators, ""},
		"models": {"Prop. 4.1", "a curve with more than two automorphisms has a model over Q",
			models + " with |Aut| > 2: a model over Q, a double cover of a curve with CM by O", models + " with |Aut| > 2: a model over Q"},
		"obstructions": {"Prop. 4.1", "a curve with two automorphisms has no model over Q",
			obstructed + " with |Aut| = 2: no model over R, by P₀ and by Mestre's conic", obstructed + " with |Aut| = 2: no model over R"},
		"corollary-3.4": {"Cor. 3.4", "there are (h + t)/2 decomposable classes", "(h + t)/2 decomposable classes, for " + discriminants, ""},
		"hayashida":     {"§3.2", "Hayashida's formula counts the indecomposable classes", "Hayashida's count of the others, for " + discriminants, ""},
		"lemma-3.15": {"Lemma 3.15", "for exponent at most 2, each form is congruent to its complex conjugate",
			f("the printed P takes each of the %d forms for exponent at most 2 to its complex conjugate", t.PaperForms),
			f("the printed P conjugates each of the paper's %d forms", t.PaperForms)},
		"table-1": {"Table 1", "the fundamental discriminants and their class numbers are as printed",
			f("all %d fundamental discriminants and class numbers, as printed", listed), f("all %d fundamental Δ and class numbers, as printed", listed)},
		"table-2": {"Table 2", "the numbers of polarizations and of curves are as printed", f("all %d rows, as printed", totals.Discriminants), ""},
		"table-3": {"Table 3", "the matrices and invariants are as printed", f("all %d matrices and their invariants, as printed", table3), ""},
		"table-4": {"Table 4", "each equation has genus 2, its Jacobian (E², M) and its involution",
			f("all %d equations: genus 2, Jacobian (E², M), involution, a quotient with CM by O", totals.CurvesOverQ),
			f("all %d equations, with Jacobian and involution", totals.CurvesOverQ)},
		"distinct": {"§3.4", "the curves are pairwise distinct", f("the %s are pairwise distinct", curves), ""},
		"totals": {"§3.4, §4.3", "the totals are as printed",
			f("%d fundamental discriminants, %d polarizations, %d curves, %d of them over Q", totals.Discriminants, totals.Polarizations, totals.Curves, totals.CurvesOverQ),
			f("%d fields, %d polarizations, %d curves, %d over Q", totals.Discriminants, totals.Polarizations, totals.Curves, totals.CurvesOverQ)},
		"unconditional": {"no GRH", "without GRH, no other curve with field of moduli Q has Jacobian E² with CM by a maximal order",
			f("the %d curves are all there are, and the %d all those over Q: a curve needs h ≤ 4, and each such field of exponent at most 2 has its certificate", totals.Curves, totals.CurvesOverQ),
			f("there is no curve but these %d, nor over Q but these %d", totals.Curves, totals.CurvesOverQ)},
		"denominator-formula": {"§4.1", "the product formula gives the primes p ≥ 5 of the denominators, with their exponents",
			f("for %s the product is R^(2h), each p ≥ 5 has the exponent 6·ord_p R in the common denominator, and R lies in the enclosure behind the denominator bound", curves),
			f("a formula gives each p ≥ 5 in denominators, for %s", curves)},
	}
}
