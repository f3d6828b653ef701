package report

import (
	"slices"
	"strings"
)

// An Assumption is something that the checker uses and does not prove.
type Assumption struct {
	ID        string `json:"id"`
	Statement string `json:"statement"`
	brief     string // the same within 78 columns, if the statement is longer
	usedBy    string // the ids of the first claims that need it, divided by spaces
}

// Assumptions are those of the paper's claims, and are explained in docs/trust.md.
var Assumptions = []Assumption{
	{"grh", "GRH, only for the completeness of Table 1, by Louboutin's bound: for a fundamental Δ, exponent at most 2 implies |Δ| ≤ 2·10⁷",
		"GRH, only for the completeness of Table 1 beyond |Δ| = 2·10⁷", "discriminants"},
	{"class-groups", "Gauss: ideal classes are reduced binary forms; genus theory", "", "files"},
	{"hermite", "Korkine and Zolotareff: Hermite's constant γ₄ is √2", "", "completeness"},
	{"counting-identity", "the counting identity: ours, proved in docs/proofs.md, not refereed", "", "completeness"},
	{"complex-multiplication", "complex multiplication: class polynomials, Props. 2.1, 3.1 and 3.14; Torelli's and Weil's theorems",
		"complex multiplication; Props. 2.1, 3.1 and 3.14; Torelli and Weil", "fields"},
	{"galois-action", "Prop. 3.14 and Lemma 3.15 for any two classes: ours, proved in docs/proofs.md, not refereed",
		"Prop. 3.14 and Lemma 3.15 for any two classes: ours, not refereed", "fields"},
	{"invariants", "Riemann's relations; theta identities, with Rosenhain's and Jacobi's; Igusa's invariants; Mestre's conic",
		"Riemann's relations; theta identities; Igusa's invariants; Mestre's conic", "invariants"},
	{"integrality", "Igusa's integral modular forms; the q-expansion principle; good reduction of CM curves",
		"Igusa's integral forms; the q-expansion principle; good reduction of CM curves", "invariants"},
	{"modular-expressions", "Igusa: X₁₀ is 2⁻¹² times the product of the even θ²; his expressions for J₂, …, J₁₀ in modular forms",
		"Igusa: the product formula for X₁₀; J₂, …, J₁₀ in terms of modular forms", "invariants"},
	{"denominator-bound", "the denominator bound: ours, proved in docs/proofs.md, not refereed", "", "invariants"},
	{"watkins", "Watkins: 9, 18 and 54 imaginary quadratic fields have class number 1, 2 and 4", "", "unconditional"},
	{"stabiliser-lemma", "at most 4 ideal classes fix a polarization on E²: ours, proved in docs/proofs.md, not refereed",
		"at most 4 ideal classes fix a polarization: ours, not refereed", "unconditional"},
}

// YAMLReader is assumed by a run that read a file which is not in the canonical layout, or a claims file of the user's.
var YAMLReader = Assumption{ID: "yaml-reader", Statement: "yaml.v3 and our reader on it, for the files not in the canonical layout"}

// assumed returns, each once, what the claims that were checked assume.
func assumed(checked map[string]bool) []Assumption {
	list := []Assumption{}
	for _, a := range slices.Concat(Assumptions, SurfaceAssumptions) {
		used := slices.ContainsFunc(strings.Fields(a.usedBy), func(claim string) bool { return checked[claim] })
		if used && !slices.ContainsFunc(list, func(b Assumption) bool { return b.ID == a.ID }) {
			list = append(list, a)
		}
	}
	return list
}
