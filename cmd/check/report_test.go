package main

import (
	"context"
	"encoding/json"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"cmsquares/internal/report"
	"cmsquares/internal/testkit/fixture"
)

func TestReportHoldsTheTablesAndNeedsNoNetwork(t *testing.T) {
	page, _ := check(t, 0, "report", certs)
	fixture.Contains(t, page, "VERIFIED: all", "The 1226 indecomposable classes", "1 (46)", "2 (272)", "4 (484)", "8 (344)", "16 (80)",
		"All 46 curves", "GL₂(F₃)", "Rem. 3.11",
		"<span>5<sup>4</sup>·<wbr>173<sup>3</sup>·<wbr>112061</span><span>2<sup>5</sup>·<wbr>3<sup>8</sup></span>")
	fixture.Contains(t, page, "Table 1. Fundamental discriminants", "<i>R</i> = 2<sup>2</sup><br>", "<b>2</b>&nbsp;from&nbsp;<i>n</i>&nbsp;=&nbsp;4<")
	if n := strings.Count(page, `class="equation"`); n != 33 {
		t.Errorf("%d equations over quadratic fields", n)
	}
	fixture.Lacks(t, page, "://", "<script", "src=", "ZgotmplZ", `id="failures"`)
}

func TestReportShowsAFailureFirstAndLeavesItsCertificateOut(t *testing.T) {
	dir := fixture.Certs(t)
	fixture.Must(t, os.Remove(filepath.Join(dir, "disc-0040.yaml")))
	edit(t, dir, hostile(), -40, "5793891921051101/", "7/")
	page, stderr := check(t, 1, "report", dir)
	fixture.Contains(t, stderr, "invariants/enclosure")
	top, _, _ := strings.Cut(page, `id="claims"`)
	fixture.Contains(t, top, "FAILED: 1 failure.", "invariants/enclosure")
	fixture.Contains(t, page, "This run proved 44 curves")
	fixture.Lacks(t, page, "All ", "VERIFIED", "<img", `id="disc-40"`, "<i>R</i>")
}

func TestReportNeverReplacesAnInput(t *testing.T) {
	path := edit(t, t.TempDir(), "a.yaml", -3)
	check(t, 2, "report", "--out", path, path)
	if fixture.Text(t, path) != fixture.Source(t, -3) {
		t.Error("the certificate is lost")
	}
}

// probe is a page that opens the report in a frame as wide as a phone, and says what it sees.
const probe = `<body><iframe src="report.html" width="360" onload="
	const page = this.contentDocument, root = page.documentElement;
	const discriminant = page.getElementById('disc-40'), entry = discriminant.querySelectorAll('details')[2];
	const p = [...entry.querySelectorAll('.matrix')].pop(), before = p.checkVisibility();
	discriminant.querySelector('summary').click();
	entry.querySelector('summary').click();
	const [a, b, c] = [...p.children].map(cell => cell.getBoundingClientRect());
	document.body.textContent = JSON.stringify({fits: root.scrollWidth <= root.clientWidth, before, after: p.checkVisibility(),
		square: a.top === b.top && a.left === c.left && c.top > a.top, entries: [...p.children].map(cell => cell.textContent),
		pictures: page.querySelectorAll('svg').length, curves: page.querySelectorAll('.curve').length});
"></iframe>`

// browse writes report.html on the certificates, and returns a page beside it as Chromium leaves it.
func browse(t *testing.T, certificates, page string) string {
	t.Helper()
	if testing.Short() {
		t.Skip("it runs no Go code worth the race detector")
	}
	chromium, dir := fixture.Tool(t, "chromium"), t.TempDir()
	check(t, 0, "report", "--out", filepath.Join(dir, "report.html"), certificates)
	args := []string{"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--allow-file-access-from-files", "--user-data-dir=" + filepath.Join(dir, "profile"), "--dump-dom"}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	out, err := exec.CommandContext(ctx, chromium, append(args, fixture.Write(t, dir, "probe.html", `<meta charset="utf-8">`+page))...).Output()
	fixture.Must(t, err)
	return string(out)
}

func TestReportInChromium(t *testing.T) {
	fixture.Contains(t, browse(t, certs, probe), `{"fits":true,"before":false,"after":true,"square":true,"entries":["2 − ω","4","2 + ω","−2 + ω"],"pictures":2,"curves":46}`)
}

func TestLaTeX(t *testing.T) {
	good, _ := check(t, 0, "report", "--format", "latex", certs)
	fixture.Contains(t, good, `$y^2=2x^{6}+11x^{3}-22$`, `$(-11)^{1/3}$`, `\begin{smallmatrix}2&1+\omega\\1-\omega&2\end{smallmatrix}`)
	fixture.Contains(t, good, `$R=2^{2}$; \textbf{2} from $n={}$4`, `With $w={}$`)
	fixture.Lacks(t, good, "(U+")
	bad, _ := check(t, 1, "report", "--format", "latex", edit(t, t.TempDir(), hostile(), -40, "P0: [[1-w", "P0: [[2-w"))
	fixture.Lacks(t, bad, `\input`)
	typeset(t, good, bad)
}

func typeset(t *testing.T, sources ...string) {
	t.Helper()
	pdflatex := fixture.Tool(t, "pdflatex")
	for _, source := range sources {
		cmd := exec.Command(pdflatex, "-interaction=nonstopmode", "-halt-on-error", "tables.tex")
		cmd.Dir = filepath.Dir(fixture.Write(t, t.TempDir(), "tables.tex", source))
		if out, err := cmd.Output(); err != nil {
			t.Errorf("pdflatex fails: %s", out)
		}
	}
}

func TestReportSaysAllOnlyOfWhatIsVerified(t *testing.T) {
	dir := fixture.Certs(t)
	fixture.Must(t, os.Remove(filepath.Join(dir, "disc-0040.yaml")))
	fixture.Must(t, os.RemoveAll(filepath.Join(dir, "surfaces")))
	for _, format := range []string{"html", "latex"} {
		one, _ := check(t, 0, "report", "--format", format, filepath.Join(certs, "disc-0040.yaml"))
		most, _ := check(t, 1, "report", "--format", format, dir)
		surfaces, _ := check(t, 0, "report", "--format", format, surfacesFile(-40))
		fixture.Contains(t, one, "This run proved 2 curves", "may lack rows")
		fixture.Contains(t, most, "This run proved 44 curves", "may lack rows")
		fixture.Lacks(t, one+most+surfaces, "All ", ">All<")
	}
}

func TestReportListsWhatTheFolderOfSurfacesAssumes(t *testing.T) {
	dir := fixture.Certs(t)
	folder := filepath.Join(dir, "surfaces")
	fixture.Write(t, folder, fixture.Name(-15), "# a comment\n"+fixture.Text(t, surfacesFile(-15)))
	out, _ := check(t, 0, "--format", "json", folder)
	fixture.Contains(t, out, `"yaml-reader"`)
	var verdict report.Summary
	fixture.Must(t, json.Unmarshal([]byte(out), &verdict))
	page, _ := check(t, 0, "report", dir)
	for _, a := range verdict.Assumptions {
		if n := strings.Count(html.UnescapeString(page), "<li>"+a.Statement+"</li>"); n != 1 {
			t.Errorf("%s is listed %d times", a.ID, n)
		}
	}
	source, _ := check(t, 0, "report", "--format", "latex", dir)
	fixture.Contains(t, source, "yaml.v3", "gluing identity")
}
