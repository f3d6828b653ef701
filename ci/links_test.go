package ci

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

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

func TestReadmeLinksToEachPageOfTheManual(t *testing.T) {
	readme := fixture.Path("README.md")
	linked := []string{readme}
	for _, path := range matches(section(t, fixture.Text(t, readme), "Manual"), `\((docs/[^)#]+\.md)`) {
		linked = append(linked, fixture.Path(path))
	}
	agree(t, pages(t), linked)
}
