package maps

import (
	"math/big"
	"slices"

	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/maps/algebra"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
)

// check establishes that F has a homomorphism to C under which w is w, f is an equation of the curve,
// Y² = X³ + AX + B is C/O, and the maps φᵢ go from the one to the other, with φₖφᵢ† = ⟨vᵢ, vₖ⟩.
//
// The identities hold in F, and so at each of its places. Take the place of checkDegrees. The class
// polynomial is irreducible over Q(w), so that number field has an embedding with w ↦ w and j ↦ j(O).
func (k *witness) check(o *order, s *surface) (log rule.Log) {
	c := k.entry
	log.Add(k.checkRoot("w", k.w, exact.N(o.Order.Discriminant)).At(c.Lines.W))
	if !overQ(c.Model) {
		log.Add(k.checkRoot("model_w", k.modelW, exact.Int(c.Model.Field)).At(c.Lines.ModelW))
	}
	log.Add(k.checkEllipticCurve(o).At(c.Lines.EllipticCurve))
	log.Add(k.checkDegrees().At(c.Lines.Maps))
	for i, φ := range k.maps {
		log.Add(k.checkIdentity(φ).At(c.Maps[i].Lines.Vector).In("map", i+1))
		log.Add(k.checkPairings(s, i).At(c.Maps[i].Lines.Vector).In("map", i+1))
	}
	if k.F.Exhausted() { // then a rule may have failed though it holds
		return rule.Log{rule.Broken("maps/limit", "could not decide: the identities need numbers of more than %d bits, or work out of proportion to their length", algebra.MaxBits).At(c.Lines.NumberField)}
	}
	return log
}

// checkRoot establishes that w is a root of the polynomial of the w of the discriminant Δ.
func (k *witness) checkRoot(key string, w formula, Δ exact.Int) *rule.Failure {
	trace, norm := models.TraceAndNorm(Δ)
	if !k.F.Vanish(w.Mul(w).Add(k.linear(norm, trace.Neg(), w))) {
		return rule.Broken("maps/roots", "%s is not a root of the quadratic polynomial with trace %v and norm %.60v", key, trace, norm)
	}
	return nil
}

// j returns the numerator and the denominator of j = 6912A³/(4A³ + 27B²).
func (k *witness) j() (above, below formula) {
	cube := k.A.Mul(k.A).Mul(k.A)
	return cube.Times(6912), cube.Times(4).Add(k.B.Mul(k.B).Times(27))
}

// checkEllipticCurve establishes that H(j) = 0 wherever j is defined, for the class polynomial H of O.
// With w, a root of H generates a field of degree 2h. So H is not computed for a ring of lower degree.
func (k *witness) checkEllipticCurve(o *order) *rule.Failure {
	h, d := len(o.Group), len(k.entry.NumberField)-1
	if d < 2*h {
		return rule.Broken("maps/curve", "number_field has degree %d, but the ring class field of the order has degree %d", d, 2*h)
	}
	polynomial, decided := o.classPolynomial()
	var H []formula
	for _, c := range polynomial {
		H = append(H, k.F.Element([]*big.Rat{c.Big}))
	}
	if above, below := k.j(); !decided || !k.F.Vanish(dot(H, k.monomials(above, below, h))) {
		return rule.Broken("maps/curve", "the j-invariant is not seen to be a root of the class polynomial of discriminant %d", o.Order.Discriminant)
	}
	return nil
}

// checkDegrees establishes that at one place, the same for all the maps, the cubic is an elliptic
// curve and each U/V has degree Q(v). Then that is the degree of φ, since x and X both have degree 2.
func (k *witness) checkDegrees() *rule.Failure {
	_, discriminant := k.j()
	if !k.F.AtSomePlace(func(v algebra.Place) bool {
		return v.Nonzero(discriminant) && !slices.ContainsFunc(k.maps, func(φ morphism) bool { return !v.Coprime(φ.U, φ.V) })
	}) {
		return rule.Broken("maps/degree", "no place of the number field is found at which 4A³ + 27B² ≠ 0 and no U has a common zero with its V, ∞ included")
	}
	return nil
}

// checkIdentity establishes that f·(U′V − UV′)² = ℓ²·V·(U³ + AUV² + BV³). Where U/V is not
// constant, it follows that ℓ ≠ 0, that φ maps the curve to the cubic, and that it pulls dX/Y back to ℓ·dx/y.
func (k *witness) checkIdentity(φ morphism) *rule.Failure {
	in := k.F.Polynomial
	f, ℓ, U, V := in(k.f), in(φ.ℓ), in(φ.U), in(φ.V)
	wronskian := in(derivative(φ.U)).Mul(V).Sub(U.Mul(in(derivative(φ.V))))
	cubic := U.Mul(U).Mul(U).Add(k.A.Mul(U).Add(k.B.Mul(V)).Mul(V.Mul(V)))
	if !k.F.Vanish(f.Mul(wronskian).Mul(wronskian).Sub(ℓ.Mul(ℓ).Mul(V).Mul(cubic))) {
		return rule.Broken("maps/identity", "f·(U′V − UV′)² is not ℓ²·V·(U³ + AUV² + BV³)")
	}
	return nil
}

// checkPairings establishes that φₖφᵢ† = ⟨vᵢ, vₖ⟩ for each k. For k = i that is the degree n.
//
// The endomorphism φₖφᵢ† multiplies dX/Y by the sum of ℓₖ/ℓᵢ over a fibre of φᵢ. A general fibre has for its
// x the roots of some P = U − X₀V, with P(zᵢ) ≠ 0 at the zero zᵢ = (−ℓ₀, ℓ₁) of ℓᵢ. If L is the linear factor of P
// at a root, ℓₖ/ℓᵢ is L(zₖ)/L(zᵢ) there. So the sum is ∇P(zᵢ)·zₖ/P(zᵢ). To say that it is ⟨vᵢ, vₖ⟩ is linear in P, so
// U and V suffice. By Euler's n·P(z) = ∇P(z)·z, it is to say that ∇P(zᵢ)·(n·zₖ − ⟨vᵢ, vₖ⟩·zᵢ) = 0.
func (k *witness) checkPairings(s *surface, i int) *rule.Failure {
	zero := func(φ morphism) (x, z formula) { return φ.ℓ[0].Times(-1), φ.ℓ[1] }
	φ, n := k.maps[i], len(k.maps[i].U)-1
	x, z := zero(φ)
	monomials := k.monomials(x, z, n-1)
	gradient := func(P []formula) []formula {
		byX, byZ := partials(P)
		return []formula{dot(byX, monomials), dot(byZ, monomials)}
	}
	ofU, ofV := gradient(φ.U), gradient(φ.V)
	var pairings []field.Element
	var formulas []formula
	for _, ψ := range slices.Concat(k.maps[:i], k.maps[i+1:]) {
		pairing := s.pair(φ.v, ψ.v)
		c := k.linear(pairing.U, pairing.V, k.w)
		otherX, otherZ := zero(ψ)
		direction := []formula{otherX.Times(n).Sub(c.Mul(x)), otherZ.Times(n).Sub(c.Mul(z))}
		pairings, formulas = append(pairings, pairing), append(formulas, dot(ofU, direction), dot(ofV, direction))
	}
	if !k.F.Vanish(formulas...) {
		return rule.Broken("maps/pairing", "the map does not pair with the others as its vector does, to %v", pairings)
	}
	return nil
}
