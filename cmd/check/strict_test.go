package main

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/paper"
	"cmsquares/internal/report"
	"cmsquares/internal/testkit/fixture"
)

func assumesReader(s report.Summary) bool {
	return slices.ContainsFunc(s.Assumptions, func(a report.Assumption) bool { return a.ID == "yaml-reader" })
}

func TestStrictAssumesNoReader(t *testing.T) {
	s := summaryOf(t, 0, "--strict", certs)
	if assumesReader(s) || slices.ContainsFunc(s.Files, func(f report.Certificate) bool { return !f.Canonical }) {
		t.Errorf("the files are %v, and the assumptions %v", s.Files, s.Assumptions)
	}
}

func TestAnotherLayoutAssumesTheReader(t *testing.T) {
	for line, path := range map[string]string{
		":7: ":  edit(t, t.TempDir(), "comment.yaml", -40, "classes:", "classes: # four"),
		":50: ": fixture.Write(t, t.TempDir(), "unquoted.yaml", strings.ReplaceAll(fixture.Source(t, -232), `"`, "")),
	} {
		if s := summaryOf(t, 0, path); !assumesReader(s) || s.Files[0].Canonical {
			t.Errorf("the file is %v, and the assumptions %v", s.Files[0], s.Assumptions)
		}
		want := fmt.Sprintf("%x", sha256.Sum256([]byte(fixture.Text(t, path))))
		if read, refused := summaryOf(t, 0, path), summaryOf(t, 2, "--strict", path); read.Files[0].SHA256 != want || refused.Files[0].SHA256 != want {
			t.Errorf("the file is %v, and with --strict %v, want the hash %s", read.Files[0], refused.Files[0], want)
		}
		out, stderr := check(t, 2, "--strict", path)
		fixture.Contains(t, stderr, path+line+"the file leaves the canonical layout")
		fixture.Lacks(t, out, "VERIFIED")
	}
	claims := fixture.Write(t, t.TempDir(), "claims.yaml", string(paper.Text)+"# mine\n")
	if !assumesReader(summaryOf(t, 0, "--claims", claims, certs)) {
		t.Error("a claims file of the user's assumes no reader")
	}
}

func TestVerboseShowsTheProductFormula(t *testing.T) {
	file := filepath.Join(certs, "disc-0040.yaml")
	out, _ := check(t, 0, "-v", file)
	fixture.Contains(t, out, "R = 180 = 2^2·3^2·5\n    2 from n = 4\n    3 from n = 6\n    5 from n = 5\n", "a double cover of a curve with CM by O")
	if s := summaryOf(t, 0, "-v", file); s.Curves[0].R != "18" || s.Curves[1].R != "180" {
		t.Errorf("the curves are %v", s.Curves)
	}
}
