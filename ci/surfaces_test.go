package ci

import (
	"strings"
	"testing"

	"cmsquares/internal/report"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/surfaces/classification"
)

func TestManualListsEachRuleOnSurfaces(t *testing.T) {
	// The branch gives these rules of the shared code the prefix of its own claims.
	rules := []string{"surface-forms/decomposable", "surface-completeness/identity", "surface-models/degree", "surface-models/genus", "surface-models/invariants"}
	for _, path := range sources(t, "cmsquares/internal/verify/theta", "cmsquares/internal/verify/invariants") {
		for _, name := range matches(fixture.Text(t, path), `rule\.Broken\("(invariants/[^"]+)"`) {
			rules = append(rules, "surface-"+name)
		}
	}
	for _, path := range sources(t, "cmsquares/internal/verify/surfaces/...") {
		rules = append(rules, matches(fixture.Text(t, path), `(?:rule\.Broken\(|\.Rule = )"([^"]+/[^"]+)"`)...)
	}
	lists(t, page(t, "surfaces-format.md"), "`((?:surface-[-a-z0-9.]+|classification)/[-a-z]+)`", rules)
}

func TestManualListsEachClaimAndAssumptionOnSurfaces(t *testing.T) {
	var ids []string
	for _, c := range classification.Judge(claims.Evidence{}, "", new(claims.Printed)).Claims {
		ids = append(ids, c.ID)
	}
	onClaims, onAssumptions, _ := strings.Cut(page(t, "surfaces-proofs.md"), "## What is assumed")
	lists(t, onClaims, "(?m)^\\| `([-a-z0-9.]+)` \\|", ids)
	ids = []string{"class-groups", report.YAMLReader.ID}
	for _, a := range report.SurfaceAssumptions {
		ids = append(ids, a.ID)
	}
	lists(t, onAssumptions, "`([-a-z]+)`", ids)
}
