package ci

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

// build returns a directory with both programs.
func build(t *testing.T) string {
	t.Helper()
	bin := t.TempDir()
	if out, err := exec.Command("go", "build", "-o", bin, "cmsquares/cmd/...").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return bin
}

// A terminal is a scratch git repository with certs/ and internal/, and both programs on its path.
type terminal struct{ dir, bin string }

func newTerminal(t *testing.T, bin string) terminal {
	t.Helper()
	fixture.Tool(t, "git")
	term := terminal{filepath.Dir(fixture.Certs(t)), bin}
	fixture.Must(t, os.CopyFS(filepath.Join(term.dir, "internal"), os.DirFS(fixture.Path("internal"))))
	if out := term.run(t, "git init -q 2>/dev/null && git add certs && git -c user.name=test -c user.email=test@example.org commit -qm certs"); out != "" {
		t.Fatal(out)
	}
	return term
}

// run returns what a command prints, and its exit code unless that is 0.
func (term terminal) run(t *testing.T, command string) string {
	t.Helper()
	cmd := exec.Command(fixture.Tool(t, "sh"), "-c", strings.TrimPrefix(command, "go run ./cmd/"))
	cmd.Dir = term.dir
	cmd.Env = []string{"PATH=" + term.bin + string(os.PathListSeparator) + os.Getenv("PATH"), "HOME=" + term.dir, "GIT_CONFIG_NOSYSTEM=1"}
	out, err := cmd.CombinedOutput()
	var exit *exec.ExitError
	if errors.As(err, &exit) {
		return fmt.Sprintf("%s[exit %d]\n", out, exit.ExitCode())
	}
	fixture.Must(t, err)
	return string(out)
}

func TestColourAndProgressOnATerminal(t *testing.T) {
	const onTerminal = "/usr/bin/python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' "
	fixture.Tool(t, "/usr/bin/python3")
	term := newTerminal(t, build(t))
	fixture.Contains(t, term.run(t, onTerminal+"check certs/disc-0003.yaml"), "\x1b[32mverified")
	plain := term.run(t, "NO_COLOR=1 "+onTerminal+"check certs/disc-0003.yaml")
	fixture.Contains(t, plain, "VERIFIED")
	fixture.Lacks(t, plain, "\x1b")
	fixture.Contains(t, term.run(t, onTerminal+"certify"), "certifying   0% |")
	fixture.Contains(t, term.run(t, onTerminal+"certify identify --maps x^6+1"), "finding the maps   0% |")
}
