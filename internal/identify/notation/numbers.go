package notation

import (
	"slices"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/input/formula"
)

// invariants reads a list of numbers, in any brackets or in none, with their names if they have any.
func (s *scope) invariants(subjects []*clause) (r Reading, err error) {
	s.constantsOnly = true
	if len(subjects) == 2 && subjects[0].Kind == formula.List && areWeights(subjects[1].Node) {
		subjects = subjects[:1]
	}
	n := subjects[0].Node
	if len(subjects) > 1 {
		n = joined(subjects...)
		for i, c := range subjects {
			if err := c.Err(); err != nil {
				return r, err
			}
			if i > 0 && (c.commas > 1 || c.commas != subjects[1].commas) {
				return r, c.Errorf("want one comma between each two numbers")
			}
			r.Names = append(r.Names, c.name)
		}
		if !slices.ContainsFunc(r.Names, func(name string) bool { return name != "" }) {
			r.Names = nil
		}
	}
	for {
		if n, err = s.resolve(n); err != nil {
			return r, err
		}
		if n.Kind != formula.List || len(n.Args) != 1 && (len(n.Args) != 2 || !n.Args[0].IsFlat() || !areWeights(n.Args[1])) {
			break
		}
		n = n.Args[0]
	}
	if n.Kind != formula.List {
		n = joined(&clause{Node: n})
	}
	r.Numbers, err = s.numbers(n)
	return r, err
}

// areWeights reports whether n is the list that Magma prints after the invariants.
func areWeights(n formula.Node) bool {
	text := ""
	for _, entry := range n.Args {
		text += " " + entry.Text
	}
	return n.Kind == formula.List && (text == " 2 4 6 8 10" || text == " 2 4 6 10" || text == " 1 2 3 4 5")
}

// numbers reads a row or a column of numbers.
func (s *scope) numbers(list formula.Node) (x []algebraic.Number, err error) {
	if len(list.Args) > formula.MaxDegree+1 {
		return nil, list.Errorf("the degree is above the limit of %d", formula.MaxDegree)
	}
	if err := commasAreClear(list); err != nil {
		return nil, err
	}
	x = make([]algebraic.Number, len(list.Args))
	for i, entry := range list.Args {
		if list.Text == formula.Rows && len(entry.Args) == 1 {
			entry = entry.Args[0]
		}
		if x[i], err = s.number(entry); err != nil {
			return nil, err
		}
	}
	return x, nil
}

// commasAreClear refuses a list in which a comma may only group digits, as in "x^6 + 1,728", or may be missing, as in "1, -20 -325".
func commasAreClear(list formula.Node) error {
	loose := list.Text == unbracketed && slices.ContainsFunc(list.Args, func(n formula.Node) bool { return n.Kind == formula.Sum })
	for i := range list.Args {
		n := &list.Args[i]
		loose = loose || i > 0 && n.Start > list.Args[i-1].End+1
		for j := 1; n.Kind == formula.Sum && j < len(n.Args); j++ {
			before, term := &n.Args[j-1], &n.Args[j]
			loose = loose || term.Start > before.End+1
			if term.Kind == formula.Negative && term.Start > before.End && term.Start+1 == term.Args[0].Start && isLiteral(*n) {
				return term.Errorf("this is ambiguous: a number of its own, or a term; put a comma before the sign, or a space after it")
			}
		}
	}
	for i := 1; loose && list.Text != formula.Rows && i < len(list.Args); i++ {
		a, b := list.Args[i-1], list.Args[i]
		for len(a.Args) > 0 {
			a = a.Args[len(a.Args)-1]
		}
		for len(b.Args) > 0 {
			b = b.Args[0]
		}
		if a.Kind == formula.Number && b.Kind == formula.Number && a.End+1 == b.Start && len(a.Text) <= 3 && len(b.Text) == 3 && a.Text != "0" {
			return formula.Span{Start: a.Start, End: b.End}.Errorf("this comma is ambiguous: it divides two entries, or groups digits; put a space after it, or leave it out")
		}
	}
	return nil
}

func isLiteral(n formula.Node) bool {
	_, other := n.Find(func(m formula.Node) bool { return m.Kind == formula.Name })
	return !other
}
