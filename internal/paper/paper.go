// Package paper holds the paper's claims as printed, and reads files like them.
// The generator never imports it.
package paper

import (
	"bytes"
	"crypto/sha256"
	_ "embed" // for claims.yaml
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/strict"
	"cmsquares/internal/verify/claims"
)

// Text is the embedded claims file.
//
//go:embed claims.yaml
var Text []byte

// MaxSize is the limit on a claims file, in bytes.
const MaxSize = 64 << 10

// Load reads the claims file at path, or the embedded one if path is empty.
func Load(path string) (*claims.Printed, error) {
	if path == "" {
		return Read("claims.yaml", Text)
	}
	data, err := strict.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Read(path, data)
}

// Read reads the bytes of the named claims file.
func Read(name string, data []byte) (*claims.Printed, error) {
	if len(data) > MaxSize {
		return nil, &strict.Error{File: name, Cause: "the file is larger than the limit of 64 KiB for claims"}
	}
	text, err := strict.Text(data)
	if err != nil {
		return nil, strict.InFile(name, err)
	}
	p, err := strict.Decode(text, new(reader).readClaims)
	if err != nil {
		return nil, strict.InFile(name, err)
	}
	hash := sha256.Sum256(data)
	p.Path, p.SHA256, p.Embedded = name, hash[:], bytes.Equal(data, Text)
	return p, nil
}

func (r *reader) readClaims(n strict.Node) *claims.Printed {
	certfile.ReadKind(n, "claims")
	n.Only("format", "kind", "totals", "table_1", "lemma_3_15", "table_2", "table_3", "table_4")
	p := new(claims.Printed)
	p.Totals = readTotals(n.GetAt("totals", &p.Lines.Totals))
	table1 := n.GetAt("table_1", &p.Lines.Table1)
	table1.Only("bound", "rows")
	p.Bound = strict.Scalar(table1.GetAt("bound", &p.Lines.Bound), r.parseCount)
	p.Table1 = slices.Concat(strict.List(table1.Get("rows"), r.readTable1Row)...)
	for i := range 4 {
		p.Lemma[i/2][i%2] = strict.Scalar(n.GetAt("lemma_3_15", &p.Lines.Lemma).At(i/2, 2).At(i%2, 2), parseLemmaEntry)
	}
	p.Table2 = slices.Concat(strict.List(n.GetAt("table_2", &p.Lines.Table2), r.readTable2Group)...)
	p.Table3 = strict.List(n.GetAt("table_3", &p.Lines.Table3), r.readTable3Row)
	p.Table4 = strict.List(n.GetAt("table_4", &p.Lines.Table4), r.readTable4Row)
	return p
}

func readTotals(n strict.Node) claims.Totals {
	n.Only("discriminants", "polarizations", "curves", "class_numbers", "curves_over_Q", "table_3_rows")
	return claims.Totals{
		Discriminants: certfile.ReadCount(n.Get("discriminants")),
		Polarizations: certfile.ReadCount(n.Get("polarizations")),
		Curves:        certfile.ReadCount(n.Get("curves")),
		ClassNumbers:  strict.List(n.Get("class_numbers"), certfile.ReadCount),
		CurvesOverQ:   certfile.ReadCount(n.Get("curves_over_Q")),
		Table3Rows:    certfile.ReadCount(n.Get("table_3_rows")),
	}
}

// readGroup reads the rows that share a class number h.
func readGroup[T any](r *reader, n strict.Node, key string, read func(n strict.Node, h int) T) []T {
	n.Only("h", key)
	h := strict.Scalar(n.Get("h"), r.parseCount)
	if n.Get(key).Empty() {
		n.Get(key).Fail("the list is empty")
	}
	return strict.List(n.Get(key), func(n strict.Node) T { return read(n, h) })
}

func (r *reader) readTable1Row(n strict.Node) []cert.Discriminant {
	return readGroup(r, n, "discriminants", func(n strict.Node, h int) cert.Discriminant {
		return cert.Discriminant{Discriminant: certfile.ReadCount(n), ClassNumber: h, Line: n.Line()}
	})
}

func (r *reader) readTable2Group(n strict.Node) []claims.Counts {
	return readGroup(r, n, "rows", func(n strict.Node, h int) claims.Counts {
		column := func(i int) int { return certfile.ReadCount(n.At(i, 3)) }
		return claims.Counts{Discriminant: column(0), ClassNumber: h, Polarizations: column(1), Curves: column(2), Line: n.Line()}
	})
}

func readRow(n strict.Node) claims.Row {
	return claims.Row{Discriminant: certfile.ReadCount(n.Get("discriminant")), Form: certfile.ReadMatrix(n.Get("form")), Line: n.Line()}
}

func (r *reader) readTable3Row(n strict.Node) claims.Invariants {
	n.Only("discriminant", "form", "invariants")
	row := claims.Invariants{Row: readRow(n)}
	for i := range 3 {
		row.G[i] = strict.Scalar(n.Get("invariants").At(i, 3), r.Rational)
	}
	return row
}

func (r *reader) readTable4Row(n strict.Node) claims.Equation {
	n.Only("discriminant", "form", "d", "equation")
	return claims.Equation{Row: readRow(n), F: strict.Scalar(n.Get("equation"), r.parseEquation), D: strict.Scalar(n.Get("d"), r.parseRadical)}
}
