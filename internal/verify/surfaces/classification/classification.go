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

// Prove proves one certificate of either kind, as claims.Options asks. It calls progress once for each class.
func Prove(c cert.Certificate, progress func()) (proved any, log rule.Log) {
	if c.Orders != nil {
		return c.Orders, checkOrders(c.Orders)
	}
	return surfaces.Prove(c.Surfaces, progress)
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

// Kinds reports whether some file was read as one of the two kinds, and whether some was read as one of the paper's.
func Kinds(e *claims.Evidence) (ours, papers bool) {
	for _, f := range e.Files {
		ours = ours || f.Orders != nil || f.Surfaces != nil
		papers = papers || f.Discriminants != nil || f.Polarizations != nil
	}
	return ours, papers
}

// Whole reports whether the verdict is on the whole classification.
func Whole(v *claims.Verdict) bool {
	return slices.ContainsFunc(v.Claims, func(c claims.Claim) bool { return c.ID == "classification" })
}

// A judge records claims on a verdict.
type judge struct {
	*claims.Verdict
	results Results
}

// JudgeFiles says what certificates of any kinds prove, and nothing of the paper or of the whole classification.
func JudgeFiles(e claims.Evidence) *claims.Verdict {
	if ours, papers := Kinds(&e); papers || !ours {
		return Extend(claims.JudgeFiles(e))
	}
	v := &claims.Verdict{Evidence: e}
	v.Record("files", true, nil)
	return Extend(v)
}

// Extend adds to a verdict those claims of this branch on which its files bear, if any.
func Extend(v *claims.Verdict) *claims.Verdict {
	var orders, classes, failed bool
	for _, f := range v.Files {
		orders, classes = orders || f.Orders != nil, classes || f.Surfaces != nil
		failed = failed || f.Surfaces != nil && !f.Verified // then it might have borne on any claim
	}
	judge{v, Of(&v.Evidence)}.files(orders, classes, failed)
	return v
}

// Judge requires the directory dir to be the whole classification: the list of orders, and a certificate for each candidate.
func Judge(e claims.Evidence, dir string, printed *claims.Printed) *claims.Verdict {
	j := judge{&claims.Verdict{Evidence: e, Printed: printed}, Of(&e)}
	if j.results.Orders != nil {
		j.Require(dir, "orders", "surfaces", j.results.Orders.List)
	} else {
		list, _ := candidates() // the verdict fails anyway; this names what else is missing
		j.Require(dir, "orders", "surfaces", list)
	}
	j.Record("files", true, nil)
	j.files(true, true, true)
	j.Record("surface-distinct", true, j.distinct)
	j.Record("surface-products", true, j.products)
	j.Record("surface-table-2", true, j.table2)
	j.Record("surface-table-3", true, j.table3)
	j.Record("surface-table-4", true, j.table4)
	j.Record("surface-prop-4.1", true, j.proposition41)
	j.Record("surface-totals", true, j.totals)
	j.Record("classification", true, j.theorem)
	return j.Verdict
}

// files records the claims that single files can prove. With all, that includes those about curves, even if none is proved.
func (j judge) files(orders, classes, all bool) {
	record := func(id string, applies bool, decide func() rule.Log) {
		if applies {
			j.Record(id, true, decide)
		}
	}
	some := func(has func(surfaces.Curve) bool) bool { return all || slices.ContainsFunc(j.results.Curves, has) }
	record("surface-orders", orders, nil)
	for _, id := range []string{"surface-ideals", "surface-forms", "surface-automorphisms", "surface-completeness", "surface-fields"} {
		record(id, classes, nil)
	}
	record("surface-invariants", all || len(j.results.Curves) > 0, nil)
	record("surface-formula", some(func(c surfaces.Curve) bool { return c.Product != nil }), j.formula)
	record("surface-models", all || len(j.results.Curves) > 0, nil)
	record("surface-obstructions", some(func(c surfaces.Curve) bool { return c.Curve.Obstruction != nil }), nil)
}
