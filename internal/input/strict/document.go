// Package strict reads YAML so that a file has one meaning or is refused.
//
// yaml.v3 supplies the tree and nothing more. Its conversions read 2.9 as 2,
// 010 as 8 and null as 0, so every scalar is read here from its text.
package strict

import (
	"bytes"

	"gopkg.in/yaml.v3"
)

// The limits on any YAML file.
const (
	MaxPieceSize = 32 << 20 // bytes parsed at once, blanks included
	MaxDepth     = 16       // nested lists and mappings
	MaxExpansion = 10       // how many times its size aliases may make a document
)

const (
	wholeSize = 256 << 10 // up to this size, yaml.v3 gets a file as it is
	pieceSize = 64 << 10
)

// Decode parses text, the result of Text, as one document and applies read to
// its root. It returns the first error that read met.
func Decode[T any](text []byte, read func(Node) T) (T, error) {
	if len(text) > wholeSize {
		return DecodeInPieces(text, pieceSize, read)
	}
	return decode(text, &part{text: text, shifts: []shift{{1, 1}}}, nil, read)
}

// DecodeInPieces is Decode for a large text, whose tree would take 40 to 100 times
// its size. It parses the long lists apart, in pieces of about the given size.
func DecodeInPieces[T any](text []byte, size int, read func(Node) T) (T, error) {
	pieces, anchored := cut(text, size)
	return decode(text, outline(text, pieces, anchored), pieces, read)
}

func decode[T any](text []byte, outline *part, pieces []*piece, read func(Node) T) (result T, err error) {
	root := Node{document: &document{pieces: map[*yaml.Node]*piece{}, room: expansion(text)}}
	if root.yaml, root.err = outline.parse(); root.err == nil {
		root.findStubs(pieces)
		root.survey(0)
		if result = read(root); root.err == nil {
			root.err = allRead(pieces)
		}
	}
	if root.err == nil {
		return result, nil
	}
	var none T
	return none, foreignLine(text, root.err)
}

// foreign lists the starts of lines that pasting or merging leaves in a file.
var foreign = []struct{ start, cause string }{
	{"```", "a Markdown fence, ```, is not YAML: keep only the lines between the fences"},
	{"~~~", "a Markdown fence, ~~~, is not YAML: keep only the lines between the fences"},
	{"<<<<<<<", "a merge conflict starts here"},
	{"\u00A0", "the line is indented with a no-break space, which YAML does not take for a space"},
}

// foreignLine blames the first foreign line, which explains any error. If there is none it returns err.
func foreignLine(text []byte, err error) error {
	for line := 1; len(text) > 0; line++ {
		var this []byte
		this, text, _ = bytes.Cut(text, []byte("\n"))
		this = bytes.TrimLeft(this, " ")
		for _, f := range foreign {
			if len(this) > 0 && this[0] == f.start[0] && bytes.HasPrefix(this, []byte(f.start)) {
				return &Error{Line: line, Cause: f.cause}
			}
		}
	}
	return err
}
