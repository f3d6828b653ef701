package strict

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// yaml.v3 lacks JSON's escape of a slash. This one also means a slash in double quotes, and nowhere else.
const jsonSlash, yamlSlash = `\/`, `\U0000002F`

const maxDirectives = 1 << 10 // bytes

var version12 = regexp.MustCompile(`^%YAML[ \t]+1\.2\b`)

// parse returns the root of the one document in p. Its nodes have the lines of the file.
func (p *part) parse() (*yaml.Node, error) {
	text := p.text
	if bytes.Contains(text, []byte(jsonSlash)) {
		text = bytes.ReplaceAll(text, []byte(jsonSlash), []byte(yamlSlash))
	}
	size := 0
	for start, line := range directives(text) {
		if size += len(line); size > maxDirectives {
			return nil, &Error{Line: p.inFile(1 + breaks(text[:start])), Cause: "the directives are longer than the limit of 1 KiB"}
		}
		if version := version12.Find(line); version != nil {
			text = slices.Clone(text)
			text[start+len(version)-1] = '1' // yaml.v3 knows only 1.1; what we accept means the same in both
		}
	}
	var first, second yaml.Node
	decoder := yaml.NewDecoder(&source{text, p.cutShort})
	if err := decoder.Decode(&first); errors.Is(err, io.EOF) {
		return nil, errors.New("the file is empty")
	} else if err != nil {
		return nil, p.blame(err, decoder)
	}
	if err := decoder.Decode(&second); err == nil {
		return nil, &Error{Line: p.inFile(second.Line), Cause: "a second document starts here: a file holds one"}
	} else if !errors.Is(err, io.EOF) {
		return nil, p.blame(err, decoder)
	}
	p.restore(&first)
	return first.Content[0], nil
}

// restore gives the tree below n the lines and the slashes of the file.
func (p *part) restore(n *yaml.Node) {
	n.Line, n.Value = p.inFile(n.Line), strings.ReplaceAll(n.Value, yamlSlash, jsonSlash)
	for _, child := range n.Content {
		p.restore(child)
	}
}

// directives yields the lines before the document that start with %, and their offsets.
func directives(text []byte) func(yield func(int, []byte) bool) {
	return func(yield func(int, []byte) bool) {
		for i := 0; i < len(text); {
			end := i + lineLength(text[i:])
			if text[i] == '%' {
				if !yield(i, text[i:end]) {
					return
				}
			} else if !isBlank(text[i:end]) {
				return
			}
			i = end + 1
		}
	}
}

// lineLength returns the length of the first line, without its line break.
func lineLength(text []byte) int {
	line, _, _ := bytes.Cut(text, []byte("\n"))
	return len(line)
}

// isBlank reports whether the first line is empty or only a comment.
func isBlank(text []byte) bool {
	for _, c := range text {
		if c != ' ' && c != '\t' {
			return c == '\n' || c == '#'
		}
	}
	return true
}

// A source gives yaml.v3 a text. If that is cut short it ends in an error, which
// yaml.v3 reports unless it has found a fault by then.
type source struct {
	text     []byte
	cutShort bool
}

var errCutShort = errors.New("the text is cut short")

func (s *source) Read(b []byte) (int, error) {
	n := copy(b, s.text)
	switch s.text = s.text[n:]; {
	case n > 0:
		return n, nil
	case s.cutShort:
		return 0, errCutShort
	}
	return 0, io.EOF
}
