package identify

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"time"

	"cmsquares/internal/identify/notation"
)

// A Kind tells the records of a file apart.
type Kind int

// The kinds of record.
const (
	Answered   Kind = iota
	Unreadable      // Err says why
	Withdrawn       // the answer for this Line is void, as more of its record came later; Err says so
	Remark          // there are only Notes, such as that a header was passed over
)

// A Record is what became of one part of a file.
type Record struct {
	Kind Kind
	Answer
	Err *Error
}

// Complaints returns what the command says of a record on the error stream.
func (r *Record) Complaints() (all []error) {
	for _, text := range slices.Concat(r.Notes, r.Hints) {
		if r.Line > 0 {
			text = fmt.Sprintf("line %d: %s", r.Line, text)
		}
		all = append(all, errors.New(text))
	}
	if r.Err != nil {
		all = append(all, r.Err)
	}
	return all
}

// Records answers for each record of a file, in flat memory. An error is that of a read, and comes last.
//
// For a file that is all there, waiting is nil. Otherwise the input may pause: then what has
// come is answered, and waiting is called before each read, so that the caller can send the answers.
func (id *Identifier) Records(from io.Reader, waiting func() error) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		wanted := true
		file := id.reader().File(func(r notation.Record) { wanted = wanted && yield(id.record(&r), nil) })
		if waiting != nil {
			from = &pausingReader{from: from, patience: shortPause, waiting: waiting, pause: file.Pause}
		}
		lines := notation.Lines(from)
		for wanted && lines.Scan() && lines.Err() == nil { // after a failed read the line may be cut short
			file.Line(lines.Text())
		}
		if file.End(); wanted && lines.Err() != nil {
			yield(Record{}, lines.Err())
		}
	}
}

func (id *Identifier) record(r *notation.Record) Record {
	switch {
	case r.Withdrawn:
		return Record{Withdrawn, Answer{Line: r.Line}, r.Err}
	case r.Err != nil:
		return Record{Unreadable, Answer{Line: r.Line}, r.Err}
	case r.Readings == nil:
		return Record{Kind: Remark, Answer: Answer{Line: r.Line, Notes: r.Notes}}
	}
	a, err := id.answer(r)
	if err != nil {
		return Record{Unreadable, Answer{Line: r.Line}, r.Explain(err)}
	}
	return Record{Answer: a}
}

// After a short pause of the input a record counts as whole, and after a long one even if it is plainly unfinished.
const shortPause, longPause = 100 * time.Millisecond, 2 * time.Second

// A pausingReader tells when a read takes long.
type pausingReader struct {
	from     io.Reader
	patience time.Duration // none, once the writer has been seen to wait for its answers
	started  bool
	waiting  func() error
	pause    func(patient bool)
}

func (r *pausingReader) Read(p []byte) (int, error) {
	type result struct {
		n   int
		err error
	}
	if err := r.waiting(); err != nil {
		return 0, err
	}
	done := make(chan result, 1)
	go func() {
		n, err := r.from.Read(p)
		done <- result{n, err}
	}()
	for patient, timeout := true, time.After(r.patience); ; patient = false {
		select {
		case read := <-done:
			if r.started = true; read.n >= 1<<12 { // it sends in bulk, and stops anywhere
				r.patience = 5 * shortPause
			}
			return read.n, read.err
		case <-timeout:
		}
		if r.pause(patient); r.started {
			r.patience = 0
		}
		if err := r.waiting(); err != nil {
			return 0, err
		}
		if timeout = nil; patient {
			timeout = time.After(longPause)
		}
	}
}
