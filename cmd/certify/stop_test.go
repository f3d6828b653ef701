//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"cmsquares/internal/testkit/fixture"
)

// TestMain lets a test start this program as certify.
func TestMain(m *testing.M) {
	if os.Getenv("CMSQUARES_BE_CERTIFY") != "" {
		main()
	}
	os.Exit(m.Run())
}

// process returns certify as a process that a shell starts after its own commands.
func process(shell string, args ...string) (*exec.Cmd, *strings.Builder) {
	cmd := exec.Command("sh", append([]string{"-c", shell + `exec "$0" "$@"`, os.Args[0]}, args...)...)
	stderr := new(strings.Builder)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CMSQUARES_BE_CERTIFY=1"), stderr
	return cmd, stderr
}

// whollyNew requires each file that is not hidden to be as a fresh run writes it, and counts the hidden ones.
func whollyNew(t *testing.T, dir string, kind ...string) (hidden int) {
	t.Helper()
	fresh, want := t.TempDir(), contents(t, dir)
	args := append([]string{"--out", fresh}, kind...)
	for name := range want {
		if number, ok := strings.CutPrefix(name, "disc-"); ok {
			args = append(args, "-D", strings.TrimSuffix(number, ".yaml"))
		} else {
			delete(want, name)
			hidden++
		}
	}
	certify(t, 0, args...)
	holds(t, fresh, want)
	return hidden
}

// stop sends a signal to a long run, once it has finished some files.
func stop(t *testing.T, signal syscall.Signal, kind ...string) (dir string, code int, stderr string) {
	t.Helper()
	dir = t.TempDir()
	cmd, message := process("", append([]string{"--range", "3:20000", "--out", dir}, kind...)...)
	fixture.Must(t, cmd.Start())
	for range 6000 {
		if _, err := os.Stat(filepath.Join(dir, fixture.Name(-163))); err == nil {
			break
		}
		time.Sleep(10 * time.Millisecond)
	}
	fixture.Must(t, cmd.Process.Signal(signal))
	if cmd.Wait() == nil {
		t.Error("a stopped run exits with 0")
	}
	return dir, cmd.ProcessState.ExitCode(), message.String()
}

func TestCtrlCKeepsFinishedFilesAndNothingElse(t *testing.T) {
	for _, kind := range [][]string{nil, {"--surfaces"}} {
		dir, code, stderr := stop(t, syscall.SIGINT, kind...)
		fixture.Contains(t, stderr, "interrupted; "+strconv.Itoa(len(contents(t, dir)))+" of ")
		if hidden := whollyNew(t, dir, kind...); code != 130 || hidden > 0 {
			t.Errorf("exit code %d, and %d temporary files are left", code, hidden)
		}
	}
}

func TestKillLeavesNoPartOfAFile(t *testing.T) {
	for _, kind := range [][]string{nil, {"--surfaces"}} {
		dir, _, _ := stop(t, syscall.SIGKILL, kind...)
		whollyNew(t, dir, kind...)
	}
}

func TestAFailedWriteKeepsTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := fixture.Write(t, dir, "disc-5460.yaml", "old")
	cmd, stderr := process("ulimit -f 8; ", "-D", "5460", "--out", dir)
	if err := cmd.Run(); cmd.ProcessState.ExitCode() != 2 {
		t.Errorf("%v, want exit status 2", err)
	}
	fixture.Contains(t, stderr.String(), "writing "+path+": file too large")
	holds(t, dir, map[string]string{"disc-5460.yaml": "old"})
}
