package surfaces

import (
	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/short"
)

// lattice prepares the surface for searching.
func (s *Surface) lattice() *short.Lattice {
	half := s.E.Mul(s.W)
	return short.New(s.Order.Discriminant, half.Plus(exact.N(1), half.Transpose()), s.W)
}

// automorphisms establishes that the surface is reduced, and returns the order of its group.
//
// An isomorphic Surface is this one on another basis v, Wv, c₁, c₂. It has the same T.
// Its a is Q(v) for the primitive v, and the bases that start with v give each point of
// A·(b + aZ²) once for each proper automorph A of T, where b is that of any one of them
// (docs/believing/proofs.md). The bases that give this polarization are the automorphisms.
func (s *Surface) automorphisms(l *short.Lattice) (order int, failure *rule.Failure) {
	// The least a is the length of the shortest primitive vectors. The first basis vector has length s.a.
	shortest, a := l.ShortestPrimitive(s.a)
	turns, turn := automorphs(s.T)
	for _, v := range shortest {
		// As d = (T(b) + 1)/a, the least d belongs to the least points of b + aZ², and to their turns.
		for _, b := range smallest(s.T, s.residue(v), a) {
			d := value(s.T, b).Add(exact.N(1)).Div(a)
			for range turns {
				b = turn(b)
				other := polarization{a, d, b}
				switch other.compare(s.T, s.polarization) {
				case -1:
					return 0, rule.Broken("surface-forms/reduced", "%v is not reduced: it is isomorphic to the smaller %v", s.polarization, other)
				case 0:
					order += 2 // the search gave only one of ±v
				}
			}
		}
	}
	return order, nil
}

// residue returns, modulo Q(v), the b of a basis that starts with the primitive vector v.
// It follows the proof of the lemma on reduction.
func (s *Surface) residue(v exact.Vector) (b point) {
	// Z⁴ is Z[w] ⊕ 𝔱, where 𝔱 is the plane of T and w acts on it by V, the lower block of W. Write
	// v = (v₁, v₂), with v₁ = v[0] + v[1]·w and v₂ = (v[2], v[3]). The map δ(x) = v₁x₂ − x₁v₂ takes
	// Z⁴ onto 𝔱, with the kernel Zv + ZWv. These are its values on the basis.
	W, Wv := &s.W, s.W.Apply(&v)
	δ := [4]point{
		{v[2].Neg(), v[3].Neg()},                         // x = (1, 0): −v₂
		{Wv[2].Neg(), Wv[3].Neg()},                       // x = (w, 0): −V·v₂
		{v[0].Add(v[1].Mul(W[2][2])), v[1].Mul(W[3][2])}, // x = (0, (1, 0)): the first column of v[0] + v[1]·V
		{v[1].Mul(W[2][3]), v[0].Add(v[1].Mul(W[3][3]))}, // x = (0, (0, 1)): the second
	}
	// Modulo Q(v), b is defined by E(v, x) ≡ det(b, δ(x)). So e[i] ≡ det(b, δ[i]), for e = Eᵀv.
	transposed := s.E.Transpose()
	e := transposed.Apply(&v)
	// Any three points of a plane have det(δᵢ, δⱼ)·b = det(b, δⱼ)·δᵢ − det(b, δᵢ)·δⱼ, so that is
	// e[j]·δᵢ − e[i]·δⱼ. As δ is onto, the minors det(δᵢ, δⱼ) have gcd 1, and Bézout's identity gives b.
	var gcd, m, n exact.Int // of the minors so far; b holds gcd times the residue
	for i := range 4 {
		for j := 0; j < i && !gcd.Is(1); j++ {
			gcd, m, n = gcd.Bezout(det(δ[i], δ[j]))
			b = combine(m, b, n, combine(e[j], δ[i], e[i].Neg(), δ[j]))
		}
	}
	return b
}

// checkAutomorphisms establishes what the class says of a group that has the given order.
func (s *Surface) checkAutomorphisms(c *cert.Surface, order int) *rule.Failure {
	if c.AutomorphismOrder != order {
		return rule.Broken("surface-automorphisms/order", "automorphism_order is %d, but the group has order %d", c.AutomorphismOrder, order).At(c.Lines.AutomorphismOrder)
	}
	if (len(c.Automorphisms) > 0) != (c.Degree == 1) {
		return rule.Broken("surface-automorphisms/present", "automorphisms must be present exactly when the field of moduli has degree 1").At(c.Lines.ID)
	}
	seen := map[cert.Matrix4]bool{}
	for _, P := range c.Automorphisms {
		if seen[P] || !isomorphism(matrix(P), s.E, s.W, exact.N(1), s) {
			return rule.Broken("surface-automorphisms/member", "%v is not an automorphism, or is listed twice", P).At(c.Lines.Automorphisms)
		}
		seen[P] = true
	}
	if len(seen) > 0 && len(seen) != order {
		return rule.Broken("surface-automorphisms/complete", "the group has order %d, and the list has %d", order, len(seen)).At(c.Lines.Automorphisms)
	}
	return nil
}
