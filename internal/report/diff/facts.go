package diff

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
)

// A fact is something that a certificate says, under a name that does not
// depend on ids, order or layout.
type fact struct {
	name, value string
	parts       func() []*fact // made on demand, so that a large certificate is never all in words
	holds       func() bool    // set if the value is only a witness: whether it is a true one
	context     string         // for a witness: all else that it rests on and that is no fact, or that the value only sums up
	about       *fact          // the class that the value names, if it names one
	optional    func() bool    // set if the other side may lack it, having chosen other witnesses: whether it is true
	twin        *fact          // the fact of that name on the other side
}

func (f *fact) below() []*fact {
	if f.parts == nil {
		return nil
	}
	return f.parts()
}

// missed reports whether it is a change that the other side lacks f.
func (f *fact) missed() bool { return f.twin == nil && (f.optional == nil || !f.optional()) }

// caveat says why a fact that one side lacks is reported.
func (f *fact) caveat() string {
	if f.optional != nil {
		return " (it is false)"
	}
	return ""
}

// pointsAway reports whether f is about a class that the other side lacks.
func (f *fact) pointsAway() bool { return f.about != nil && f.about.twin == nil }

func invariantFacts(invariants [3]*big.Rat) (facts []*fact) {
	for i, g := range invariants {
		facts = append(facts, &fact{name: fmt.Sprint("invariant g", i+1), value: g.RatString()})
	}
	return facts
}

func unlisted(id int) string { return fmt.Sprintf("class %d, which is not listed", id) }

// commas writes a list whose items hold no space.
func commas[T any](list []T) string { return strings.ReplaceAll(fmt.Sprint(list), " ", ", ") }

func factsOf(c cert.Certificate) []*fact {
	switch {
	case c.Discriminants != nil:
		return []*fact{{name: "the list of discriminants", parts: func() []*fact { return listFacts(c.Discriminants) }}}
	case c.Polarizations != nil:
		p := c.Polarizations
		return []*fact{{name: "Δ = " + report.Signed(p.Discriminant), parts: func() []*fact { return newReading(p).facts }}}
	case c.Orders != nil:
		return []*fact{{name: "the list of orders", parts: func() []*fact { return classNumberFacts("D = ", c.Orders.List) }}}
	case c.Surfaces != nil:
		s := c.Surfaces
		return []*fact{{name: "surfaces of D = " + report.Signed(s.Discriminant), parts: func() []*fact { return surfaceFacts(s) }}}
	case c.Maps != nil:
		m := c.Maps
		return []*fact{{name: "maps of D = " + report.Signed(m.Discriminant), parts: func() []*fact { return mapFacts(m) }}}
	}
	return nil
}

func listFacts(d *cert.Discriminants) []*fact {
	return append([]*fact{{name: "search bound", value: strconv.Itoa(d.Bound)}}, classNumberFacts("Δ = ", d.List)...)
}

func classNumberFacts(prefix string, list []cert.Discriminant) (facts []*fact) {
	for _, e := range list {
		facts = append(facts, &fact{name: prefix + report.Signed(e.Discriminant), value: fmt.Sprint("class number ", e.ClassNumber)})
	}
	return facts
}
