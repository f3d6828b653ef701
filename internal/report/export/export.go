// Package export writes certificates for PARI/GP, Sage, Magma, Coq and JSON readers.
package export

import (
	"embed"
	"io"
	"slices"
	"text/template"

	"cmsquares/internal/cert"
)

// Targets names the systems.
var Targets = []string{"gp", "sage", "magma", "json", "coq"}

//go:embed *.tmpl *.gp
var templates embed.FS

// content is what the templates write.
type content struct {
	Verified     bool
	List         *cert.Discriminants
	Certificates []*cert.Polarizations
	Orders       *cert.Orders
	Surfaces     []*cert.Surfaces
	Maps         []*cert.Maps
}

// Large reports whether gp's default stack of 8 MB may be too small: for
// polclass, which the maps need, or for qfauto at a large discriminant.
func (c content) Large() bool {
	return len(c.Maps) > 0 || slices.ContainsFunc(c.Certificates, func(p *cert.Polarizations) bool { return p.Discriminant < -cert.MaxSurfaceDiscriminant })
}

// Write writes certificates, true or not, and says in the export whether this run verified them.
func Write(w io.Writer, target string, certificates []cert.Certificate, verified bool) error {
	data := content{Verified: verified}
	for _, c := range certificates {
		switch {
		case c.Discriminants != nil:
			data.List = c.Discriminants
		case c.Polarizations != nil:
			data.Certificates = append(data.Certificates, c.Polarizations)
		case c.Orders != nil:
			data.Orders = c.Orders
		case c.Surfaces != nil:
			data.Surfaces = append(data.Surfaces, c.Surfaces)
		case c.Maps != nil:
			data.Maps = append(data.Maps, c.Maps)
		}
	}
	if target == "coq" {
		return writeCoq(w, data)
	}
	d := dialects[target]
	t, err := template.New(target+".tmpl").Funcs(template.FuncMap{
		"list":       func(l *cert.Discriminants) string { return d.spell(listValue(l)) },
		"ideals":     func(ideals []cert.Ideal) string { return d.spell(each(ideals, idealValue)) },
		"class":      func(c cert.Class) string { return d.spell(classValue(c)) },
		"orders":     func(o *cert.Orders) string { return d.spell(record{{"orders", each(o.List, discriminantValue)}}) },
		"generators": func(ideals []cert.Generator) string { return d.spell(each(ideals, generatorValue)) },
		"surface":    func(s cert.Surface) string { return d.spell(surfaceValue(s)) },
		"elements":   func(f []cert.Element) string { return d.items(leaves(f)) },
		"minimal":    func(δ any) string { return d.items(minimal(fieldOf(δ))) },
		"rational":   func(δ any) bool { return fieldOf(δ) == cert.Int{Small: 1} },
		"mapped":     func(c cert.MappedCurve) string { return d.spell(mappedValue(c)) },
		"model":      model,
		"next":       func(i int) int { return i + 1 },
	}).ParseFS(templates, target+".tmpl", "status.tmpl", "*.gp")
	if err != nil {
		return err
	}
	return t.Execute(w, data)
}
