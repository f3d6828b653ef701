// Package claims checks a set of certificate files, and holds what they prove
// against what the paper prints. It decides what a run may call verified.
package claims

import (
	"slices"
	"strings"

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

// A Claim is one line of the verdict. Its ID never changes between versions.
type Claim struct {
	ID       string
	Status   Status
	Failures rule.Log
}

// A Verdict is all that one run established.
type Verdict struct {
	Evidence
	Printed *Printed // nil if the run was about some files and not the paper
	Claims  []Claim
}

// JudgeFiles says what the certificates prove, and nothing of the paper.
func JudgeFiles(e Evidence) *Verdict {
	v := &Verdict{Evidence: e}
	v.judge()
	return v
}

// JudgePaper holds the certificates of the directory dir against the paper. They must be
// the list of discriminants and one for each on it; failing a proved list, each of Table 1.
func JudgePaper(e Evidence, dir string, printed *Printed) *Verdict {
	v, list := &Verdict{Evidence: e, Printed: printed}, printed.Table1
	if e.List != nil {
		list = e.List.List
	}
	v.Require(dir, "discriminants", "polarizations", list)
	v.judge()
	return v
}

// judge gives each claim its status.
func (v *Verdict) judge() {
	// Which claims the run bears on. A file that failed might have borne on any.
	paper, failed := v.Printed != nil, len(v.Log) > 0
	classes, curves, models, obstructions := failed || len(v.Proved) > 0, failed, failed, failed
	for _, c := range v.Curves() {
		curves, models, obstructions = true, models || c.Curve.Model != nil, obstructions || c.Curve.Obstruction != nil
	}
	list := []struct {
		id      string
		applies bool
		decide  func() rule.Log
	}{
		{"files", true, nil},
		{"discriminants", paper || v.List != nil, nil},
		{"ideals", classes, nil},
		{"forms", classes, nil},
		{"automorphisms", classes, nil},
		{"completeness", classes, nil},
		{"fields", classes, nil},
		{"invariants", curves, nil},
		{"denominators", curves, nil},
		{"models", models, nil},
		{"obstructions", obstructions, nil},
		{"corollary-3.4", classes, v.corollary34},
		{"hayashida", classes, v.hayashida},
		{"lemma-3.15", paper, v.lemma315},
		{"table-1", paper, v.table1},
		{"table-2", paper, v.table2},
		{"table-3", paper, v.table3},
		{"table-4", paper, v.table4},
		{"distinct", paper, v.distinct},
		{"totals", paper, v.totals},
		{"unconditional", paper, v.unconditional},
		{"denominator-formula", curves, v.denominatorFormula},
	}
	v.Claims = parallel.Map(len(list), func(i int) Claim { return v.claim(list[i].id, list[i].applies, list[i].decide) })
}

// supported reports whether all that a claim rests on is proved. Two rest on
// the list of discriminants alone, and the others on every file.
func (v *Verdict) supported(id string) bool {
	if id == "discriminants" || id == "table-1" {
		return v.List != nil
	}
	return len(v.Log) == 0
}

// Record adds a claim to the verdict.
func (v *Verdict) Record(id string, applies bool, decide func() rule.Log) {
	v.Claims = append(v.Claims, v.claim(id, applies, decide))
}

// claim gives a claim its status. Its failures are those of the files under the rules
// that bear its name, and those that decide finds.
func (v *Verdict) claim(id string, applies bool, decide func() rule.Log) Claim {
	c := Claim{ID: id}
	for _, failure := range v.Log {
		if strings.HasPrefix(failure.Rule, id+"/") {
			c.Failures.Add(failure)
		}
	}
	if applies && decide != nil {
		c.Failures = append(c.Failures, decide()...)
	}
	switch {
	case len(c.Failures) > 0:
		c.Status = Failed
	case !applies:
		c.Status = NotChecked
	case !v.supported(id):
		c.Status = Unproved
	default:
		c.Status = Verified
	}
	return c
}

// OK reports whether the run proved all that it was asked: for the paper, every claim.
func (v *Verdict) OK() bool {
	return len(v.Files) > 0 && !slices.ContainsFunc(v.Claims, func(c Claim) bool {
		return c.Status != Verified && (c.Status != NotChecked || v.Printed != nil)
	})
}
