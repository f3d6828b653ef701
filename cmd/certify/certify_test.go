package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/testkit/fixture"
)

// certifyWith runs the command on an input, requires the exit code, and returns both streams.
func certifyWith(t *testing.T, input string, code int, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, err strings.Builder
	if got := run(args, strings.NewReader(input), &out, &err); got != code {
		t.Errorf("certify %.200q exits with %d, want %d\n%.2000s%s", args, got, code, &out, &err)
	}
	return out.String(), err.String()
}

func certify(t *testing.T, code int, args ...string) (stdout, stderr string) {
	t.Helper()
	return certifyWith(t, "", code, args...)
}

// contents returns the text of every file in a directory, hidden ones too.
func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	entries, err := os.ReadDir(dir)
	fixture.Must(t, err)
	files := map[string]string{}
	for _, entry := range entries {
		if !entry.IsDir() {
			files[entry.Name()] = fixture.Text(t, filepath.Join(dir, entry.Name()))
		}
	}
	return files
}

func holds(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	if diff := cmp.Diff(want, contents(t, dir)); diff != "" {
		t.Errorf("%s (-want +got):\n%.3000s", dir, diff)
	}
}

func TestCertsIsAFreshRunOnAnyNumberOfCores(t *testing.T) {
	for _, jobs := range []string{"1", "8"} {
		dir := filepath.Join(t.TempDir(), "new folder", "certs")
		out, stderr := certify(t, 0, "--out", dir, "--jobs", jobs)
		fixture.Contains(t, out, "discriminants: 65", "indecomposable classes: 1226", "\ndecomposable classes: 261", "moduli Q: 46")
		if stderr != "" {
			t.Errorf("without a terminal the error stream has %q", stderr)
		}
		holds(t, dir, contents(t, fixture.Path("certs")))
	}
}

func TestWaysToNameDiscriminants(t *testing.T) {
	want := map[string]string{"disc-0020.yaml": fixture.Source(t, -20), "disc-0023.yaml": fixture.Source(t, -23)}
	for _, args := range []string{"-D -20 -D -23", "-D=-23 -D=-20", "-D 20 -D −23 -D 23", "--range 20:23", "--range -23:-20", "--range 21:23 -D 20"} {
		dir := t.TempDir()
		certify(t, 0, append(strings.Fields(args), "--out", dir)...)
		holds(t, dir, want)
	}
}

func TestOnlyItsOwnFilesAreReplaced(t *testing.T) {
	dir := t.TempDir()
	files := map[string]string{"notes.txt": "mine", "disc-0004.yaml": "old", ".disc-0003.yaml.tmp": "mine", "disc-0003.yaml": "old"}
	for name, text := range files {
		fixture.Write(t, dir, name, text)
	}
	certify(t, 0, "-D", "3", "--out", dir)
	files["disc-0003.yaml"] = fixture.Source(t, -3)
	holds(t, dir, files)
}

func TestWrongUsageWritesNothing(t *testing.T) {
	for args, cause := range map[string]string{
		"-D 0":                       "not zero",
		"-D -3 -D -6":                "2 mod 4",
		"-D -5":                      "3 mod 4",
		"-D -12":                     "the fundamental discriminant of Q(√-12) is -3; --surfaces takes any order",
		"-D -1000003":                "past the limit of 1000000",
		"-D 99999999999999999999":    "past the limit",
		"-D 4.0":                     "not an integer",
		"--range 3":                  "want A:B",
		"--range 3:1000001":          "past the limit",
		"--surfaces -D 0":            "not zero",
		"--surfaces -D -12 -D -14":   "2 mod 4",
		"--surfaces -D -20003":       "past the limit of 20000",
		"--surfaces --range 3:20001": "past the limit of 20000",
		"--surfaces --out=":          "name of a folder",
		"--jobs 0":                   "at least 1",
		"--out=":                     "name of a folder",
		"everything":                 "unknown command",
	} {
		dir := t.TempDir()
		_, stderr := certify(t, 2, append([]string{"--out", dir}, strings.Fields(args)...)...)
		fixture.Contains(t, stderr, cause)
		holds(t, dir, map[string]string{})
	}
	file := fixture.Write(t, t.TempDir(), "a file", "")
	_, stderr := certify(t, 2, "--out", file)
	fixture.Contains(t, stderr, file)
}

func TestLostOutputIsNotSuccess(t *testing.T) {
	for _, args := range [][]string{{"-D", "3", "--out", t.TempDir()}, {"reduce", "-D", "3", "[1, 1, 0]"}, {"identify", "x^5 + x"}, {"identify", "x^5 + 1"}} {
		var stderr strings.Builder
		if code := run(args, nil, fixture.FullDisk{}, &stderr); code != 2 || !strings.Contains(stderr.String(), "no space left") {
			t.Errorf("certify %q exits with %d and says %q", args, code, &stderr)
		}
	}
}

func TestHelpAndVersionOnEveryCommand(t *testing.T) {
	for _, command := range [][]string{{}, {"reduce"}, {"identify"}} {
		out, _ := certify(t, 0, append(command, "--help")...)
		fixture.Contains(t, out, "Examples:\n  certify")
		out, _ = certify(t, 0, append(command, "--version")...)
		fixture.Contains(t, out, "certify version ")
	}
}
