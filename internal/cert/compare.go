package cert

import (
	"bufio"
	"bytes"
	"io"
	"iter"
)

// A Scan is what a reader makes of a file in the canonical layout. Nothing in it
// is trusted. A reader that meets a surprise just stops, with no head or with
// too few classes. It may use a class's memory again once it has yielded it.
type Scan struct {
	Head         Certificate // all but the classes
	Classes      iter.Seq[Class]
	Surfaces     iter.Seq[Surface]
	MappedCurves iter.Seq[MappedCurve]
	Line         func() int // where the reader stopped; only for a message
}

// A Comparison establishes that a file is the print of the values that it hands
// out, whatever the reader did. It copies each piece of a Scan, prints the copy,
// and requires the prints to be the file, from its first byte to its last. The
// writer prints every field, and no two values alike. But nothing is established
// until Finish says so.
type Comparison struct {
	Head Certificate // with no field set if the file does not start with it

	scan    Scan
	file    *bufio.Reader
	print   []byte
	lines   int // that are known to agree
	differs bool
	entries int
}

// Compare starts the comparison of a file with a scan of it.
func Compare(file io.Reader, scan Scan) *Comparison {
	c := &Comparison{scan: scan, file: bufio.NewReaderSize(file, 32<<10)}
	if head := scan.Head.ownHead(); head != (Certificate{}) && c.follows(head.AppendHead(nil)) {
		c.Head = head
	}
	return c
}

// Classes yields the classes of a certificate of polarizations, as long as each is next in the file.
func (c *Comparison) Classes(yield func(Class) bool) {
	for class := range c.scan.Classes {
		if class = class.own(); !c.entry(class.Append(c.print[:0])) || !yield(class) {
			return
		}
	}
}

func (c *Comparison) entry(text []byte) bool {
	c.print, c.entries = text, c.entries+1
	return c.follows(text)
}

// follows reports whether the text is what comes next in the file, and all before it was.
func (c *Comparison) follows(text []byte) bool {
	for len(text) > 0 && !c.differs {
		next, _ := c.file.Peek(min(len(text), c.file.Size())) // after an error it is short, and soon empty
		same := len(next)
		if c.differs = same == 0 || !bytes.Equal(next, text[:same]); c.differs {
			for same = 0; same < len(next) && next[same] == text[same]; {
				same++
			}
		}
		c.lines += bytes.Count(text[:same], []byte("\n"))
		text = text[same:]
		_, _ = c.file.Discard(same) // these bytes are in the buffer
	}
	return !c.differs
}

// Finish reports whether the file is the print of all that was handed out, and
// if not, the line at which it leaves the layout.
func (c *Comparison) Finish() (canonical bool, line int) {
	if c.differs {
		return false, c.lines + 1
	}
	_, err := c.file.ReadByte()
	whole := c.Head.Discriminants != nil || c.Head.Orders != nil || c.entries > 0 // "classes:" alone is null
	return whole && err == io.EOF, max(c.lines+1, c.scan.Line())
}
