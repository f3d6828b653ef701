package claims

import "slices"

// An Assumption is something that the checker uses and does not prove. docs/trust.md explains each.
type Assumption struct {
	ID        string
	Ours      bool // an argument of ours, which is not refereed
	Statement string
	Brief     string // the same within 78 columns, if the statement is longer
}

func published(id, statement, brief string) Assumption {
	return Assumption{ID: id, Statement: statement, Brief: brief}
}

func ours(id, name string) Assumption { return Assumption{ID: id, Ours: true, Statement: name} }

// Assumptions are all that a claim may assume.
var Assumptions = []Assumption{
	published("grh", "GRH, only for the completeness of Table 1, by Louboutin's bound: for a fundamental Δ, exponent at most 2 implies |Δ| ≤ 2·10⁷",
		"GRH, only for the completeness of Table 1 beyond |Δ| = 2·10⁷"),
	published("class-groups", "Gauss: ideal classes are reduced binary forms; genus theory", ""),
	published("hermite", "Korkine and Zolotareff: Hermite's constant γ₄ is √2", ""),
	published("complex-multiplication", "complex multiplication: class polynomials, Props. 2.1, 3.1 and 3.14; Torelli's and Weil's theorems",
		"complex multiplication; Props. 2.1, 3.1 and 3.14; Torelli and Weil"),
	published("cm-orders", "complex multiplication by any order: class polynomials; Galois acts through its class group; Torelli's and Weil's theorems",
		"complex multiplication by any order; class polynomials; Torelli and Weil"),
	published("invariants", "Riemann's relations; theta identities, with Rosenhain's and Jacobi's; Igusa's invariants; Mestre's conic",
		"Riemann's relations; theta identities; Igusa's invariants; Mestre's conic"),
	published("integrality", "Igusa's integral modular forms; the q-expansion principle; good reduction of CM curves",
		"Igusa's integral forms; the q-expansion principle; good reduction of CM curves"),
	published("modular-expressions", "Igusa: X₁₀ is 2⁻¹² times the product of the even θ²; his expressions for J₂, …, J₁₀ in modular forms",
		"Igusa: the product formula for X₁₀; J₂, …, J₁₀ in terms of modular forms"),
	published("watkins", "Watkins: 9, 18 and 54 imaginary quadratic fields have class number 1, 2 and 4", ""),
	published("class-number-formula", "the class number formula for orders; Steinitz classes; the crystallographic restriction",
		"class numbers of orders; Steinitz classes; the crystallographic restriction"),
	published("local-conics", "Mestre: a model over a field gives the conic a point there; Hilbert's symbol", ""),

	ours("counting-identity", "the counting identity"),
	ours("galois-action", "Prop. 3.14 and Lemma 3.15 for any two classes"),
	ours("denominator-bound", "the denominator bound"),
	ours("stabiliser-lemma", "at most 4 ideal classes fix a polarization on E²"),
	ours("gluing-identity", "the reduction of surfaces and the gluing identity"),
	ours("surface-galois-action", "the Galois action on surfaces"),
	ours("surface-stabilisers", "1, 2, 3, 4 or 6 ideal classes fix a surface"),
	ours("surface-denominator-bound", "the denominator bound for a product of two CM curves"),
	ours("maps", "maps to the elliptic curve determine the Jacobian"),

	Reader,
}

// Reader is assumed by each claim of a run that read a certificate which is not in the
// canonical layout, or a claims file of the user's. It is a program, and no argument.
var Reader = Assumption{ID: "yaml-reader", Statement: "yaml.v3 and our reader on it, for the files not in the canonical layout"}

// Assumed returns what the claims assume, each once, in the order of its first use. The Reader comes last.
func Assumed(claims []Claim) (list []Assumption) {
	for _, c := range claims {
		for _, id := range c.Assumes {
			if a := assumption(id); a != Reader && !slices.Contains(list, a) {
				list = append(list, a)
			}
		}
	}
	if slices.ContainsFunc(claims, func(c Claim) bool { return slices.Contains(c.Assumes, Reader.ID) }) {
		list = append(list, Reader)
	}
	return list
}

func assumption(id string) Assumption {
	return Assumptions[slices.IndexFunc(Assumptions, func(a Assumption) bool { return a.ID == id })]
}
