package claims_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/paper"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/verdicts"
	"cmsquares/internal/verify/claims"
)

var readers = claims.Options{Quick: quick.Scan, YAML: certfile.Read}

func checkFiles(paths []string) *claims.Verdict {
	return claims.JudgeFiles(claims.Gather(paths, readers))
}

func checkPaper(dir string) *claims.Verdict {
	printed, _ := paper.Load("")
	paths, _ := certfile.Files(dir)
	return claims.JudgePaper(claims.Gather(paths, readers), dir, printed)
}

var whole = sync.OnceValue(func() *claims.Verdict { return checkPaper(fixture.Path("certs")) })

var failed = verdicts.Failed

func verified(v *claims.Verdict) (ids []string) {
	for _, c := range v.Claims {
		if c.Status == claims.Verified {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

func TestThePaperIsVerified(t *testing.T) {
	const want = "[files discriminants ideals forms automorphisms completeness fields invariants denominators models obstructions " +
		"corollary-3.4 hayashida lemma-3.15 table-1 table-2 table-3 table-4 distinct totals unconditional denominator-formula]"
	if got := fmt.Sprint(verified(whole())); got != want || failed(t, whole()) != "" {
		t.Errorf("verified %s, want %s", got, want)
	}
}

func TestRuleFalseClaims(t *testing.T) {
	for _, c := range [][3]string{
		{"2*10^7", "2*10^8", "table-1:paper/value"},
		{"-67, -163]", "-67]", "table-1:paper/missing"},
		{"-67, -163]", "-67, -163, -27]", "table-1:paper/extra"},
		{"h: 2^4", "h: 2^5", "table-1:paper/value"},
		{"[-163, 7, 7]", "[-163, 7, 6]", "table-2:paper/value"},
		{"      - [-163, 7, 7]\n", "", "table-2:paper/missing"},
		{"[-163, 7, 7]", "[-163, 7, 7]\n      - [-163, 7, 7]", "table-2:paper/extra"},
		{"polarizations: 1226", "polarizations: 1225", "totals:paper/value"},
		{"curves_over_Q: 13", "curves_over_Q: 46", "totals:paper/value"},
		{"-conj(b)]]", "conj(b)]]", "lemma-3.15:paper/lemma-3.15"},
		{"2719", "2729", "table-3:paper/value"},
		{"[[2, w + 1], [-w + 1, 2]]", "[[2, -w - 1], [w - 1, 2]]", "table-3:paper/extra"},
		{"[[2, w], [-w + 1, 21]]", "[[2, w], [-w + 1, 22]]", "table-4:paper/extra table-4:paper/missing"},
		{"105560", "105561", "table-4:models/invariants"},
		{"x^5 + x", "x^5 + x^2", "table-4:models/genus"},
		{"x^5 + x", "x^3 + x", "table-4:models/degree"},
		{"sqrt(37)", "37", "table-4:models/involution"},
	} {
		printed, err := paper.Read("claims", []byte(fixture.Replace(t, string(paper.Text), c[0], c[1])))
		fixture.Must(t, err)
		if got := failed(t, whole().Rejudge(printed)); got != c[2] {
			t.Errorf("%q fails as %q, want %q", c[1], got, c[2])
		}
	}
}

// No certificate that passes can break these, so the test alters what was proved.
func TestRuleTheoremsOfThePaper(t *testing.T) {
	for want, alter := range map[string]func(v *claims.Verdict){
		"corollary-3.4:paper/corollary-3.4": func(v *claims.Verdict) { v.Proved[0].Decomposable++ },
		"hayashida:paper/hayashida":         func(v *claims.Verdict) { v.Proved[0].Indecomposable++ },
		"distinct:paper/distinct":           func(v *claims.Verdict) { v.Curves()[0].Curve.Invariants = v.Curves()[1].Curve.Invariants },
	} {
		v := checkFiles([]string{fixture.Path("certs", fixture.Name(-40))})
		alter(v)
		if got := failed(t, v.Rejudge(whole().Printed)); !strings.Contains(got, want) {
			t.Errorf("the failures are %q, want %q among them", got, want)
		}
	}
}

func TestRuleDirectories(t *testing.T) {
	remove := func(d int) func(string) {
		return func(dir string) { fixture.Must(t, os.Remove(filepath.Join(dir, fixture.Name(d)))) }
	}
	write := func(name, text string) func(string) { return func(dir string) { fixture.Write(t, dir, name, text) } }
	const listOnly = "[discriminants table-1]"
	for _, c := range []struct {
		alter            func(dir string)
		failed, verified string
	}{
		{remove(-3), "files:files/missing", listOnly},
		{remove(0), "files:files/missing", "[]"},
		{write("copy.yml", fixture.Source(t, -40)), "files:files/duplicate", listOnly},
		{write("notes.yaml", "to do"), "files:files/unreadable", listOnly},
		{write(fixture.Name(-40), fixture.Source(t, -23)), "files:files/missing", listOnly},
		{write("extra.yaml", fixture.Replace(t, fixture.Source(t, -23), "degree: 3", "degree: 1")), "fields:fields/degree", listOnly},
	} {
		dir := fixture.Certs(t)
		c.alter(dir)
		if v := checkPaper(dir); failed(t, v) != c.failed || fmt.Sprint(verified(v)) != c.verified {
			t.Errorf("failed %q and verified %v, want %q and %s", failed(t, v), verified(v), c.failed, c.verified)
		}
	}
}

func TestNothingProvesNothing(t *testing.T) {
	if v := checkPaper(t.TempDir()); failed(t, v) != "files:files/missing" || len(verified(v)) > 0 {
		t.Errorf("an empty directory verifies %v", verified(v))
	}
	if checkFiles(nil).OK() {
		t.Error("no files are OK")
	}
}

func TestFilesVerifyOnlyWhatTheyBearOn(t *testing.T) {
	const classes = "files ideals forms automorphisms completeness fields"
	for d, want := range map[int]string{
		0:   "[files discriminants]",
		-7:  "[" + classes + " corollary-3.4 hayashida]",
		-11: "[" + classes + " invariants denominators models corollary-3.4 hayashida denominator-formula]",
	} {
		if v := checkFiles([]string{fixture.Path("certs", fixture.Name(d))}); !v.OK() || fmt.Sprint(verified(v)) != want {
			t.Errorf("%s verifies %v, want %s", fixture.Name(d), verified(v), want)
		}
	}
}

func TestFrozenCertificatesVerify(t *testing.T) {
	paths, err := certfile.Files(fixture.Path("testdata", "format1"))
	fixture.Must(t, err)
	if v := checkFiles(paths); len(paths) < 6 || failed(t, v) != "" {
		t.Errorf("%d files, failures %q", len(paths), failed(t, v))
	}
}

// statements lists what a claims file says, whatever the order of its rows.
func statements(p *claims.Printed) []string {
	list := []string{fmt.Sprint(p.Bound, p.Totals, p.Lemma)}
	for _, rows := range []any{p.Table1, p.Table2, p.Table3, p.Table4} {
		text := regexp.MustCompile(` ?Line:\d+`).ReplaceAllString(fmt.Sprintf("%+v", rows), "")
		for _, row := range strings.Split(text, "} {") {
			list = append(list, strings.Trim(row, "[{}]"))
		}
	}
	return slices.Sorted(slices.Values(list))
}

// A mutant may pass if it says the same, or differs by one of these true statements.
var alsoTrue = strings.NewReplacer(
	"D:{Degree:1 Radicand:-1/1", "D:{Degree:1 Radicand:1/1", // y² = x⁵ + x also has x ↦ −1/x
)

func TestMutantClaimsAreRejected(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes long under the race detector")
	}
	want, falseOnes := fmt.Sprint(statements(whole().Printed)), 0
	for _, m := range fixture.Mutants(t, string(paper.Text), 1) {
		printed, err := paper.Read("mutant", []byte(m.Text))
		if err != nil {
			continue
		}
		if !whole().Rejudge(printed).OK() {
			falseOnes++
		} else if alsoTrue.Replace(fmt.Sprint(statements(printed))) != want {
			t.Errorf("%s is accepted:\n%s", m.Kind, m.Text)
		}
	}
	if falseOnes < 50 {
		t.Errorf("only %d mutants got as far as the mathematics", falseOnes)
	}
}
