// Package theta takes a form to its period matrix, exactly, and encloses the
// theta constants there (§4.1 of the paper).
package theta

import (
	"cmsquares/internal/verify/ball"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/forms"
	"cmsquares/internal/verify/rule"
)

// A Period is a symmetric matrix τ = X + iY over K, with |Xᵢⱼ| ≤ 1/2,
// 0 ≤ 2Y₁₂ ≤ Y₁₁ ≤ Y₂₂ and Y₁₁ ≥ √3/2. So Y is positive definite.
type Period struct {
	t11, t12, t22 field.Element // the entries of nτ
	n             exact.Int     // positive
}

// NewPeriod is PeriodOf for the columns of Ω₁ and Ω₂, and a form M on O². The Riemann
// form of that polarization is E(x, y) = the w-coefficient of x*My.
func NewPeriod(f forms.Form, ω1, ω2 field.Matrix) (Period, *rule.Failure) {
	basis := [4]field.Vector{{ω1[0][0], ω1[1][0]}, {ω1[0][1], ω1[1][1]}, {ω2[0][0], ω2[1][0]}, {ω2[0][1], ω2[1][1]}}
	return PeriodOf(basis, func(i, j int) exact.Int { return f.Pair(basis[i], basis[j]).V })
}

// PeriodOf establishes that four vectors e₁, e₂, f₁, f₂ of a lattice in K², on which
// its Riemann form has the values E, are a symplectic basis, and that
// τ = (e₁ e₂)⁻¹(f₁ f₂) is reduced as a Period must be.
//
// E is integral on the lattice, so four vectors whose Gram matrix is unimodular are
// a basis. By Riemann's relations (e₁ e₂) is then invertible and τ is symmetric.
func PeriodOf(basis [4]field.Vector, E func(i, j int) exact.Int) (Period, *rule.Failure) {
	const e1, e2, f1, f2 = 0, 1, 2, 3
	pairings := [6]exact.Int{E(e1, f1), E(e2, f2), E(e1, f2), E(e2, f1), E(e1, e2), E(f1, f2)}
	if want := [6]exact.Int{exact.N(1), exact.N(1)}; pairings != want {
		return Period{}, rule.Broken("invariants/symplectic", "E is %v on (e₁,f₁), (e₂,f₂), (e₁,f₂), (e₂,f₁), (e₁,e₂), (f₁,f₂), want %v", pairings, want)
	}
	ω1, ω2 := field.Columns(basis[e1], basis[e2]), field.Columns(basis[f1], basis[f2])
	t := field.Scalar(ω1.Det().Conj()).Mul(ω1.Adjugate()).Mul(ω2)
	τ := Period{t[0][0], t[0][1], t[1][1], ω1.Det().Norm()}
	if !τ.reduced() {
		return τ, rule.Broken("invariants/period-reduced", "the period matrix %v/%v is not Siegel reduced", t, τ.n)
	}
	return τ, nil
}

// reduced tests the inequalities of a Period. An entry t/n is (Tr t + V√Δ)/(2n).
func (τ Period) reduced() bool {
	atMost := func(x, y exact.Int) bool { return x.Cmp(y) <= 0 }
	centred := func(t field.Element) bool { return atMost(t.Trace().Abs(), τ.n) }
	y11, y12, y22 := τ.t11.V, τ.t12.V, τ.t22.V
	return centred(τ.t11) && centred(τ.t12) && centred(τ.t22) &&
		y12.Sign() >= 0 && atMost(y12.Add(y12), y11) && atMost(y11, y22) &&
		atMost(exact.N(3).Mul(τ.n).Mul(τ.n), y11.Mul(y11).Mul(τ.absΔ()))
}

func (τ Period) absΔ() exact.Int { return exact.N(-τ.t11.Order.Discriminant) }

// DetY encloses det Im τ, which is rational.
func (τ Period) DetY(p ball.Precision) ball.Ball {
	det := τ.t11.V.Mul(τ.t22.V).Sub(τ.t12.V.Mul(τ.t12.V))
	return p.Rat(exact.Fraction(det.Mul(τ.absΔ()), exact.N(4).Mul(τ.n).Mul(τ.n)).Big)
}

// nomes encloses those of τ₁₁ − τ₁₂, τ₂₂ − τ₁₂ and τ₁₂.
func (τ Period) nomes(p ball.Precision) [3]ball.Ball {
	return [3]ball.Ball{nome(p, τ.t11.Sub(τ.t12), τ.n), nome(p, τ.t22.Sub(τ.t12), τ.n), nome(p, τ.t12, τ.n)}
}

// nome encloses exp(πiz/2) for z = t/n.
func nome(p ball.Precision, t field.Element, n exact.Int) ball.Ball {
	over4n := func(x exact.Int) ball.Ball { return p.Rat(exact.Fraction(x, exact.N(4).Mul(n)).Big) }
	sqrtΔ := p.Int(-t.Order.Discriminant).Root(2).TimesI()
	return over4n(t.Trace()).Add(over4n(t.V).Mul(sqrtΔ)).Mul(p.Pi().TimesI()).Exp()
}
