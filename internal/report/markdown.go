package report

import (
	"fmt"
	"regexp"
	"strings"

	"cmsquares/internal/verify/claims"
)

var (
	entities = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	markup   = regexp.MustCompile("[\\\\`*_\\[\\]|~$#!@]|://|www\\.")
)

// GitHub drops a job summary above 1 MiB. These limits keep a page to about half of that.
const (
	FewLines    = 50        // of failures, or of changes
	longestText = 500       // characters
	longestList = 192 << 10 // bytes
)

// EscapeMarkdown makes text stay text, inside a line or a table cell. A very long one loses its middle.
func EscapeMarkdown(text string) string {
	if runes := []rune(text); len(runes) > longestText {
		text = string(runes[:longestText*3/4]) + " … " + string(runes[len(runes)-longestText/4:])
	}
	return markup.ReplaceAllStringFunc(entities.Replace(Printable(text)), func(s string) string {
		if s == "www." {
			return `www\.`
		}
		return `\` + s
	})
}

// FirstOf writes at most limit of the items, and fewer if they are long. Then it counts the rest.
func FirstOf[T any](items []T, limit int, write func(T) string) string {
	var b strings.Builder
	for i, item := range items {
		if i == limit || b.Len() > longestList {
			fmt.Fprintf(&b, "\n… and %d more. `--format json` has them all.\n", len(items)-i)
			break
		}
		b.WriteString(write(item))
	}
	return b.String()
}

// Markdown writes the verdict for a pull request or a job summary.
func (s *Summary) Markdown() string {
	var b strings.Builder
	e := EscapeMarkdown
	fmt.Fprintf(&b, "## %s\n\n", e(s.Conclusion))
	b.WriteString(FirstOf(s.Failures, FewLines, func(f Failure) string { return fmt.Sprintf("- **%s**: %s\n", f.Claim, e(f.String())) }))
	if len(s.Failures) > 0 {
		b.WriteString("\n")
	}
	for _, t := range s.Theorems {
		fmt.Fprintf(&b, "**%s** %s\n\n", map[bool]claims.Status{true: claims.Verified, false: claims.Unproved}[t.Verified], e(t.Statement))
	}
	b.WriteString("| Status | Id | Place | Claim | Found |\n|---|---|---|---|---|\n")
	for _, c := range s.Claims {
		fmt.Fprintf(&b, "| %s | `%s` | %s | %s | %s |\n", c.Status, c.ID, c.Place, e(c.Statement), e(c.Found))
	}
	b.WriteString("\n### Assumed\n\n")
	for _, a := range s.Assumptions {
		fmt.Fprintf(&b, "- %s\n", e(a.Statement))
	}
	b.WriteString(FirstOf(s.Curves, len(s.Curves), func(c Curve) string { return "\n```\n" + c.text() + "```\n" }))
	b.WriteString("\n<details><summary>Files checked</summary>\n\n| File | SHA-256 |\n|---|---|\n")
	inputs := s.Inputs()
	b.WriteString(FirstOf(inputs, len(inputs), func(f File) string { return fmt.Sprintf("| %s | %s |\n", e(f.Path), f.SHA256) }))
	b.WriteString("\n</details>\n")
	return b.String()
}
