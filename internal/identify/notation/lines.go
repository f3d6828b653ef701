package notation

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"cmsquares/internal/input/formula"
)

// MaxLine limits a line of a file, with those that continue it, in bytes.
const MaxLine = 1 << 20

var errLongLine = fmt.Errorf("the line is longer than the limit of %d MiB", MaxLine>>20)

// Decode turns UTF-8 or UTF-16 into UTF-8 without a byte-order mark. What it cannot
// decode stays so, and is an error unless it stands in a comment.
func Decode(from io.Reader) io.Reader {
	r := bufio.NewReaderSize(from, 1<<16)
	head, err := r.Peek(2)
	if err != nil {
		return io.MultiReader(bytes.NewReader(head), failedReader{err})
	}
	switch {
	case head[0] == 0xFF && head[1] == 0xFE || head[0] != 0 && head[1] == 0:
		return transform.NewReader(r, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder())
	case head[0] == 0xFE && head[1] == 0xFF || head[0] == 0 && head[1] != 0:
		return transform.NewReader(r, unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder())
	case head[0] == 0xEF:
		return transform.NewReader(r, unicode.UTF8BOM.NewDecoder())
	}
	return r
}

type failedReader struct{ err error }

func (r failedReader) Read([]byte) (int, error) { return 0, r.err }

// A File yields the entries of a file, one a line, without the list that they may
// stand in. It never waits for more input while it has an entry to give.
type File struct {
	scanner  *bufio.Scanner
	line     int
	afterCR  bool
	skipping bool // the rest of a line that is too long
	wrapping
}

// NewFile returns the entries of a text. If they are curves, a list of just two polynomials is one.
func NewFile(from io.Reader, curves bool) *File {
	f := &File{scanner: bufio.NewScanner(Decode(from)), wrapping: wrapping{curves: curves}}
	f.scanner.Buffer(make([]byte, 1<<16), 2*MaxLine)
	f.scanner.Split(f.split)
	return f
}

// Err returns the error that ended the reading, if one did.
func (f *File) Err() error { return f.scanner.Err() }

// split ends a line at LF, CR or both. Of a line that is too long it gives only the start.
func (f *File) split(data []byte, atEOF bool) (advance int, line []byte, err error) {
	for advance < len(data) {
		if f.afterCR && data[advance] == '\n' {
			advance++
		}
		rest := data[advance:]
		end := bytes.IndexByte(rest, '\n')
		if end < 0 {
			end = len(rest)
		}
		if cr := bytes.IndexByte(rest[:end], '\r'); cr >= 0 {
			end = cr
		}
		ended, skipped := end < len(rest), f.skipping
		if f.afterCR = ended && rest[end] == '\r'; len(rest) == 0 || !ended && !atEOF && !skipped && end <= MaxLine {
			break
		}
		if f.skipping, advance = !ended, advance+min(end+1, len(rest)); !skipped {
			return advance, rest[:end], nil
		}
	}
	return advance, nil, nil
}

// All yields the entries.
func (f *File) All() iter.Seq[Input] {
	return func(yield func(Input) bool) {
		for f.scanner.Scan() {
			// After a failed read the line may be cut short.
			if in := f.joinLines(); f.Err() != nil || !f.unwrap(in, yield) {
				return
			}
		}
		f.end(yield)
	}
}

// joinLines returns the line that was scanned, with those that continue it.
func (f *File) joinLines() Input {
	f.line++
	in := Input{Line: f.line, Typed: f.scanner.Text()}
	if comment := inComment(in.Typed); comment || continues(in.Typed) {
		text := []byte(in.Typed)
		for more := true; more && f.scanner.Scan(); f.line++ {
			line := f.scanner.Text()
			if len(text) <= MaxLine {
				text = append(append(text, '\n'), line...)
			}
			if _, rest, closed := strings.Cut(line, "*/"); comment && closed {
				comment, line = false, rest
			}
			comment = comment || inComment(line)
			more = comment || continues(line)
		}
		in.Typed = string(text)
	}
	if in.text = in.Typed; len(in.Typed) > MaxLine {
		in.Err = errLongLine
	}
	return in
}

// continues reports whether a line ends with a backslash inside an entry, and not between two.
func continues(line string) bool {
	line, ok := strings.CutSuffix(strings.TrimRight(line, " \t"), `\`)
	if !ok {
		return false
	}
	line = strings.TrimRight(line, " \t")
	return line != "" && !strings.ContainsAny(line[len(line)-1:], `\,[]{`) && formula.NewParser(line).Kind != formula.End
}

// inComment reports whether a line ends inside /* … */.
func inComment(line string) bool {
	if !strings.Contains(line, "/*") {
		return false
	}
	for p := formula.NewParser(line); p.Kind != formula.End; p.Take() {
		if p.Kind == formula.Bad && strings.HasPrefix(line[p.Start:], "/*") {
			return true
		}
	}
	return false
}

// ReadAll decodes a text of at most limit bytes, and gives its lines LF for their ends.
func ReadAll(from io.Reader, limit int) (string, error) {
	limited := &io.LimitedReader{R: from, N: int64(limit) + 1}
	data, err := io.ReadAll(Decode(limited))
	if limited.N == 0 {
		err = errors.Join(err, fmt.Errorf("it is longer than the limit of %d MiB", limit>>20))
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)), err
}
