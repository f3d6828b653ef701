package notation

import (
	"errors"
	"slices"

	"cmsquares/internal/input/formula"
)

// maxOpen limits the clauses that wait for a later one to use them.
const maxOpen = 1024

// A File takes the lines of a file, and gives its records, in flat memory.
type File struct {
	script
	joiner
	emit    func(Record)
	offered *input   // the last lines, if the script has them although more of them may come
	early   []Record // what was given of the open clauses
	scratch []Record
	given   bool    // there was an answer, an error or a header
	passed  *clause // the first that was passed over
}

// File returns a file that gives each record to emit, once it knows that all of it has come.
func (r Reader) File(emit func(Record)) *File { return &File{script: r.script(), emit: emit} }

// Pause gives the records as if the file ended here. Those that later lines change are withdrawn.
// While it is patient, it leaves out what is plainly the start of something.
func (f *File) Pause(patient bool) {
	if len(f.held) > 0 && f.offered == nil && (!patient || !f.isUnfinished()) {
		f.offered = f.input()
		f.add(f.offered)
	}
	if len(f.open) > 64 {
		f.settle(len(f.open) - 32)
	}
	for _, r := range f.reconcile(f.records(nil, len(f.open))) {
		first := f.open[r.from]
		fewNumbers := f.about == someNumbers && f.isAlone(first) && len(r.subjects) < len(f.Invariants)
		waits := fewNumbers || r.Err != nil && (first.role == aTitle || isH(first.name))
		if r.subjects != nil && (!patient || !waits) && f.give(r) {
			f.early = append(f.early, r)
		}
	}
}

// retractOffer takes the held lines back from the script, if a pause gave them to it.
func (f *File) retractOffer() {
	if f.offered != nil {
		f.retract(f.offered)
		f.offered = nil
	}
}

// End gives the last records.
func (f *File) End() {
	f.flush()
	if f.lists > 0 {
		f.opening.err = errors.New("the list that starts here is never closed by ]: is the file cut short?")
		f.add(f.opening)
	}
	f.close()
	if f.settle(len(f.open)); f.given {
		return
	}
	if r := (Record{Notes: []string{errNoCurve.Error()}}); f.passed == nil {
		f.emit(r)
	} else {
		f.emit(Record{Line: f.passed.line(), Err: f.passed.in.explain(f.passed.whole, errNoCurve.Error())})
	}
}

// close ends the text, which no block may outlast.
func (s *script) close() {
	if head := s.block.head; s.block.depth > 0 {
		s.open = append(s.open, head.in.bad(head.whole.Errorf("this block has no end: is the text cut short?")))
	}
}

// flush hands the lines that were held to the script, and gives the records that no later line can change.
func (f *File) flush() {
	if len(f.held) == 0 {
		return
	}
	if f.offered == nil {
		f.add(f.input())
	}
	f.release()
	f.offered = nil
	last := len(f.open) - 1
	switch {
	case last >= maxOpen:
		f.settle(last - maxOpen/2)
	case last > 0 && f.open[last].name == "" && f.open[last].head == f.open[last] && (f.open[last].role == aValue || f.open[last].role == aMadeCurve) &&
		!slices.ContainsFunc(f.open, func(c *clause) bool { return c.name != "" }) && (f.about == aCurve || !f.isAlone(f.open[last])):
		done := f.open[0]
		if f.settle(last); last == 1 && len(f.open) == 1 && done.in != f.open[0].in && done.generators == nil && done.whole.Start == done.in.all().Start {
			if f.spare = done.in.room; f.spare == nil {
				f.spare = make([]formula.Node, 128)
			}
		}
	}
}

// settle gives the records of the first n clauses, and forgets those.
func (f *File) settle(n int) {
	for f.offered != nil && n > 0 && f.open[n-1].in == f.offered {
		n--
	}
	if f.early != nil {
		f.reconcile(f.records(nil, len(f.open)))
	}
	f.scratch = f.records(f.scratch[:0], n)
	for _, r := range f.scratch {
		if n = max(n, r.to); r.subjects == nil && f.passed == nil {
			f.passed = f.open[r.from]
		}
		f.given = f.given || f.open[r.from].role == aHeader
		if !f.give(r) {
			f.early = slices.DeleteFunc(f.early, r.repeats)
		}
		if r.Readings != nil && r.subjects[0].role == aValue && r.subjects[0].operator != "" {
			r.subjects[0].answered = &r.Readings[0].Curve
		}
	}
	if len(f.early) == 0 {
		f.early = nil
	}
	f.open = slices.Delete(f.open, 0, n)
}

func (r Record) repeats(early Record) bool {
	return r.subjects != nil && early.place == r.place && early.summary() == r.summary()
}

// give gives a record unless that was done before. It withdraws the definitions that were answered as curves, and are only parts of this one.
func (f *File) give(r Record) bool {
	if slices.ContainsFunc(f.early, r.repeats) {
		return false
	}
	for _, c := range r.subjects {
		for _, part := range c.uses {
			if part.answered != nil && (r.Err != nil || part.answered.String() != r.Readings[0].Curve.String()) {
				f.withdraw(part.line(), part.in, part.whole)
			}
			part.answered = nil
		}
	}
	f.given = f.given || r.subjects != nil
	f.emit(r)
	return true
}

// reconcile withdraws what was given early and is no longer among the records. A curve that has only moved to a later line may stand.
func (f *File) reconcile(records []Record) []Record {
	fresh := slices.DeleteFunc(slices.Clone(records), func(r Record) bool { return r.Readings == nil || slices.ContainsFunc(f.early, r.repeats) })
	f.early = slices.DeleteFunc(f.early, func(early Record) bool {
		if slices.ContainsFunc(records, func(r Record) bool { return r.repeats(early) }) {
			return false
		}
		if !slices.ContainsFunc(fresh, func(r Record) bool { return r.summary() == early.summary() && r.subjects[0].uses != nil }) {
			f.withdraw(early.Line, early.in, early.in.all())
		}
		return true
	})
	return records
}

func (f *File) withdraw(line int, in *input, at formula.Span) {
	f.emit(Record{Line: line, Withdrawn: true, Err: in.explain(at, "the answer for this line is withdrawn: more of its record came later")})
}
