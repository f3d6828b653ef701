package main

import (
	"crypto/sha256"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"math/big"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/paper"
	"cmsquares/internal/report"
	"cmsquares/internal/testkit/fixture"
)

// check runs the command, requires the exit code, and returns both streams.
func check(t *testing.T, code int, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, err strings.Builder
	if got := run(args, &out, &err); got != code {
		t.Errorf("check %q exits with %d, want %d\n%.2000s%s", args, got, code, &out, &err)
	}
	return out.String(), err.String()
}

var certs = fixture.Path("certs")

// edit writes an edited copy of a certificate to dir.
func edit(t *testing.T, dir, name string, d int, edits ...string) string {
	t.Helper()
	return fixture.Write(t, dir, name, fixture.Edited(t, d, edits...))
}

// hostile is a file name that is markup in each language we write.
func hostile() string {
	if runtime.GOOS == "windows" {
		return "[a](b) $x_{1}% & #.yaml"
	}
	return "<img src=x onerror=alert(1)>|[a](b) \\input{x}$%&#_\n\x1b[2J]]>.yaml"
}

func TestVerdictFitsAScreenAndIsTheSameOnAnyNumberOfCores(t *testing.T) {
	out, stderr := check(t, 0, certs)
	fixture.Contains(t, out, "46 Q, 1180 larger", "GRH, only for", "VERIFIED: all 22 claims.")
	fixture.Lacks(t, out, "\x1b", "not checked")
	for _, line := range strings.Split(out, "\n") {
		if len([]rune(line)) > 80 {
			t.Errorf("this line is wider than 80 columns: %s", line)
		}
	}
	if strings.Count(out, "\n") > 40 || stderr != "" {
		t.Errorf("%d lines, and %q on the error stream", strings.Count(out, "\n"), stderr)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	many, _ := check(t, 0, "-v", certs)
	runtime.GOMAXPROCS(1)
	if one, _ := check(t, 0, "-v", certs); one != many {
		t.Error("the output depends on GOMAXPROCS")
	}
}

func TestAnUntidyDirectoryGivesTheSameVerdict(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "my certs")
	fixture.Must(t, os.Rename(fixture.Certs(t), dir))
	fixture.Must(t, os.Rename(filepath.Join(dir, "disc-0040.yaml"), filepath.Join(dir, "forty one less.YML")))
	for _, name := range []string{"README.md", ".DS_Store", "._disc-0003.yaml", "disc-0003.yaml~"} {
		fixture.Write(t, dir, name, "\x00\x01 not YAML: [")
	}
	fixture.Write(t, filepath.Join(dir, "old.yaml"), "disc-0003.yaml", "")
	want, _ := check(t, 0, certs)
	if got, _ := check(t, 0, dir); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestEveryFailureIsListedWithItsPlace(t *testing.T) {
	dir := fixture.Certs(t)
	path := edit(t, dir, "disc-0040.yaml", -40, "[[2-w, 4]", "[[2-w, 6]", "degree: 2", "degree: 1")
	edit(t, dir, "disc-0003.yaml", -3, "true", "false")
	out, _ := check(t, 1, dir)
	fixture.Contains(t, out, path+":59: class 3, ideal 2: P* M P is [[6, ", "want 2 times the form of class 3 [fields/equation]",
		path+":23: class 1: the degree", "disc-0003.yaml:9: class 1: decomposable", "unproved  Table 2", "FAILED: 3 failures.")
	fixture.Lacks(t, out, "VERIFIED")
}

func TestMutantsFailThePaper(t *testing.T) {
	dir, tried := fixture.Certs(t), 0
	for _, m := range fixture.Mutants(t, fixture.Source(t, -19), 7) {
		if strings.HasSuffix(m.Kind, "[] dropped") && (!testing.Short() || tried == 0) {
			fixture.Write(t, dir, "disc-0019.yaml", m.Text)
			if tried++; run([]string{dir}, io.Discard, io.Discard) == 0 {
				t.Errorf("%s is accepted", m.Kind)
			}
		}
	}
	if tried == 0 {
		t.Error("there are no mutants")
	}
}

func TestFilesAreNotThePaper(t *testing.T) {
	out, _ := check(t, 0, filepath.Join(certs, "disc-0040.yaml"), filepath.Join(certs, "disc-0003.yaml"))
	fixture.Contains(t, out, "2 certificates only. This is not the whole paper")
	fixture.Lacks(t, out, "Table", "GRH")
	out, _ = check(t, 0, filepath.Join(certs, "disc-0008.yaml"))
	fixture.Contains(t, out, "their denominators are 1")
}

func TestExitCodes(t *testing.T) {
	dir := t.TempDir()
	file := filepath.Join(certs, "disc-0003.yaml")
	huge := fixture.Write(t, t.TempDir(), "huge.yaml", "")
	fixture.Must(t, os.Truncate(huge, cert.MaxFileSize+1))
	out, _ := check(t, 1, dir)
	fixture.Contains(t, out, "no readable certificate for Δ in [-3 -4")
	for cause, args := range map[string][]string{
		"no directory certs":    {},
		"absent.yaml: ":         {filepath.Join(dir, "absent.yaml")},
		"bad.yaml:6: norm":      {edit(t, t.TempDir(), "bad.yaml", -40, "norm: 2", "norm: 2.9")},
		"larger than the limit": {huge},
		"give one directory":    {certs, file},
		"unknown flag":          {"--fast"},
		"want text, json":       {"--format", "xml"},
		"not to single files":   {"--claims", file, file},
		"name of a file":        {"--claims", "", certs},
		"want claims":           {"--claims", file, certs},
		"needs --to":            {"export", certs},
		"holds no certificate":  {"export", "--to", "gp", dir},
		"two arguments":         {"diff", certs},
	} {
		out, stderr := check(t, 2, args...)
		fixture.Contains(t, stderr, cause)
		fixture.Lacks(t, out, "VERIFIED")
	}
}

func TestClaimsFile(t *testing.T) {
	text, _ := check(t, 0, "claims")
	if text != string(paper.Text) {
		t.Error("check claims does not print the embedded file")
	}
	path := fixture.Write(t, t.TempDir(), "claims.yaml", fixture.Replace(t, text, "curves: 46", "curves: 47"))
	out, _ := check(t, 1, "--claims", path, certs)
	fixture.Contains(t, out, path+":9: curves: the paper has 47, the certificates prove 46", "verified  Table 4")
	path = fixture.Write(t, t.TempDir(), "claims.yaml", text+"# edited\n")
	out, _ = check(t, 0, "--claims", path, certs)
	fixture.Contains(t, out, "with the tables of "+path+" standing for the paper's")
}

func TestLostOutputIsNotSuccess(t *testing.T) {
	file := filepath.Join(certs, "disc-0003.yaml")
	for _, args := range [][]string{{file}, {"claims"}, {"--help"}, {"--version"}, {"diff", file, file}, {"report", file}, {"export", "--to", "gp", file}} {
		var stderr strings.Builder
		if code := run(args, fixture.FullDisk{}, &stderr); code != 2 || !strings.Contains(stderr.String(), "no space left") {
			t.Errorf("check %q exits with %d and says %q", args, code, &stderr)
		}
	}
}

func TestHelpAndVersionOnEveryCommand(t *testing.T) {
	for _, command := range [][]string{{}, {"claims"}, {"diff"}, {"report"}, {"export"}} {
		out, _ := check(t, 0, append(command, "--help")...)
		fixture.Contains(t, out, "Examples:\n  check")
		out, _ = check(t, 0, append(command, "--version")...)
		fixture.Contains(t, out, "check version ")
	}
}

func TestJSONHasHashesAndEnclosuresRoundedOutward(t *testing.T) {
	out, _ := check(t, 0, "--format", "json", "-v", certs)
	var s report.Summary
	fixture.Must(t, json.Unmarshal([]byte(out), &s))
	if !s.Verified || s.Scope != "paper" || len(s.Files) != 66 || len(s.Curves) != 46 || len(s.Assumptions) != 12 {
		t.Errorf("the summary is %.500s", out)
	}
	for _, c := range s.Claims {
		if c.Place == "" || c.Statement == "" || c.Found == "" {
			t.Errorf("the claim %s is not put into words", c.ID)
		}
	}
	for _, f := range s.Files {
		if want := fmt.Sprintf("%x", sha256.Sum256([]byte(fixture.Text(t, f.Path)))); f.SHA256 != want {
			t.Errorf("%s has the hash %s, want %s", f.Path, f.SHA256, want)
		}
	}
	number := func(text string) *big.Rat { x, _ := new(big.Rat).SetString(text); return x }
	for _, c := range s.Curves {
		for _, g := range c.Invariants {
			if number(g.Low).Cmp(number(g.Value)) >= 0 || number(g.Value).Cmp(number(g.High)) >= 0 {
				t.Errorf("%s is not inside [%s, %s]", g.Value, g.Low, g.High)
			}
		}
	}
}

func TestFormatsShowAFailureAndKeepAFileNameText(t *testing.T) {
	path := edit(t, t.TempDir(), hostile(), -40, "degree: 2", "degree: 1")
	out, _ := check(t, 1, path)
	fixture.Lacks(t, out, "\x1b")

	out, _ = check(t, 1, "--format", "json", path)
	var s report.Summary
	fixture.Must(t, json.Unmarshal([]byte(out), &s))
	if want := (report.Failure{Claim: "fields", Rule: "fields/degree", File: path, Line: 23, Where: "class 1", Message: s.Failures[0].Message}); s.Verified || s.Failures[0] != want {
		t.Errorf("the failure is %+v", s.Failures[0])
	}
	fixture.Lacks(t, out, `"status": "verified"`)

	out, _ = check(t, 1, "--format", "junit", path)
	var junit struct {
		Suite struct {
			Failures int      `xml:"failures,attr"`
			Texts    []string `xml:"testcase>failure"`
		} `xml:"testsuite"`
	}
	fixture.Must(t, xml.Unmarshal([]byte(out), &junit))
	if junit.Suite.Failures != 1 || junit.Suite.Texts[0] != s.Failures[0].String() {
		t.Errorf("JUnit has %+v", junit)
	}
	fixture.Contains(t, out, s.Files[0].SHA256)

	out, _ = check(t, 1, "--format", "markdown", path)
	fixture.Contains(t, out, "## FAILED", `\[a\](b)`, "| failed | `fields` |", s.Files[0].SHA256)
	fixture.Lacks(t, out, "<img", "\x1b")
}
