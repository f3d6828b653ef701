package strict

import (
	"bytes"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

var (
	syntaxError = regexp.MustCompile(`^yaml: (line \d+: )?`)
	noColon     = regexp.MustCompile(`^[- ]*[A-Za-z]\w*( [^:]*$|:\S)`) // or no space after it
)

// misaligned is what yaml.v3 says of a line that does not fit the one before it.
var misaligned = []string{
	"did not find expected key", "did not find expected '-' indicator", "did not find expected <document start>",
	"mapping values are not allowed in this context", "block sequence entries are not allowed in this context",
}

// blame places an error of yaml.v3 on the line at fault.
func (p *part) blame(err error, decoder *yaml.Decoder) error {
	cause := syntaxError.ReplaceAllString(err.Error(), "")
	last := 1 + breaks(bytes.TrimRight(p.text, " \t\n"))
	if strings.HasSuffix(cause, errCutShort.Error()) {
		return &Error{Line: p.inFile(last), Cause: "one class or curve, or what stands outside the lists, is larger than the limit of " +
			"about 100,000 values, 2 MiB of text or 32 MiB with its blanks and long numbers"}
	}
	found := markedLine(decoder, "parser", "problem_mark")  // where yaml.v3 gave up
	opened := markedLine(decoder, "parser", "context_mark") // where the construct that it was in starts
	line := min(found, last)
	switch {
	case strings.HasPrefix(cause, "unknown anchor"):
		line, cause = markedLine(decoder, "event", "start_mark"), fmt.Sprintf("%.80s", cause)
	case cause == "could not find expected ':'" || strings.HasPrefix(cause, "found unexpected"): // a key without a value; an open quote
		line = opened
	case strings.HasPrefix(cause, "did not find expected ','") && opened < line:
		if goesOn(p.line(opened)) {
			cause += fmt.Sprintf(", within the bracket of line %d", p.inFile(opened))
		} else {
			line = opened
		}
	case slices.Contains(misaligned, cause):
		line = p.oddOneOut(line)
	}
	// Within brackets a tab is a space.
	if text := p.line(line); bytes.ContainsRune(text, '\u00A0') || bytes.ContainsRune(text, '\t') && !strings.Contains(cause, "expected ','") {
		cause += " (the line has a tab or a no-break space, which YAML does not take for a space)"
	} else if slices.Contains(misaligned, cause) {
		cause += " (look at the line's indentation, dash and colon)"
	}
	return &Error{Line: p.inFile(line), Cause: "not valid YAML: " + cause}
}

// markedLine returns the line of one of yaml.v3's marks. They are not exported, and
// its messages give only one of them, the wrong one for most faults.
func markedLine(decoder *yaml.Decoder, owner, mark string) int {
	parser := reflect.ValueOf(decoder).Elem().FieldByName("parser").Elem()
	return 1 + int(parser.FieldByName(owner).FieldByName(mark).FieldByName("line").Int())
}

// goesOn reports whether a line that leaves a bracket open looks as if it meant to.
func goesOn(line []byte) bool {
	line, _, _ = bytes.Cut(line, []byte("#"))
	line = bytes.TrimSpace(line)
	return len(line) > 0 && strings.IndexByte("[{,:", line[len(line)-1]) >= 0
}

// oddOneOut chooses between a line that does not fit and the one before it. The first line of
// a block sets the pattern, so a slip there trips the next. It is at fault if it is
// a key and a value without a colon and a space, or if no other line starts as it does.
func (p *part) oddOneOut(line int) int {
	this, counts := p.line(line), map[shape]int{}
	var before []byte
	number, previous := 0, line
	for text := p.text; len(text) > 0; {
		var next []byte
		next, text, _ = bytes.Cut(text, []byte("\n"))
		if number++; isBlank(next) {
			continue
		}
		if counts[shapeOf(next)]++; number < line {
			before, previous = next, number
		}
	}
	if noColon.Match(before[:min(len(before), 200)]) || counts[shapeOf(before)] == 1 && counts[shapeOf(this)] > 1 {
		return previous
	}
	return line
}

// A shape is how a line starts.
type shape struct {
	indent        int
	dash, bracket bool
}

func shapeOf(line []byte) shape {
	rest := bytes.TrimLeft(line, " ")
	return shape{len(line) - len(rest), isDash(rest), bytes.IndexAny(rest, "[{") == 0}
}

// line returns the line of p with that number.
func (p *part) line(number int) []byte {
	text := p.text
	for range number - 1 {
		_, text, _ = bytes.Cut(text, []byte("\n"))
	}
	return text[:lineLength(text)]
}
