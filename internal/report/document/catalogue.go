package document

import (
	"cmp"
	"maps"
	"slices"

	"cmsquares/internal/report"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/surfaces/classification"
)

// Surfaces is a check of certificates of the kinds orders and surfaces.
type Surfaces struct {
	*report.Summary
	classification.Results
}

// A catalogue is what the templates of that name show.
type catalogue struct {
	*report.Summary
	Whole  bool // whether the run proved that these are all the curves
	Orders []*order
	Fields []*cmField // by increasing |Δ|
	Curves []*entry
	Groups []tally // by the order of the automorphism group
	Total  tally
}

// A tally counts curves.
type tally struct{ Automorphisms, Curves, OverQ, InPaper int }

func (t *tally) add(e *entry) {
	t.Curves++
	if e.OverQ() {
		t.OverQ++
	}
	if e.InPaper {
		t.InPaper++
	}
}

// Catalogue returns the list of the curves.
func Catalogue(s Surfaces) Document {
	c := catalogue{Summary: s.Summary, Whole: s.Verified && s.Scope == "surfaces"}
	fields, groups := map[int]*cmField{}, map[int]tally{}
	for _, proved := range s.Proved {
		o := newOrder(proved)
		if fields[o.Field] == nil {
			fields[o.Field] = &cmField{Discriminant: o.Field, ClassNumber: len(ideals.ClassGroup(o.Field))}
		}
		c.Orders, fields[o.Field].Orders = append(c.Orders, o), append(fields[o.Field].Orders, o)
		for _, e := range o.Entries {
			t := groups[e.AutomorphismOrder]
			t.Automorphisms = e.AutomorphismOrder
			t.add(e)
			c.Total.add(e)
			c.Curves, groups[e.AutomorphismOrder] = append(c.Curves, e), t
		}
	}
	c.Fields = slices.SortedFunc(maps.Values(fields), func(f, g *cmField) int { return cmp.Compare(g.Discriminant, f.Discriminant) })
	c.Groups = slices.SortedFunc(maps.Values(groups), func(t, u tally) int { return cmp.Compare(t.Automorphisms, u.Automorphisms) })
	return Document{"catalogue", c}
}

// Surfaces counts the classes of every order.
func (c catalogue) Surfaces() (count int) {
	for _, o := range c.Orders {
		count += o.Count
	}
	return count
}

// Panels groups the fields by class number, for the picture.
func (c catalogue) Panels() (panels [][]*cmField) {
	byClassNumber := map[int][]*cmField{}
	for _, f := range c.Fields {
		byClassNumber[f.ClassNumber] = append(byClassNumber[f.ClassNumber], f)
	}
	for _, h := range slices.Sorted(maps.Keys(byClassNumber)) {
		panels = append(panels, byClassNumber[h])
	}
	return panels
}
