// Package export writes certificates for PARI/GP, Sage, Magma and JSON readers.
package export

import (
	"embed"
	"fmt"
	"io"
	"math/big"
	"strings"
	"text/template"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/claims"
)

// Targets names the systems.
var Targets = []string{"gp", "sage", "magma", "json"}

//go:embed *.tmpl
var templates embed.FS

// A dialect is how one system spells values. Each string is a format for fmt.
type dialect struct {
	yes, no, integer, fraction, element string
	matrix                              string // of four elements, by rows
	list                                string // of the items
	record                              string // of the entries, and of the keys
	entry, separator                    string // of a key and a value; between entries
	renamed                             map[string]string
}

var dialects = map[string]dialect{
	"gp": {
		yes: "1", no: "0", integer: "%v", fraction: "%v", element: "%v", matrix: "[%v, %v; %v, %v]",
		list: "[%s]", record: "Map(Mat([%[1]s]))", entry: "%q, %s", separator: "; ",
	},
	"sage": {
		yes: "True", no: "False", integer: `ZZ("%v")`, fraction: `QQ("%v")`, element: "K(%v)", matrix: "matrix(K, 2, 2, [%v, %v, %v, %v])",
		list: "[%s]", record: "{%[1]s}", entry: "%q: %s", separator: ", ",
	},
	"magma": {
		yes: "true", no: "false", integer: "%v", fraction: "Rationals()!(%v)", element: "K!(%v)", matrix: "Matrix(K, 2, 2, [K | %v, %v, %v, %v])",
		list: "[* %s *]", record: "rec<recformat<%[2]s> | %[1]s>", entry: "%s := %s", separator: ", ",
		renamed: map[string]string{"to": "to_id", "ideal": "ideal_id"}, // words of the language
	},
	"json": {
		yes: "true", no: "false", integer: `"%v"`, fraction: `"%v"`, element: `"%v"`, matrix: `[["%v", "%v"], ["%v", "%v"]]`,
		list: "[%s]", record: "{%[1]s}", entry: "%q: %s", separator: ", ",
	},
}

func (d dialect) spell(v value) string {
	var items, keys []string
	switch v := v.(type) {
	case bool:
		return map[bool]string{true: d.yes, false: d.no}[v]
	case cert.Int:
		return fmt.Sprintf(d.integer, v)
	case *big.Rat:
		return fmt.Sprintf(d.fraction, v.RatString())
	case cert.Element:
		return fmt.Sprintf(d.element, v)
	case cert.Matrix:
		return fmt.Sprintf(d.matrix, v[0][0], v[0][1], v[1][0], v[1][1])
	case list:
		for _, item := range v {
			items = append(items, d.spell(item))
		}
		return fmt.Sprintf(d.list, strings.Join(items, ", "))
	case record:
		for _, e := range v {
			if name, ok := d.renamed[e.key]; ok {
				e.key = name
			}
			items, keys = append(items, fmt.Sprintf(d.entry, e.key, d.spell(e.value))), append(keys, e.key)
		}
		return fmt.Sprintf(d.record, strings.Join(items, d.separator), strings.Join(keys, ", "))
	default: // an int, below 2³¹
		return fmt.Sprint(v)
	}
}

// Write writes the files of a verdict, true or not, and says in the export
// whether this run verified them. They must all be readable, and kept.
func Write(w io.Writer, target string, v *claims.Verdict) error {
	data := struct {
		Verified     bool
		List         *cert.Discriminants
		Certificates []*cert.Polarizations
	}{Verified: v.OK()}
	for _, f := range v.Files {
		if f.Discriminants != nil {
			data.List = f.Discriminants
		} else {
			data.Certificates = append(data.Certificates, f.Polarizations)
		}
	}
	d := dialects[target]
	t, err := template.New(target+".tmpl").Funcs(template.FuncMap{
		"list":   func(l *cert.Discriminants) string { return d.spell(listValue(l)) },
		"ideals": func(ideals []cert.Ideal) string { return d.spell(each(ideals, idealValue)) },
		"class":  func(c cert.Class) string { return d.spell(classValue(c)) },
	}).ParseFS(templates, target+".tmpl", "status.tmpl")
	if err != nil {
		return err
	}
	return t.Execute(w, data)
}
