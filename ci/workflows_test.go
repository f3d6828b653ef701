package ci

import (
	"regexp"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"cmsquares/internal/testkit/fixture"
)

// The terminal stands for a runner on which the two actions and go install have done their work.
func TestTheWorkflowOfTheManual(t *testing.T) {
	term := newTerminal(t, build(t))
	term.run(t, "git update-ref refs/remotes/origin/main HEAD")
	for _, block := range regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(page(t, "using/ci.md"), -1) {
		var workflow struct {
			Jobs map[string]struct{ Steps []struct{ Uses, Run string } }
		}
		fixture.Must(t, yaml.Unmarshal([]byte(block[1]), &workflow))
		for _, job := range workflow.Jobs {
			steps := job.Steps
			if !strings.HasPrefix(steps[0].Uses, "actions/checkout@") || !strings.HasPrefix(steps[1].Uses, "actions/setup-go@") || steps[2].Run != "go install ./cmd/check" {
				t.Errorf("check is not on the path after %v", steps[:3])
			}
			for _, step := range steps[3:] {
				if step.Run == "" {
					continue // an action
				}
				if out := term.run(t, "GITHUB_STEP_SUMMARY=summary GITHUB_BASE_REF=main; "+step.Run); out != "" {
					t.Errorf("%s: %s", step.Run, out)
				}
			}
		}
	}
	fixture.Contains(t, term.run(t, "cat summary check.xml"), "## VERIFIED", "**The same facts.**", "<testsuites")
}
