package maps

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/maps/algebra"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
)

// checkIdentities establishes every rule that is an identity over F.
func (k *witness) checkIdentities(o *order, s *surface, c *cert.MappedCurve) (log rule.Log) {
	log.Add(k.checkRoot("w", k.w, exact.N(o.Order.Discriminant)).At(c.Lines.W))
	if !overQ(c.Model) {
		log.Add(k.checkRoot("model_w", k.modelW, exact.Int(c.Model.Field)).At(c.Lines.ModelW))
	}
	log.Add(k.checkEllipticCurve(o, len(c.NumberField)-1).At(c.Lines.EllipticCurve))
	for i, φ := range k.maps {
		log.Add(k.checkIdentity(φ).At(c.Maps[i].Lines.Vector).In("map", i+1))
		if later := k.maps[i+1:]; len(later) > 0 {
			log.Add(k.checkPairings(s, φ, later).At(c.Maps[i].Lines.Vector).In("map", i+1))
		}
	}
	return log
}

// checkRoot establishes that w is a root of the polynomial of the w of the discriminant Δ.
func (k *witness) checkRoot(key string, w formula, Δ exact.Int) *rule.Failure {
	trace, norm := models.TraceAndNorm(Δ)
	if !k.F.Vanish(algebra.Sum(w.Mul(w), k.linear(norm, trace.Neg(), w))) {
		return rule.Broken("maps/roots", "%s is not a root of the quadratic polynomial with trace %v and norm %.60v", key, trace, norm)
	}
	return nil
}

// j returns the numerator and the denominator of j = 6912A³/(4A³ + 27B²).
func (k *witness) j() (above, below formula) {
	cube := k.A.Mul(k.A).Mul(k.A)
	return cube.Times(6912), algebra.Sum(cube.Times(4), k.B.Mul(k.B).Times(27))
}

// checkEllipticCurve establishes that H(j) = 0 wherever j is defined, for the class polynomial H of O.
// With w, a root of H generates a field of degree 2h. So H is not computed for a ring of lower degree.
func (k *witness) checkEllipticCurve(o *order, d int) *rule.Failure {
	h := len(o.Group)
	if d < 2*h {
		return rule.Broken("maps/curve", "number_field has degree %d, but the ring class field of the order has degree %d", d, 2*h)
	}
	polynomial, decided := o.classPolynomial()
	var H []formula
	for _, c := range polynomial {
		H = append(H, k.F.Element(c.Big))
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
	in, sum := algebra.Polynomial, algebra.Sum
	dU, _ := partials(φ.U)
	dV, _ := partials(φ.V)
	U, V, ℓℓV := in(φ.U), in(φ.V), in(product(φ.ℓ, product(φ.ℓ, φ.V)))
	var AUplusBV []formula
	for i := range φ.U {
		AUplusBV = append(AUplusBV, sum(k.A.Mul(φ.U[i]), k.B.Mul(φ.V[i])))
	}
	wronskian := sum(in(dU).Mul(V), U.Times(-1).Mul(in(dV)))
	cubic := sum(U.Mul(U).Mul(U), V.Mul(V).Mul(in(AUplusBV)))
	if !k.F.Vanish(sum(in(k.f).Times(-1).Mul(wronskian).Mul(wronskian), ℓℓV.Mul(cubic))) {
		return rule.Broken("maps/identity", "f·(U′V − UV′)² is not ℓ²·V·(U³ + AUV² + BV³)")
	}
	return nil
}

// checkPairings establishes that ψφ† = ⟨φ.v, ψ.v⟩ for each later map ψ. Both sides are Hermitian, so it follows
// for the earlier maps. For φ itself both are the degree n.
//
// The endomorphism ψφ† multiplies dX/Y by the sum of ψ.ℓ/φ.ℓ over a fibre of φ. A general fibre has for its x the
// roots of some P = U − X₀V, with P(z) ≠ 0 at the zero z = (−ℓ₀, ℓ₁) of φ.ℓ. Let z′ be that of ψ.ℓ. If L is the linear factor
// of P at a root, ψ.ℓ/φ.ℓ is L(z′)/L(z) there. So the sum is ∇P(z)·z′/P(z). To say that it is c is linear in P, so
// U and V suffice. By Euler's n·P(z) = ∇P(z)·z, it is to say that ∇P(z)·(nz′ − cz) = 0.
func (k *witness) checkPairings(s *surface, φ morphism, later []morphism) *rule.Failure {
	n := len(φ.U) - 1
	monomials := k.monomials(φ.ℓ[0].Times(-1), φ.ℓ[1], n-1)
	gradient := func(P []formula) []formula {
		byX, byZ := partials(P)
		return []formula{dot(byX, monomials), dot(byZ, monomials)}
	}
	ofU, ofV := gradient(φ.U), gradient(φ.V)
	var pairings []field.Element
	var formulas []formula
	for _, ψ := range later {
		pairing := s.pair(φ.v, ψ.v)
		c := k.linear(pairing.U, pairing.V, k.w)
		direction := []formula{algebra.Sum(ψ.ℓ[0].Times(-n), c.Mul(φ.ℓ[0])), algebra.Sum(ψ.ℓ[1].Times(n), c.Mul(φ.ℓ[1]).Times(-1))}
		pairings, formulas = append(pairings, pairing), append(formulas, dot(ofU, direction), dot(ofV, direction))
	}
	if !k.F.Vanish(formulas...) {
		return rule.Broken("maps/pairing", "the map does not pair with the later ones as its vector does, to %v", pairings)
	}
	return nil
}
