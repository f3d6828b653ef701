package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"cmsquares/internal/paper"
	"cmsquares/internal/report"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
)

var bounds = []string{"denominator-bound", "surface-denominator-bound", "integrality", "modular-expressions"}

func assumes(s report.Summary, claim string) []string {
	return s.Claims[slices.IndexFunc(s.Claims, func(c report.Claim) bool { return c.ID == claim })].Assumes
}

func TestAllNeedsNoDenominatorBound(t *testing.T) {
	s := summaryOf(t, 0, "--all", "--strict", fixture.Path("certs"))
	if s.Scope != "all" || len(s.Claims) != len(claims.Table) || s.ClaimsFile == nil || len(s.Theorems) != 2 {
		t.Fatalf("the scope is %s, with %d claims and %d theorems", s.Scope, len(s.Claims), len(s.Theorems))
	}
	var listed, ours []string
	for _, a := range s.Assumptions {
		if listed = append(listed, a.ID); a.Ours {
			ours = append(ours, a.ID)
		}
	}
	const want = "counting-identity galois-action gluing-identity maps stabiliser-lemma surface-galois-action surface-stabilisers"
	if got := strings.Join(slices.Sorted(slices.Values(ours)), " "); got != want {
		t.Errorf("ours are %s, want %s", got, want)
	}
	for _, c := range s.Claims {
		for _, id := range c.Assumes {
			if slices.Contains(bounds, id) || !slices.Contains(listed, id) || id == "grh" && c.ID != "discriminants" && c.ID != "table-1" {
				t.Errorf("%s assumes %s", c.ID, id)
			}
		}
	}
	for _, claim := range []string{"invariants", "table-3", "table-4", "unconditional", "surface-invariants", "classification"} {
		if !slices.Contains(assumes(s, claim), "maps") {
			t.Errorf("%s assumes only %v", claim, assumes(s, claim))
		}
	}
}

func TestWithoutMapsTheBoundIsAssumed(t *testing.T) {
	dir := fixture.Certs(t)
	fixture.Write(t, dir, "extra.yaml", fixture.Text(t, fixture.Path("certs", "maps", "disc-0008.yaml")))
	if got := assumes(summaryOf(t, 0, dir), "table-3"); !slices.Contains(got, "denominator-bound") || slices.Contains(got, "maps") {
		t.Errorf("Table 3 assumes %v", got)
	}
}

func TestTheVerdictOnAllFitsAScreen(t *testing.T) {
	dir := fixture.Certs(t)
	fixture.Write(t, dir, fixture.Name(-8), "# so that the reader is assumed too\n"+fixture.Source(t, -8))
	text, _ := check(t, 0, "--all", dir)
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	if len(lines) > 40 || slices.ContainsFunc(lines, func(line string) bool { return utf8.RuneCountInString(line) > 80 }) {
		t.Errorf("it has %d lines, or a long one:\n%s", len(lines), text)
	}
	fixture.Contains(t, strings.Join(strings.Fields(text), " "), "exactly 46 genus-2", "and 13 are", "exactly 210 genus-2", "and 114 are", "not refereed", "yaml.v3")
}

func TestAllFailsWithoutTrueMaps(t *testing.T) {
	for want, alter := range map[string]func(maps string){
		"files": func(maps string) { fixture.Must(t, os.RemoveAll(maps)) },
		"maps": func(maps string) {
			fixture.Write(t, maps, "disc-0008.yaml", fixture.Replace(t, fixture.Text(t, filepath.Join(maps, "disc-0008.yaml")), "    w: [", "    w: [1"))
		},
	} {
		dir := fixture.Certs(t)
		alter(filepath.Join(dir, "maps"))
		s := summaryOf(t, 1, "--all", dir)
		if withStatus(s, claims.Failed) != want || withStatus(s, claims.Verified) != "discriminants table-1" || s.Theorems[0].Verified || s.Theorems[1].Verified {
			t.Errorf("these fail: %s; these are verified: %s", withStatus(s, claims.Failed), withStatus(s, claims.Verified))
		}
		fixture.Lacks(t, s.Theorems[0].Statement+s.Theorems[1].Statement, "exactly")
	}
}

func TestADirectoryOfMaps(t *testing.T) {
	dir := t.TempDir()
	fixture.Write(t, dir, "disc-0008.yaml", fixture.Text(t, fixture.Path("certs", "maps", "disc-0008.yaml")))
	s := summaryOf(t, 0, "--strict", dir)
	if s.Scope != "maps" || withStatus(s, claims.Verified) != "files maps" || s.ClaimsFile != nil {
		t.Errorf("the scope is %s, and it verifies %s", s.Scope, withStatus(s, claims.Verified))
	}
	fixture.Contains(t, s.Conclusion, "1 certificate only", "not the whole classification")
}

func TestOtherTablesAreNotCalledThePapers(t *testing.T) {
	mine := fixture.Write(t, t.TempDir(), "mine.yaml", "# mine\n"+string(paper.Text))
	s := summaryOf(t, 0, "--all", "--claims", mine, certs)
	fixture.Contains(t, s.Theorems[0].Statement, "mine.yaml")
	fixture.Lacks(t, s.Theorems[0].Statement, "as printed")
}

func TestALongListOfFailuresHidesNoOtherFile(t *testing.T) {
	dir := t.TempDir()
	many := edit(t, dir, "many.yaml", -40, "ideals:\n", "ideals:\n"+strings.Repeat("  - {id: 1, norm: 1, generators: [1, w]}\n", 1500))
	s := summaryOf(t, 1, many, edit(t, dir, "one.yaml", -8, "{id: 1, norm: 1", "{id: 2, norm: 1"))
	if last := s.Failures[len(s.Failures)-1]; s.Omitted == 0 || len(s.Failures) != 1001 || filepath.Base(last.File) != "one.yaml" {
		t.Errorf("%d failures are listed and %d omitted; the last is %v", len(s.Failures), s.Omitted, last)
	}
}
