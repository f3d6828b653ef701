package report

import "cmsquares/internal/verify/claims"

// An Assumption is something that the checker uses and does not prove.
type Assumption struct {
	ID        string `json:"id"`
	Statement string `json:"statement"`
	Ours      bool   `json:"ours"` // an argument of ours, which is not refereed
	brief     string // the same within 78 columns, if the statement is longer
}

func assumptions(assumed []claims.Assumption) []Assumption {
	list := []Assumption{}
	for _, a := range assumed {
		list = append(list, Assumption{a.ID, a.Statement, a.Ours, a.Brief})
	}
	return list
}
