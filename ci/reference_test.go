package ci

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/report/document"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
)

// page returns the text of a page, given its path below docs/.
func page(t *testing.T, path string) string {
	t.Helper()
	return fixture.Text(t, fixture.Path("docs", path))
}

// section returns what stands under a heading of the second level.
func section(t *testing.T, text, heading string) string {
	t.Helper()
	_, below, found := strings.Cut(text, "\n## "+heading+"\n")
	if !found {
		t.Fatalf("no heading %q", heading)
	}
	below, _, _ = strings.Cut(below, "\n## ")
	return below
}

// entries returns the names that tables define: those in the cells that start a row and hold nothing but names.
func entries(text string) []string {
	cells := matches(text, "(?m)^\\|((?:(?:[ ,]|`[^`]+`)*\\|)+)")
	return matches(strings.Join(cells, ""), "`([^`]+)`")
}

// agree requires the program and the manual to have the same words, in any order.
func agree(t *testing.T, program, manual []string) {
	t.Helper()
	set := func(words []string) []string { return slices.Compact(slices.Sorted(slices.Values(words))) }
	if diff := cmp.Diff(set(program), set(manual)); diff != "" || len(program) == 0 {
		t.Errorf("(-program +manual):\n%s", diff)
	}
}

func matches(text, pattern string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

// rulesOf returns the names of the rules that the packages can break.
func rulesOf(t *testing.T, packages ...string) (rules []string) {
	t.Helper()
	for _, path := range sources(t, packages...) {
		rules = append(rules, matches(fixture.Text(t, path), `rule\.Broken\("([^"]+/[^"]+)"`)...)
	}
	return rules
}

func TestManualListsEachRule(t *testing.T) {
	rules := rulesOf(t, "cmsquares/internal/verify/...")
	// On a surface, these rules of the shared code take a prefix.
	shared := []string{"forms/decomposable", "completeness/identity", "models/degree", "models/genus", "models/invariants"}
	for _, name := range rulesOf(t, "cmsquares/internal/verify/theta", "cmsquares/internal/verify/invariants") {
		if strings.HasPrefix(name, "invariants/") {
			shared = append(shared, name)
		}
	}
	for _, name := range shared {
		rules = append(rules, "surface-"+name)
	}
	rules = append(rules, "surface-orders/watkins")
	agree(t, rules, entries(page(t, "format/rules.md")))
}

func TestManualListsEachClaim(t *testing.T) {
	var ids []string
	for _, c := range claims.Table {
		ids = append(ids, c.ID)
	}
	agree(t, ids, entries(section(t, page(t, "believing/guide.md"), "The claims")))
}

func TestManualListsEachAssumption(t *testing.T) {
	var ids []string
	for _, a := range claims.Assumptions {
		ids = append(ids, a.ID)
	}
	agree(t, ids, entries(section(t, page(t, "trust.md"), "What is assumed")))
}

func TestManualListsEachSlip(t *testing.T) {
	var slips []string
	for _, s := range document.Slips {
		slips = append(slips, s.Place+" | "+s.Text)
	}
	agree(t, slips, matches(page(t, "believing/slips.md"), `(?m)^\| (.*\.) \|$`))
}
