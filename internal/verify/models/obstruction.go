package models

import (
	"math/big"

	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/rule"
)

// CheckDescent establishes that a form whose only automorphisms are ±1 has no
// model over R (Prop. 4.1). A model needs a P with P* M̄ P = M and P̄P = 1. But the
// first equation has only the solutions ±P₀, and for them P̄P = −1.
func CheckDescent(m, p0 field.Matrix) *rule.Failure {
	minusOne := field.Scalar(m[0][0].Order.Int(exact.N(-1)))
	if !p0.Star().Mul(m.Conj()).Mul(p0).Equal(m) || !p0.Conj().Mul(p0).Equal(minusOne) {
		return rule.Broken("obstructions/descent", "P0 = %v does not satisfy both P* M̄ P = M and P̄P = −1", p0)
	}
	return nil
}

// CheckConic establishes, from the proved invariants alone, that there is no
// model over R: Mestre's conic is definite. For a real sextic its matrix is
// the Gram matrix of three real binary quadratics under the discriminant, a form
// of signature (2, 1), and so it is not definite. Scaling J₂ keeps that.
func CheckConic(g [3]*big.Rat, stated [3]int) *rule.Failure {
	m := ConicMinors(g)
	signs := [3]int{m[0].Sign(), m[1].Sign(), m[2].Sign()}
	if signs != [3]int{1, 1, 1} && signs != [3]int{-1, 1, -1} {
		return rule.Broken("obstructions/definite", "Mestre's conic is not definite: its leading minors have signs %v", signs)
	}
	if signs != stated {
		return rule.Broken("obstructions/signs", "conic_signs is %v, want %v", stated, signs)
	}
	return nil
}

// clebsch returns the Clebsch invariants that have the triple g, g₁ ≠ 0, and a given J₂ ≠ 0.
//
// Then J₁₀ = J₂⁵/g₁, J₄ = J₂²g₂/g₁ and J₆ = J₂³g₃/g₁. By the formulas of Igusa, J₂ = −15A, and
// B, C and D first enter J₄, J₆ and J₁₀ as −6750B/96, −202500C/576 and −4556250D/4096.
// So each follows from the value that the formula has without it.
func clebsch(g []exact.Rat, j2 exact.Rat) invariants.Clebsch[exact.Rat] {
	over, _ := g[0].Inv()
	zero, common := exact.Q(0, 1), exact.Term(-1, j2, j2, over)
	c := invariants.Clebsch[exact.Rat]{A: j2.Scale(-1, 15), B: zero, C: zero, D: zero}
	_, j4, _, _ := c.Igusa()
	c.B = j4.Add(common.Mul(g[1])).Scale(96, 6750)
	_, _, j6, _ := c.Igusa()
	c.C = j6.Add(common.Mul(g[2]).Mul(j2)).Scale(576, 202500)
	_, _, _, j10 := c.Igusa()
	c.D = j10.Add(exact.Term(1, common, j2, j2, j2)).Scale(4096, 4556250)
	return c
}

// ConicMinors returns the leading principal minors of Mestre's matrix, for g₁ ≠ 0 and some J₂ > 0.
// Any such J₂ gives the same conic and the same signs. This one spares most reductions of fractions.
func ConicMinors(g [3]*big.Rat) [3]exact.Rat {
	j2 := exact.Rat{Big: new(big.Rat).SetInt(new(big.Rat).Quo(g[1], g[0]).Denom())}
	c := clebsch(exact.Rats(g[:]), j2.Scale(2700, 1))
	term, sum := exact.Term[exact.Rat], exact.Sum[exact.Rat]
	a11 := sum(term(6, c.C), term(1, c.A, c.B)).Scale(1, 3)
	a12 := sum(term(1, c.B, c.B), term(1, c.A, c.C)).Scale(2, 3)
	a13, a22 := c.D, c.D
	a23 := sum(term(3, c.B, a12), term(2, c.C, a11)).Scale(1, 6)
	a33 := sum(term(3, c.B, a22), term(2, c.C, a12)).Scale(1, 6)
	minor := sum(term(1, a11, a22), term(-1, a12, a12))
	det := sum(term(1, minor, a33), term(2, a12, a23, a13), term(-1, a11, a23, a23), term(-1, a22, a13, a13))
	return [3]exact.Rat{a11, minor, det}
}
