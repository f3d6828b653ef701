// Package notation reads what people type or paste for certify: discriminants, forms,
// curves and invariants. Package formula has the tokenizer and reads the formulas and lists.
// This one adds, from the outside in,
//
//	join.go        which lines go together; file.go, when their answers are given or withdrawn
//	table.go       which cell of a row is read, by heading.go and column.go
//	statement.go   text    = {prompt | label | phrase | "over" field | clause | "," | ";"}
//	               clause  = [targets ("=" | ":=")] relation
//	               targets = name {"," name} | name ["."] "<" name {"," name} ">" | name list
//	script.go      which definition each name has; unread.go, what any other statement may change
//	selection.go   which clauses are answered, as one record
//
// and then the values of those clauses, in a number field. What is not read is an error, or is named in a note.
package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"cmsquares/internal/input/formula"
)

// A Reader reads invariants, or curves if it is the zero value.
type Reader struct {
	Invariants []string // their names
	Flag       string   // the name of their convention
}

func (r Reader) script() script {
	if r.Invariants != nil {
		return script{Reader: r, about: someNumbers}
	}
	return script{}
}

// Text reads a text that has one record. It has no Readings and no Err if the text has only comments and declarations.
func (r Reader) Text(text string) Record {
	s := r.script()
	s.add(&input{line: 1, typed: text, text: text})
	s.close()
	one := merge(s.records(nil, len(s.open)))
	if !strings.Contains(strings.TrimSpace(text), "\n") {
		return one
	}
	// As a file, it may be a table or a list with one entry; or several curves, of which some start with a sign.
	var records []Record
	file := r.File(func(r Record) { records = append(records, r) })
	for lines := Lines(strings.NewReader(text)); lines.Scan(); {
		file.Line(lines.Text())
	}
	file.End()
	several := !slices.ContainsFunc(records, func(r Record) bool {
		return r.Err != nil || r.Readings != nil && r.Readings[0].Curve.degree() < 5 && len(r.Readings[0].Numbers) < 3
	}) && merge(records).Err != nil
	if several || file.numbered || file.hadList && one.Err != nil || file.table.separator != 0 && (one.Err != nil || file.table.named()) {
		return merge(records)
	}
	return one
}

// merge makes one record of those of a text, in which a curve may be made more than once.
func merge(records []Record) (one Record) {
	var notes []string
	for _, r := range records {
		switch notes = append(notes, r.Notes...); {
		case r.Err != nil:
			return r
		case r.Readings == nil:
		case one.Readings == nil:
			one = r
		case r.summary() != one.summary() || r.subjects[0].role != aMadeCurve:
			return Record{Err: r.Explain(r.subjects[0].Errorf("%s", wantOneCurve))}
		}
	}
	one.Line, one.Notes = 0, notes
	return one
}

// An input is a whole text, or some lines of a file that go together.
type input struct {
	line, base      int    // where it starts: places count through the whole file
	typed, text     string // the second has spaces for what is not read, such as the brackets of a list that it stands in
	label           string
	counted, passed int // the last place whose line was asked for, and the line ends before it
	room            []formula.Node
	inFile          bool
	err             error // why it has no text, if so
}

func (in *input) all() formula.Span {
	start := in.base + len(in.text) - len(strings.TrimLeftFunc(in.text, unicode.IsSpace))
	return formula.Span{Start: start, End: start + len(strings.TrimSpace(in.text))}
}

// clause returns all of the input as one clause.
func (in *input) clause(n formula.Node) *clause {
	c := &clause{Node: n, in: in, whole: in.all()}
	c.head = c
	return c
}

func (in *input) bad(err *formula.Error) *clause {
	c := in.clause(formula.Node{})
	c.fail(err)
	c.role = aFailure
	return c
}

func (in *input) lineAt(place int) int {
	place = min(max(place-in.base, 0), len(in.typed))
	in.passed += strings.Count(in.typed[min(in.counted, place):place], "\n") - strings.Count(in.typed[place:max(in.counted, place)], "\n")
	in.counted = place
	return in.line + in.passed
}

// line returns the line on which c starts, not counting its brackets.
func (c *clause) line() int {
	return c.in.lineAt(c.whole.End - len(strings.TrimLeft(c.text(), "[ \t\n")))
}

// An Error quotes a line of the input as it was typed, and points at the place.
type Error struct {
	Line        int // from 1
	Column      int // from 1, in characters
	Length      int // of the place, in characters, within its line
	Cause       string
	quote, mark string
	numbered    bool // the input has more lines
}

// Lines returns the cause, the quote and the mark.
func (e *Error) Lines() []string {
	cause := e.Cause
	if e.numbered {
		cause = fmt.Sprintf("line %d: %s", e.Line, cause)
	}
	if e.quote == "" {
		return []string{cause}
	}
	return []string{cause, "    " + e.quote, "    " + e.mark}
}

func (e *Error) Error() string { return strings.Join(e.Lines(), "\n") }

// Explain returns err as an *Error: at its place in the input, or else about all of the record.
func (r *Record) Explain(err error) *Error { return r.explain(err, nil) }

// explain seeks the place in the subjects, in the other clauses, and in the definitions of both.
func (r *Record) explain(err error, others []*clause) *Error {
	if r.subjects == nil {
		return &Error{Line: 1, Column: 1, Cause: err.Error()}
	}
	first := r.subjects[0]
	at := formula.Span{Start: first.Start, End: r.subjects[len(r.subjects)-1].End}.Place(err)
	seen := map[*clause]bool{}
	for queue := slices.Concat(r.subjects, others); len(queue) > 0; queue = queue[1:] {
		if c := queue[0]; c != nil && !seen[c] {
			if c.in.base <= at.Start && at.Start <= c.in.base+len(c.in.typed) {
				return c.in.explain(at.Span, err.Error())
			}
			seen[c], queue = true, append(append(queue, c.uses...), c.changedBy)
		}
	}
	return first.in.explain(first.Span, err.Error())
}

// explain quotes the line on which the span starts, cut to fit a terminal.
func (in *input) explain(at formula.Span, cause string) *Error {
	const width, window = 100, 4 * 101
	text, line := in.typed, in.lineAt(at.Start)
	at = formula.Span{Start: min(max(at.Start-in.base, 0), len(text)), End: at.End - in.base}
	column := 1 + utf8.RuneCountInString(text[strings.LastIndexByte(text[:at.Start], '\n')+1:at.Start])
	from := max(at.Start-window, 0)
	before := text[from:at.Start]
	before = before[strings.LastIndexByte(before, '\n')+1:]
	after, _, _ := strings.Cut(text[at.Start:min(at.Start+window, len(text))], "\n")
	left, right := []rune(before), []rune(strings.TrimRight(after, "\r"))
	if keep := max(width/2, width-len(right)); len(left) > keep {
		left = append([]rune("…"), left[len(left)-keep:]...)
	}
	if keep := max(width/2, width-len(left)); len(right) > keep {
		right = append(right[:keep], '…')
	}
	length := utf8.RuneCountInString(after[:min(max(at.End-at.Start, 0), len(after))])
	quote := strings.Map(visible, string(left)+string(right))
	mark := strings.Repeat(" ", len(left)) + strings.Repeat("^", max(min(length, len(right)), 1))
	return &Error{Line: line, Column: column, Length: length, Cause: cause, quote: strings.TrimRight(quote, " "), mark: mark,
		numbered: in.inFile || strings.Contains(strings.TrimSpace(text), "\n")}
}

// visible gives each character one column.
func visible(r rune) rune {
	switch {
	case unicode.IsSpace(r):
		return ' '
	case !unicode.IsGraphic(r):
		return utf8.RuneError
	}
	return r
}
