package report

import (
	"fmt"
	"regexp"
	"strings"
)

var (
	entities = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	markup   = regexp.MustCompile("[\\\\`*_\\[\\]|~$#!@]|://|www\\.")
)

// EscapeMarkdown makes text stay text, inside a line or a table cell.
func EscapeMarkdown(text string) string {
	return markup.ReplaceAllStringFunc(entities.Replace(Printable(text)), func(s string) string {
		if s == "www." {
			return `www\.`
		}
		return `\` + s
	})
}

// Markdown writes the verdict for a pull request or a job summary.
func (s *Summary) Markdown() string {
	var b strings.Builder
	e := EscapeMarkdown
	fmt.Fprintf(&b, "## %s\n\n", e(s.Conclusion))
	for _, f := range s.Failures {
		fmt.Fprintf(&b, "- **%s**: %s\n", f.Claim, e(f.String()))
	}
	if len(s.Failures) > 0 {
		b.WriteString("\n")
	}
	b.WriteString("| Status | Id | Place | Claim | Found |\n|---|---|---|---|---|\n")
	for _, c := range s.Claims {
		fmt.Fprintf(&b, "| %s | `%s` | %s | %s | %s |\n", c.Status, c.ID, c.Place, e(c.Statement), e(c.Found))
	}
	b.WriteString("\n### Assumed\n\n")
	for _, a := range s.Assumptions {
		fmt.Fprintf(&b, "- %s\n", e(a.Statement))
	}
	for _, c := range s.Curves {
		fmt.Fprintf(&b, "\n```\n%s```\n", c.text())
	}
	b.WriteString("\n<details><summary>Files checked</summary>\n\n| File | SHA-256 |\n|---|---|\n")
	for _, f := range s.Inputs() {
		fmt.Fprintf(&b, "| %s | %s |\n", e(f.Path), f.SHA256)
	}
	b.WriteString("\n</details>\n")
	return b.String()
}
