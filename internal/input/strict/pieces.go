package strict

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"gopkg.in/yaml.v3"

	"cmsquares/internal/cert/parallel"
)

// A piece is a run of entries of a list, but not its last, that is parsed apart.
//
// The outline is the file with a stub, one entry, in the place of each piece. If the
// stub comes back as an entry of a list, the piece starts between two entries. It
// is parsed with one more entry after it. If that comes back as the last entry of
// the same list, the piece ends between two entries. So the pieces read as the whole.
type piece struct {
	text         []byte
	start, line  int      // in the file
	flow, indent int      // of its list, as in a cutter
	aliases      []string // the anchors that it may refer to; it has none of its own
	directives   string   // of the file
	read         bool
}

// mark starts the entries that we add. Text refuses it, so no file has it in a plain scalar.
const mark = "\u202A"

func isMarked(n *yaml.Node) bool { return n.Style == 0 && strings.HasPrefix(n.Value, mark) }

func (p *piece) dash() string { return strings.Repeat(" ", max(p.indent, 0)) + "- " }

// entry writes an entry of the list of p: the mark, the label, and each alias of p after the sigil.
func (p *piece) entry(to *part, label, sigil string) {
	before, after := "[", "],\n "
	if p.flow == 0 {
		before, after = p.dash()+"[", "]\n"
	}
	to.write(before, mark, label)
	for _, name := range p.aliases {
		to.write(", ", sigil, name, " ")
	}
	to.write(after)
}

// outline returns the outline of a text, which may have more weight by that of its runs with anchors.
func outline(text []byte, pieces []*piece, anchored int) *part {
	var lines []byte
	for _, line := range directives(text) {
		if lines = append(append(lines, line[:min(len(line), maxDirectives)]...), '\n'); len(lines) > 2*maxDirectives {
			break // parse refuses them
		}
	}
	preamble, o, end, line := string(lines)+"---\n", &part{room: maxWeight + anchored}, 0, 1
	for i, p := range pieces {
		o.take(text[end:p.start], line)
		p.line, p.directives = line+breaks(text[end:p.start]), preamble
		p.entry(o, strconv.Itoa(i), "*")
		end, line = p.start+len(p.text), p.line+breaks(p.text)
	}
	o.take(text[end:], line)
	return o
}

// findStubs notes the stubs below n.
func (n Node) findStubs(pieces []*piece) {
	if len(pieces) == 0 || len(n.yaml.Content) == 0 {
		return
	}
	if first := n.yaml.Content[0]; isMarked(first) {
		if i, err := strconv.Atoi(first.Value[len(mark):]); err == nil && i < len(pieces) {
			n.pieces[n.yaml] = pieces[i]
		}
	}
	for _, n.yaml = range n.yaml.Content {
		n.findStubs(pieces)
	}
}

func (n Node) isStub(entry *yaml.Node) bool { return n.pieces[entry] != nil }

// allRead requires that each piece was read as a part of a list.
func allRead(pieces []*piece) error {
	if i := slices.IndexFunc(pieces, func(p *piece) bool { return !p.read }); i >= 0 {
		return &Error{Line: pieces[i].line, Cause: "want no long list here"}
	}
	return nil
}

// listInPieces is List for a list with stubs.
func listInPieces[T any](n Node, read func(Node) T) []T {
	errs := make([]error, n.len())
	var failed atomic.Int64 // 1 more than the index of some entry that has
	lists := parallel.Map(n.len(), func(i int) (list []T) {
		if f := failed.Load(); f > 0 && f <= int64(i) {
			return nil
		}
		entry := n.child(i)
		entry.document = new(document)
		if p := n.pieces[entry.yaml]; p != nil {
			list = List(p.parse(entry), read)
		} else {
			list = []T{read(entry)}
		}
		if errs[i] = entry.err; entry.err != nil {
			failed.Store(int64(i) + 1)
		}
		return list
	})
	if n.err = cmp.Or(errs...); n.err != nil {
		return nil
	}
	for _, entry := range n.yaml.Content {
		if n.isStub(entry) {
			n.pieces[entry].read = true
		}
	}
	return slices.Concat(lists...)
}

// parse returns the entries of p as a list. It reports a failure to the document of the stub.
func (p *piece) parse(stub Node) Node {
	before, after := "list:\n", p.dash()+mark
	if p.flow == 1 {
		before, after = "list: [", mark+"]"
	} else if p.flow > 1 {
		before, after = "{list: [", mark+"]}"
	}
	text := &part{text: make([]byte, 0, min(len(p.text), wholeSize)+256), room: maxWeight}
	text.write(p.directives, before)
	p.entry(text, "first", "&")
	text.take(p.text, p.line)
	text.write(after)
	root, err := text.parse()
	if stub.err = err; err != nil {
		return stub
	}
	if len(root.Content) != 2 || len(root.Content[1].Content) < 2 || !isMarked(root.Content[1].Content[len(root.Content[1].Content)-1]) {
		stub.Fail("an entry of this list does not end where its layout says")
		return stub
	}
	list := stub
	list.yaml, list.room = root.Content[1], expansion(p.text)+MaxExpansion
	// The anchors in the first entry are empty. The stub has their values.
	for i, anchor := range list.yaml.Content[0].Content[1:] {
		*anchor = *stub.child(i + 1).yaml
	}
	list.yaml.Content = list.yaml.Content[1 : len(list.yaml.Content)-1]
	list.survey(1)
	return list
}
