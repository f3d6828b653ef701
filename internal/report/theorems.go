package report

import (
	"fmt"
	"strings"

	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/surfaces/classification"
	"cmsquares/internal/verify/theorems"
)

// A Theorem is one of the two that a run of the scope "all" is about.
type Theorem struct {
	ID        string   `json:"id"` // "paper" or "surfaces"
	Statement string   `json:"statement"`
	Verified  bool     `json:"verified"`
	Assumes   []string `json:"assumes"`
	assumed   []Assumption
}

func describeMaps(m theorems.Maps) map[string]description {
	f, curves, maps := fmt.Sprintf, Count(m.Curves, "curve", "curves"), Count(m.Maps, "map", "maps")
	return map[string]description{
		"maps": {"maps", "the maps to the elliptic curve show that each equation has the stated surface for its Jacobian",
			f("%s of degree %d to %d to elliptic curves give the polarized Jacobian of %s", maps, m.LeastDegree, m.GreatestDegree, curves),
			f("%s give the polarized Jacobian of %s", maps, curves)},
		"maps-complete": {"maps", "each curve of both theorems has maps, for the same surface and the same invariants",
			"each curve of both theorems has maps, which prove its invariants without the denominator bound",
			"each curve has maps, so no denominator bound is needed"},
	}
}

// stateTheorems gives the numbers only of a theorem that is verified.
func stateTheorems(v *claims.Verdict, branch classification.Results) (list []Theorem) {
	paper, all := v.Totals(), branch.Tally()
	tables := "as printed"
	if !v.Printed.Embedded {
		tables = "as in " + Printable(v.Printed.Path)
	}
	for _, t := range theorems.Of(v) {
		shown := Theorem{ID: string(t.ID), Verified: t.Verified, Assumes: []string{}, assumed: assumptions(t.Assumes)}
		switch {
		case t.ID == claims.Paper && t.Verified:
			shown.Statement = fmt.Sprintf("Gélin, Howe and Ritzenthaler: exactly %d genus-2 curves with field of moduli Q have a Jacobian E², "+
				"with CM by a maximal order, and %d are defined over Q. Tables 1 to 4 are %s.", paper.Curves, paper.CurvesOverQ, tables)
		case t.ID == claims.Paper:
			shown.Statement = "Gélin, Howe and Ritzenthaler: the genus-2 curves with field of moduli Q and a Jacobian E², with CM by a maximal order."
		case t.Verified:
			shown.Statement = fmt.Sprintf("Ours: exactly %d genus-2 curves with field of moduli Q have a Jacobian isogenous to the square of a CM curve, "+
				"and %d are defined over Q. Each has an equation, and a model with maps to its elliptic curve.", all.Curves, all.OverQ)
		default:
			shown.Statement = "Ours: the genus-2 curves with field of moduli Q and a Jacobian isogenous to the square of a CM curve."
		}
		for _, a := range t.Assumes {
			shown.Assumes = append(shown.Assumes, a.ID)
		}
		list = append(list, shown)
	}
	return list
}

// text writes the theorem after its status, and then what it assumes. The reader is left to the caller.
func (t Theorem) text(status string, verbose bool) string {
	text := status + "  " + strings.Join(wrap(t.Statement, columns-len("verified  ")), "\n          ") + "\n"
	for _, group := range []struct {
		ours    bool
		heading string
	}{{false, "It assumes, from the literature:"}, {true, "and these arguments of ours, which are not refereed:"}} {
		text += group.heading + "\n"
		for _, a := range t.assumed {
			switch {
			case a.Ours != group.ours || a.ID == claims.Reader.ID:
			case verbose:
				text += "  " + a.Statement + "\n"
			default:
				text += "  " + a.name + "\n"
			}
		}
	}
	return text
}

// wrap breaks a text at its spaces into lines of at most so many characters.
func wrap(text string, width int) (lines []string) {
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && len([]rune(lines[last]+" "+word)) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
