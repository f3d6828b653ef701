package ci

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/report"
	"cmsquares/internal/report/document"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
)

func page(t *testing.T, name string) string {
	t.Helper()
	return fixture.Text(t, fixture.Path("docs", name))
}

// lists requires the first groups of the pattern in the text to be the wanted words.
func lists(t *testing.T, text, pattern string, want []string) {
	t.Helper()
	set := func(words []string) []string { return slices.Compact(slices.Sorted(slices.Values(words))) }
	if diff := cmp.Diff(set(want), set(matches(text, pattern))); diff != "" || len(want) == 0 {
		t.Errorf("(-program +manual):\n%s", diff)
	}
}

func matches(text, pattern string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

func TestManualListsEachRule(t *testing.T) {
	var rules []string
	for _, path := range sources(t, "cmsquares/internal/verify/...") {
		if strings.Contains(path, "verify/surfaces") {
			continue // they have a page and a test of their own
		}
		rules = append(rules, matches(fixture.Text(t, path), `rule\.Broken\("([^"]+)"`)...)
	}
	lists(t, page(t, "rules.md"), "`([-a-z]+/[-a-z0-9.]+)`", rules)
}

func TestManualListsEachClaimAssumptionAndSlip(t *testing.T) {
	const firstColumn = "(?m)^\\| `([-a-z0-9.]+)` \\|"
	var ids, assumptions, slips []string
	for _, c := range claims.JudgeFiles(claims.Evidence{}).Claims {
		ids = append(ids, c.ID)
	}
	lists(t, page(t, "guide.md"), firstColumn, ids)
	for _, a := range append(report.Assumptions, report.YAMLReader) {
		assumptions = append(assumptions, a.ID)
	}
	lists(t, page(t, "trust.md"), firstColumn, assumptions)
	for _, s := range document.Slips {
		slips = append(slips, s.Place+" | "+s.Text)
	}
	lists(t, page(t, "slips.md"), `(?m)^\| (.*\.) \|$`, slips)
}

func TestManualLinksToWhatExists(t *testing.T) {
	link := regexp.MustCompile(`\[([^\]]*)\]\(([-./\w]+)(?:#([-\w]+))?\)`)
	notInAnchor := regexp.MustCompile(`[^-\w]`)
	for _, from := range pages(t) {
		for _, l := range link.FindAllStringSubmatch(fixture.Text(t, from), -1) {
			target := filepath.Join(filepath.Dir(from), l[2])
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", from, err)
			} else if name := strings.Trim(l[1], "`"); name != l[1] && strings.HasSuffix(target, ".go") {
				if !slices.Contains(matches(fixture.Text(t, target), `(?m)^func (?:\(.*?\) )?(\w+)`), name) {
					t.Errorf("%s: %s has no function %s", from, l[2], name)
				}
			} else if l[3] != "" && !slices.ContainsFunc(matches(fixture.Text(t, target), `(?m)^#+ (.*)`), func(heading string) bool {
				return notInAnchor.ReplaceAllString(strings.ToLower(strings.ReplaceAll(heading, " ", "-")), "") == l[3]
			}) {
				t.Errorf("%s: %s has no heading %s", from, l[2], l[3])
			}
		}
	}
}
