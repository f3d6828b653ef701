package identify

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"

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
		id.reader = notation.Reader{}
		if waiting != nil {
			from = waitingReader{from, waiting}
		}
		file := notation.NewFile(from, id.Convention == nil)
		empty, passed := true, false
		for in := range file.All() {
			a, err := id.answer(in)
			empty = empty && errors.Is(err, notation.ErrEmpty)
			r := Record{Answer: a}
			switch {
			case err == nil:
			case errors.Is(err, notation.ErrEmpty), passed && file.Program() > 0:
				continue
			case file.Program() > 0:
				r, passed = remark(file.Program(), "the functions at the end of the download are passed over"), true
			default:
				r = Record{Unreadable, Answer{Line: in.Line}, in.Explain(err)}
			}
			if !yield(r, nil) {
				return
			}
		}
		if err := file.Err(); err != nil {
			yield(Record{}, err)
		} else if empty {
			yield(remark(0, errNoCurve.Error()), nil)
		}
	}
}

func remark(line int, note string) Record {
	return Record{Kind: Remark, Answer: Answer{Line: line, Notes: []string{note}}}
}

type waitingReader struct {
	from    io.Reader
	waiting func() error
}

func (r waitingReader) Read(p []byte) (int, error) {
	if err := r.waiting(); err != nil {
		return 0, err
	}
	return r.from.Read(p)
}
