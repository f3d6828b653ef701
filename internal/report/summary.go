// Package report shows a verdict as text, JSON, JUnit or Markdown. It is not
// part of the trusted base: every status comes from the verdict unchanged.
package report

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/surfaces/classification"
	"cmsquares/internal/verify/theorems"
)

// A Summary is a verdict in words. Its JSON fields are a contract.
type Summary struct {
	Version     string        `json:"version"`
	Scope       string        `json:"scope"` // a claims.Scope
	Verified    bool          `json:"verified"`
	Conclusion  string        `json:"conclusion"`
	Theorems    []Theorem     `json:"theorems,omitempty"` // only for the scope "all"
	Claims      []Claim       `json:"claims"`
	Failures    []Failure     `json:"failures"`
	Omitted     int           `json:"failures_omitted,omitempty"` // those that were only counted
	Assumptions []Assumption  `json:"assumptions"`
	Files       []Certificate `json:"files"`
	ClaimsFile  *File         `json:"claims_file,omitempty"`
	Curves      []Curve       `json:"curves,omitempty"`
	verbose     bool
	otherClaims bool // whether the run had a claims file that is no copy of the embedded one
}

// A Claim stands beside what the run found.
type Claim struct {
	ID        string        `json:"id"`
	Place     string        `json:"place"`
	Statement string        `json:"statement"`
	Status    claims.Status `json:"status"`
	Found     string        `json:"found"`
	Assumes   []string      `json:"assumes"` // the ids of the assumptions that it rests on, directly or not
	brief     string        // what the text says in place of Found without -v, if not empty
}

// A Failure is a broken rule, and the claim that it defeats.
type Failure struct {
	Claim   string `json:"claim"`
	Rule    string `json:"rule"`
	File    string `json:"file"`
	Line    int    `json:"line"`
	Where   string `json:"where"`
	Message string `json:"message"`
}

// A File is an input, with the hash of the bytes that were checked.
type File struct {
	Path     string `json:"path"`
	SHA256   string `json:"sha256"`
	Verified bool   `json:"verified"`
}

// A Certificate is a File that is Canonical if it is the print of what was checked.
type Certificate struct {
	File
	Canonical bool `json:"canonical"`
}

// Summarize puts a verdict into words. With verbose it adds the enclosures.
func Summarize(v *claims.Verdict, version string, verbose bool) (*Summary, error) {
	s := &Summary{Version: version, Scope: string(v.Scope), Verified: v.OK(), Failures: []Failure{}, Files: []Certificate{}, verbose: verbose}
	if v.Scope == claims.Paper || v.Scope == claims.All { // the surfaces prove only a part of the claims file
		s.ClaimsFile, s.otherClaims = &File{v.Printed.Path, hex.EncodeToString(v.Printed.SHA256), v.OK()}, !v.Printed.Embedded
	}
	branch := classification.Of(&v.Evidence)
	descriptions := describe(v)
	maps.Copy(descriptions, describeSurfaces(branch, v.Printed))
	maps.Copy(descriptions, describeMaps(theorems.MapsOf(&v.Evidence)))
	if v.Scope == claims.All {
		s.Theorems = stateTheorems(v, branch)
	}
	for _, c := range v.Claims {
		d := descriptions[c.ID]
		s.Claims = append(s.Claims, Claim{c.ID, d.place, d.statement, c.Status, found(c, d), append([]string{}, c.Assumes...), d.brief})
		for _, f := range c.Failures {
			s.Failures = append(s.Failures, Failure{c.ID, f.Rule, f.File, f.Line, f.Where, f.Message})
			s.Omitted += f.More
		}
	}
	s.Assumptions = assumptions(claims.Assumed(v.Claims))
	for _, f := range v.Files {
		s.Files = append(s.Files, Certificate{File{f.Path, hex.EncodeToString(f.SHA256), f.Verified}, f.Canonical})
	}
	s.Conclusion = s.conclude()
	var err error
	if verbose {
		s.Curves, err = enclosures(v.Curves(), branch.Curves)
	}
	return s, err
}

func found(c claims.Claim, d description) string {
	switch c.Status {
	case claims.Verified:
		return d.found
	case claims.Failed:
		if c.Failures.Count() > len(c.Failures) { // those that were only counted may be of any claim
			return "at least " + Count(len(c.Failures), "failure", "failures")
		}
		return Count(len(c.Failures), "failure", "failures")
	case claims.Unproved:
		return "it rests on a claim that failed"
	default:
		return "the files given do not bear on it"
	}
}

func (s *Summary) conclude() string {
	if !s.Verified {
		text := "FAILED: " + Count(len(s.Failures)+s.Omitted, "failure", "failures")
		if s.Omitted > 0 {
			text += fmt.Sprintf(", of which the first %d are listed", len(s.Failures))
		}
		return text + "."
	}
	text := fmt.Sprintf("VERIFIED: all %d claims.", len(s.Claims))
	if s.otherClaims {
		text = fmt.Sprintf("VERIFIED: all %d claims, with the tables of %s standing for the paper's.", len(s.Claims), Printable(s.ClaimsFile.Path))
	}
	if s.Scope == "files" || s.Scope == "maps" {
		text = "VERIFIED: " + Count(len(s.Files), "certificate", "certificates") + " only."
		if s.has("forms") { // a run on surfaces alone has none of the paper's claims
			text += " This is not the whole paper: its tables and totals are not checked."
		}
	}
	if s.Scope != "surfaces" && s.Scope != "all" && (s.has("surface-orders") || s.has("surface-forms") || s.has("maps")) {
		text += " This is not the whole classification."
	}
	return text
}

func (s *Summary) has(claim string) bool {
	return slices.ContainsFunc(s.Claims, func(c Claim) bool { return c.ID == claim })
}

// Inputs returns the certificates and then the claims file, if there is one.
func (s *Summary) Inputs() (files []File) {
	for _, f := range s.Files {
		files = append(files, f.File)
	}
	if s.ClaimsFile != nil {
		files = append(files, *s.ClaimsFile)
	}
	return files
}

// JSON writes a value as indented JSON.
func JSON(value any) (string, error) {
	text, err := json.MarshalIndent(value, "", "  ")
	return string(text) + "\n", err
}

// Unreadable reports whether the failure is bad input and not a false statement.
func (f Failure) Unreadable() bool { return f.Rule == "files/unreadable" }

// String writes the failure on one line, as compilers do.
func (f Failure) String() string {
	var parts []string
	if f.Line > 0 {
		parts = append(parts, fmt.Sprintf("%s:%d", f.File, f.Line))
	} else if f.File != "" {
		parts = append(parts, f.File)
	}
	if f.Where != "" {
		parts = append(parts, f.Where)
	}
	return Printable(strings.Join(append(parts, f.Message), ": ")) + " [" + f.Rule + "]"
}
