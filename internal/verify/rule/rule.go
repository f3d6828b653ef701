// Package rule records what the checker rejects. docs/rules.md lists the rules.
package rule

import "fmt"

// A Failure is one breach of one rule. A check that passes returns a nil *Failure.
type Failure struct {
	File    string
	Line    int    // 0 if no one line is at fault
	Where   string // such as "class 3, ideal 2"; may be empty
	Rule    string // "claim/name", such as "forms/unimodular"
	Message string // what was found, and what was wanted
}

// Broken returns a failure of the named rule, as yet without a place.
func Broken(rule, format string, args ...any) *Failure {
	return &Failure{Rule: rule, Message: fmt.Sprintf(format, args...)}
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

// A Log collects failures, so that a run lists them all.
type Log []*Failure

// Add records f, unless it is nil.
func (l *Log) Add(f *Failure) {
	if f != nil {
		*l = append(*l, f)
	}
}

// InFile names the file of every failure, and returns the log.
func (l Log) InFile(path string) Log {
	for _, f := range l {
		f.File = path
	}
	return l
}
