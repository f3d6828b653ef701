package strict

import (
	"bytes"
	"sort"
	"strings"
)

// maxWeight bounds the tree of a part to some 50 MB. It is room for about 100,000 values.
const maxWeight = 2 << 20

// weights measure the memory that yaml.v3 may need for a byte. Each byte that opens or
// separates values makes at most three nodes, and it compares all pairs of directives.
var weights = func() (w [256]int) {
	for c := '!'; c < 256; c++ {
		w[c] = 1
	}
	for _, c := range "[{,:?#" {
		w[c] = 16
	}
	w['%'] = 4096
	return w
}()

// weight counts one in sixteen of the digits of a long number, which makes but one node.
func weight(text []byte, i int) int {
	if i%16 != 0 && text[i]-'0' <= 9 && text[i-1]-'0' <= 9 {
		return 0
	}
	if text[i] == '-' && isDash(text[i:]) {
		return weights[',']
	}
	return weights[text[i]]
}

// isDash reports whether the text starts with the dash of a list in block style.
func isDash(text []byte) bool {
	return len(text) > 0 && text[0] == '-' && (len(text) == 1 || text[1] == ' ' || text[1] == '\t' || text[1] == '\n')
}

// A part is what yaml.v3 parses at once: stretches of a file, and text of ours between them.
type part struct {
	text     []byte
	shifts   []shift
	breaks   int  // in text
	room     int  // the weight that it may still take
	cutShort bool // for want of room
}

// A shift says that a line of a part is a line of the file, and so on down.
type shift struct{ line, inFile int }

// inFile returns the line of the file that a line of p is.
func (p *part) inFile(line int) int {
	s := p.shifts[max(0, sort.Search(len(p.shifts), func(i int) bool { return p.shifts[i].line > line })-1)]
	return s.inFile + max(0, line-s.line)
}

// write adds text of ours.
func (p *part) write(text ...string) {
	if all := strings.Join(text, ""); !p.cutShort {
		p.text, p.breaks = append(p.text, all...), p.breaks+strings.Count(all, "\n")
		p.cutShort = len(p.text) > MaxPieceSize
	}
}

// take adds as much as there is room for of a stretch of the file that starts on the given line.
//
// Of a run of comments it takes only the first #. If that was no comment after all,
// a value has the #, and survey refuses it.
func (p *part) take(text []byte, line int) {
	p.shifts = append(p.shifts, shift{p.breaks + 1, line})
	for len(text) > 0 && !p.cutShort {
		n, comments := 0, 0
		for most := min(len(text), MaxPieceSize-len(p.text)); n < most && comments == 0 && p.room > 0; n++ {
			if p.room -= weight(text, n); text[n] == '#' {
				comments = commentsAt(text, n)
			}
		}
		p.text, p.breaks = append(p.text, text[:n]...), p.breaks+breaks(text[:n])
		if comments > 0 {
			n += comments - 1
			if skipped := breaks(text[n-comments : n]); skipped > 0 && n < len(text) {
				p.shifts = append(p.shifts, shift{p.breaks + 2, p.inFile(p.breaks+2) + skipped})
			}
		}
		text, p.cutShort = text[n:], n < len(text) && comments == 0
	}
}

// commentsAt returns the length of the comment that starts at the # text[i], or 0 if that
// is within a word. One with a line to itself takes in the comments and blank lines after
// it. Any other does not: it may follow the | of a value whose next line starts with #.
func commentsAt(text []byte, i int) int {
	if i > 0 && strings.IndexByte(" \t\n[]{},\"'", text[i-1]) < 0 {
		return 0
	}
	before, end := bytes.TrimRight(text[:i], " \t"), i+lineLength(text[i:])
	for alone := len(before) == 0 || before[len(before)-1] == '\n'; alone && end+1 < len(text); {
		if next := bytes.TrimLeft(text[end+1:], " "); len(next) > 0 && next[0] != '#' && next[0] != '\n' {
			break
		}
		end += 1 + lineLength(text[end+1:])
	}
	return end - i
}
