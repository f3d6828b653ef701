// Package claims checks a set of certificate files, and holds what they prove
// against what the paper prints. It decides what a run may call verified.
package claims

import (
	"slices"
	"strings"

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
	v.Record("files", true, nil)
	v.Record("discriminants", paper || v.List != nil, nil)
	for _, id := range []string{"ideals", "forms", "automorphisms", "completeness", "fields"} {
		v.Record(id, classes, nil)
	}
	v.Record("invariants", curves, nil)
	v.Record("denominators", curves, nil)
	v.Record("models", models, nil)
	v.Record("obstructions", obstructions, nil)
	v.Record("corollary-3.4", classes, v.corollary34)
	v.Record("hayashida", classes, v.hayashida)
	v.Record("lemma-3.15", paper, v.lemma315)
	v.Record("table-1", paper, v.table1)
	v.Record("table-2", paper, v.table2)
	v.Record("table-3", paper, v.table3)
	v.Record("table-4", paper, v.table4)
	v.Record("distinct", paper, v.distinct)
	v.Record("totals", paper, v.totals)
	v.Record("unconditional", paper, v.unconditional)
	v.Record("denominator-formula", curves, v.denominatorFormula)
}

// supported reports whether all that a claim rests on is proved. Two rest on
// the list of discriminants alone, and the others on every file.
func (v *Verdict) supported(id string) bool {
	if id == "discriminants" || id == "table-1" {
		return v.List != nil
	}
	return len(v.Log) == 0
}

// Record adds a claim. Its failures are those of the files under the rules
// that bear its name, and those that decide finds.
func (v *Verdict) Record(id string, applies bool, decide func() rule.Log) {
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
	v.Claims = append(v.Claims, c)
}

// OK reports whether the run proved all that it was asked: for the paper, every claim.
func (v *Verdict) OK() bool {
	return len(v.Files) > 0 && !slices.ContainsFunc(v.Claims, func(c Claim) bool {
		return c.Status != Verified && (c.Status != NotChecked || v.Printed != nil)
	})
}
