// Package classification says what a set of certificates of orders and surfaces
// proves: at best, which genus-2 curves with field of moduli Q have a Jacobian that
// is isogenous to the square of a CM curve. It holds that against the paper.
package classification

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/surfaces"
)

// Prove proves one certificate of either kind, as claims.Options asks.
func Prove(s cert.Stream) (proved any, log rule.Log) {
	if o := s.Head.Orders; o != nil {
		return o, checkOrders(o)
	}
	return surfaces.Prove(s.Head.Surfaces, s.Surfaces)
}

// Results are what the files of the two kinds prove, each by itself.
type Results struct {
	Orders *cert.Orders       // nil unless proved
	Proved []*surfaces.Proved // by increasing |D|
	Curves []surfaces.Curve   // by increasing |D|, and then by class
}

// Of collects the results from the files that are verified.
func Of(e *claims.Evidence) (r Results) {
	for _, f := range e.Files {
		if p, ok := f.Branch.(*surfaces.Proved); ok && f.Verified {
			r.Proved = append(r.Proved, p)
		} else if o, ok := f.Branch.(*cert.Orders); ok && f.Verified {
			r.Orders = o
		}
	}
	slices.SortFunc(r.Proved, func(p, q *surfaces.Proved) int { return q.Discriminant - p.Discriminant })
	for _, p := range r.Proved {
		r.Curves = append(r.Curves, p.Curves...)
	}
	return r
}

// A judge decides the claims of this branch.
type judge struct {
	*claims.Verdict
	results Results
}

// Require establishes that the files have the list of orders, and a certificate for each candidate.
func Require(v *claims.Verdict, dir string) {
	if orders := Of(&v.Evidence).Orders; orders != nil {
		v.Require(dir, "orders", "surfaces", orders.List)
		return
	}
	list, _ := candidates() // the verdict fails anyway; this names what else is missing
	v.Require(dir, "orders", "surfaces", list)
}

// Questions returns those on which the run bears. If it is about the whole classification, that is all of them.
func Questions(v *claims.Verdict) []claims.Question {
	j, whole := judge{v, Of(&v.Evidence)}, v.Scope == claims.Surfaces || v.Scope == claims.All
	orders, classes, open := whole, whole, whole
	for _, f := range v.Files {
		orders, classes = orders || f.Orders != nil, classes || f.Surfaces != nil
		open = open || f.Surfaces != nil && !f.Verified // then it might have borne on any curve
	}
	t := j.results.Tally()
	return slices.DeleteFunc([]claims.Question{
		claims.Ask("surface-orders", orders, nil),
		claims.Ask("surface-ideals", classes, nil),
		claims.Ask("surface-forms", classes, nil),
		claims.Ask("surface-automorphisms", classes, nil),
		claims.Ask("surface-completeness", classes, nil),
		claims.Ask("surface-fields", classes, nil),
		claims.Ask("surface-invariants", open || t.Curves > 0, nil),
		claims.Ask("surface-formula", open || t.Formulas > 0, j.formula),
		claims.Ask("surface-models", open || t.Curves > 0, nil),
		claims.Ask("surface-obstructions", open || t.Obstructed > 0, nil),
		claims.Ask("surface-distinct", whole, j.distinct),
		claims.Ask("surface-products", whole, j.products),
		claims.Ask("surface-table-2", whole, j.table2),
		claims.Ask("surface-table-3", whole, j.table3),
		claims.Ask("surface-table-4", whole, j.table4),
		claims.Ask("surface-prop-4.1", whole, j.proposition41),
		claims.Ask("surface-totals", whole, j.totals),
		claims.Ask("classification", whole, j.theorem),
	}, func(q claims.Question) bool { return !q.Applies })
}
