package strict

import (
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// A document is what the nodes of one tree share.
type document struct {
	pieces map[*yaml.Node]*piece // by the stubs that stand for them
	room   int                   // how much more the tree may hold, aliases expanded
	err    error                 // the first failure
}

// A Node is a value in a document. Its methods return no errors: the document
// keeps the first, which Decode returns, and from then on every node is empty.
type Node struct {
	*document
	yaml *yaml.Node
	key  string // the nearest key above it, for messages
}

// Line returns the line of the file on which n starts.
func (n Node) Line() int { return n.yaml.Line }

// Fail refuses the document because of n.
func (n Node) Fail(format string, args ...any) {
	if n.err != nil {
		return
	}
	cause := fmt.Sprintf(format, args...)
	if n.key != "" {
		cause = n.key + ": " + cause
	}
	n.err = &Error{Line: n.Line(), Cause: cause}
}

func (n Node) child(i int) Node {
	if n.yaml = n.yaml.Content[i]; n.yaml.Kind == yaml.AliasNode {
		n.yaml = n.yaml.Alias
	}
	return n
}

// is requires n to be of the given kind, and reports whether reading may go on.
func (n Node) is(kind yaml.Kind, name string) bool {
	if n.yaml.Tag == "!!null" {
		n.Fail("the value is null or empty, want %s", name)
	} else if n.yaml.Kind != kind {
		n.Fail("want %s", name)
	}
	return n.err == nil
}

// Only requires a mapping with no key but those given, and none twice.
func (n Node) Only(keys ...string) {
	var seen uint64
	for i := 0; n.is(yaml.MappingNode, "a mapping") && i < len(n.yaml.Content); i += 2 {
		key := n.child(i)
		switch k := slices.Index(keys, key.yaml.Value); {
		case k < 0:
			key.Fail("unknown key %.40q, want one of: %s", key.yaml.Value, strings.Join(keys, ", "))
		case seen&(1<<k) != 0:
			key.Fail("duplicate key %q", key.yaml.Value)
		default:
			seen |= 1 << k
		}
	}
}

// Find returns the value of an optional key of a mapping.
func (n Node) Find(key string) (Node, bool) {
	for i := 0; n.is(yaml.MappingNode, "a mapping") && i < len(n.yaml.Content); i += 2 {
		if n.child(i).yaml.Value == key {
			n.key = key
			return n.child(i + 1), true
		}
	}
	return n, false
}

// Get returns the value of a required key of a mapping.
func (n Node) Get(key string) Node {
	value, ok := n.Find(key)
	if !ok {
		n.Fail("missing key %q", key)
	}
	return value
}

// GetAt is Get, and notes the line of the value.
func (n Node) GetAt(key string, line *int) Node {
	value := n.Get(key)
	*line = value.Line()
	return value
}

// Empty reports whether a list has no entries.
func (n Node) Empty() bool { return n.len() == 0 }

// len returns the length of a list, in which a piece counts as one entry.
func (n Node) len() int {
	if !n.is(yaml.SequenceNode, "a list") {
		return 0
	}
	return len(n.yaml.Content)
}

// At returns entry i of a list that must have the given length.
func (n Node) At(i, length int) Node {
	if n.len() != length {
		n.Fail("the list has length %d, want %d", n.len(), length)
	}
	if n.err != nil {
		return n
	}
	return n.child(i)
}

// List applies read to each entry of a list. In a long list it calls read from several goroutines.
func List[T any](n Node, read func(Node) T) []T {
	if n.len() > 0 && len(n.pieces) > 0 && slices.ContainsFunc(n.yaml.Content, n.isStub) {
		return listInPieces(n, read)
	}
	list := make([]T, 0, min(n.len(), 64))
	for i := 0; i < n.len(); i++ {
		list = append(list, read(n.child(i)))
	}
	return list
}

// Scalar applies parse to the text of a scalar, quoted or not.
func Scalar[T any](n Node, parse func(string) (T, error)) (value T) {
	if !n.is(yaml.ScalarNode, "a single value") {
		return value
	}
	value, err := parse(n.yaml.Value)
	if err != nil {
		n.Fail("%.60q: %v", n.yaml.Value, err)
	}
	return value
}

// Text returns the text of a scalar.
func (n Node) Text() string {
	return Scalar(n, func(s string) (string, error) { return s, nil })
}
