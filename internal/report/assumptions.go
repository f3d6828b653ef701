package report

import (
	"cmp"
	"unicode/utf8"

	"cmsquares/internal/verify/claims"
)

// An Assumption is something that the checker uses and does not prove.
type Assumption struct {
	ID        string `json:"id"`
	Statement string `json:"statement"`
	Ours      bool   `json:"ours"` // an argument of ours, which is not refereed
	brief     string // the same within 78 columns, if the statement is longer
	name      string // the same again, under a heading that says whose it is
}

func assumptions(assumed []claims.Assumption) []Assumption {
	list := []Assumption{}
	for _, a := range assumed {
		shown := Assumption{a.ID, a.Statement, a.Ours, a.Brief, cmp.Or(a.Brief, a.Statement)}
		if a.Ours {
			shown.Statement += ": ours, proved in docs/believing/proofs.md, not refereed"
			if utf8.RuneCountInString(shown.Statement) > columns-2 {
				shown.brief = a.Statement + ": ours, not refereed"
			}
		}
		list = append(list, shown)
	}
	return list
}
