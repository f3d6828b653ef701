package claims

import (
	"slices"
	"strings"
)

// A Basis is what a claim needs beyond its own rules. Each list is of ids, divided by spaces.
type Basis struct {
	ID      string
	Rests   string // on these claims
	Assumes string // and on these Assumptions
}

// Table has every claim, with what it rests on.
var Table = slices.Concat([]Basis{{"files", "", ""}}, OfPaper, OfSurfaces, OfMaps)

// OfPaper is the part of the table on the paper.
var OfPaper = []Basis{
	{"discriminants", "", "grh class-groups"},
	{"ideals", "", "class-groups"},
	{"forms", "", "hermite counting-identity"},
	{"automorphisms", "", ""},
	{"completeness", "forms automorphisms", "class-groups hermite counting-identity"},
	{"fields", "ideals forms", "complex-multiplication galois-action"},
	{"invariants", "fields", "invariants integrality modular-expressions denominator-bound"},
	{"denominators", "invariants", ""},
	{"models", "invariants automorphisms", ""},
	{"obstructions", "invariants automorphisms", ""},
	{"corollary-3.4", "ideals completeness", ""},
	{"hayashida", "completeness", ""},
	{"lemma-3.15", "completeness", ""},
	{"table-1", "discriminants", ""},
	{"table-2", "completeness fields", ""},
	{"table-3", "invariants", ""},
	{"table-4", "completeness models obstructions", ""},
	{"distinct", "invariants", ""},
	{"totals", "completeness models obstructions", ""},
	{"unconditional", "completeness models obstructions", "watkins stabiliser-lemma"},
	{"denominator-formula", "invariants", ""},
}

// OfSurfaces is the part on the classification of all surfaces.
var OfSurfaces = []Basis{
	{"surface-orders", "", "class-groups watkins class-number-formula surface-stabilisers cm-orders surface-galois-action"},
	{"surface-ideals", "surface-completeness", "class-groups"},
	{"surface-forms", "", "hermite gluing-identity"},
	{"surface-automorphisms", "", "gluing-identity"},
	{"surface-completeness", "surface-forms surface-automorphisms", "class-groups hermite gluing-identity"},
	{"surface-fields", "surface-ideals", "cm-orders surface-galois-action"},
	{"surface-invariants", "surface-fields", "invariants integrality modular-expressions surface-denominator-bound"},
	{"surface-formula", "surface-invariants", ""},
	{"surface-models", "surface-invariants", ""},
	{"surface-obstructions", "surface-invariants", "local-conics"},
	{"surface-distinct", "surface-invariants", ""},
	{"surface-products", "surface-orders surface-fields", ""},
	{"surface-table-2", "surface-orders surface-fields", ""},
	{"surface-table-3", "surface-invariants", ""},
	{"surface-table-4", "surface-orders surface-models surface-obstructions", ""},
	{"surface-prop-4.1", "surface-models surface-obstructions", ""},
	{"surface-totals", "surface-orders surface-models surface-obstructions", ""},
	{"classification", "surface-orders surface-models surface-obstructions", ""},
}

// OfMaps is the part on the maps to the elliptic curves.
var OfMaps = []Basis{
	{"maps", "", "class-groups cm-orders invariants maps"},
	{"maps-complete", "maps", ""},
}

// byMaps replaces two rows of the table in a run of the scope All. There each curve must have
// maps, for the same surface and the same invariants, and they prove those without the denominator bound.
var byMaps = []Basis{
	{"invariants", "fields maps-complete", "invariants"},
	{"surface-invariants", "surface-fields maps-complete", "invariants"},
}

// onTheList are the claims that need only the list of discriminants. Every other needs all the files of its run.
var onTheList = []string{"discriminants", "table-1"}

// basis returns the row of a claim.
func (s Scope) basis(id string) (rests, assumes []string) {
	rows := Table
	if s == All {
		rows = slices.Concat(byMaps, Table)
	}
	row := rows[slices.IndexFunc(rows, func(b Basis) bool { return b.ID == id })]
	return strings.Fields(row.Rests), strings.Fields(row.Assumes)
}

// closure returns a claim and all that it rests on, directly or not, and all that those assume.
func (s Scope) closure(id string) (claims, assumed []string) {
	rests, assumes := s.basis(id)
	for _, lower := range rests {
		c, a := s.closure(lower)
		claims, assumed = union(claims, c), union(assumed, a)
	}
	return append(claims, id), union(assumed, assumes)
}

func union(list, more []string) []string {
	for _, id := range more {
		if !slices.Contains(list, id) {
			list = append(list, id)
		}
	}
	return list
}
