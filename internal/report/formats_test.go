package report

import (
	"encoding/xml"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
)

func TestJUnitHasATimeOnEachElementAndTextInEachNote(t *testing.T) {
	var s Summary
	for _, status := range []claims.Status{claims.Verified, claims.Failed, claims.Unproved, claims.NotChecked} {
		s.Claims = append(s.Claims, Claim{ID: string(status), Place: "§2", Statement: "it holds", Status: status, Found: "nothing"})
	}
	text, err := s.JUnit()
	fixture.Must(t, err)
	var parsed struct {
		Time  string `xml:"time,attr"`
		Suite struct {
			Time  string `xml:"time,attr"`
			Cases []struct {
				Time  string `xml:"time,attr"`
				Error string `xml:"error"`
			} `xml:"testcase"`
		} `xml:"testsuite"`
	}
	fixture.Must(t, xml.Unmarshal([]byte(text), &parsed))
	if cases := parsed.Suite.Cases; parsed.Time != "0" || parsed.Suite.Time != "0" || cases[0].Time != "0" || cases[2].Error != "§2: it holds: nothing" {
		t.Error(text)
	}
	fixture.Lacks(t, text, `"></error>`, `"></failure>`, `"></skipped>`)
}

func TestMarkdownFitsAJobSummary(t *testing.T) {
	long := strings.Repeat("\U000e0001&", 1000) // each grows when it is escaped
	var s Summary
	for range 2000 {
		s.Failures = append(s.Failures, Failure{Claim: "fields", Rule: "fields/equation", File: "a.yaml", Message: long})
		s.Files = append(s.Files, Certificate{File: File{Path: long}})
		s.Curves = append(s.Curves, Curve{Bound: long})
	}
	text := s.Markdown()
	if len(text) > 700<<10 {
		t.Errorf("%d bytes", len(text))
	}
	fixture.Contains(t, text, "**fields**: a.yaml: ", `\[fields/equation\]`, "… and 1950 more.", "### Assumed", "</details>")
}
