package claims

import "slices"

// A Tally has the numbers that a verdict states about certificates of polarizations. A report only prints them.
type Tally struct {
	Ideals, Conjugates                  int
	Forms, Decomposable, Indecomposable int
	Curves, Larger                      int // of the indecomposable: with field of moduli Q, and with another
	Models, Obstructed                  int // of the curves: defined over Q, and not over R
	LargestPrime                        int // in a denominator
	PaperForms                          int // the forms of the discriminants of exponent at most 2
}

// Tally adds up all that is proved.
func (e *Evidence) Tally() (t Tally) {
	for _, p := range e.Proved {
		forms := p.Decomposable + p.Indecomposable
		t.Ideals += len(p.Ideals)
		t.Conjugates += len(p.Ideals) * forms
		t.Forms += forms
		t.Decomposable += p.Decomposable
		t.Indecomposable += p.Indecomposable
		t.Larger += p.Indecomposable - len(p.Curves)
		if !beyondPaper(p) {
			t.PaperForms += forms
		}
	}
	for _, c := range e.Curves() {
		if t.Curves++; c.Curve.Model != nil {
			t.Models++
		} else {
			t.Obstructed++
		}
		for _, factor := range slices.Concat(c.Curve.Denominators[:]...) {
			t.LargestPrime = max(t.LargestPrime, factor.Prime)
		}
	}
	return t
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
