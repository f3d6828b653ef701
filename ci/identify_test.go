package ci

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func TestIdentifyReadsWhatCheckWrites(t *testing.T) {
	term := newTerminal(t, build(t))
	var lines []string
	for _, code := range regexp.MustCompile(`<b>(?:gp|Sage|Magma)</b><code>(.*?)</code>`).FindAllStringSubmatch(term.run(t, "check report certs/surfaces"), -1) {
		lines = append(lines, html.UnescapeString(code[1]))
	}
	fixture.Write(t, term.dir, "catalogue.txt", strings.Join(lines, "\n"))
	const curves = ` certs/surfaces | grep -E '^(curves\[|K |K<|w )'`
	for source, times := range map[string]int{"cat catalogue.txt": 3, "check export --to sage" + curves: 1, "check export --to magma" + curves: 1} {
		out := term.run(t, source+" | certify identify --surfaces -")
		fixture.Lacks(t, out, "[exit", "none of")
		found := map[string]int{}
		for _, class := range regexp.MustCompile(`discriminant: \S+ class: \d+`).FindAllString(out, -1) {
			found[class]++
		}
		if len(found) != 210 || strings.Count(out, "\n") != 210*times {
			t.Errorf("%s: %d curves in %d lines", source, len(found), strings.Count(out, "\n"))
		}
	}
}
