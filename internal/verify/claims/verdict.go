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

// CheckFiles checks the named certificates and nothing else.
func CheckFiles(paths []string, keep bool) *Verdict {
	v := &Verdict{Evidence: gather(paths, keep)}
	v.judge()
	return v
}

// CheckPaper checks the certificates of the directory dir, and the paper.
func CheckPaper(dir string, paths []string, keep bool, printed *Printed) *Verdict {
	v := &Verdict{Evidence: gather(paths, keep), Printed: printed}
	v.requirePaper(dir, printed)
	v.judge()
	return v
}

// judge gives each claim its status.
func (v *Verdict) judge() {
	// Which claims the run bears on. A file that failed might have borne on any.
	paper, failed := v.Printed != nil, len(v.log) > 0
	classes, curves, models, obstructions := failed || len(v.Proved) > 0, failed, failed, failed
	for _, c := range v.Curves() {
		curves, models, obstructions = true, models || c.Curve.Model != nil, obstructions || c.Curve.Obstruction != nil
	}
	v.claim("files", true, nil)
	v.claim("discriminants", paper || v.List != nil, nil)
	for _, id := range []string{"ideals", "forms", "automorphisms", "completeness", "fields"} {
		v.claim(id, classes, nil)
	}
	v.claim("invariants", curves, nil)
	v.claim("denominators", curves, nil)
	v.claim("models", models, nil)
	v.claim("obstructions", obstructions, nil)
	v.claim("corollary-3.4", classes, v.corollary34)
	v.claim("hayashida", classes, v.hayashida)
	v.claim("lemma-3.15", paper, v.lemma315)
	v.claim("table-1", paper, v.table1)
	v.claim("table-2", paper, v.table2)
	v.claim("table-3", paper, v.table3)
	v.claim("table-4", paper, v.table4)
	v.claim("distinct", paper, v.distinct)
	v.claim("totals", paper, v.totals)
}

// supported reports whether all that a claim rests on is proved. Two rest on
// the list of discriminants alone, and the others on every file.
func (v *Verdict) supported(id string) bool {
	if id == "discriminants" || id == "table-1" {
		return v.List != nil
	}
	return len(v.log) == 0
}

// claim records a claim. Its failures are those of the files under the rules
// that bear its name, and those that decide finds.
func (v *Verdict) claim(id string, applies bool, decide func() rule.Log) {
	c := Claim{ID: id}
	for _, failure := range v.log {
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
