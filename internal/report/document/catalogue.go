package document

import (
	"cmp"
	"maps"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/surfaces"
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
	all := Surfaces{Summary: s, Results: classification.Of(&v.Evidence)}
	for _, f := range v.Files {
		if f.Verified && f.Maps != nil {
			all.Maps = append(all.Maps, f.Maps)
		}
	}
	return all
}

// A catalogue is what the templates of that name show. The trusted base does all its counting.
type catalogue struct {
	*report.Summary
	Whole  bool // whether the run proved that these are all the curves
	Total  classification.Tally
	Groups []groupTally // by the order of the automorphism group
	Orders []*order
	Fields []*cmField // by increasing |Δ|
	Curves []*entry
	Mapped []*mapped // every curve with proved maps
	Others []*mapped // those of them that are not among Curves
	Paper  *paper    // nil unless the verdict is on the paper too
}

type groupTally struct {
	Automorphisms int
	classification.Tally
}

// Catalogue returns the list of the curves.
func Catalogue(s Surfaces) Document { return Document{"catalogue", newCatalogue(s)} }

// All returns the catalogue with the paper's tables, for a verdict on everything that has kept its classes.
func All(v *claims.Verdict, s *report.Summary) Document {
	c, p := newCatalogue(SurfacesOf(v, s)), newPaper(v, s, nil)
	c.Paper = &p
	return Document{"catalogue", c}
}

func newCatalogue(s Surfaces) catalogue {
	c := catalogue{Summary: s.Summary, Whole: establishes(s.Summary, "classification"), Total: s.Tally(), Groups: groups(s.Results.Curves), Mapped: mappedCurves(s.Maps)}
	fields := map[int]*cmField{}
	for _, proved := range s.Proved {
		o := newOrder(proved)
		if fields[o.Field] == nil {
			fields[o.Field] = &cmField{Discriminant: o.Field, ClassNumber: len(ideals.ClassGroup(o.Field))}
		}
		c.Orders, fields[o.Field].Orders = append(c.Orders, o), append(fields[o.Field].Orders, o)
		c.Curves = append(c.Curves, o.Entries...)
	}
	c.Fields = slices.SortedFunc(maps.Values(fields), func(f, g *cmField) int { return cmp.Compare(g.Discriminant, f.Discriminant) })
	for _, m := range c.Mapped {
		if i := slices.IndexFunc(c.Curves, m.belongsTo); i >= 0 {
			c.Curves[i].Mapped = m
		} else {
			c.Others = append(c.Others, m)
		}
	}
	return c
}

func groups(curves []surfaces.Curve) (tallies []groupTally) {
	byOrder := map[int][]surfaces.Curve{}
	for _, c := range curves {
		byOrder[c.AutomorphismOrder] = append(byOrder[c.AutomorphismOrder], c)
	}
	for _, order := range slices.Sorted(maps.Keys(byOrder)) {
		tallies = append(tallies, groupTally{order, classification.Results{Curves: byOrder[order]}.Tally()})
	}
	return tallies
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
