package lookup

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cmsquares/cmd/page/bridge"
	"cmsquares/internal/identify"
)

// mostRows is the length of the longest table that the page shows.
const mostRows = 1000

// A Table answers for files of curves.
type Table struct {
	Found      int      `json:"found"`
	None       int      `json:"none"`
	Unreadable int      `json:"unreadable"`
	Rows       []Answer `json:"rows"` // all; or, if there are too many, the first of those that are found or unreadable
	Remarks    []string `json:"remarks,omitempty"`
	CSV        string   `json:"csv"` // of all the rows
}

func (f *Finder) tabulate(files []bridge.File, progress func(float64)) (*Table, error) {
	t := &Table{Rows: []Answer{}}
	for i, file := range files {
		content := bytes.NewReader(file.Bytes)
		for r, err := range f.id.Records(content, nil) {
			if err != nil {
				return nil, fmt.Errorf("%s: %w", file.Path, err)
			}
			progress((float64(i+1) - float64(content.Len())/float64(content.Size()+1)) / float64(len(files)))
			f.enter(t, file.Path, r)
		}
	}
	for _, row := range t.Rows {
		switch {
		case row.Error != nil:
			t.Unreadable++
		case row.Curve != nil:
			t.Found++
		default:
			t.None++
		}
	}
	t.CSV = writeCSV(t.Rows)
	if len(t.Rows) > mostRows {
		t.Rows = slices.DeleteFunc(t.Rows, func(row Answer) bool { return row.Error == nil && row.Curve == nil })
		t.Rows = t.Rows[:min(len(t.Rows), mostRows)]
	}
	return t, nil
}

// enter adds a record to the table.
func (f *Finder) enter(t *Table, file string, r identify.Record) {
	switch r.Kind {
	case identify.Remark:
		for _, complaint := range r.Complaints() {
			t.Remarks = append(t.Remarks, complaint.Error())
		}
	case identify.Answered:
		row := f.describe(r.Answer)
		row.File, row.Printed = file, ""
		t.Rows = append(t.Rows, row)
	case identify.Withdrawn:
		t.Rows = slices.DeleteFunc(t.Rows, func(row Answer) bool { return row.File == file && row.Line == r.Line })
		fallthrough
	case identify.Unreadable:
		t.Rows = append(t.Rows, Answer{File: file, Line: r.Line, Error: problemOf(r.Err)})
	}
}

func writeCSV(rows []Answer) string {
	var text strings.Builder
	w := csv.NewWriter(&text)
	write := func(cells ...string) { _ = w.Write(cells) } // a builder takes everything
	write("file", "line", "label", "read", "invariants", "found", "discriminant", "class", "in_paper", "model_over_Q", "remarks", "error", "unread_text")
	for _, a := range rows {
		var invariants, found, discriminant, class, inPaper, overQ, cause, quote string
		if a.Invariants != nil {
			invariants = "[" + strings.Join(a.Invariants, ", ") + "]"
		}
		if a.Error != nil {
			cause, quote = a.Error.Cause, a.Error.quote
		} else {
			found = strconv.FormatBool(a.Curve != nil)
		}
		if c := a.Curve; c != nil {
			discriminant, class, inPaper, overQ = strconv.Itoa(c.Discriminant), strconv.Itoa(c.Class), strconv.FormatBool(c.InPaper), strconv.FormatBool(c.OverQ)
		}
		write(inert(a.File), strconv.Itoa(a.Line), inert(a.Label), inert(a.Read), invariants, found, discriminant, class, inPaper, overQ,
			inert(strings.Join(a.Remarks, "; ")), inert(cause), inert(quote))
	}
	w.Flush()
	return text.String()
}

// inert puts an apostrophe before a text that a spreadsheet would take for a formula.
func inert(text string) string {
	start := strings.TrimLeftFunc(text, unicode.IsSpace)
	if start != text || strings.IndexAny(start, "=+-@＝＋－＠") == 0 {
		return "'" + text
	}
	return text
}
