package claims

// RequirePaper establishes that the files have the list of discriminants, and a
// certificate for each on it; failing a proved list, for each of Table 1.
func (v *Verdict) RequirePaper(dir string) {
	list := v.Printed.Table1
	if v.List != nil {
		list = v.List.List
	}
	v.Require(dir, "discriminants", "polarizations", list)
}

// OnThePaper returns the questions about the paper.
func (v *Verdict) OnThePaper() []Question {
	paper, failed := v.Printed != nil, len(v.Log) > 0 // a file that failed might have borne on any claim
	t := v.Tally()
	classes, curves := failed || len(v.Proved) > 0, failed || t.Curves > 0
	return []Question{
		{"discriminants", paper || v.List != nil, nil},
		{"ideals", classes, nil},
		{"forms", classes, nil},
		{"automorphisms", classes, nil},
		{"completeness", classes, nil},
		{"fields", classes, nil},
		{"invariants", curves, nil},
		{"denominators", curves, nil},
		{"models", failed || t.Models > 0, nil},
		{"obstructions", failed || t.Obstructed > 0, nil},
		{"corollary-3.4", classes, v.corollary34},
		{"hayashida", classes, v.hayashida},
		{"lemma-3.15", paper, v.lemma315},
		{"table-1", paper, v.table1},
		{"table-2", paper, v.table2},
		{"table-3", paper, v.table3},
		{"table-4", paper, v.table4},
		{"distinct", paper, v.distinct},
		{"totals", paper, v.totals},
		{"unconditional", paper, v.unconditional},
		{"denominator-formula", curves, v.denominatorFormula},
	}
}
