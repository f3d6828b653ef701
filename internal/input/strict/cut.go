package strict

import (
	"maps"
	"slices"
)

// maxAnchors is how many names of anchors a piece can refer to.
const maxAnchors = 1 << 20

// A cutter finds runs of whole entries in the outermost lists of a text. It knows
// brackets, dashes and comments, but not quotes, since no value that we accept has
// any of those in it. So its pieces are a guess, which yaml.v3 confirms.
type cutter struct {
	text []byte
	size int // of a piece, comments apart

	depth  int // of brackets
	flow   int // the depth inside the present list if that is in flow style, and otherwise 0
	indent int // of the dashes of the present list if that is in block style, and otherwise -1

	start    int             // of the present run
	comments int             // the bytes of them in the run
	anchor   bool            // whether the run has one
	aliases  map[string]bool // in the run
	anchors  map[string]bool // so far

	pieces   []*piece
	anchored int
}

// cut returns the pieces of a text. A run with an anchor is none, since later
// entries may need its values: cut returns the weight of such runs too.
func cut(text []byte, size int) (pieces []*piece, anchored int) {
	c := &cutter{text: text, size: size, indent: -1, aliases: map[string]bool{}, anchors: map[string]bool{}}
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '#':
			n := commentsAt(text, i)
			i, c.comments = i+max(n-1, 0), c.comments+n
		case '&':
			if c.anchor = true; len(c.anchors) < maxAnchors {
				c.anchors[string(name(text[i+1:]))] = true
			}
		case '*':
			if alias := name(text[i+1:]); len(alias) > 0 && c.anchors[string(alias)] {
				c.aliases[string(alias)] = true
			}
		case '\n':
			c.newLine(i + 1)
		case '[', '{':
			if c.depth++; text[i] == '[' && c.flow == 0 && c.indent < 0 {
				c.flow = c.depth
				c.restart(i + 1)
			}
		case ']', '}':
			if c.depth = max(c.depth-1, 0); c.depth < c.flow {
				c.flow = 0
			}
		case ',':
			if c.flow > 0 && c.depth == c.flow {
				c.nextEntry(i + 1)
			}
		}
	}
	return c.pieces, c.anchored
}

// name returns the name of an anchor with which the text starts.
func name(text []byte) []byte {
	for i, c := range text {
		if (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z') && c != '_' && c != '-' {
			return text[:i]
		}
	}
	return text
}

func (c *cutter) newLine(start int) {
	indent := 0
	for start+indent < len(c.text) && c.text[start+indent] == ' ' {
		indent++
	}
	rest := c.text[start+indent:]
	switch {
	case isDash(rest) && indent == c.indent:
		c.depth = 0
		c.nextEntry(start)
	case c.depth > 0 || c.indent >= 0 && indent > c.indent || isBlank(rest):
	case isDash(rest):
		c.indent = indent
		c.restart(start)
	default:
		c.indent = -1
	}
}

// nextEntry ends the run before an entry that starts at i, if it is long enough or has an anchor.
func (c *cutter) nextEntry(i int) {
	if !c.anchor && i-c.start-c.comments < c.size {
		return
	}
	if !c.anchor {
		aliases := slices.Sorted(maps.Keys(c.aliases))
		c.pieces = append(c.pieces, &piece{start: c.start, text: c.text[c.start:i], flow: c.flow, indent: c.indent, aliases: aliases})
	}
	c.restart(i)
}

func (c *cutter) restart(i int) {
	if c.anchor && i-c.start-c.comments < c.size+wholeSize {
		for ; c.start < i; c.start++ {
			c.anchored = min(c.anchored+weight(c.text, c.start), weights[',']*MaxPieceSize)
		}
	}
	c.start, c.comments, c.anchor = i, 0, false
	clear(c.aliases)
}
