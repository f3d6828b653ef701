package diff

import (
	"fmt"
	"strconv"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/conjugates"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
)

// A reading resolves the ids of one certificate of polarizations.
type reading struct {
	order   *field.Order // nil if the discriminant is not fundamental
	ideals  map[int]ideal
	classes map[int]class
	facts   []*fact
}

type ideal struct {
	ideals.Ideal
	name, value string
	sound       bool
}

type class struct {
	*cert.Class
	fact *fact
}

func newReading(p *cert.Polarizations) *reading {
	r := &reading{ideals: map[int]ideal{}, classes: map[int]class{}}
	r.order, _ = field.NewOrder(p.Discriminant) // a false certificate is compared too
	for _, stated := range p.Ideals {
		a := r.readIdeal(stated)
		a.value = fmt.Sprintf("[%v, %v] of norm %v", stated.Generators[0], stated.Generators[1], stated.Norm)
		r.ideals[stated.ID] = a
		r.facts = append(r.facts, &fact{name: a.name, value: a.value, holds: func() bool { return a.sound }})
	}
	for i := range p.Classes {
		c := &p.Classes[i]
		f := &fact{name: "class " + c.Form.String(), parts: func() []*fact { return r.classFacts(c) }}
		r.classes[c.ID], r.facts = class{c, f}, append(r.facts, f)
	}
	return r
}

// readIdeal names an ideal by the reduced binary form of its class, if it has one.
func (r *reading) readIdeal(stated cert.Ideal) ideal {
	if r.order != nil {
		if a, failure := ideals.New(r.order, stated); failure == nil {
			return ideal{Ideal: a, name: fmt.Sprintf("ideal class (%d, %d, %d)", a.Class.A, a.Class.B, a.Class.C), sound: true}
		}
	}
	return ideal{name: fmt.Sprint("ideal ", stated.ID)}
}

func (r *reading) classFacts(c *cert.Class) []*fact {
	facts := []*fact{
		{name: "decomposable", value: strconv.FormatBool(c.Decomposable)},
		{name: "field of moduli", value: report.FieldName(c.FieldOfModuli)},
	}
	for _, p := range c.Automorphisms {
		facts = append(facts, &fact{name: "automorphism " + p.String()})
	}
	for _, j := range c.Conjugates {
		facts = append(facts, r.conjugateFact(c, j))
	}
	if c.Curve != nil {
		facts = append(facts, &fact{name: "curve", parts: func() []*fact { return r.curveFacts(c) }})
	}
	return facts
}

func (r *reading) conjugateFact(c *cert.Class, j cert.Conjugate) *fact {
	a, ok := r.ideals[j.Ideal]
	if !ok {
		a.name = fmt.Sprint("ideal ", j.Ideal)
	}
	f := &fact{name: "conjugate by " + a.name, value: unlisted(j.To)}
	target, listed := r.classes[j.To]
	if listed {
		f.value, f.about = target.Form.String(), target.fact
	}
	holds := func() bool {
		return a.sound && listed && conjugates.CheckWitness(a.Ideal, r.order.ReadMatrix(c.Form), r.order.ReadMatrix(j.P), target.ID, target.Form) == nil
	}
	f.parts = func() []*fact {
		return []*fact{{name: "P", value: j.P.String(), context: a.value, holds: holds, about: f.about}}
	}
	return f
}
