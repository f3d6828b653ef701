// Package document writes the referee's report and the catalogue of curves, as HTML or
// LaTeX. Their tables hold only what the run proved: a certificate that failed is left out.
package document

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	htmltemplate "html/template"
	"io"
	"math/big"
	"slices"
	texttemplate "text/template"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/claims"
)

//go:embed *.html *.css *.tex
var files embed.FS

//go:embed catalogue.js
var script string

// A Document is ready to be written in either language.
type Document struct {
	name    string // of its templates
	content any
}

// establishes reports whether there was a run, and it verified all its claims, that one among them.
func establishes(s *report.Summary, claim string) bool {
	return s != nil && s.Verified && slices.ContainsFunc(s.Claims, func(c report.Claim) bool { return c.ID == claim && c.Status == claims.Verified })
}

// functions gives a template the notation. Markup is the type that it trusts.
func functions[Markup ~string](n notation) map[string]any {
	return map[string]any{
		"integer":        func(k int) Markup { return Markup(n.integer(k)) },
		"integers":       func(list ...int64) Markup { return Markup(n.integers(list)) },
		"element":        func(x cert.Element) Markup { return Markup(n.element(x)) },
		"matrix":         func(m cert.Matrix) Markup { return Markup(n.matrixOf(m)) },
		"polynomial":     func(letter string, c []*big.Rat) Markup { return Markup(n.polynomial(letter, c)) },
		"sextic":         func(f []cert.Element) Markup { return Markup(n.sextic(f)) },
		"cubic":          func(ab [2]cert.Algebraic) Markup { return Markup(n.cubic(ab)) },
		"radical":        func(d cert.Involution) Markup { return Markup(n.radical(d)) },
		"factored":       func(x factoredFraction) Markup { return Markup(n.factored(x)) },
		"factoredR":      func(f report.Formula) Markup { return Markup(n.factoredR(f)) },
		"group":          group,
		"field":          report.FieldName,
		"quadraticField": quadraticField,
		"generator":      generator,
		"lines":          lines,
		"count":          report.Count,
		"join":           report.Join,
		"printable":      report.Printable,
		"next":           func(i int) int { return i + 1 },
	}
}

// HTML writes one page that needs no network, and is complete without a script.
func (d Document) HTML(w io.Writer) error { return executeHTML(w, d.name+".html", d.content) }

func executeHTML(w io.Writer, name string, content any) error {
	hash := sha256.Sum256([]byte(script))
	t, err := htmltemplate.New(name).Funcs(functions[htmltemplate.HTML](htmlNotation)).Funcs(htmltemplate.FuncMap{
		"script":     func() htmltemplate.JS { return htmltemplate.JS(script) },
		"scriptHash": func() string { return base64.StdEncoding.EncodeToString(hash[:]) },
	}).ParseFS(files, "*.html", "*.css")
	if err != nil {
		return err
	}
	return t.ExecuteTemplate(w, name, content)
}

// LaTeX writes the verdict and the tables as a document for pdflatex.
func (d Document) LaTeX(w io.Writer) error {
	t, err := texttemplate.New(d.name+".tex").Delims("<<", ">>").Funcs(functions[string](latexNotation)).
		Funcs(texttemplate.FuncMap{"text": escapeLaTeX, "folded": folded}).ParseFS(files, "*.tex")
	if err != nil {
		return err
	}
	return t.Execute(w, d.content)
}
