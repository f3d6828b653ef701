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
// A printed fact that nothing proves passes only if the evidence is not whole,
// and then the claim is not called verified.
func (v *Verdict) Compare(printed, proved []Fact, whole bool, line int) (log rule.Log) {
	for _, f := range printed {
		i := slices.IndexFunc(proved, func(g Fact) bool { return g.Name == f.Name })
		if i < 0 && whole {
			log.Add(rule.Broken("paper/extra", "%s does not belong here, or is given twice", f.Name).At(f.Line))
		}
		if i < 0 {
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
	return v.Compare(printed, proved, true, v.Printed.Lines.Table1)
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
	return v.Compare(printed, proved, len(v.Log) == 0, v.Printed.Lines.Table2)
}

// Totals adds up what is proved about the fundamental discriminants of exponent at most 2.
func (e *Evidence) Totals() (t Totals) {
	for _, p := range e.Paper() {
		t.Discriminants++
		t.Polarizations += p.Indecomposable
		for _, c := range p.Curves {
			t.Curves++
			t.ClassNumbers = append(t.ClassNumbers, len(p.Group))
			if c.Curve.Model != nil {
				t.CurvesOverQ++
			}
		}
	}
	slices.Sort(t.ClassNumbers)
	t.ClassNumbers = slices.Compact(t.ClassNumbers)
	return t
}

// totals establishes the totals of §3.4 and §4.3, and that Table 3 has the rows its caption counts.
func (v *Verdict) totals() rule.Log {
	if len(v.Log) > 0 {
		return nil
	}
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
	return v.Compare(facts(v.Printed.Totals), facts(proved), true, line)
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
