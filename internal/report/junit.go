package report

import (
	"cmp"
	"encoding/xml"
	"strings"

	"cmsquares/internal/verify/claims"
)

type junitSuite struct {
	XMLName    xml.Name        `xml:"testsuite"`
	Name       string          `xml:"name,attr"`
	Tests      int             `xml:"tests,attr"`
	Failures   int             `xml:"failures,attr"`
	Errors     int             `xml:"errors,attr"`
	Skipped    int             `xml:"skipped,attr"`
	Time       int             `xml:"time,attr"`
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name      string     `xml:"name,attr"`
	ClassName string     `xml:"classname,attr"`
	Time      int        `xml:"time,attr"`
	Failure   *junitNote `xml:"failure"`
	Error     *junitNote `xml:"error"`
	Skipped   *junitNote `xml:"skipped"`
	Output    string     `xml:"system-out"`
}

type junitNote struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// JUnit writes one test case for each claim. An unproved claim is an error,
// because dashboards show a skipped test as harmless. Some of them need a time
// on each element, and text in each note. Every time is 0, so that two runs agree.
func (s *Summary) JUnit() (string, error) {
	suite := junitSuite{Name: "cmsquares", Tests: len(s.Claims), Properties: []junitProperty{{"version", s.Version}, {"scope", s.Scope}}}
	for _, f := range s.Inputs() {
		suite.Properties = append(suite.Properties, junitProperty{"sha256:" + Printable(f.Path), f.SHA256})
	}
	for _, a := range s.Assumptions {
		suite.Properties = append(suite.Properties, junitProperty{"assumed:" + a.ID, a.Statement})
	}
	failures := map[string][]string{}
	for _, f := range s.Failures {
		failures[f.Claim] = append(failures[f.Claim], f.String())
	}
	for _, c := range s.Claims {
		test := junitCase{Name: c.ID, ClassName: "cmsquares", Output: c.Place + ": " + c.Statement + ": " + c.Found}
		note := &junitNote{Message: c.Found, Text: cmp.Or(strings.Join(failures[c.ID], "\n"), test.Output)}
		switch c.Status {
		case claims.Failed:
			test.Failure, suite.Failures = note, suite.Failures+1
		case claims.Unproved:
			test.Error, suite.Errors = note, suite.Errors+1
		case claims.NotChecked:
			test.Skipped, suite.Skipped = note, suite.Skipped+1
		case claims.Verified:
		}
		suite.Cases = append(suite.Cases, test)
	}
	text, err := xml.MarshalIndent(struct {
		XMLName xml.Name `xml:"testsuites"`
		Time    int      `xml:"time,attr"`
		Suite   junitSuite
	}{Suite: suite}, "", "  ")
	return xml.Header + string(text) + "\n", err
}
