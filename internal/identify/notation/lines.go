package notation

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// MaxLine limits a line of a file, with those that continue it, in bytes.
const MaxLine = 1 << 20

var errLongLine = fmt.Errorf("the line is longer than the limit of %d MiB", MaxLine>>20)

// decode turns UTF-8 or UTF-16 into UTF-8 without a byte-order mark. What it cannot
// decode stays so, and is an error unless it stands in a comment.
func decode(from io.Reader) io.Reader {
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

// Lines returns a scanner for the lines of a file, in any of its encodings.
func Lines(from io.Reader) *bufio.Scanner {
	scanner := bufio.NewScanner(decode(from))
	scanner.Buffer(make([]byte, 1<<16), 2*MaxLine)
	scanner.Split(new(splitter).split)
	return scanner
}

type splitter struct {
	afterCR  bool
	skipping bool // the rest of a line that is too long
}

// split ends a line at LF, CR or both. Of a line that is too long it gives only the start.
func (f *splitter) split(data []byte, atEOF bool) (advance int, line []byte, err error) {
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

// ReadAll decodes a text of at most limit bytes, and gives its lines LF for their ends.
func ReadAll(from io.Reader, limit int) (string, error) {
	limited := &io.LimitedReader{R: from, N: int64(limit) + 1}
	data, err := io.ReadAll(decode(limited))
	if limited.N == 0 {
		err = errors.Join(err, fmt.Errorf("it is longer than the limit of %d MiB", limit>>20))
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)), err
}
