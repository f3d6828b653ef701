package diff

import (
	"fmt"
	"strings"

	"cmsquares/internal/report"
)

// A Change is one difference. Its JSON fields are a contract.
type Change struct {
	Kind string   `json:"kind"` // added, removed, changed, or witness: the same fact, shown in another way
	Path []string `json:"path"` // from the certificate down to the fact
	Old  string   `json:"old"`
	New  string   `json:"new"`
	Text string   `json:"text"`
}

// A Result lists the changes. Same means that all are of the kind witness.
type Result struct {
	Same    bool     `json:"same"`
	Changes []Change `json:"changes"`
}

func (r *Result) split() (facts, witnesses []Change) {
	for _, c := range r.Changes {
		if c.Kind == "witness" {
			witnesses = append(witnesses, c)
		} else {
			facts = append(facts, c)
		}
	}
	return facts, witnesses
}

func (r *Result) conclusion() string {
	switch facts, witnesses := r.split(); {
	case len(facts) > 0:
		return "The facts differ: " + report.Count(len(facts), "change", "changes") + "."
	case len(witnesses) > 0:
		return "The same facts, with " + report.Count(len(witnesses), "other witness", "other witnesses") + "."
	default:
		return "The same facts."
	}
}

// Text writes a line for each change, and a conclusion.
func (r *Result) Text() string {
	var b strings.Builder
	for _, c := range r.Changes {
		fmt.Fprintln(&b, c.Text)
	}
	return b.String() + r.conclusion() + "\n"
}

// Markdown writes the first of them as a list, for a pull request. Changes of
// fact come first, so that no number of witnesses can hide one.
func (r *Result) Markdown() string {
	facts, witnesses := r.split()
	return "**" + r.conclusion() + "**\n\n" +
		report.FirstOf(append(facts, witnesses...), report.FewLines, func(c Change) string { return "- " + report.EscapeMarkdown(c.Text) + "\n" })
}
