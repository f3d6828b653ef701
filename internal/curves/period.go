package curves

import (
	"math"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/surface"
)

// A periodMatrix is τ = X + iY, exactly: X = x/(2·det) and Y = y·√|Δ|/(2·det).
// Both list their entries 11, 12 and 22.
type periodMatrix struct {
	discriminant int
	x, y         [3]int64
	det          int64
}

// imaginaryPart returns Y.
func (tau periodMatrix) imaginaryPart() (y11, y12, y22 float64) {
	unit := math.Sqrt(float64(-tau.discriminant)) / float64(2*tau.det)
	return float64(tau.y[0]) * unit, float64(tau.y[1]) * unit, float64(tau.y[2]) * unit
}

// A symplecticBasis has the columns e₁, e₂ of Ω₁ and f₁, f₂ of Ω₂, and τ = Ω₁⁻¹Ω₂.
type symplecticBasis struct {
	e1, e2, f1, f2 surface.Vector
	tau            periodMatrix
}

// A torus is a polarized lattice, with the matrix S of its form Q(x + y) − Q(x) − Q(y).
type torus struct {
	surface.Lattice
	gram         surface.Matrix
	discriminant int
}

// siegelBases returns the symplectic bases whose τ lies in Siegel's closed
// fundamental domain.
//
// The matrix G of Q on e₁, e₂ has integer entries, and Y = G⁻¹·√|Δ|/2. So Ω₁ alone
// decides that det Y is greatest and that Y is reduced, and Ω₂ is left to bring X near 0.
func siegelBases(l surface.Lattice, discriminant int) (bases []symplecticBasis) {
	t := torus{l, l.Gram(), discriminant}
	for _, e := range t.firstHalves() {
		bases = append(bases, t.completions(e[0], e[1])...)
	}
	return bases
}

// firstHalves returns the Ω₁ with E(e₁, e₂) = 0 and 0 ≤ −2G₁₂ ≤ G₂₂ ≤ G₁₁ whose
// det G is least. In the fundamental domain Y₁₁ ≥ √3/2, whence G₁₁² ≤ 16|Δ|/27.
func (t *torus) firstHalves() (halves [][2]surface.Vector) {
	vectors := t.ShortVectors(integer.New(-16 * int64(t.discriminant) / 27).Sqrt().Int64())
	least := int64(math.MaxInt64)
	for _, e1 := range vectors {
		pairing := t.E.Row(e1)
		for _, e2 := range vectors {
			if pairing.Dot(e2) != 0 {
				continue
			}
			g11, g12, g22 := t.on(e1, e2)
			det := g11*g22 - g12*g12
			if g12 > 0 || -2*g12 > g22 || g22 > g11 || det > least {
				continue
			}
			if det < least {
				least, halves = det, nil
			}
			halves = append(halves, [2]surface.Vector{e1, e2})
		}
	}
	return halves
}

// on returns G.
func (t *torus) on(e1, e2 surface.Vector) (g11, g12, g22 int64) {
	s1, s2 := t.gram.Row(e1), t.gram.Row(e2)
	return s1.Dot(e1) / 2, s1.Dot(e2) / 2, s2.Dot(e2) / 2
}

// completions returns the symplectic bases that start with Ω₁ and have |Xᵢⱼ| ≤ 1/2.
// Any two differ by Ω₂ ↦ Ω₂ + Ω₁S, which adds the symmetric integer matrix S to X.
func (t *torus) completions(e1, e2 surface.Vector) (bases []symplecticBasis) {
	// Both gcds are 1: a plane of least determinant is a direct summand, and E is unimodular.
	z := surface.Identity()
	surface.Euclid(z[:], t.E.Row(e1))
	surface.Euclid(z[1:], t.E.Row(e2))
	f1 := z[0].Plus(-t.E.Row(e2).Dot(z[0]), z[1])
	f2 := z[1].Plus(t.E.Row(f1).Dot(z[1]), e1)

	tau := t.basis(e1, e2, f1, f2).tau
	for _, s11 := range shifts(tau.x[0], tau.det) {
		for _, s12 := range shifts(tau.x[1], tau.det) {
			for _, s22 := range shifts(tau.x[2], tau.det) {
				bases = append(bases, t.basis(e1, e2, f1.Plus(s11, e1).Plus(s12, e2), f2.Plus(s12, e1).Plus(s22, e2)))
			}
		}
	}
	return bases
}

// shifts returns the one or two integers s with |x/(2·det) + s| ≤ 1/2.
func shifts(x, det int64) []int64 {
	s := integer.Floor64(det-x, 2*det)
	if (det-x)%(2*det) == 0 {
		return []int64{s, s - 1}
	}
	return []int64{s}
}

// basis adds τ to a symplectic basis. As fⱼ = Σ τᵢⱼeᵢ, the matrix of the S(eᵢ, fⱼ) is 2GX.
func (t *torus) basis(e1, e2, f1, f2 surface.Vector) symplecticBasis {
	g11, g12, g22 := t.on(e1, e2)
	s1, s2 := t.gram.Row(e1), t.gram.Row(e2)
	first, second := s1.Times(g22).Plus(-g12, s2), s2.Times(g11).Plus(-g12, s1)
	return symplecticBasis{e1, e2, f1, f2, periodMatrix{
		discriminant: t.discriminant,
		x:            [3]int64{first.Dot(f1), first.Dot(f2), second.Dot(f2)},
		y:            [3]int64{g22, -g12, g11},
		det:          g11*g22 - g12*g12,
	}}
}
