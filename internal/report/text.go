package report

import (
	"fmt"
	"strings"

	"cmsquares/internal/verify/claims"
)

// ANSI colours.
const (
	red    = 31
	green  = 32
	yellow = 33
)

// columns is the width within which a verdict that is verified stays, without -v.
const columns = 80

// Text writes the verdict for a terminal: the failures, a line a claim, then what is assumed. If the
// verdict has theorems they stand for the claims, and only -v or a failure brings out a claim.
// Unreadable files are left to the caller's error stream.
func (s *Summary) Text(colour bool) string {
	paint := func(code int, text string) string {
		if !colour {
			return text
		}
		return fmt.Sprintf("\x1b[%dm%s\x1b[0m", code, text)
	}
	brief := len(s.Theorems) > 0 && !s.verbose
	var b strings.Builder
	for _, c := range s.Curves {
		b.WriteString(c.text())
	}
	for _, f := range s.Failures {
		if !f.Unreadable() {
			fmt.Fprintln(&b, f)
		}
	}
	if b.Len() > 0 {
		b.WriteString("\n")
	}
	for _, c := range s.Claims {
		if brief && c.Status != claims.Failed {
			continue
		}
		switch c.Status {
		case claims.Verified:
			fmt.Fprintf(&b, "%s  %-10s  %s\n", paint(green, "verified"), c.Place, s.wording(c.Found, c.brief))
		case claims.Failed:
			fmt.Fprintf(&b, "%s  %-10s  %s (%s)\n", paint(red, "FAILED  "), c.Place, c.Statement, c.Found)
		case claims.Unproved:
			fmt.Fprintf(&b, "%s  %-10s  %s\n", paint(yellow, "unproved"), c.Place, c.Statement)
		case claims.NotChecked: // the conclusion says so
		}
	}
	for _, t := range s.Theorems {
		if b.Len() > 0 {
			b.WriteString("\n")
		}
		if t.Verified {
			b.WriteString(t.text(paint(green, "verified"), s.verbose))
		} else {
			b.WriteString(t.text(paint(yellow, "unproved"), s.verbose))
		}
	}
	b.WriteString(s.assumed())
	code := red
	if s.Verified {
		code = green
	}
	fmt.Fprintf(&b, "\n%s\n", paint(code, s.Conclusion))
	return b.String()
}

// assumed lists the assumptions that no theorem has listed.
func (s *Summary) assumed() string {
	text := "\nAssumed:\n"
	if len(s.Theorems) > 0 {
		text = "\nmake -C formal proves the statements on lattices in Coq; this run did not.\n"
	}
	for _, a := range s.Assumptions {
		if len(s.Theorems) == 0 {
			text += "  " + s.wording(a.Statement, a.brief) + "\n"
		} else if a.ID == claims.Reader.ID {
			text = "Both assume yaml.v3 and our reader, for a claims file or one not canonical.\n" + text
		}
	}
	return text
}

// wording chooses between a line in full and, if there is one, its brief form.
func (s *Summary) wording(full, brief string) string {
	if s.verbose || brief == "" {
		return full
	}
	return brief
}

func (c Curve) text() string {
	text := fmt.Sprintf("Δ = %d, class %d, %s\n  denominator bound %s\n  precision %d bits\n", c.Discriminant, c.Class, c.Form, c.Bound, c.Precision)
	for i, g := range c.Invariants {
		text += fmt.Sprintf("  g%d = %s\n    enclosure [%s, %s], width at most %s before rounding\n", i+1, g.Value, g.Low, g.High, g.Width)
	}
	if c.R != "" {
		text += fmt.Sprintf("  R = %s\n", c.factoredR())
	}
	for _, f := range c.Factors {
		text += fmt.Sprintf("    %d from n = %s\n", f.Prime, Join(f.N))
	}
	return text
}
