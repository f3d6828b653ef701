package claims

import (
	"fmt"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
)

// Name names the curve of the row.
func (r Row) Name() string {
	return fmt.Sprintf("the curve of Δ = %d, M = %v", r.Discriminant, r.Form)
}

func nameOf(c verify.Curve) string { return Row{Discriminant: c.Of.Discriminant, Form: c.Form}.Name() }

// table3 establishes that each row names a curve, by its reduced matrix, and has its invariants.
func (v *Verdict) table3() rule.Log {
	var printed, proved []Fact
	for _, row := range v.Printed.Table3 {
		printed = append(printed, Fact{row.Name(), fmt.Sprint(exact.Rats(row.G[:])), row.Line})
	}
	for _, c := range v.Curves() {
		name := nameOf(c)
		if slices.ContainsFunc(printed, func(f Fact) bool { return f.Name == name }) {
			proved = append(proved, Fact{name, fmt.Sprint(exact.Rats(c.Curve.Invariants[:])), 0})
		}
	}
	return v.Compare(printed, proved, v.Printed.Lines.Table3)
}

// table4 establishes that the rows are the curves with a model over Q, and that
// each equation as printed is such a model, with the stated involution.
func (v *Verdict) table4() (log rule.Log) {
	const value = "a model over Q"
	var printed, proved []Fact
	for _, row := range v.Printed.Table4 {
		printed = append(printed, Fact{row.Name(), value, row.Line})
	}
	for _, c := range v.Curves() {
		name := nameOf(c)
		if c.Curve.Model != nil {
			proved = append(proved, Fact{name, value, 0})
		}
		if i := slices.IndexFunc(printed, func(f Fact) bool { return f.Name == name }); i >= 0 {
			row := v.Printed.Table4[i]
			_, failure := models.Check(&c.Of.CM, c.Curve.Invariants, &cert.Model{F: row.F, Involution: row.D})
			log.Add(failure.At(row.Line).In("Table 4, row", i+1))
		}
	}
	return append(log.InFile(v.Printed.Path), v.Compare(printed, proved, v.Printed.Lines.Table4)...)
}

// denominatorFormula establishes that the product formula gives the denominators of each curve.
func (v *Verdict) denominatorFormula() (log rule.Log) {
	for _, c := range v.Curves() {
		if failure := c.Product.Check(len(c.Of.Group), c.Curve.Invariants, c.Proof); failure != nil {
			failure.Where = nameOf(c)
			log.Add(failure)
		}
	}
	return log
}

// distinct establishes that no two curves have the same invariants.
func (v *Verdict) distinct() (log rule.Log) {
	seen := map[string]string{}
	for _, c := range v.Curves() {
		invariants := fmt.Sprint(c.Curve.Invariants)
		if twin, ok := seen[invariants]; ok {
			log.Add(rule.Broken("paper/distinct", "%s has the invariants of %s", nameOf(c), twin))
		}
		seen[invariants] = nameOf(c)
	}
	return log
}
