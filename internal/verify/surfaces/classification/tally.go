package classification

import (
	"slices"

	"cmsquares/internal/cert"
)

// A Tally has the numbers that a verdict states about orders and surfaces. A report only prints them.
type Tally struct {
	Candidates, Fundamental               int // the orders on the proved list; the proved certificates for its maximal ones
	Orders, Ideals, Conjugates            int
	Classes, Decomposable, Indecomposable int
	Products                              int // of the decomposable: with field of moduli Q
	Curves, Larger                        int // of the indecomposable: with field of moduli Q, and with another
	OverQ, Obstructed                     int // of the curves: defined over Q, and not
	AtReal, AtPrime                       int // of the obstructed, by the stated place
	Formulas                              int // the curves of a fundamental D
	Squares, SquaresOverQ                 int // the paper's curves
}

// Tally adds up all that is proved.
func (r Results) Tally() (t Tally) {
	var list []cert.Discriminant
	if r.Orders != nil {
		list = r.Orders.List
	}
	t.Candidates, t.Orders, t.Curves = len(list), len(r.Proved), len(r.Curves)
	for _, p := range r.Proved {
		t.Fundamental += one(p.Fundamental() && slices.ContainsFunc(list, func(o cert.Discriminant) bool { return o.Discriminant == p.Discriminant }))
		t.Ideals += len(p.Ideals)
		t.Conjugates += p.Count * (len(p.Ideals) + 1)
		t.Classes += p.Count
		t.Decomposable += p.Count - p.Indecomposable
		t.Indecomposable += p.Indecomposable
		t.Products += p.RationalProducts
		t.Larger += p.Indecomposable - len(p.Curves)
	}
	for _, c := range r.Curves {
		_, square := c.Form()
		t.OverQ += one(c.OverQ())
		t.Obstructed += one(!c.OverQ())
		t.AtReal += one(!c.OverQ() && c.Curve.Obstruction.Place == cert.Real)
		t.AtPrime += one(!c.OverQ() && c.Curve.Obstruction.Place != cert.Real)
		t.Formulas += one(c.Product != nil)
		t.Squares += one(square)
		t.SquaresOverQ += one(square && c.OverQ())
	}
	return t
}

func one(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
