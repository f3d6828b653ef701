package document

import (
	"cmp"
	"maps"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/surfaces/classification"
)

// Surfaces is a check of certificates of the kinds orders, surfaces and maps.
type Surfaces struct {
	*report.Summary
	classification.Results
	Maps []*cert.Maps // those that are proved
}

// SurfacesOf collects what a verdict proved of those kinds. For maps it must have kept its classes.
func SurfacesOf(v *claims.Verdict, s *report.Summary) Surfaces {
	surfaces := Surfaces{Summary: s, Results: classification.Of(&v.Evidence)}
	for _, f := range v.Files {
		if f.Verified && f.Maps != nil {
			surfaces.Maps = append(surfaces.Maps, f.Maps)
		}
	}
	return surfaces
}

// A catalogue is what the templates of that name show.
type catalogue struct {
	*report.Summary
	Whole  bool // whether the run proved that these are all the curves
	Orders []*order
	Fields []*cmField // by increasing |Δ|
	Curves []*entry
	Mapped []*mapped // every curve with proved maps
	Others []*mapped // those of them that are not among Curves
	Groups []tally   // by the order of the automorphism group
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
	c := newCatalogue(s)
	c.Whole = s.Verified && s.Scope == "surfaces"
	return Document{"catalogue", c}
}

func newCatalogue(s Surfaces) catalogue {
	c := catalogue{Summary: s.Summary, Mapped: mappedCurves(s.Maps)}
	c.Others = slices.Clone(c.Mapped)
	fields, groups := map[int]*cmField{}, map[int]tally{}
	for _, proved := range s.Proved {
		o := newOrder(proved)
		if fields[o.Field] == nil {
			fields[o.Field] = &cmField{Discriminant: o.Field, ClassNumber: len(ideals.ClassGroup(o.Field))}
		}
		c.Orders, fields[o.Field].Orders = append(c.Orders, o), append(fields[o.Field].Orders, o)
		for _, e := range o.Entries {
			if i := slices.IndexFunc(c.Others, func(m *mapped) bool { return m.belongsTo(e) }); i >= 0 {
				e.Mapped = c.Others[i]
				c.Others = slices.Delete(c.Others, i, i+1)
			}
			t := groups[e.AutomorphismOrder]
			t.Automorphisms = e.AutomorphismOrder
			t.add(e)
			c.Total.add(e)
			c.Curves, groups[e.AutomorphismOrder] = append(c.Curves, e), t
		}
	}
	c.Fields = slices.SortedFunc(maps.Values(fields), func(f, g *cmField) int { return cmp.Compare(g.Discriminant, f.Discriminant) })
	c.Groups = slices.SortedFunc(maps.Values(groups), func(t, u tally) int { return cmp.Compare(t.Automorphisms, u.Automorphisms) })
	return c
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
