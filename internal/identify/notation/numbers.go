package notation

import (
	"slices"

	"cmsquares/internal/arith/surd"
	"cmsquares/internal/input/formula"
)

// Numbers reads invariants: a list of numbers, in any brackets or in none. If the
// text gives them names, as in "g1 = 50000, g2 = …", it returns those too.
func (r *Reader) Numbers(in Input) (x []surd.Number, names []string, err error) {
	s, t, err := r.open(in, someNumbers)
	if err != nil {
		return nil, nil, err
	}
	s.constantsOnly = true
	n := t.clauses[0].Node
	if len(t.clauses) > 1 {
		n = joined(t.clauses)
		for i, c := range t.clauses {
			if i > 0 && (c.commas > 1 || c.commas != t.clauses[1].commas) {
				return nil, nil, c.Errorf("want one comma between each two numbers")
			}
			names = append(names, c.name)
		}
		if !slices.ContainsFunc(names, func(name string) bool { return name != "" }) {
			names = nil
		}
	}
	for {
		if n, err = s.resolve(n); err != nil {
			return nil, nil, err
		}
		if n.Kind != formula.List || len(n.Args) != 1 {
			break
		}
		n = n.Args[0]
	}
	if n.Kind != formula.List {
		n = joined([]clause{{Node: n}})
	}
	if x, err = s.numbers(n); err != nil {
		return nil, nil, err
	}
	return x, names, s.unused()
}

// numbers reads a row or a column of numbers.
func (s *scope) numbers(list formula.Node) (x []surd.Number, err error) {
	if len(list.Args) > formula.MaxDegree+1 {
		return nil, list.Errorf("the degree is above the limit of %d", formula.MaxDegree)
	}
	x = make([]surd.Number, len(list.Args))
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
