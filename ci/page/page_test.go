package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cmsquares/ci/licence"
	"cmsquares/internal/testkit/fixture"
)

// What needs a browser is in the folder test, which ci/page.sh runs.
func TestThePageIsOneFileWithNoVerdictInIt(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles two programs to WebAssembly")
	}
	out := filepath.Join(t.TempDir(), "site", "index.html")
	fixture.Must(t, run(out))
	markup := regexp.MustCompile(`(?s)<(script|style).*?</(script|style)>`).ReplaceAllString(fixture.Text(t, out), "")
	for _, id := range strings.Fields("curve answer verify files verdict") {
		if n := strings.Count(markup, ` id="`+id+`"`); n != 1 {
			t.Errorf("%d elements have the id %s", n, id)
		}
	}
	fixture.Contains(t, markup, "default-src &#39;none&#39;", "Exactly <b>46</b>", "<b>13</b> of those", "exactly <b id=\"total\">210</b>", "<b>114</b> are",
		`id="curve-12-2"`, "<h3>go: LICENSE", "<h3>gopkg.in/yaml.v3: NOTICE")
	fixture.Lacks(t, strings.ToLower(markup), "verified", " src=", `href="http`, "zgotmplz")
}

func TestNoPageIsBuiltFromAFalseCertificate(t *testing.T) {
	certs := fixture.Certs(t)
	fixture.Write(t, certs, fixture.Name(-40), fixture.Edited(t, -40, "decomposable: true", "decomposable: false"))
	_, err := build(filepath.Dir(certs))
	fixture.Contains(t, fmt.Sprint(err), "do not verify: ", "disc-0040.yaml:")
}

func TestThePagesProgramsShareNoMathematics(t *testing.T) {
	imports := func(program string) string {
		list, err := licence.Go(target, "list", "-deps", program)
		fixture.Must(t, err)
		return list
	}
	finder, checker := imports("cmsquares/cmd/page"), imports("cmsquares/cmd/page/verify")
	fixture.Contains(t, finder, "internal/identify")
	fixture.Lacks(t, finder, "internal/verify")
	fixture.Contains(t, checker, "internal/verify")
	fixture.Lacks(t, checker, "internal/identify", "internal/arith", "internal/curves")
	fixture.Lacks(t, finder+checker, "cobra", "net/http") // they would take a tenth of the page
}
