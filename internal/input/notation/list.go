// Package notation reads what people type or paste for certify: discriminants,
// forms, curves and invariants. Package formula reads the numbers inside them.
package notation

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"cmsquares/internal/input/strict"
)

const maxDepth = 8 // nested brackets

// An item is a formula or, in brackets, a list of items. Semicolons divide a
// list into rows, as in PARI's matrices.
type item struct {
	line    int
	formula string
	rows    [][]item // nil for a formula
}

// list returns the items of a list without semicolons, and nil for anything else.
func (it item) list() []item {
	if len(it.rows) != 1 {
		return nil
	}
	return it.rows[0]
}

// comments are those of Sage, Magma and PARI.
var comments = regexp.MustCompile(`(#|//|\\\\).*`)

// closing pairs the brackets. Magma writes tuples in angle brackets.
var closing = map[byte]byte{'[': ']', '<': '>'}

// parseItems reads a text as items, which need no separator between them.
func parseItems(text string) ([]item, error) {
	s := scanner{rest: comments.ReplaceAllString(text, ""), line: 1}
	var items []item
	for s.skip(",;"); s.rest != ""; s.skip(",;") {
		it, err := s.item(0)
		if err != nil {
			return nil, err
		}
		items = append(items, it)
	}
	return items, nil
}

type scanner struct {
	rest string
	line int
}

func (s *scanner) take(n int) string {
	text := s.rest[:n]
	s.rest, s.line = s.rest[n:], s.line+strings.Count(text, "\n")
	return text
}

// skip passes over white space and the given characters.
func (s *scanner) skip(characters string) {
	s.take(len(s.rest) - len(strings.TrimLeftFunc(s.rest, func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune(characters, r)
	})))
}

func (s *scanner) unexpected(want string) error {
	found, _, _ := strings.Cut(s.rest, "\n")
	return &strict.Error{Line: s.line, Cause: fmt.Sprintf("want %s at %.20q", want, found)}
}

// item reads the item at the start of the text, which is not empty.
func (s *scanner) item(depth int) (item, error) {
	if _, isList := closing[s.rest[0]]; isList {
		return s.list(depth + 1)
	}
	length := strings.IndexAny(s.rest, "[]<>,;")
	if length == 0 {
		return item{}, s.unexpected("an entry")
	}
	if length < 0 {
		length = len(s.rest)
	}
	line := s.line
	// Magma breaks a long number with a backslash at the end of the line.
	return item{line: line, formula: strings.TrimSpace(strings.ReplaceAll(s.take(length), "\\\n", ""))}, nil
}

func (s *scanner) list(depth int) (item, error) {
	it := item{line: s.line, rows: [][]item{{}}}
	if depth > maxDepth {
		return it, &strict.Error{Line: s.line, Cause: fmt.Sprintf("brackets nest deeper than the limit of %d", maxDepth)}
	}
	end := closing[s.take(1)[0]]
	for separated := true; ; {
		s.skip("")
		row := &it.rows[len(it.rows)-1]
		switch {
		case s.rest == "":
			return it, &strict.Error{Line: it.line, Cause: fmt.Sprintf("a bracket is never closed by %c", end)}
		case s.rest[0] == end:
			s.take(1)
			return it, nil
		case separated:
			next, err := s.item(depth)
			if err != nil {
				return it, err
			}
			*row, separated = append(*row, next), false
		case s.rest[0] == ',' || s.rest[0] == ';':
			if separated = true; s.take(1) == ";" {
				it.rows = append(it.rows, nil)
			}
		default:
			return it, s.unexpected(fmt.Sprintf("a comma, or the %c that closes the bracket of line %d,", end, it.line))
		}
	}
}
