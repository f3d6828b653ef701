package curves

import (
	"fmt"

	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves/igusa"
)

// A family is a sextic f = fixed + c·moving, with the involution
// (x, y) ↦ (d/x, d^(3/2)·y/x³) for d^degree = D. Its curve depends only on z = c²/D.
type family struct {
	degree int
	parts  func(D int64) (fixed, moving [7]int64)
}

// families gives the shape of the models of Table 4 by the order of the automorphism group.
var families = map[int]family{
	4: {1, func(D int64) (fixed, moving [7]int64) {
		return [7]int64{0: D * D * D, 2: -33 * D * D, 4: -33 * D, 6: 1}, [7]int64{1: D * D, 3: -2 * D, 5: 1}
	}},
	8:  {2, func(D int64) (fixed, moving [7]int64) { return [7]int64{1: D, 5: 1}, [7]int64{3: 1} }},
	12: {3, func(D int64) (fixed, moving [7]int64) { return [7]int64{0: D, 6: 1}, [7]int64{3: 1} }},
	48: {1, func(D int64) (fixed, moving [7]int64) { return [7]int64{1: D * D, 5: 1}, [7]int64{3: 1} }},
}

// sextic returns the least multiple of f with integer coefficients.
func (fam family) sextic(c rational.Q, radicand int64) (f [7]rational.Q) {
	fixed, moving := fam.parts(radicand)
	for i := range f {
		f[i] = c.Times(moving[i]).Add(rational.New(fixed[i])).Mul(rational.FromInt(c.Denom()))
	}
	return f
}

// model returns the curve over Q with the invariants g in the family for its
// automorphisms. It takes the least z that fits, the squarefree D that makes zD
// a square, or 1 if z = 0, and c ≥ 0.
func model(automorphisms int, g [3]rational.Q) (*cert.Model, error) {
	fam, ok := families[automorphisms]
	if !ok {
		return nil, fmt.Errorf("no family of models has %d automorphisms", automorphisms)
	}
	for _, z := range fam.parameters(g) {
		radicand := int64(1)
		if z.Sign() != 0 {
			radicand = z.Num().Mul(z.Denom()).Squarefree().Int64()
		}
		c, _ := z.Times(radicand).Sqrt()
		f := fam.sextic(c, radicand)
		if igusa.HasInvariants(f, g) {
			return withQuotient(f, fam.degree, radicand), nil
		}
	}
	return nil, fmt.Errorf("no model in the family with %d automorphisms has the invariants %v", automorphisms, g)
}

// parameters returns the rational z with J₄/J₂² = g₂/g₁, in increasing order. For
// D = 1, g₁J₄ − g₂J₂² is a quadratic in z = c², known by its values at c = 0, 1, 2.
func (fam family) parameters(g [3]rational.Q) []rational.Q {
	at := func(c int64) rational.Q {
		j := igusa.OfSextic(fam.sextic(rational.New(c), 1)).IgusaClebsch().Igusa()
		return g[0].Mul(j.J4).Sub(g[1].Mul(j.J2).Mul(j.J2))
	}
	at0, at1, at4 := at(0), at(1), at(2)
	leading := at4.Sub(at1.Times(4)).Add(at0.Times(3)).Over(12)
	if leading.Sign() == 0 {
		return []rational.Q{at0.Quo(at0.Sub(at1))}
	}
	centre := leading.Add(at0).Sub(at1).Quo(leading).Over(2)
	radius, ok := centre.Mul(centre).Sub(at0.Quo(leading)).Sqrt()
	if !ok {
		return nil
	}
	return []rational.Q{centre.Sub(radius), centre.Add(radius)}
}
