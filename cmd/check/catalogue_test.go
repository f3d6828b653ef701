package main

import (
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/testkit/fixture"
)

// catalogueProbe opens the catalogue in three frames, uses it, and says what it sees.
const catalogueProbe = `<body onload="
	const seen = [...document.querySelectorAll('iframe')].map(({contentDocument: page}) => {
		const root = page.documentElement, form = page.getElementById('filters');
		const shown = () => [...page.querySelectorAll('#list > tbody > tr')].filter(row => row.checkVisibility()).length;
		const choose = choices => {
			form.reset();
			for (const name in choices) form.elements[name].value = choices[name];
			form.dispatchEvent(new Event('input'));
			return shown();
		};
		const seen = {filters: form.checkVisibility(), all: shown(), marks: page.querySelectorAll('a.dot').length};
		seen.menus = [{rational: 'true'}, {paper: 'true'}, {paper: 'true', rational: 'false'}, {field: -7}, {order: -232}, {aut: 24}].map(choose);
		seen.searches = ['−15', 'y² = x⁶ + 1', 'Q(sqrt(-7))', '-3125/3', '-232, Q(√−58)', 'no such curve'].map(search => choose({search}));
		seen.nothing = page.getElementById('nothing').checkVisibility();
		const row = page.getElementById('curve-15-4'), line = row.querySelector('code');
		seen.before = line.checkVisibility();
		(seen.filters ? page.querySelector('.dot[href$=curve-15-4]') : row.querySelector('summary')).click();
		seen.after = line.checkVisibility();
		page.querySelectorAll('details').forEach(details => details.open = true);
		seen.fits = root.scrollWidth <= root.clientWidth;
		return JSON.stringify(seen);
	});
	document.body.textContent = seen.join('\n');
"><iframe src="report.html" width="1280"></iframe><iframe src="report.html" width="360"></iframe>
<iframe src="report.html" width="360" sandbox="allow-same-origin"></iframe>`

func TestCatalogueInChromium(t *testing.T) {
	const (
		scripted = `{"filters":true,"all":210,"marks":210,"menus":[114,46,33,8,10,1],"searches":[1,1,8,1,10,0],"nothing":true,"before":false,"after":true,"fits":true}`
		plain    = `{"filters":false,"all":210,"marks":210,"menus":[210,210,210,210,210,210],"searches":[210,210,210,210,210,210],"nothing":false,"before":false,"after":true,"fits":true}`
	)
	fixture.Contains(t, browse(t, filepath.Join(certs, "surfaces"), catalogueProbe), scripted+"\n"+scripted+"\n"+plain)
}

func TestCatalogue(t *testing.T) {
	folder := filepath.Join(certs, "surfaces")
	page, _ := check(t, 0, "report", folder)
	fixture.Contains(t, page, "VERIFIED", "exactly <b>210</b>", "<b>114</b> can be defined over Q", "<b>46</b>", "Watkins", "142 orders and their 19315 surfaces",
		`−<span class="fraction"><span>5<sup>5</sup></span><span>3</span></span>`, "no point over R.", "no point over Q<sub>2</sub>.",
		"orders of discriminants −27 and −3", "R.&lt;x&gt; = QQ[]; C = HyperellipticCurve(x^6 &#43; 1)", "K&lt;w&gt; := NumberField(t^2 - t &#43; 1)")
	fixture.Lacks(t, page, "://", "src=", "ZgotmplZ", `id="failures"`)

	// Each line for gp, and the invariants below it, pass the export's own test of an equation.
	script, _ := check(t, 0, "export", "--to", "gp", surfacesFile(-3))
	rows := regexp.MustCompile(`(?s)<b>gp</b><code>(.*?)</code>.*?</i>₃</b><code>(.*?)</code>`).FindAllStringSubmatch(page, -1)
	for _, row := range rows {
		script += fmt.Sprintf(`%s; verify_curve(Map(["invariants", %s; "model", Map(["field", 1; "f", Vecrev(f)])])); w = 0; print1(".");`+"\n", html.UnescapeString(row[1]), row[2])
	}
	out, err := fixture.GP(t, script)
	fixture.Must(t, err)
	fixture.Contains(t, out, "\n"+strings.Repeat(".", 210))
}

func TestReportsLeaveOutSurfacesThatFail(t *testing.T) {
	dir := fixture.Certs(t)
	folder := filepath.Join(dir, "surfaces")
	fixture.Must(t, os.Remove(filepath.Join(folder, fixture.Name(-15))))
	fixture.Write(t, folder, hostile(), fixture.Text(t, changedSurfaces(t, -15, func(s *cert.Surfaces) { s.Classes[3].Curve.Model.F[0].U.Small++ })))
	page, _ := check(t, 1, "report", folder)
	fixture.Contains(t, page, "FAILED", `id="failures"`, "did not prove the whole classification", "have 209 such curves")
	fixture.Lacks(t, page, "VERIFIED", "Theorem", "<img", `id="curve-15-4"`)

	page, stderr := check(t, 0, "report", dir)
	fixture.Contains(t, stderr, "surfaces does not verify")
	fixture.Contains(t, page, "VERIFIED", "did not verify")
	fixture.Lacks(t, page, `class="equation"`)

	page, _ = check(t, 0, "report", surfacesFile(-15))
	fixture.Contains(t, page, "have 1 such curve.", `id="curve-15-4"`)
	fixture.Lacks(t, page, "Theorem")
}

func TestCatalogueInLaTeX(t *testing.T) {
	source, _ := check(t, 0, "report", "--format", "latex", filepath.Join(certs, "surfaces"))
	fixture.Contains(t, source, "exactly 210 such curves", `All & & 210 & 114 & 46`, `& $y^2=x^{6}+1$`, `$g_1=-5^{5}\mathbin{\big/}(3)$`, `$\infty$`)
	fixture.Lacks(t, source, "(U+")
	empty, _ := check(t, 0, "report", "--format", "latex", filepath.Join(certs, "surfaces", "orders.yaml"))
	typeset(t, source, empty)
}
