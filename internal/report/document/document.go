// Package document writes the referee's report, as HTML or LaTeX. Its tables
// hold only what the run proved: a certificate that failed is left out of them.
package document

import (
	"cmp"
	"embed"
	htmltemplate "html/template"
	"io"
	"math/big"
	"slices"
	texttemplate "text/template"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify"
	"cmsquares/internal/verify/claims"
)

//go:embed report.html report.css report.tex
var files embed.FS

// content is what both templates show.
type content struct {
	*report.Summary
	Slips         []Slip
	Table1        []classNumberRow
	Proved        []*verify.Proved // by class number, as in Table 2
	Curves        []curve
	Table3, OverQ []curve
	Degrees       degreePicture
	Primes        primePicture
}

type classNumberRow struct {
	ClassNumber   int
	Discriminants []int
}

type curve struct {
	verify.Curve
	Factored [3]factoredFraction
}

// Table2 deals its rows into three columns, as the paper does.
func (c content) Table2() [][]*verify.Proved {
	return slices.Collect(slices.Chunk(c.Proved, len(c.Proved)/3+1))
}

// Model returns the model over Q, or nil.
func (c curve) Model() *cert.Model { return c.Curve.Curve.Model }

// Obstruction returns the evidence that there is none, or nil.
func (c curve) Obstruction() *cert.Obstruction { return c.Curve.Curve.Obstruction }

func gather(v *claims.Verdict, s *report.Summary) content {
	c := content{Summary: s, Slips: Slips, Proved: slices.Clone(v.Proved)}
	slices.SortStableFunc(c.Proved, func(p, q *verify.Proved) int { return cmp.Compare(len(p.Group), len(q.Group)) })
	if v.List != nil {
		c.Table1 = table1(v.List)
	}
	for _, p := range c.Proved {
		for _, proved := range p.Curves {
			shown := curve{proved, factorInvariants(proved.Curve)}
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
	c.Degrees, c.Primes = drawDegrees(v.Paper()), drawPrimes(c.Curves)
	return c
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

// functions gives a template the notation. Markup is the type that it trusts.
func functions[Markup ~string](n notation) map[string]any {
	return map[string]any{
		"integer":    func(k int) Markup { return Markup(n.integer(k)) },
		"element":    func(x cert.Element) Markup { return Markup(n.element(x)) },
		"matrix":     func(m cert.Matrix) Markup { return Markup(n.matrixOf(m)) },
		"polynomial": func(letter string, c []*big.Rat) Markup { return Markup(n.polynomial(letter, c)) },
		"radical":    func(d cert.Involution) Markup { return Markup(n.radical(d)) },
		"factored":   func(x factoredFraction) Markup { return Markup(n.factored(x)) },
		"group":      group,
		"field":      report.FieldName,
		"printable":  report.Printable,
		"next":       func(i int) int { return i + 1 },
	}
}

// HTML writes one page that needs no script and no network. The verdict must have kept its classes.
func HTML(w io.Writer, v *claims.Verdict, s *report.Summary) error {
	t, err := htmltemplate.New("report.html").Funcs(functions[htmltemplate.HTML](htmlNotation)).ParseFS(files, "report.html", "report.css")
	if err != nil {
		return err
	}
	return t.Execute(w, gather(v, s))
}

// LaTeX writes the verdict and the tables as a document for pdflatex.
func LaTeX(w io.Writer, v *claims.Verdict, s *report.Summary) error {
	t, err := texttemplate.New("report.tex").Delims("<<", ">>").Funcs(functions[string](latexNotation)).
		Funcs(texttemplate.FuncMap{"text": escapeLaTeX}).ParseFS(files, "report.tex")
	if err != nil {
		return err
	}
	return t.Execute(w, gather(v, s))
}
