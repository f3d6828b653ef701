// Package rule records what the checker rejects. docs/format/rules.md lists the rules.
package rule

import (
	"fmt"
	"strings"
)

// A Failure is one breach of one rule. A check that passes returns a nil *Failure.
type Failure struct {
	File    string
	Line    int    // 0 if no one line is at fault
	Where   string // such as "class 3, ideal 2"; may be empty
	Rule    string // "claim/name", such as "forms/unimodular"
	Message string // what was found, and what was wanted

	Claim   string // the claim that it defeats
	Absence bool   // it says that something was not proved, which a false or missing file would explain
	More    int    // how many further failures were counted and not kept
}

// Broken returns a failure of the named rule, as yet without a place.
func Broken(rule, format string, args ...any) *Failure {
	claim, _, _ := strings.Cut(rule, "/")
	return &Failure{Rule: rule, Claim: claim, Message: fmt.Sprintf(format, args...)}
}

// Under makes f, of a rule that two kinds of certificate share, the failure of
// that rule of the given claim. It leaves nil as it is.
func (f *Failure) Under(claim string) *Failure {
	if f != nil {
		f.Rule, f.Claim = claim+strings.TrimPrefix(f.Rule, f.Claim), claim
	}
	return f
}

// OfAbsence marks f as an Absence. It leaves nil as it is.
func (f *Failure) OfAbsence() *Failure {
	if f != nil {
		f.Absence = true
	}
	return f
}

// At places f on a line. It leaves nil as it is.
func (f *Failure) At(line int) *Failure {
	if f != nil {
		f.Line = line
	}
	return f
}

// In says what f is a part of, innermost first. It leaves nil as it is.
func (f *Failure) In(kind string, id int) *Failure {
	if f != nil && f.Where != "" {
		f.Where = fmt.Sprintf("%s %d, %s", kind, id, f.Where)
	} else if f != nil {
		f.Where = fmt.Sprintf("%s %d", kind, id)
	}
	return f
}

// A Log collects failures. It keeps the first Kept, and counts the others.
type Log []*Failure

// Kept is the greatest length of a log.
const Kept = 1000

// Add records each failure that is not nil.
func (l *Log) Add(failures ...*Failure) {
	for _, f := range failures {
		switch {
		case f == nil:
		case l.Full():
			last := *(*l)[Kept-1] // another log may hold it too
			last.More += 1 + f.More
			(*l)[Kept-1] = &last
		default:
			*l = append(*l, f)
		}
	}
}

// Full reports whether further failures are only counted.
func (l Log) Full() bool { return len(l) >= Kept }

// Count returns the number of failures, kept or not.
func (l Log) Count() (n int) {
	for _, f := range l {
		n += 1 + f.More
	}
	return n
}

// InFile names the file of every failure, and returns the log.
func (l Log) InFile(path string) Log {
	for _, f := range l {
		f.File = path
	}
	return l
}
