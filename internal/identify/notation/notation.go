// Package notation reads what people type or paste for certify: discriminants,
// forms, curves and invariants. Package formula has the tokenizer and reads the
// formulas and lists. This one adds the statements around them,
//
//	text       = {prompt | label | phrase | "over" field | clause | "," | ";"}
//	clause     = [targets ("=" | ":=")] relation
//	targets    = name {"," name} | name ["."] "<" name {"," name} ">" | name list
//
// and says what the names mean. Each part of a text is read, or is an error.
package notation

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"cmsquares/internal/input/formula"
)

// An Input is an argument, or an entry of a file.
type Input struct {
	Line  int    // where it starts in the file, or 0
	Typed string // as it stands there
	Err   error  // why it has no text, if so
	text  string // Typed, with spaces for the brackets of a list that it stands in
	note  string // what to add to an error
}

// Argument returns a text as an input.
func Argument(text string) Input { return Input{Typed: text, text: text} }

// An Error quotes a line of the input as it was typed, and points at the place.
type Error struct {
	Line        int // from 1, or 0 for an argument of one line
	Column      int // from 1, in characters
	Length      int // of the place, in characters, within its line
	Cause       string
	quote, mark string
}

// Lines returns the cause, the quote and the mark.
func (e *Error) Lines() []string {
	cause := e.Cause
	if e.Line > 0 {
		cause = fmt.Sprintf("line %d: %s", e.Line, cause)
	}
	if e.quote == "" {
		return []string{cause}
	}
	return []string{cause, "    " + e.quote, "    " + e.mark}
}

func (e *Error) Error() string { return strings.Join(e.Lines(), "\n") }

// Explain returns err as an *Error: at its place in the input, or else about all of it.
func (in Input) Explain(err error) *Error {
	trimmed := strings.TrimLeftFunc(in.text, unicode.IsSpace)
	all := formula.Span{Start: len(in.text) - len(trimmed), End: len(strings.TrimRightFunc(in.text, unicode.IsSpace))}
	placed := all.Place(err)
	line := strings.Count(in.Typed[:placed.Start], "\n")
	if in.Line > 0 || strings.Contains(strings.TrimSpace(in.Typed), "\n") {
		line += cmp.Or(in.Line, 1)
	}
	return explain(in.Typed, line, placed.Span, err.Error()+in.note)
}

// explain quotes the line of the text on which the span starts, cut to fit a terminal.
func explain(text string, line int, at formula.Span, cause string) *Error {
	const width, window = 100, 4 * 101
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
	return &Error{Line: line, Column: column, Length: length, Cause: cause, quote: strings.TrimRight(quote, " "), mark: mark}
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

// ErrEmpty is the error for an input that has only comments and declarations.
var ErrEmpty = errors.New("there is nothing to read")
