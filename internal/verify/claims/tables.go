package claims

import (
	"fmt"
	"slices"

	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// A Fact is a value, written out, of something named.
type Fact struct {
	Name, Value string
	Line        int
}

// Compare establishes that the printed facts are the proved ones, each once.
func (v *Verdict) Compare(printed, proved []Fact, line int) (log rule.Log) {
	for _, f := range printed {
		i := slices.IndexFunc(proved, func(g Fact) bool { return g.Name == f.Name })
		if i < 0 {
			log.Add(rule.Broken("paper/extra", "%s does not belong here, or is given twice", f.Name).At(f.Line).OfAbsence())
			continue
		}
		if proved[i].Value != f.Value {
			log.Add(rule.Broken("paper/value", "%s: the paper has %s, the certificates prove %s", f.Name, f.Value, proved[i].Value).At(f.Line))
		}
		proved = slices.Delete(proved, i, i+1)
	}
	for _, f := range proved {
		log.Add(rule.Broken("paper/missing", "%s is missing: the certificates prove %s", f.Name, f.Value).At(line))
	}
	return log.InFile(v.Printed.Path)
}

// CompareTotals is Compare, for sums over all the files. Any result that is absent makes them fall short.
func (v *Verdict) CompareTotals(printed, proved []Fact) rule.Log {
	log := v.Compare(printed, proved, v.Printed.Lines.Totals)
	for _, failure := range log {
		failure.OfAbsence()
	}
	return log
}

// table1 establishes that Table 1 is the proved list, under the assumed bound.
func (v *Verdict) table1() rule.Log {
	if v.List == nil {
		return nil
	}
	row := func(d, h, line int) Fact { return Fact{fmt.Sprint("Δ = ", d), fmt.Sprint("h = ", h), line} }
	printed := []Fact{{"the bound", fmt.Sprint(v.Printed.Bound), v.Printed.Lines.Bound}}
	proved := []Fact{{"the bound", fmt.Sprint(ideals.LouboutinBound), 0}}
	for _, e := range v.Printed.Table1 {
		printed = append(printed, row(e.Discriminant, e.ClassNumber, e.Line))
	}
	for _, e := range v.List.List {
		proved = append(proved, row(e.Discriminant, e.ClassNumber, 0))
	}
	return v.Compare(printed, proved, v.Printed.Lines.Table1)
}

// table2 establishes that Table 2 has the proved counts for each discriminant.
func (v *Verdict) table2() rule.Log {
	row := func(c Counts) Fact {
		return Fact{fmt.Sprint("Δ = ", c.Discriminant), fmt.Sprintf("(h, #φ, #C) = (%d, %d, %d)", c.ClassNumber, c.Polarizations, c.Curves), c.Line}
	}
	var printed, proved []Fact
	for _, c := range v.Printed.Table2 {
		printed = append(printed, row(c))
	}
	for _, p := range v.Paper() {
		proved = append(proved, row(Counts{p.Discriminant, len(p.Group), p.Indecomposable, len(p.Curves), 0}))
	}
	return v.Compare(printed, proved, v.Printed.Lines.Table2)
}

// totals establishes the totals of §3.4 and §4.3, and that Table 3 has the rows its caption counts.
func (v *Verdict) totals() rule.Log {
	line := v.Printed.Lines.Totals
	facts := func(t Totals) []Fact {
		return []Fact{
			{"discriminants", fmt.Sprint(t.Discriminants), line},
			{"polarizations", fmt.Sprint(t.Polarizations), line},
			{"curves", fmt.Sprint(t.Curves), line},
			{"curves over Q", fmt.Sprint(t.CurvesOverQ), line},
			{"class numbers", fmt.Sprint(t.ClassNumbers), line},
			{"rows of Table 3", fmt.Sprint(t.Table3Rows), line},
		}
	}
	proved := v.Totals()
	proved.Table3Rows = len(v.Printed.Table3)
	return v.CompareTotals(facts(v.Printed.Totals), facts(proved))
}

// lemma315 establishes that the printed P has P* M P = M̄ for every class of the paper.
func (v *Verdict) lemma315() rule.Log {
	for _, proved := range v.Paper() {
		for _, form := range proved.Forms {
			m := proved.Order.ReadMatrix(form)
			a, b, bBar, d := m[0][0], m[0][1], m[1][0], m[1][1]
			values := []field.Element{a, b, bBar, d, a.Neg(), b.Neg(), bBar.Neg(), d.Neg()}
			entry := func(i, j int) field.Element { return values[slices.Index(LemmaEntries, v.Printed.Lemma[i][j])] }
			p := field.Matrix{{entry(0, 0), entry(0, 1)}, {entry(1, 0), entry(1, 1)}}
			if got := p.Star().Mul(m).Mul(p); !got.Equal(m.Conj()) {
				failure := rule.Broken("paper/lemma-3.15", "for Δ = %d and M = %v, P* M P is %v, want M̄", proved.Discriminant, m, got)
				return rule.Log{failure.At(v.Printed.Lines.Lemma)}.InFile(v.Printed.Path)
			}
		}
	}
	return nil
}
