package claims

import (
	"slices"
	"strings"
)

// A Basis is what a claim needs beyond its own rules. Each list is of ids, divided by spaces.
// The ids of claims and of assumptions are apart: "invariants" and "maps" each name one of both.
type Basis struct {
	ID      string
	Rests   string // on these claims
	Assumes string // and on these Assumptions
}

// Table has every claim, with what it rests on.
var Table = slices.Concat([]Basis{{ID: "files"}}, OfPaper, OfSurfaces, OfMaps)

// OfPaper is the part of the table on the paper.
var OfPaper = []Basis{
	{ID: "discriminants", Assumes: "grh class-groups"},
	{ID: "ideals", Assumes: "class-groups"},
	{ID: "forms", Assumes: "hermite counting-identity"},
	{ID: "automorphisms"},
	{ID: "completeness", Rests: "forms automorphisms", Assumes: "class-groups hermite counting-identity"},
	{ID: "fields", Rests: "ideals forms", Assumes: "complex-multiplication galois-action"},
	{ID: "invariants", Rests: "fields", Assumes: "invariants integrality modular-expressions denominator-bound"},
	{ID: "denominators", Rests: "invariants"},
	{ID: "models", Rests: "invariants automorphisms"},
	{ID: "obstructions", Rests: "invariants automorphisms"},
	{ID: "corollary-3.4", Rests: "ideals completeness"},
	{ID: "hayashida", Rests: "completeness"},
	{ID: "lemma-3.15", Rests: "completeness"},
	{ID: "table-1", Rests: "discriminants"},
	{ID: "table-2", Rests: "completeness fields"},
	{ID: "table-3", Rests: "invariants"},
	{ID: "table-4", Rests: "completeness models obstructions"},
	{ID: "distinct", Rests: "invariants"},
	{ID: "totals", Rests: "completeness models obstructions"},
	{ID: "unconditional", Rests: "completeness models obstructions", Assumes: "watkins stabiliser-lemma"},
	{ID: "denominator-formula", Rests: "invariants"},
}

// OfSurfaces is the part on the classification of all surfaces.
var OfSurfaces = []Basis{
	{ID: "surface-orders", Assumes: "class-groups watkins class-number-formula surface-stabilisers cm-orders surface-galois-action"},
	{ID: "surface-ideals", Rests: "surface-completeness", Assumes: "class-groups"},
	{ID: "surface-forms", Assumes: "hermite gluing-identity"},
	{ID: "surface-automorphisms", Assumes: "gluing-identity"},
	{ID: "surface-completeness", Rests: "surface-forms surface-automorphisms", Assumes: "class-groups hermite gluing-identity"},
	{ID: "surface-fields", Rests: "surface-ideals", Assumes: "cm-orders surface-galois-action"},
	{ID: "surface-invariants", Rests: "surface-fields", Assumes: "invariants integrality modular-expressions surface-denominator-bound"},
	{ID: "surface-formula", Rests: "surface-invariants"},
	{ID: "surface-models", Rests: "surface-invariants"},
	{ID: "surface-obstructions", Rests: "surface-invariants", Assumes: "local-conics"},
	{ID: "surface-distinct", Rests: "surface-invariants"},
	{ID: "surface-products", Rests: "surface-orders surface-fields"},
	{ID: "surface-table-2", Rests: "surface-orders surface-fields"},
	{ID: "surface-table-3", Rests: "surface-invariants"},
	{ID: "surface-table-4", Rests: "surface-orders surface-models surface-obstructions"},
	{ID: "surface-prop-4.1", Rests: "surface-models surface-obstructions"},
	{ID: "surface-totals", Rests: "surface-orders surface-models surface-obstructions"},
	{ID: "classification", Rests: "surface-orders surface-models surface-obstructions"},
}

// OfMaps is the part on the maps to the elliptic curves.
var OfMaps = []Basis{
	{ID: "maps", Assumes: "class-groups cm-orders invariants maps"},
	{ID: "maps-complete", Rests: "maps"},
}

// byMaps replaces two rows of the table in a run of the scope All. There each curve must have
// maps, for the same surface and the same invariants, and they prove those without the denominator bound.
var byMaps = []Basis{
	{ID: "invariants", Rests: "fields maps-complete", Assumes: "invariants"},
	{ID: "surface-invariants", Rests: "surface-fields maps-complete", Assumes: "invariants"},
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
