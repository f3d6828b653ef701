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
// and that length, given the length a of some primitive vector. The bound grows
// by steps, so that the work depends on the class and not on how large a is.
func (l *Lattice) ShortestPrimitive(a exact.Int) (shortest []exact.Vector, least exact.Int) {
	s := search{Lattice: l, bound: exact.N(Hermite(l.discriminant))}
	s.visit = func(v exact.Vector, length exact.Int) {
		if l.Index(v).Is(1) {
			if length.Cmp(s.bound) < 0 {
				shortest, s.bound = nil, length
			}
			shortest = append(shortest, v)
		}
	}
	for len(shortest) == 0 {
		if s.bound = s.bound.Mul(exact.N(4)); s.bound.Cmp(a) > 0 {
			s.bound = a
		}
		s.outside(l.imprimitive())
	}
	return shortest, s.bound
}

// imprimitive returns an n such that the first n basis vectors span no primitive
// vector, though they may span very many short ones.
//
// A prime p divides the index of v exactly when v and Wv are dependent modulo p. If p
// divides Δ, then W has only one eigenvalue modulo p, so those v form a subgroup.
func (l *Lattice) imprimitive() (n int) {
	for common := exact.N(l.discriminant); n < 3; n++ {
		if common = common.GCD(l.Index(l.basis[n])); common.Is(1) {
			break
		}
	}
	return n
}
