package main

import (
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

var (
	scriptInHTML  = regexp.MustCompile(`(?s)<code class="script">(.*?)</code>`)
	scriptInLaTeX = regexp.MustCompile(`(?s)\\begin\{verbatim\}\n(.*?)\\end\{verbatim\}`)
)

// requireMapsToPaste gives gp each script of a document, and requires its (X, Y) to lie on its E.
func requireMapsToPaste(t *testing.T, pattern *regexp.Regexp, document string, count int) {
	t.Helper()
	script := "default(debugmem, 0); default(parisizemax, 2^30);\n"
	for _, match := range pattern.FindAllStringSubmatch(document, -1) {
		script += html.UnescapeString(match[1]) + "\n" + `[a, b, c] = substvec([X, Y, f], [x, y], [1009, 1]); print1(b^2*c == a^3 + E.a4*a + E.a6);` + "\n"
	}
	out, err := fixture.GP(t, script)
	if fixture.Must(t, err); strings.TrimSpace(out) != strings.Repeat("1", count) {
		t.Errorf("gp says %s, want %d times 1", out, count)
	}
}

func TestReportOfEverything(t *testing.T) {
	page, _ := check(t, 0, "report", "--all", "--strict", certs)
	fixture.Contains(t, page, "VERIFIED", "exactly <b>210</b>", "<b>114</b> can be defined over Q", "Table 3. Cardona", "It has maps of degrees <b>2, 3</b>")
	fixture.Lacks(t, page, "the denominator bound: ours", "://", "ZgotmplZ", `id="mapped"`, `href="#in-`, "may lack rows")
	if len(page) > 3<<20 {
		t.Errorf("the catalogue has %d bytes", len(page))
	}
	if !testing.Short() {
		requireMapsToPaste(t, scriptInHTML, page, 210)
	}
}

func TestReportOfEverythingLeavesOutFalseMaps(t *testing.T) {
	dir := fixture.Certs(t)
	fixture.Must(t, os.RemoveAll(filepath.Join(dir, "maps")))
	fixture.Write(t, filepath.Join(dir, "maps"), "true.yaml", fixture.Text(t, sampleMaps("gaussian")))
	fixture.Write(t, filepath.Join(dir, "maps"), "false.yaml", fixture.Text(t, sampleMaps("larger-order")))
	source, _ := check(t, 1, "report", "--all", "--format", "latex", dir)
	fixture.Contains(t, source, "FAILED", "did not prove the whole classification", "Table 3. Cardona", "$D=-16$, class 2.} Degrees 2, 3.")
	fixture.Lacks(t, source, "Theorem}", "All ", "(U+")
	requireMapsToPaste(t, scriptInLaTeX, source, 1)
	typeset(t, source)
}

func TestReportOfMapsAlone(t *testing.T) {
	page, _ := check(t, 0, "report", sampleMaps("example"))
	fixture.Contains(t, page, `id="mapped"`, "<i>Y</i><sup>2</sup> = <i>X</i><sup>3</sup> − 99<i>X</i> − 378, where <i>t</i><sup>2</sup> + 1 = 0.")
	fixture.Lacks(t, page, "such curves", "Table 1")
	requireMapsToPaste(t, scriptInHTML, page, 1)

	source, _ := check(t, 0, "report", "--format", "latex", filepath.Join(certs, "maps", fixture.Name(-232)))
	requireMapsToPaste(t, scriptInLaTeX, source, 10)
	typeset(t, source)

	page, _ = check(t, 1, "report", sampleMaps("infinity"))
	fixture.Lacks(t, page, "ellinit")
}
