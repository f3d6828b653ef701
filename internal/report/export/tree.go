package export

import (
	"math/big"

	"cmsquares/internal/cert"
)

// A value is a record, a list, or a leaf: bool, int, int64, word, *big.Rat, or
// an Int, Element, Matrix or Matrix4 of package cert. No text of a file gets
// into one, so none can get into a script.
type value any

type (
	list   []value
	record []entry
	word   string
)

type entry struct {
	key   string
	value value
}

func each[T any](items []T, convert func(T) value) list {
	values := make(list, len(items))
	for i, item := range items {
		values[i] = convert(item)
	}
	return values
}

func leaves[T any](items []T) list { return each(items, func(x T) value { return x }) }

func listValue(d *cert.Discriminants) record {
	return record{{"bound", d.Bound}, {"discriminants", each(d.List, discriminantValue)}}
}

func discriminantValue(e cert.Discriminant) value {
	return record{{"discriminant", e.Discriminant}, {"class_number", e.ClassNumber}}
}

func idealValue(a cert.Ideal) value {
	return record{{"id", a.ID}, {"norm", a.Norm}, {"generators", leaves(a.Generators[:])}}
}

func classValue(c cert.Class) value {
	field := record{{"degree", c.FieldOfModuli.Degree}}
	if c.FieldOfModuli.HasSquareRoots {
		field = append(field, entry{"square_roots", leaves(c.FieldOfModuli.SquareRoots)})
	}
	class := record{
		{"id", c.ID}, {"form", c.Form}, {"decomposable", c.Decomposable}, {"automorphisms", leaves(c.Automorphisms)},
		{"conjugates", each(c.Conjugates, func(j cert.Conjugate) value { return record{{"ideal", j.Ideal}, {"to", j.To}, {"P", j.P}} })},
		{"field_of_moduli", field},
	}
	if c.Curve != nil {
		class = append(class, entry{"curve", curveValue(c.Curve)})
	}
	return class
}

func curveValue(c *cert.Curve) value {
	factors := func(factors []cert.PrimePower) value {
		return each(factors, func(f cert.PrimePower) value { return list{f.Prime, f.Exponent} })
	}
	curve := record{
		{"invariants", leaves(c.Invariants[:])}, {"denominators", each(c.Denominators[:], factors)},
		{"symplectic_basis", record{{"omega1", c.Omega1}, {"omega2", c.Omega2}}},
	}
	if m := c.Model; m != nil {
		curve = append(curve, entry{"model", record{
			{"f", leaves(m.F)},
			{"involution", record{{"degree", m.Involution.Degree}, {"radicand", m.Involution.Radicand}}},
			{"quotient", record{{"cubic", each(m.Cubic[:], func(c []*big.Rat) value { return leaves(c) })}, {"j", leaves(m.J)}}},
		}})
	}
	if o := c.Obstruction; o != nil {
		curve = append(curve, entry{"obstruction", record{{"P0", o.P0}, {"conic_signs", leaves(o.ConicSigns[:])}}})
	}
	return curve
}
