package ci

import (
	"flag"
	"io/fs"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/testkit/fixture"
)

var (
	update       = flag.Bool("update", false, "rewrite the output that the manual shows")
	consoleBlock = regexp.MustCompile("(?s)```console\n.*?```")
	prompt       = regexp.MustCompile(`(?m)^\$ (.*)`)
)

// pages returns the paths of the README and of every page below docs/.
func pages(t *testing.T) []string {
	t.Helper()
	paths := []string{fixture.Path("README.md")}
	fixture.Must(t, filepath.WalkDir(fixture.Path("docs"), func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".md" {
			paths = append(paths, path)
		}
		return err
	}))
	return paths
}

func TestManualShowsRealOutput(t *testing.T) {
	bin, commands := build(t), 0
	for _, page := range pages(t) {
		shown := fixture.Text(t, page)
		if !consoleBlock.MatchString(shown) {
			continue
		}
		term := newTerminal(t, bin)
		printed := consoleBlock.ReplaceAllStringFunc(shown, func(block string) string {
			text := "```console\n"
			for _, line := range prompt.FindAllStringSubmatch(block, -1) {
				text += line[0] + "\n" + term.run(t, line[1])
				commands++
			}
			return text + "```"
		})
		if *update {
			fixture.Write(t, filepath.Dir(page), filepath.Base(page), printed)
		} else if diff := cmp.Diff(shown, printed); diff != "" {
			t.Errorf("%s (-shown +printed); -update rewrites it:\n%s", page, diff)
		}
	}
	if commands == 0 {
		t.Error("the manual shows no command")
	}
}
