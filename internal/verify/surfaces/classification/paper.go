package classification

import (
	"fmt"
	"slices"

	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/surfaces"
)

// This file proves the paper's theorem a second time. Its surfaces are those of a fundamental
// D with the principal T: by Steinitz's theorem, just those are E² for E = C/Z[w].

// A square is one of the paper's curves, with the name that a row of its tables gives it.
type square struct {
	surfaces.Curve
	name string
}

func (j judge) squares() (list []square) {
	for _, c := range j.results.Curves {
		if form, ok := c.Form(); ok {
			list = append(list, square{c, claims.Row{Discriminant: c.Of.Discriminant, Form: form}.Name()})
		}
	}
	return list
}

func fact(name string, value any, line int) claims.Fact {
	return claims.Fact{Name: name, Value: fmt.Sprint(value), Line: line}
}

// table2 establishes that Table 2 has the proved counts for each fundamental candidate, and no curve in any other row.
func (j judge) table2() rule.Log {
	if j.results.Orders == nil {
		return nil
	}
	row := func(c claims.Counts) claims.Fact {
		return fact(fmt.Sprint("Δ = ", c.Discriminant), fmt.Sprintf("(h, #φ, #C) = (%d, %d, %d)", c.ClassNumber, c.Polarizations, c.Curves), c.Line)
	}
	candidate, curves := map[int]bool{}, map[int]int{}
	for _, o := range j.results.Orders.List {
		candidate[o.Discriminant] = true
	}
	for _, c := range j.squares() {
		curves[c.Of.Discriminant]++
	}
	var printed, proved []claims.Fact
	for _, c := range j.Printed.Table2 {
		if candidate[c.Discriminant] || c.ClassNumber <= 4 || c.Curves != 0 {
			printed = append(printed, row(c))
		}
	}
	for _, p := range j.results.Proved {
		if D := p.Discriminant; candidate[D] && p.Fundamental() {
			proved = append(proved, row(claims.Counts{Discriminant: D, ClassNumber: len(p.Group), Polarizations: p.Squares, Curves: curves[D]}))
		}
	}
	return j.Compare(printed, proved, j.Printed.Lines.Table2)
}

// table3 establishes that each row names a curve, by its reduced matrix, and has its invariants.
func (j judge) table3() rule.Log {
	var printed, proved []claims.Fact
	squares := j.squares()
	for _, row := range j.Printed.Table3 {
		printed = append(printed, fact(row.Name(), exact.Rats(row.G[:]), row.Line))
	}
	for _, c := range squares {
		if slices.ContainsFunc(printed, func(f claims.Fact) bool { return f.Name == c.name }) {
			proved = append(proved, fact(c.name, exact.Rats(c.Surface.Curve.Invariants[:]), 0))
		}
	}
	return j.Compare(printed, proved, j.Printed.Lines.Table3)
}

// table4 establishes that the rows are the curves with a model over Q, and that each equation is one.
func (j judge) table4() (log rule.Log) {
	const value = "a model over Q"
	var printed, proved []claims.Fact
	squares := j.squares()
	for i, row := range j.Printed.Table4 {
		printed = append(printed, fact(row.Name(), value, row.Line))
		if at := slices.IndexFunc(squares, func(c square) bool { return c.name == row.Name() }); at >= 0 {
			log.Add(models.CheckEquation(exact.Rats(row.F), squares[at].Surface.Curve.Invariants).At(row.Line).In("Table 4, row", i+1))
		}
	}
	for _, c := range squares {
		if c.OverQ() {
			proved = append(proved, fact(c.name, value, 0))
		}
	}
	return append(log.InFile(j.Printed.Path), j.Compare(printed, proved, j.Printed.Lines.Table4)...)
}

// proposition41 establishes that one of the paper's curves is defined over Q exactly when it has more than two automorphisms.
func (j judge) proposition41() (log rule.Log) {
	for _, c := range j.squares() {
		if c.OverQ() != (c.AutomorphismOrder > 2) {
			log.Add(rule.Broken("surface-prop-4.1/definition", "%s has %d automorphisms, and a model over Q is %t", c.name, c.AutomorphismOrder, c.OverQ()))
		}
	}
	return log
}

// totals establishes the paper's numbers of curves and of curves over Q, and the class numbers that have one.
func (j judge) totals() rule.Log {
	var proved claims.Totals
	for _, c := range j.squares() {
		proved.Curves++
		proved.ClassNumbers = append(proved.ClassNumbers, len(c.Of.Group))
		if c.OverQ() {
			proved.CurvesOverQ++
		}
	}
	proved.ClassNumbers = slices.Compact(slices.Sorted(slices.Values(proved.ClassNumbers)))
	line := j.Printed.Lines.Totals
	facts := func(t claims.Totals) []claims.Fact {
		return []claims.Fact{fact("curves", t.Curves, line), fact("curves over Q", t.CurvesOverQ, line), fact("class numbers", t.ClassNumbers, line)}
	}
	return j.CompareTotals(facts(j.Printed.Totals), facts(proved))
}
