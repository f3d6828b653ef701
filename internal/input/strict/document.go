// Package strict reads YAML so that a file has one meaning or is refused.
//
// yaml.v3 supplies the tree and nothing more. Its conversions read 2.9 as 2,
// 010 as 8 and null as 0, so every scalar is read here from its text.
package strict

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"

	"gopkg.in/yaml.v3"
)

// The limits on any YAML file.
const (
	MaxFileSize  = 1 << 30  // bytes in a file
	MaxPieceSize = 32 << 20 // bytes parsed at once: the tree takes 40 to 100 times as many
	MaxDepth     = 16       // nested lists and mappings
	MaxExpansion = 10       // how many times its size aliases may make a document
)

var (
	plainTags   = []string{"!!map", "!!seq", "!!str", "!!int", "!!bool"}
	syntaxError = regexp.MustCompile(`^yaml: (?:line (\d+): )?(.*)`)
)

// Decode parses text, the result of Text, as one document and applies read to
// its root. It returns the first error that read met. The text starts at line
// offset+1 of its file.
func Decode[T any](text []byte, offset int, read func(Node) T) (T, error) {
	var none T
	if len(text) > MaxPieceSize {
		return none, fmt.Errorf("past the limit of %d MiB, a file must hold no & or ! and keep the block layout that certify writes", MaxPieceSize>>20)
	}
	if rest, ok := bytes.CutPrefix(text, []byte("%YAML 1.2")); ok {
		text = append([]byte("%YAML 1.1"), rest...) // yaml.v3 knows only 1.1; what we accept means the same in both
	}
	var first, second yaml.Node
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	if err := decoder.Decode(&first); errors.Is(err, io.EOF) {
		return none, errors.New("the file is empty")
	} else if err != nil {
		return none, notYAML(err, text, offset)
	}
	if err := decoder.Decode(&second); err == nil {
		return none, &Error{Line: offset + second.Line, Cause: "a second document starts here: a file holds one"}
	} else if !errors.Is(err, io.EOF) {
		return none, notYAML(err, text, offset)
	}
	root := Node{yaml: first.Content[0], document: &document{offset: offset, room: MaxExpansion * len(text)}}
	root.survey(0)
	if result := read(root); root.err == nil {
		return result, nil
	}
	return none, root.err
}

func notYAML(err error, text []byte, offset int) error {
	parts := syntaxError.FindStringSubmatch(err.Error())
	if parts == nil {
		return err
	}
	line, _ := strconv.Atoi(parts[1]) // absent for the first line
	if bytes.ContainsAny(text, "\t\u00A0") {
		parts[2] += " (the file has a tab or a no-break space, which YAML does not take for a space)"
	}
	return &Error{Line: offset + max(line, 1), Cause: "not valid YAML: " + parts[2]}
}

// A document is what its nodes share.
type document struct {
	offset int   // added to line numbers
	room   int   // how much more the tree may hold, aliases expanded
	err    error // the first failure
}

// survey enforces the limits on the tree below n, and refuses unusual tags.
func (n Node) survey(depth int) {
	n.room -= 1 + len(n.yaml.Value)
	switch {
	case depth > MaxDepth:
		n.Fail("nested deeper than the limit of %d", MaxDepth)
	case n.room < 0:
		n.Fail("aliases expand the file past the limit of %d times its size", MaxExpansion)
	case n.yaml.Style&yaml.TaggedStyle != 0 && !slices.Contains(plainTags, n.yaml.Tag):
		n.Fail("the tag %.40q is not allowed", n.yaml.Tag)
	}
	for i := 0; i < len(n.yaml.Content) && n.err == nil; i++ {
		n.child(i).survey(depth + 1)
	}
}
