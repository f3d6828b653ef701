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

// Compare gives use the values of a scan, and returns its result only if the file is the print
// of those values, whatever the reader did. Otherwise it returns the zero result, and the line at
// which the file leaves the layout. The function must read the stream to its end.
//
// It copies each piece of the scan, prints the copy, and requires the prints to be the file, from
// its first byte to its last. The writer prints every field, and no two values alike.
func Compare[R any](file io.Reader, scan Scan, use func(Stream) R) (result R, canonical bool, line int) {
	c := &comparison{file: bufio.NewReaderSize(file, 32<<10)}
	head := scan.Head.ownHead()
	if head != (Certificate{}) && c.follows(head.AppendHead(nil)) {
		pending := use(Stream{
			Head:         head,
			Classes:      compared(c, scan.Classes, Class.own, (*Class).Append),
			Surfaces:     compared(c, scan.Surfaces, Surface.own, (*Surface).Append),
			MappedCurves: compared(c, scan.MappedCurves, MappedCurve.own, (*MappedCurve).Append),
		})
		whole := head.Discriminants != nil || head.Orders != nil || c.entries > 0 // "classes:" alone is null
		if _, err := c.file.ReadByte(); whole && !c.differs && err == io.EOF {
			return pending, true, 0
		}
	}
	if c.differs {
		return result, false, c.lines + 1
	}
	return result, false, max(c.lines+1, scan.Line())
}

// A comparison is a file, and how far it agrees with what was printed.
type comparison struct {
	file    *bufio.Reader
	lines   int // that are known to agree
	entries int
	differs bool
}

// compared yields a copy of each entry, as long as its print is next in the file.
func compared[T any](c *comparison, entries iter.Seq[T], own func(T) T, write func(*T, []byte) []byte) iter.Seq[T] {
	return func(yield func(T) bool) {
		var text []byte
		for entry := range entries {
			entry = own(entry)
			text, c.entries = write(&entry, text[:0]), c.entries+1
			if !c.follows(text) || !yield(entry) {
				return
			}
		}
	}
}

// follows reports whether the text is what comes next in the file, and all before it was.
func (c *comparison) follows(text []byte) bool {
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
