package formula

import (
	"errors"
	"fmt"
	"slices"
)

// A Kind tells tokens and nodes apart.
type Kind uint8

// The kinds of both tokens and nodes, then of tokens only, then of nodes only.
const (
	End    Kind = iota
	Bad         // unreadable; Text says why
	Number      // Text has the digits
	Name
	Quoted // Text is what stands between the quotes
	Label  // of the LMFDB, such as 169.a.169.1

	Symbol
	superscript
	blank

	Sum
	Product
	Negative
	Inverse
	Power    // Text is the exponent
	Call     // of Args[0] on the list Args[1]; or, if Text is "!" or "|", a coercion of any Args[1]
	Each     // a list of Args[0] for each Args[1] in Args[2]
	List     // Text is Commas, Spaces, Rows or Braces
	Equation // of two Args
)

// How a List was written.
const (
	Commas = ","
	Spaces = " "
	Rows   = ";" // each of its Args is a List
	Braces = "{"
)

// A Span is a part of the text, in bytes.
type Span struct{ Start, End int }

// A Node is a part of a formula.
type Node struct {
	Kind Kind
	Text string
	Span
	Args  []Node
	Means any // what a Name stands for; the caller sets it
}

// Find returns the first node within n, itself included, that has the property.
func (n Node) Find(has func(Node) bool) (Node, bool) {
	if found := n.find(has); found != nil {
		return *found, true
	}
	return Node{}, false
}

func (n *Node) find(has func(Node) bool) (found *Node) {
	if has(*n) {
		return n
	}
	for i := 0; i < len(n.Args) && found == nil; i++ {
		found = n.Args[i].find(has)
	}
	return found
}

// Err returns the error of the first unreadable entry within n.
func (n Node) Err() error {
	if bad, ok := n.Find(func(n Node) bool { return n.Kind == Bad }); ok {
		return bad.Errorf("%s", bad.Text)
	}
	return nil
}

// IsFlat reports whether n is a list without lists in it.
func (n Node) IsFlat() bool {
	return n.Kind == List && !slices.ContainsFunc(n.Args, func(m Node) bool { return m.Kind == List })
}

// An Error says which part of a text is unreadable, and why.
type Error struct {
	Span
	Cause string
	from  error
}

func (e *Error) Error() string { return e.Cause }
func (e *Error) Unwrap() error { return e.from }

// Errorf returns an error at s.
func (s Span) Errorf(format string, args ...any) *Error {
	return &Error{Span: s, Cause: fmt.Sprintf(format, args...)}
}

// Place returns err, which is not nil, as an error at s, unless it has a place.
func (s Span) Place(err error) *Error {
	placed := &Error{s, err.Error(), err}
	errors.As(err, &placed)
	return placed
}

// quoting returns the error as one line that shows its place in the text.
func (e *Error) quoting(text string) error {
	if e.Start == len(text) {
		return e
	}
	return fmt.Errorf("at %.20q: %w", text[e.Start:], e)
}
