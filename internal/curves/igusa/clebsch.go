// Package igusa computes the invariants of a genus-2 curve y² = f(x), exactly or
// in floating point: those of Clebsch, of Igusa, and of Cardona and Quer (§4.1 of
// the paper), and Mestre's conic. It follows Mestre, Construction de courbes de
// genre 2 à partir de leurs modules, §1.
package igusa

// A Number is an immutable element of a field of characteristic 0.
type Number[T any] interface {
	Add(T) T
	Sub(T) T
	Mul(T) T
	Quo(T) T
	Times(int64) T
	Over(int64) T
}

// Clebsch holds Clebsch's invariants, of degrees 2, 4, 6 and 10.
type Clebsch[T Number[T]] struct{ A, B, C, D T }

// OfSextic returns the invariants of f = Σ f[i]·xⁱ.
func OfSextic[T Number[T]](sextic [7]T) Clebsch[T] {
	f := sextic[:]
	i := transvectant(f, f, 4)
	delta := transvectant(i, i, 2)
	y1 := transvectant(f, i, 4)
	y3 := transvectant(i, transvectant(i, y1, 2), 2)
	return Clebsch[T]{
		A: transvectant(f, f, 6)[0],
		B: transvectant(i, i, 4)[0],
		C: transvectant(i, delta, 4)[0],
		D: transvectant(y3, y1, 2)[0],
	}
}

// transvectant returns (f, g)ₖ for binary forms given by their coefficients.
func transvectant[T Number[T]](f, g []T, k int) []T {
	m, n := len(f)-1, len(g)-1
	h := make([]T, m+n-2*k+1)
	for degree := range h {
		sum := f[0].Times(0)
		for i := max(0, degree+k-n); i <= min(m, degree+k); i++ {
			j := degree + k - i
			var weight int64
			for r, binomial := 0, int64(1); r <= k; r++ {
				weight += binomial * falling(i, k-r) * falling(m-i, r) * falling(j, r) * falling(n-j, k-r)
				binomial = -binomial * int64(k-r) / int64(r+1)
			}
			if weight != 0 {
				sum = sum.Add(f[i].Mul(g[j]).Times(weight))
			}
		}
		h[degree] = sum.Over(falling(m, k) * falling(n, k))
	}
	return h
}

// falling returns n(n−1)⋯(n−k+1).
func falling(n, k int) int64 {
	product := int64(1)
	for i := range k {
		product *= int64(n - i)
	}
	return product
}
