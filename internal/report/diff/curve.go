package diff

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/forms"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/theta"
)

func (r *reading) curveFacts(c *cert.Class) (facts []*fact) {
	curve, o := c.Curve, r.order
	for i, g := range curve.Invariants {
		facts = append(facts,
			&fact{name: fmt.Sprint("invariant g", i+1), value: g.RatString()},
			&fact{name: fmt.Sprint("denominator of g", i+1), value: factorText(curve.Denominators[i])})
	}
	facts = append(facts, &fact{
		name:  "symplectic basis",
		value: fmt.Sprintf("(%v | %v)", curve.Omega1, curve.Omega2),
		holds: func() bool { return o != nil && r.basisHolds(c) },
	})
	if m := curve.Model; m != nil {
		facts = append(facts, &fact{name: "model over Q", value: modelText(m), holds: func() bool { return o != nil && r.modelHolds(curve) }})
	}
	if evidence := curve.Obstruction; evidence != nil {
		holds := func() bool {
			return o != nil && models.CheckDescent(o.ReadMatrix(c.Form), o.ReadMatrix(evidence.P0)) == nil
		}
		facts = append(facts, &fact{name: "obstruction to a model", parts: func() []*fact {
			return []*fact{{name: "P0", value: evidence.P0.String(), holds: holds}, {name: "signs of the conic", value: fmt.Sprint(evidence.ConicSigns)}}
		}})
	}
	return facts
}

func (r *reading) basisHolds(c *cert.Class) bool {
	f, failure := forms.New(r.order.ReadMatrix(c.Form))
	if failure == nil {
		_, failure = theta.NewPeriod(f, r.order.ReadMatrix(c.Curve.Omega1), r.order.ReadMatrix(c.Curve.Omega2))
	}
	return failure == nil
}

func (r *reading) modelHolds(curve *cert.Curve) bool {
	group := ideals.ClassGroup(r.order.Discriminant)
	if slices.ContainsFunc(group, func(f ideals.Binary) bool { return !f.Ambiguous() }) { // no curve has field of moduli Q, and a class polynomial would be slow
		return false
	}
	quotient, failure := models.Check(&theta.CM{Order: r.order, Group: group}, curve.Invariants, curve.Model)
	return failure == nil && quotient.CheckStated(curve.Model) == nil
}

func modelText(m *cert.Model) string {
	list := func(numbers []*big.Rat) string { return commas(exact.Rats(numbers)) }
	return fmt.Sprintf("{f = %s, d^%d = %s, cubic = [%s, %s, %s, %s], j = %s}", list(m.F), m.Involution.Degree, m.Involution.Radicand.RatString(),
		list(m.Cubic[0]), list(m.Cubic[1]), list(m.Cubic[2]), list(m.Cubic[3]), list(m.J))
}

// factorText writes a factorisation with its primes in order.
func factorText(factors []cert.PrimePower) string {
	var parts []string
	for _, f := range slices.SortedFunc(slices.Values(factors), func(f, g cert.PrimePower) int { return cmp.Compare(f.Prime, g.Prime) }) {
		parts = append(parts, fmt.Sprintf("%d^%d", f.Prime, f.Exponent))
	}
	if parts == nil {
		return "1"
	}
	return strings.Join(parts, "·")
}
