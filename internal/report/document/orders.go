package document

import (
	"fmt"
	"slices"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/surfaces"
	"cmsquares/internal/verify/surfaces/classification"
)

// A cmField is an imaginary quadratic field, with those of its orders that the run proved.
type cmField struct {
	Discriminant, ClassNumber int
	Orders                    []*order
}

// HasCurves reports whether any of its orders has a curve.
func (f *cmField) HasCurves() bool {
	return slices.ContainsFunc(f.Orders, func(o *order) bool { return len(o.Entries) > 0 })
}

// An order has the discriminant Conductor²·Field.
type order struct {
	*surfaces.Proved
	Field, Conductor int
	Entries          []*entry
	Total            classification.Tally // of its curves
}

func newOrder(p *surfaces.Proved) *order {
	o := &order{Proved: p, Field: field.Fundamental(p.Discriminant), Total: classification.Results{Curves: p.Curves}.Tally()}
	for o.Conductor*o.Conductor*o.Field != p.Discriminant {
		o.Conductor++
	}
	for _, c := range p.Curves {
		_, inPaper := c.Form()
		e := &entry{Surface: c.Surface, Order: o, OverQ: c.OverQ(), InPaper: inPaper, Factored: factorInvariants(c.Curve.Invariants)}
		o.Entries = append(o.Entries, e)
	}
	return o
}

// An entry is a curve of the catalogue.
type entry struct {
	cert.Surface
	Order    *order
	OverQ    bool // if not, it has an obstruction
	InPaper  bool
	Factored [3]factoredFraction
	Mapped   *mapped // nil unless the run proved its maps
}

// Anchor names the entry within the page.
func (e *entry) Anchor() string { return fmt.Sprintf("curve%d-%d", e.Order.Discriminant, e.ID) }

// Square reports whether the Jacobian is E², for E with CM by the order: whether T is principal.
func (e *entry) Square() bool { return e.T[0] == 1 }

// Second returns the discriminant of the endomorphisms of the curve that belongs to T.
func (e *entry) Second() int {
	content := ideals.Binary{A: int(e.T[0]), B: int(e.T[1]), C: int(e.T[2])}.Content()
	return e.Order.Discriminant / (content * content)
}

// Prime returns the obstructed prime, or 0 for the real place.
func (e *entry) Prime() int { return max(e.Curve.Obstruction.Place, 0) }

// Invariants returns g₁, g₂ and g₃ as they are typed.
func (e *entry) Invariants() string {
	return strings.ReplaceAll(fmt.Sprint(exact.Rats(e.Curve.Invariants[:])), " ", ", ")
}

// Keys lists what a search finds the curve by, with a | after each.
func (e *entry) Keys() string {
	f, g := typedNotation.sextic(e.Curve.Model.F), e.Curve.Invariants
	keys := []any{e.Order.Discriminant, quadraticField(e.Order.Field), group(e.AutomorphismOrder), f, g[0].RatString(), g[1].RatString(), g[2].RatString()}
	return fmt.Sprintf(strings.Repeat("%v|", len(keys)), keys...)
}
