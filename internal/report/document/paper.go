package document

import (
	"cmp"
	"math/big"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify"
	"cmsquares/internal/verify/claims"
)

// A paper is what the referee's report shows.
type paper struct {
	*report.Summary
	Whole         bool // whether the run proved that these are all the curves
	Totals        claims.Totals
	Slips         []Slip
	Table1        []classNumberRow
	Proved        []*verify.Proved // by class number, as in Table 2
	Curves        []curve
	Table3, OverQ []curve
	Degrees       degreePicture
	Primes        primePicture
	Formula       bool            // whether the claim on R is verified
	Surfaces      *report.Summary // of the folder beside the certificates, or nil
	Equations     bool            // whether that is verified, and so gives equations
	Classes       bool            // whether the document lists the classes
}

type classNumberRow struct {
	ClassNumber   int
	Discriminants []int
}

type curve struct {
	verify.Curve
	Factored [3]factoredFraction
	Formula  report.Formula
	Equation *cert.SurfaceModel // of a curve with no model over Q; nil unless the surfaces gave one
}

// Table2 deals its rows into three columns, as the paper does.
func (c paper) Table2() [][]*verify.Proved {
	return slices.Collect(slices.Chunk(c.Proved, len(c.Proved)/3+1))
}

// AlsoAssumed returns what the equations from the folder surfaces assume, and the verdict does not.
func (c paper) AlsoAssumed() []report.Assumption {
	if !c.Equations {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(c.Surfaces.Assumptions), func(a report.Assumption) bool { return slices.Contains(c.Assumptions, a) })
}

// Model returns the model over Q, or nil.
func (c curve) Model() *cert.Model { return c.Curve.Curve.Model }

// Obstruction returns the evidence that there is none, or nil.
func (c curve) Obstruction() *cert.Obstruction { return c.Curve.Curve.Obstruction }

// Paper returns the referee's report. The verdict must have kept its classes. Beside
// is the check of the folder surfaces, or nil: if it is verified it adds equations.
func Paper(v *claims.Verdict, s *report.Summary, beside *Surfaces) Document {
	c := newPaper(v, s, beside)
	c.Classes, c.Degrees, c.Primes = true, drawDegrees(v.Paper()), drawPrimes(c.Curves)
	return Document{"report", c}
}

func newPaper(v *claims.Verdict, s *report.Summary, beside *Surfaces) paper {
	c := paper{Summary: s, Whole: establishes(s, "unconditional"), Totals: v.Totals(), Slips: Slips, Proved: slices.Clone(v.Proved)}
	c.Formula = slices.ContainsFunc(v.Claims, func(c claims.Claim) bool { return c.ID == "denominator-formula" && c.Status == claims.Verified })
	if beside != nil {
		c.Surfaces, c.Equations = beside.Summary, establishes(beside.Summary, "classification")
	}
	slices.SortStableFunc(c.Proved, func(p, q *verify.Proved) int { return cmp.Compare(len(p.Group), len(q.Group)) })
	if v.List != nil {
		c.Table1 = table1(v.List)
	}
	for _, p := range c.Proved {
		for _, proved := range p.Curves {
			shown := curve{Curve: proved, Factored: factorInvariants(proved.Curve.Invariants)}
			if c.Formula {
				shown.Formula = report.NewFormula(proved.Product, len(p.Group))
			}
			if proved.Curve.Model == nil && c.Equations {
				shown.Equation = beside.equation(proved.Curve.Invariants)
			}
			c.Curves = append(c.Curves, shown)
			if proved.Curve.Model != nil {
				c.OverQ = append(c.OverQ, shown)
			}
			if v.Printed != nil && slices.ContainsFunc(v.Printed.Table3, func(row claims.Invariants) bool {
				return row.Discriminant == p.Discriminant && row.Form.String() == proved.Form.String()
			}) {
				c.Table3 = append(c.Table3, shown)
			}
		}
	}
	return c
}

// equation returns one that is proved to have these invariants, or nil.
func (s Surfaces) equation(invariants [3]*big.Rat) *cert.SurfaceModel {
	for _, c := range s.Results.Curves {
		if sameInvariants(c.Curve.Invariants, invariants) {
			return c.Curve.Model
		}
	}
	return nil
}

func table1(list *cert.Discriminants) (rows []classNumberRow) {
	byClassNumber := func(e, f cert.Discriminant) int { return cmp.Compare(e.ClassNumber, f.ClassNumber) }
	for _, e := range slices.SortedStableFunc(slices.Values(list.List), byClassNumber) {
		if len(rows) == 0 || rows[len(rows)-1].ClassNumber != e.ClassNumber {
			rows = append(rows, classNumberRow{ClassNumber: e.ClassNumber})
		}
		row := &rows[len(rows)-1]
		row.Discriminants = append(row.Discriminants, e.Discriminant)
	}
	return rows
}
