package notation

import (
	"errors"
	"regexp"
	"strings"

	"cmsquares/internal/input/formula"
)

// A wrapping follows the lists that the lines of a file stand in, as in the LMFDB's download:
//
//	data = [\
//	[x^2+x, x^3+1],\
//	[x^5+x^4, x^3+x+1]]
type wrapping struct {
	curves  bool
	depth   int     // of the open lists
	opening Input   // of the outermost
	first   bool    // the innermost has had no entry but those held
	held    []Input // its first two entries, while they could be the f and h of one curve
	closed  bool    // a list has ended
	program int     // the line at which the download's own program starts, or 0
}

var (
	opener  = regexp.MustCompile(`^\s*(\w+\s*:?=\s*)?\{?\s*\[\*?`)
	closer  = regexp.MustCompile(`^\*?\]\s*\}?`)
	columns = regexp.MustCompile(`^\s*columns\s*:?=\s*\[\*?(\s*"\w+"\s*,?)*\s*\*?\]\s*;?\s*$`)
	program = regexp.MustCompile(`^\s*((def|function)\s+)?(create_record|make_data|make_row)\s*\(`)
	tabbed  = regexp.MustCompile(`^"?[0-9]+\.[a-z]+[0-9.]*"?\t`)
	// An entry that is a whole curve by its looks: an equation, a pair, a call, or one with a label.
	whole = regexp.MustCompile(`=|Curve|curve|[0-9]\.[a-z]|^\s*"?[\[(<].*[\[x].*,.*[\])>]`)
)

// Program returns the line at which the functions at the end of the LMFDB's download start, or 0.
func (w *wrapping) Program() int { return w.program }

func blank(text string, from, to int) string {
	return text[:from] + strings.Repeat(" ", to-from) + text[to:]
}

// unwrap yields the entry of a line, if it has one, and reports whether more are wanted.
func (w *wrapping) unwrap(in Input, yield func(Input) bool) bool {
	switch {
	case in.Err != nil:
		return w.entry(in, yield)
	case w.closed && w.depth == 0 && w.program == 0 && program.MatchString(in.text):
		w.program = in.Line
	case strings.Contains(in.text, "columns") && columns.MatchString(in.text):
		return true
	case strings.Contains(in.text, "\t") && tabbed.MatchString(in.text):
		in.text = strings.ReplaceAll(in.text, "\t", ",")
	}
	if strings.Count(in.text, "[") == strings.Count(in.text, "]") && !strings.ContainsAny(in.text, `#/\`) {
		return w.entry(in, yield)
	}
	balance, stray, last := brackets(in.text)
	if head := len(opener.FindString(in.text)); balance == 1 && head > 0 && (last.End <= head || last.Text == ",") {
		if !w.release(yield) {
			return false
		}
		if w.depth == 0 {
			w.opening, w.program = in, 0
		}
		w.depth, w.first, in.text = w.depth+1, true, blank(in.text, 0, head)
	}
	closes := 0
	for ; stray >= 0 && closes < w.depth; _, stray, _ = brackets(in.text) {
		in.text, closes = blank(in.text, stray, stray+len(closer.FindString(in.text[stray:]))), closes+1
	}
	if !w.entry(in, yield) {
		return false
	}
	if closes == 0 {
		return true
	}
	if len(w.held) == 2 {
		f, h := w.held[0], w.held[1]
		gap := strings.Repeat("\n", min(h.Line-f.Line-strings.Count(f.text, "\n"), MaxLine))
		w.held = []Input{{Line: f.Line, Typed: f.Typed + gap + h.Typed, text: f.text + gap + h.text,
			note: "; a list of two polynomials is one curve [f, h], so for two curves leave out its brackets and its comma"}}
	}
	w.depth, w.closed = w.depth-closes, true
	return w.release(yield)
}

// brackets returns the excess of [ over ] in a line, where the first ] without a [ stands or −1, and the last token.
func brackets(line string) (balance, stray int, last formula.Token) {
	stray = -1
	for p := formula.NewParser(line); p.Kind != formula.End; last = p.Take() {
		if p.Is("[") {
			balance++
		} else if p.Is("]") {
			if balance--; balance < 0 && stray < 0 && closer.MatchString(line[p.Start:]) {
				stray = p.Start
			}
		}
	}
	return balance, stray, last
}

func (w *wrapping) entry(in Input, yield func(Input) bool) bool {
	if !w.first {
		return yield(in)
	}
	if in.Err == nil && !hasWords(in.text) && !strings.Contains(in.text, "[") {
		return true
	}
	if w.curves && in.Err == nil && len(w.held) < 2 && !whole.MatchString(in.text) {
		w.held = append(w.held, in)
		return true
	}
	return w.release(yield) && yield(in)
}

func (w *wrapping) release(yield func(Input) bool) bool {
	held := w.held
	w.held, w.first = nil, false
	for _, in := range held {
		if !yield(in) {
			return false
		}
	}
	return true
}

func (w *wrapping) end(yield func(Input) bool) {
	if w.release(yield) && w.depth > 0 {
		w.opening.Err = errors.New("the list that starts here is never closed by ]: is the file cut short?")
		yield(w.opening)
	}
}
