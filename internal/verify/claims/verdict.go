// Package claims decides what a run may call verified. It has the table of all claims, with what
// each rests on. It checks a set of certificate files, and holds what they prove against the paper.
package claims

import (
	"slices"

	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/verify/rule"
)

// A Status says what a run established about a claim.
type Status string

// The statuses. Only the first says that the claim is true.
const (
	Verified   Status = "verified"
	Failed     Status = "failed"      // one of its rules is broken
	Unproved   Status = "unproved"    // it rests on something that failed
	NotChecked Status = "not-checked" // the run was given nothing that bears on it
)

// A Scope is what a run was asked to prove.
type Scope string

// The scopes.
const (
	Files    Scope = "files"    // each file by itself
	Maps     Scope = "maps"     // the same, for a directory of maps
	Paper    Scope = "paper"    // every claim of the paper
	Surfaces Scope = "surfaces" // the classification of all surfaces
	All      Scope = "all"      // both, with maps for each curve
)

// A Claim is one line of the verdict. Its ID never changes between versions.
type Claim struct {
	ID       string
	Status   Status
	Failures rule.Log
	Assumes  []string // the ids of the Assumptions that it rests on, directly or not
}

// A Verdict is all that one run established.
type Verdict struct {
	Evidence
	Scope   Scope
	Printed *Printed // nil if the files were not held against the paper
	Claims  []Claim
}

// A Question asks for a claim of the Table.
type Question struct {
	ID      string
	Applies bool            // whether the run bears on it
	Decide  func() rule.Log // its rules beyond those that each file keeps by itself; may be nil
}

// Ask returns a question.
func Ask(id string, applies bool, decide func() rule.Log) Question {
	return Question{id, applies, decide}
}

// Judge answers the question "files", and then the given ones. The evidence must be final.
//
// A claim is verified if its own rules hold, the files that it needs are all there and true,
// and the same goes for each claim that it rests on.
func (v *Verdict) Judge(questions ...Question) *Verdict {
	questions = append([]Question{{"files", true, nil}}, questions...)
	v.Claims = parallel.Map(len(questions), func(i int) Claim { return Claim{ID: questions[i].ID, Failures: v.decide(questions[i])} })
	index := func(id string) int { return slices.IndexFunc(questions, func(q Question) bool { return q.ID == id }) }
	for _, failure := range v.Log {
		c := &v.Claims[max(index(failure.Claim), 0)] // "files" takes any that no other claim does
		c.Failures = append(c.Failures, failure)
	}
	lacking := func(id string) bool {
		i := index(id)
		return i < 0 || !questions[i].Applies || len(v.Claims[i].Failures) > 0 || !v.supports(id)
	}
	for i := range v.Claims {
		c := &v.Claims[i]
		needs, assumes := v.Scope.closure(c.ID)
		switch {
		case len(c.Failures) > 0:
			c.Status = Failed
		case !questions[i].Applies:
			c.Status = NotChecked
			continue
		case slices.ContainsFunc(needs, lacking):
			c.Status = Unproved
		default:
			c.Status = Verified
		}
		if c.Assumes = assumes; v.assumesReader() {
			c.Assumes = append(c.Assumes, Reader.ID)
		}
	}
	return v
}

// decide returns the failures of a question's own rules. If a file that the claim needs is false
// or missing, the claim is unproved anyway, and the absence of a result is no failure of its own.
func (v *Verdict) decide(q Question) rule.Log {
	if !q.Applies || q.Decide == nil {
		return nil
	}
	return slices.DeleteFunc(q.Decide(), func(f *rule.Failure) bool { return f.Absence && !v.supports(q.ID) })
}

// supports reports whether the files that a claim needs are all there, and all true.
func (e *Evidence) supports(id string) bool {
	if slices.Contains(onTheList, id) {
		return e.List != nil
	}
	return len(e.Log) == 0
}

func (v *Verdict) assumesReader() bool {
	return v.Printed != nil && !v.Printed.Embedded || slices.ContainsFunc(v.Files, func(f File) bool { return !f.Canonical && !f.Unreadable })
}

// OK reports whether the run proved all that it was asked. If that was a theorem, it is every claim.
func (v *Verdict) OK() bool {
	return len(v.Files) > 0 && !slices.ContainsFunc(v.Claims, func(c Claim) bool {
		return c.Status != Verified && (c.Status != NotChecked || v.Scope != Files)
	})
}
