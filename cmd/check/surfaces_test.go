package main

import (
	"encoding/json"
	"encoding/xml"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/report"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
)

var surfacesDir = fixture.Path("certs", "surfaces")

// summaryOf runs the command with --format json.
func summaryOf(t *testing.T, code int, args ...string) (s report.Summary) {
	t.Helper()
	out, _ := check(t, code, append(args, "--format", "json")...)
	fixture.Must(t, json.Unmarshal([]byte(out), &s))
	return s
}

func withStatus(s report.Summary, status claims.Status) string {
	var ids []string
	for _, c := range s.Claims {
		if c.Status == status {
			ids = append(ids, c.ID)
		}
	}
	return strings.Join(ids, " ")
}

func TestTheVerdictOnSurfacesFitsAScreen(t *testing.T) {
	out, stderr := check(t, 0, "--strict", surfacesDir)
	fixture.Contains(t, out, "exactly 142 orders", "19315 distinct", "exactly 210 curves in all, and exactly 114 over Q",
		"47 products", "the paper's 46 curves, 13 over Q", "Watkins", "VERIFIED: all 19 claims.")
	_, assumed, _ := strings.Cut(out, "Assumed:")
	fixture.Lacks(t, assumed, "GRH", "yaml")
	lines := strings.Split(out, "\n")
	if len(lines) > 40 || stderr != "" || slices.ContainsFunc(lines, func(line string) bool { return len([]rune(line)) > 80 }) {
		t.Errorf("it is longer than 40 lines or wider than 80 columns:\n%s%s", out, stderr)
	}
}

func TestEachCurveIsShownWithItsProof(t *testing.T) {
	s, withR := summaryOf(t, 0, "-v", surfacesDir), 0
	for _, c := range s.Curves {
		if c.R != "" {
			withR++
		}
	}
	if s.Scope != "surfaces" || len(s.Curves) != 210 || withR != 137 || len(s.Files) != 143 || s.ClaimsFile != nil {
		t.Errorf("the scope is %s, with %d files and %d curves, %d with R", s.Scope, len(s.Files), len(s.Curves), withR)
	}
	for _, c := range s.Claims {
		if c.Place == "" || c.Statement == "" || c.Found == "" {
			t.Errorf("%+v lacks words", c)
		}
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	args := []string{"-v", filepath.Join(surfacesDir, fixture.Name(-15)), filepath.Join(surfacesDir, fixture.Name(-228))}
	many, _ := check(t, 0, args...)
	fixture.Contains(t, many, "Δ = -15, class 4, (2, 1, 2; 2, 2; 1, -1)", "g1 = -3125/3", "R = ", "2 certificates only. This is not the whole classification.")
	runtime.GOMAXPROCS(1)
	if one, _ := check(t, 0, args...); one != many {
		t.Error("the output depends on GOMAXPROCS")
	}
}

func TestAFileOfSurfacesProvesOnlyWhatItBearsOn(t *testing.T) {
	const classes = "files surface-ideals surface-forms surface-automorphisms surface-completeness surface-fields"
	for d, want := range map[int]string{
		0:   "files surface-orders",
		-23: classes,
		-12: classes + " surface-invariants surface-models",
		-52: classes + " surface-invariants surface-formula surface-models surface-obstructions",
	} {
		s := summaryOf(t, 0, fixture.Write(t, t.TempDir(), "a.yaml", "# not canonical\n"+fixture.FrozenSurfaces(t, d)))
		if got := withStatus(s, claims.Verified); got != want || s.Scope != "files" || s.Assumptions[len(s.Assumptions)-1].ID != "yaml-reader" {
			t.Errorf("D = %d verifies %s, want %s; the scope is %s, and it assumes %v", d, got, want, s.Scope, s.Assumptions)
		}
	}
}

func TestAFalseFileOfSurfacesIsShownInEachFormat(t *testing.T) {
	path := fixture.Write(t, t.TempDir(), "false.yaml", fixture.FrozenSurfaces(t, -12, "-32000/81", "-32001/81"))
	for _, format := range []string{"text", "json", "junit", "markdown"} {
		out, _ := check(t, 1, "--format", format, path)
		fixture.Contains(t, out, "false.yaml", "class 2", "surface-invariants/enclosure")
		if format == "junit" {
			fixture.Must(t, xml.Unmarshal([]byte(out), new(struct{})))
		}
	}
	if s := summaryOf(t, 1, path); withStatus(s, claims.Verified) != "" || withStatus(s, claims.Failed) != "surface-invariants" {
		t.Errorf("the claims are %v", s.Claims)
	}
	_, stderr := check(t, 1, "export", "--to", "json", path)
	fixture.Contains(t, stderr, "surface-invariants/enclosure")
}

func TestTheListOfOrdersAssumesTheGaloisAction(t *testing.T) {
	out, _ := check(t, 0, filepath.Join(surfacesDir, "orders.yaml"))
	fixture.Contains(t, out, "complex multiplication by any order", "the Galois action on surfaces", "Watkins")
}

func TestWhatADirectoryMustBe(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "certs")
	fixture.Write(t, dir, "a.yaml", fixture.FrozenSurfaces(t, -12))
	s := summaryOf(t, 1, dir)
	if s.Scope != "surfaces" || len(s.Failures) != 2 || withStatus(s, claims.Verified) != "" {
		t.Errorf("a part of the classification has the scope %s and the failures %v", s.Scope, s.Failures)
	}
	fixture.Contains(t, s.Failures[0].Message+s.Failures[1].Message, "kind: orders", "-11 -15 ", "-4075")

	_, stderr := check(t, 2, "--claims", fixture.Path("internal", "paper", "claims.yaml"), dir)
	fixture.Contains(t, stderr, "only a part of its tables")

	fixture.Write(t, dir, "broken.yaml", "kind: [")
	if s := summaryOf(t, 2, dir); s.Scope != "surfaces" {
		t.Errorf("with an unreadable file the scope is %s", s.Scope)
	}
	fixture.Must(t, os.Remove(filepath.Join(dir, "broken.yaml")))

	here, err := os.Getwd()
	fixture.Must(t, err)
	fixture.Must(t, os.Chdir(filepath.Dir(dir)))
	unnamed := summaryOf(t, 1)
	fixture.Must(t, os.Chdir(here))
	edit(t, dir, "b.yaml", -8)
	if mixed := summaryOf(t, 1, dir); unnamed.Scope != "paper" || mixed.Scope != "paper" {
		t.Errorf("the scope is %s if the directory is not named, and %s with a file of the paper's", unnamed.Scope, mixed.Scope)
	}
}

func TestSurfacesBesideThePaperAreProvedAsExtras(t *testing.T) {
	dir := fixture.Certs(t)
	fixture.Write(t, dir, "extra.yaml", fixture.FrozenSurfaces(t, -15))
	s := summaryOf(t, 0, dir)
	verified := withStatus(s, claims.Verified)
	fixture.Contains(t, verified, "table-4", "surface-models")
	fixture.Lacks(t, verified, "surface-orders", "classification")
	fixture.Contains(t, s.Conclusion, "This is not the whole classification.")
	if s.Scope != "paper" {
		t.Errorf("the scope is %s", s.Scope)
	}
	fixture.Write(t, dir, "extra.yaml", fixture.FrozenSurfaces(t, -15, "complex, to: 1", "complex, to: 2"))
	if got := withStatus(summaryOf(t, 1, dir), claims.Failed); got != "surface-fields" {
		t.Errorf("these claims fail: %s", got)
	}
}
