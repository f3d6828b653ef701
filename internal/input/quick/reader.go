package quick

import (
	"bufio"
	"bytes"
	"io"
)

// maxPiece bounds the memory of a scan: the bytes in one class, or in all that precedes
// the classes. Whatever certify writes stays far below it.
const maxPiece = 128 << 10

// A reader consumes a file line by line. Once it has stopped, nothing is ever
// next, so its callers go on without testing for that and their loops end.
type reader struct {
	lines   *bufio.Scanner
	rest    []byte // of the current line, with its line break; empty at the end of the file
	line    int    // the number of the current line
	room    int    // how many more bytes the current piece may have
	stopped bool
}

func newReader(from io.Reader) *reader {
	r := &reader{lines: bufio.NewScanner(from), room: maxPiece}
	r.lines.Buffer(make([]byte, 16<<10), maxCurve)
	r.lines.Split(func(data []byte, atEOF bool) (int, []byte, error) {
		if n := bytes.IndexByte(data, '\n') + 1; n > 0 {
			return n, data[:n], nil
		} else if atEOF && len(data) > 0 || len(data) > r.room {
			return len(data), data, nil
		}
		return 0, nil, nil
	})
	r.nextLine()
	return r
}

func (r *reader) nextLine() {
	if r.line++; r.lines.Scan() {
		r.rest = r.lines.Bytes()
	}
	r.spend(len(r.rest)).require(r.lines.Err() == nil)
}

// spend takes room from the current piece, which must have it, and returns r.
func (r *reader) spend(room int) *reader {
	r.room -= room
	r.require(r.room >= 0)
	return r
}

// require stops the reader unless ok.
func (r *reader) require(ok bool) {
	if !ok {
		r.stopped, r.rest = true, nil
	}
}

// sees reports whether the text is next.
func (r *reader) sees(text string) bool {
	return len(r.rest) >= len(text) && string(r.rest[:len(text)]) == text
}

// accept consumes the text if it is next.
func (r *reader) accept(text string) bool {
	if !r.sees(text) {
		return false
	}
	r.rest = r.rest[len(text):]
	return true
}

// after consumes the text, which must be next, and returns r.
func (r *reader) after(text string) *reader {
	r.require(r.accept(text))
	return r
}

// at is after, and notes the line.
func (r *reader) at(text string, line *int) *reader {
	*line = r.line
	return r.after(text)
}

// end consumes the text, which must be all that is left of the line.
func (r *reader) end(text string) {
	if r.after(text).after("\n"); !r.stopped {
		r.nextLine()
	}
}

// flow reads a list on one line.
func flow[T any](r *reader, entry func(*reader) T) []T {
	list := []T{}
	if r.after("[").accept("]") {
		return list
	}
	for more := true; more; more = r.accept(", ") {
		list = append(list, entry(r))
	}
	r.after("]")
	return list
}

// fill reads a list on one line that must have the length of the given one.
func fill[T any](r *reader, list []T, entry func(*reader) T) {
	list[0] = entry(r.after("["))
	for i := 1; i < len(list); i++ {
		list[i] = entry(r.after(", "))
	}
	r.after("]")
}

// block reads what follows a key whose list has an entry a line, each after the
// dash. It uses the memory of the given list, and returns the line on which the list starts.
func block[T any](r *reader, dash string, list []T, entry func(*reader) T) (_ []T, line int) {
	if list, line = list[:0], r.line; r.sees(" []") {
		r.end(" []")
		return list, line
	}
	r.end("")
	for more := true; more; more = r.sees(dash) {
		list = append(list, entry(r.after(dash)))
		r.end("")
	}
	return list, line + 1
}
