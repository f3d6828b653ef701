package invariants

import "cmsquares/internal/verify/exact"

// transvectant returns the k-th transvectant of two binary forms of degrees m
// and n, given by their coefficients of xⁱ:
//
//	(f, g)ₖ = (m−k)!(n−k)!/(m!n!) · Σₜ (−1)ᵗ C(k,t) · ∂ᵏf/∂xᵏ⁻ᵗ∂yᵗ · ∂ᵏg/∂xᵗ∂yᵏ⁻ᵗ.
func transvectant[T exact.Number[T]](f, g []T, k int) []T {
	m, n := len(f)-1, len(g)-1
	h := make([]T, m+n-2*k+1)
	for e := range h {
		h[e] = f[0].Scale(0, 1)
		for i := max(0, e+k-n); i <= min(m, e+k); i++ {
			j, c, sign := e+k-i, int64(0), int64(1)
			for t := range k + 1 {
				c += sign * falling(k, t) / falling(t, t) * falling(i, k-t) * falling(m-i, t) * falling(j, t) * falling(n-j, k-t)
				sign = -sign
			}
			h[e] = h[e].Add(f[i].Mul(g[j]).Scale(c, falling(m, k)*falling(n, k)))
		}
	}
	return h
}

// falling returns n(n−1)…(n−k+1). Here n ≤ 6.
func falling(n, k int) int64 {
	if k == 0 {
		return 1
	}
	return int64(n) * falling(n-1, k-1)
}

// Clebsch holds Clebsch's invariants of a sextic, of degrees 2, 4, 6 and 10.
type Clebsch[T exact.Number[T]] struct{ A, B, C, D T }

// NewClebsch returns the invariants of Σ f[i] xⁱ as a binary sextic.
func NewClebsch[T exact.Number[T]](f [7]T) Clebsch[T] {
	i := transvectant(f[:], f[:], 4)
	y1 := transvectant(f[:], i, 4)
	y3 := transvectant(i, transvectant(i, y1, 2), 2)
	return Clebsch[T]{
		A: transvectant(f[:], f[:], 6)[0],
		B: transvectant(i, i, 4)[0],
		C: transvectant(i, transvectant(i, i, 2), 4)[0],
		D: transvectant(y3, y1, 2)[0],
	}
}

// Igusa returns J₂, J₄, J₆ and J₁₀, by way of the Igusa–Clebsch invariants.
func (c Clebsch[T]) Igusa() (j2, j4, j6, j10 T) {
	A, B, C, D, term, sum := c.A, c.B, c.C, c.D, exact.Term[T], exact.Sum[T]
	i2 := term(-120, A)
	i4 := sum(term(-720, A, A), term(6750, B))
	i6 := sum(term(8640, A, A, A), term(-108000, A, B), term(202500, C))
	i10 := sum(term(-62208, A, A, A, A, A), term(972000, A, A, A, B), term(1620000, A, A, C),
		term(-3037500, A, B, B), term(-6075000, B, C), term(-4556250, D))
	j2 = i2.Scale(1, 8)
	j4 = sum(term(4, j2, j2), term(-1, i4)).Scale(1, 96)
	j6 = sum(term(8, j2, j2, j2), term(-160, j2, j4), term(-1, i6)).Scale(1, 576)
	return j2, j4, j6, i10.Scale(1, 4096)
}

// A Scalar is a Number that can be divided by: a fraction or a ball.
type Scalar[T any] interface {
	exact.Number[T]
	Inv() (T, bool)
}

// CardonaQuer returns (J₂⁵, J₂³J₄, J₂²J₆)/J₁₀ for y² = Σ f[i] xⁱ, or false if
// J₁₀, a multiple of the discriminant of the sextic, is not seen to be nonzero.
// Where J₂ ≠ 0, the triple determines the curve over C.
func CardonaQuer[T Scalar[T]](f [7]T) (g [3]T, ok bool) {
	j2, j4, j6, j10 := NewClebsch(f).Igusa()
	inverse, ok := j10.Inv()
	if !ok {
		return g, false
	}
	common := inverse.Mul(j2).Mul(j2)
	return [3]T{common.Mul(j2).Mul(j2).Mul(j2), common.Mul(j2).Mul(j4), common.Mul(j6)}, true
}
