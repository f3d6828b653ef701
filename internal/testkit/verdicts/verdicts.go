// Package verdicts puts a verdict into a form that a test can compare.
package verdicts

import (
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/verify/claims"
)

// Failed lists the failed claims with their rules, and requires the verdict to be OK only if there is none.
func Failed(t *testing.T, v *claims.Verdict) string {
	t.Helper()
	var list []string
	for _, c := range v.Claims {
		for _, f := range c.Failures {
			list = append(list, c.ID+":"+f.Rule)
		}
	}
	if v.OK() != (len(list) == 0) {
		t.Errorf("OK is %t with the failures %v", v.OK(), list)
	}
	return strings.Join(slices.Compact(list), " ")
}
