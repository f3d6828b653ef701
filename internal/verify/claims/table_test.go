package claims_test

import (
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/rule"
)

// judged asks for every claim of the table but one, which is left out or fails.
func judged(scope claims.Scope, odd string, fails bool) *claims.Verdict {
	var questions []claims.Question
	for _, row := range claims.Table[1:] {
		if row.ID != odd {
			questions = append(questions, claims.Ask(row.ID, true, nil))
		} else if fails {
			questions = append(questions, claims.Ask(row.ID, true, func() rule.Log { return rule.Log{rule.Broken("test/odd", "")} }))
		}
	}
	return (&claims.Verdict{Evidence: whole().Evidence, Scope: scope}).Judge(questions...)
}

func TestEachAssumptionIsUsed(t *testing.T) {
	if used := claims.Assumed(judged(claims.Paper, "", false).Claims); len(used) != len(claims.Assumptions)-1 {
		t.Errorf("apart from the reader, only %d of %d are used", len(used), len(claims.Assumptions)-1)
	}
}

func TestNoClaimOutlivesWhatItRestsOn(t *testing.T) {
	for _, row := range claims.Table {
		for _, lower := range strings.Fields(row.Rests) {
			for _, fails := range []bool{true, false} {
				if slices.Contains(verified(judged(claims.Paper, lower, fails)), row.ID) {
					t.Errorf("%s is verified without %s", row.ID, lower)
				}
			}
		}
	}
	if left := verified(judged(claims.All, "maps-complete", true)); slices.Contains(left, "table-3") || slices.Contains(left, "classification") || !slices.Contains(left, "table-2") {
		t.Errorf("with a curve that has no maps, these are verified: %v", left)
	}
}

func TestAFailureOfNoClaimFailsTheRun(t *testing.T) {
	e := whole().Evidence
	e.Log = rule.Log{rule.Broken("unknown/rule", "")}
	if got := failed(t, claims.JudgeFiles(e)); got != "files:unknown/rule" {
		t.Errorf("it fails as %q", got)
	}
}
