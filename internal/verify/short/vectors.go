package short

import "cmsquares/internal/verify/exact"

// Hermite returns μ = ⌊√(|Δ|/2)⌋. Every lattice has determinant (Δ/4)², and
// γ₄ = √2, so it has a vector v ≠ 0 with Q(v) ≤ μ.
func Hermite(discriminant int) (μ int) {
	for 2*(μ+1)*(μ+1) <= -discriminant {
		μ++
	}
	return μ
}

// Index returns the index of Zv + ZWv in the plane Kv ∩ Z⁴, which is the gcd of
// the minors of v and Wv. In O² it is the norm of the ideal (v₁, v₂). A vector is
// primitive if its index is 1.
func (l *Lattice) Index(v exact.Vector) (index exact.Int) {
	u := l.W.Apply(&v)
	for i := range 4 {
		for j := 0; j < i && !index.Is(1); j++ {
			index = index.GCD(v[i].Mul(u[j]).Sub(v[j].Mul(u[i])))
		}
	}
	return index
}

// Census returns Q(v) for one of each pair ±v ≠ 0 with Q(v) ≤ μ, and whether the lattice is decomposable.
//
// It is decomposable exactly when the polarization is unimodular on some plane
// Kv ∩ Z⁴, which says that Q(v) is the index of v. If so, a shortest vector lies
// in such a plane, and by Hermite's bound the search meets it.
func (l *Lattice) Census() (lengths []int, decomposable bool) {
	l.Search(exact.N(Hermite(l.discriminant)), func(v exact.Vector, length exact.Int) {
		lengths = append(lengths, int(length.Small))
		decomposable = decomposable || length.Cmp(l.Index(v)) == 0
	})
	return lengths, decomposable
}

// ShortestPrimitive returns the primitive vectors of least length, up to sign,
// and that length, given the length a of some primitive vector.
//
// Each round finds every primitive vector up to its bound. So the first round that finds
// any has all the shortest, and at the latest that is the round with the bound a. The bound
// grows by steps, so that the work depends on the class and not on how large a is.
func (l *Lattice) ShortestPrimitive(a exact.Int) (shortest []exact.Vector, least exact.Int) {
	for bound := exact.N(Hermite(l.discriminant)); len(shortest) == 0; {
		if bound = bound.Mul(exact.N(4)); bound.Cmp(a) > 0 {
			bound = a
		}
		least = bound
		l.searchOutside(l.imprimitive(), bound, func(v exact.Vector, length exact.Int) {
			if length.Cmp(least) > 0 || !l.Index(v).Is(1) {
				return
			}
			if length.Cmp(least) < 0 {
				shortest, least = nil, length
			}
			shortest = append(shortest, v)
		})
	}
	return shortest, least
}

// imprimitive returns an n such that the first n basis vectors span no primitive
// vector. They may span very many short ones, so a search for primitive vectors leaves that span out.
//
// A prime p divides the index of v exactly when v and Wv are dependent modulo p. If p
// divides Δ, then W has only one eigenvalue modulo p, so those v form a subgroup.
// Hence a prime that divides Δ and the index of each of the n vectors divides every index in their span.
func (l *Lattice) imprimitive() (n int) {
	for common := exact.N(l.discriminant); n < 3; n++ {
		if common = common.GCD(l.Index(l.basis[n])); common.Is(1) {
			break
		}
	}
	return n
}
