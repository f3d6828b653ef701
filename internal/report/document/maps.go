package document

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
)

// A mapped is a curve whose maps the run proved.
type mapped struct {
	*cert.MappedCurve
	Discriminant int
}

func mappedCurves(certificates []*cert.Maps) (all []*mapped) {
	for _, m := range certificates {
		for i := range m.Curves {
			all = append(all, &mapped{&m.Curves[i], m.Discriminant})
		}
	}
	slices.SortStableFunc(all, func(m, n *mapped) int { return n.Discriminant - m.Discriminant })
	return all
}

// belongsTo reports whether these are maps for the curve of the entry. Its invariants determine it.
func (m *mapped) belongsTo(e *entry) bool {
	return m.Discriminant == e.Order.Discriminant && sameInvariants(m.Invariants, e.Curve.Invariants)
}

func sameInvariants(g, h [3]*big.Rat) bool {
	return slices.EqualFunc(g[:], h[:], func(x, y *big.Rat) bool { return x.Cmp(y) == 0 })
}

// Degrees lists those of the maps, from the least.
func (m *mapped) Degrees() string {
	var degrees []int
	for _, φ := range m.Maps {
		degrees = append(degrees, len(φ.Numerator)-1)
	}
	return report.Join(degrees)
}

// InGP returns a script that defines the curve f, the elliptic curve E, and the least map (X, Y).
// Once t is a residue class, each element of the number field is just a polynomial in it.
func (m *mapped) InGP() string {
	n, φ := typedNotation, m.Maps[0]
	script := []string{fmt.Sprintf("t = 't; t = Mod(t, %s);", n.polynomial("t", m.NumberField))}
	if len(m.ModelW) > 0 {
		script = append(script, fmt.Sprintf("w = %s;", n.polynomial("t", m.ModelW)))
	}
	return strings.Join(append(script,
		fmt.Sprintf("f = %s;", n.sextic(m.Model.F)),
		fmt.Sprintf("E = ellinit([%s, %s]);", n.polynomial("t", m.EllipticCurve[0]), n.polynomial("t", m.EllipticCurve[1])),
		fmt.Sprintf("U = %s;", n.overField(φ.Numerator)),
		fmt.Sprintf("V = %s;", n.overField(φ.Denominator)),
		fmt.Sprintf("X = U/V; Y = y*(X'/(%s));", n.overField(φ.Differential[:])),
	), "\n")
}
