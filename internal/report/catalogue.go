package report

import (
	"fmt"
	"slices"

	"cmsquares/internal/verify/claims"
)

// A description puts a claim into words. It decides nothing.
type description struct {
	place, statement string
	found            string // what to say if the claim is verified
}

// tally holds the numbers that the descriptions quote.
type tally struct {
	ideals, decomposable, indecomposable, conjugates int
	curves, models, largestPrime                     int
}

func count(v *claims.Verdict) (t tally) {
	for _, p := range v.Proved {
		t.ideals += len(p.Ideals)
		t.decomposable += p.Decomposable
		t.indecomposable += p.Indecomposable
		t.conjugates += len(p.Ideals) * (p.Decomposable + p.Indecomposable)
	}
	for _, c := range v.Curves() {
		t.curves++
		if c.Curve.Model != nil {
			t.models++
		}
		for _, factor := range slices.Concat(c.Curve.Denominators[:]...) {
			t.largestPrime = max(t.largestPrime, factor.Prime)
		}
	}
	return t
}

func describe(v *claims.Verdict) map[string]description {
	t, totals, f := count(v), v.Totals(), fmt.Sprintf
	var bound, listed, table3 int
	if v.List != nil {
		bound, listed = v.List.Bound, len(v.List.List)
	}
	if v.Printed != nil {
		table3 = len(v.Printed.Table3)
	}
	curves := Count(t.curves, "curve", "curves")
	denominators := "their denominators are 1"
	if t.largestPrime > 0 {
		denominators = f("their denominators are factored; the largest prime is %d", t.largestPrime)
	}
	return map[string]description{
		"files": {"files", "each certificate is there, readable, and given once",
			Count(len(v.Files), "certificate", "certificates") + " read, no two for one subject"},
		"discriminants": {"§2", "the list of discriminants of exponent at most 2 is complete",
			f("exactly %d discriminants with |Δ| ≤ %d have exponent at most 2", listed, bound)},
		"ideals": {"Prop. 3.14", "the ideals represent each class of order at most 2 once",
			Count(t.ideals, "ideal", "ideals") + ", one for each ideal class of order at most 2"},
		"forms": {"Alg. 3.6", "the forms are reduced, distinct, and rightly called decomposable",
			f("distinct reduced forms: %d indecomposable, %d decomposable", t.indecomposable, t.decomposable)},
		"automorphisms": {"Alg. 3.12", "each list of automorphisms is the whole group",
			Count(t.decomposable+t.indecomposable, "list", "lists") + " of automorphisms, each the whole group"},
		"completeness": {"Alg. 3.9", "no class of polarizations is missing", "no class is missing, by the counting identity"},
		"fields": {"Prop. 3.14", "each field of moduli is right, Q or not",
			f("every field of moduli, from %s; the indecomposable: %d Q, %d larger", Count(t.conjugates, "P matrix", "P matrices"), t.curves, t.indecomposable-t.curves)},
		"invariants":   {"§4.1", "the Cardona–Quer invariants of each curve are exact", f("the Cardona–Quer invariants of %s are exact", curves)},
		"denominators": {"§4.1", "the denominators of the invariants have the stated prime factors", denominators},
		"models": {"Prop. 4.1", "a curve with more than two automorphisms has a model over Q",
			Count(t.models, "curve", "curves") + " with |Aut| > 2: a model over Q, a double cover of E"},
		"obstructions": {"Prop. 4.1", "a curve with two automorphisms has no model over Q",
			Count(t.curves-t.models, "curve", "curves") + " with |Aut| = 2: no model over R, by P₀ and by Mestre's conic"},
		"corollary-3.4": {"Cor. 3.4", "there are (h + t)/2 decomposable classes",
			"(h + t)/2 decomposable classes, for " + Count(len(v.Proved), "discriminant", "discriminants")},
		"hayashida": {"§3.2", "Hayashida's formula counts the indecomposable classes",
			"Hayashida's count of the others, for " + Count(len(v.Proved), "discriminant", "discriminants")},
		"lemma-3.15": {"Lemma 3.15", "each form is congruent to its complex conjugate", "the printed P takes each form to its complex conjugate"},
		"table-1":    {"Table 1", "the discriminants and their class numbers are as printed", f("all %d discriminants and class numbers, as printed", listed)},
		"table-2":    {"Table 2", "the numbers of polarizations and of curves are as printed", f("all %d rows, as printed", totals.Discriminants)},
		"table-3":    {"Table 3", "the matrices and invariants are as printed", f("all %d matrices and their invariants, as printed", table3)},
		"table-4": {"Table 4", "each equation has genus 2, its Jacobian (E², M) and its involution",
			f("all %d equations: genus 2, Jacobian (E², M), involution, quotient E", totals.CurvesOverQ)},
		"distinct": {"§3.4", "the curves are pairwise distinct", f("the %s are pairwise distinct", curves)},
		"totals": {"§3.4, §4.3", "the totals are as printed",
			f("%d discriminants, %d polarizations, %d curves, %d of them over Q", totals.Discriminants, totals.Polarizations, totals.Curves, totals.CurvesOverQ)},
	}
}

// An Assumption is something that the checker uses and does not prove.
type Assumption struct {
	ID        string `json:"id"`
	Statement string `json:"statement"`
	firstUse  string // the id of the first claim that needs it
}

// Assumptions are explained in docs/trust.md.
var Assumptions = []Assumption{
	{"grh", "GRH, only for Louboutin's bound on Table 1: exponent at most 2 implies |Δ| ≤ 2·10⁷", "discriminants"},
	{"class-groups", "Gauss: ideal classes are reduced binary forms; genus theory", "files"},
	{"hermite", "Korkine and Zolotareff: Hermite's constant γ₄ is √2", "completeness"},
	{"counting-identity", "the counting identity: ours, proved in docs/proofs.md, not refereed", "completeness"},
	{"complex-multiplication", "complex multiplication: class polynomials, Props. 2.1, 3.1 and 3.14; Torelli's and Weil's theorems", "fields"},
	{"galois-action", "Prop. 3.14 and Lemma 3.15 for any two classes: ours, proved in docs/proofs.md, not refereed", "fields"},
	{"invariants", "Riemann's relations; theta identities, with Rosenhain's and Jacobi's; Igusa's invariants; Mestre's conic", "invariants"},
	{"integrality", "Igusa's integral modular forms; the q-expansion principle; good reduction of CM curves", "invariants"},
	{"denominator-bound", "the denominator bound: ours, proved in docs/proofs.md, not refereed", "invariants"},
}
