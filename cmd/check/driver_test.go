package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

// side is what git says of one side of a change.
func side(path string) []string {
	if path == "" {
		return []string{"/dev/null", ".", "."}
	}
	return []string{path, strings.Repeat("0", 40), "100644"}
}

func TestDiffDriverNeverStopsGit(t *testing.T) {
	fixture.Tool(t, "git")
	dir, old := t.TempDir(), filepath.Join(certs, "disc-0040.yaml")
	changed := edit(t, dir, "changed", -40, "decomposable: true", "decomposable: false")
	broken := edit(t, dir, "broken", -40, "decomposable: true", "decomposable: maybe")
	for _, c := range []struct {
		path, old, new string
		rename         []string
		want           string
	}{
		{"certs/a.yaml", old, changed, nil, "check diff certs/a.yaml\nΔ = −40, class [[1, 0], [0, 1]]: decomposable true → false\nThe facts differ: 1 change.\n"},
		{"-a\n.yaml", "", old, nil, "check diff -a\\n.yaml\nΔ = −40 added\n"},
		{"a.yaml", old, "", nil, "Δ = −40 removed\n"},
		{"a.yaml", old, old, []string{"b.yaml", "similarity index 100%\n"}, "check diff a.yaml → b.yaml\nThe same facts.\n"},
		{"a.yaml", old, broken, nil, "Compared as text: new a.yaml:"},
		{"a.yaml", old, broken, nil, "\n-    decomposable: true\n+    decomposable: maybe\n"},
		{"README.md", "", fixture.Write(t, dir, "text", "hello\n"), nil, "check diff README.md\n@@ -0,0 +1 @@\n+hello\n"},
		{"a.png", old, fixture.Write(t, dir, "binary", "\x00"), nil, "Binary files differ.\n"},
	} {
		out, _ := check(t, 0, slices.Concat([]string{"diff", "--", c.path}, side(c.old), side(c.new), c.rename)...)
		fixture.Contains(t, out, c.want)
	}
	check(t, 2, "diff", old, old, old, old, old, old, old) // a pattern of the shell, not a call from git
	t.Setenv("GIT_DIFF_PATH_TOTAL", "")
	check(t, 2, "diff", old)
	t.Setenv("GIT_DIFF_PATH_TOTAL", "1")
	out, _ := check(t, 0, "diff", "a.yaml")
	fixture.Contains(t, out, "Unmerged.")
}

func TestAFileNameCannotForgeALineOfAnError(t *testing.T) {
	name := filepath.Join(t.TempDir(), "a\nVERIFIED: \x1b[2J.yaml")
	for _, args := range [][]string{{name}, {"diff", name, certs}, {"--claims", name, certs}, {"export", "--to", "gp", name},
		{"report", "--out", filepath.Join(name, "a"), filepath.Join(certs, "disc-0003.yaml")}, {"--" + name}} {
		_, stderr := check(t, 2, args...)
		fixture.Contains(t, stderr, `a\nVERIFIED: \x1b[2J`)
		fixture.Lacks(t, stderr, "\nVERIFIED", "\x1b")
	}
}

func TestMarkdownOfADiffPutsFactsBeforeWitnesses(t *testing.T) {
	c := fixture.Certificate(t, -5460)
	classes := c.Polarizations.Classes
	for _, class := range classes {
		for i := range class.Conjugates {
			for k := range 4 {
				x := &class.Conjugates[i].P[k/2][k%2]
				x.U.Small, x.V.Small = -x.U.Small, -x.V.Small
			}
		}
	}
	classes[len(classes)-1].Decomposable = !classes[len(classes)-1].Decomposable
	out, _ := check(t, 1, "diff", "--format", "markdown", certs, fixture.Write(t, t.TempDir(), "a.yaml", fixture.Canonical(t, c)))
	if lines := strings.Split(out, "\n"); len(lines) > 60 || !strings.Contains(lines[2], "decomposable") {
		t.Errorf("%d lines: %.500s", len(lines), out)
	}
	fixture.Contains(t, out, "another witness", "… and ")
}
