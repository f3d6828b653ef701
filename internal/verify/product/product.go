// Package product computes the integer R of the product formula of docs/believing/proofs.md,
// and holds it against the proved invariants of one curve. §4.1 of the paper asks
// for such a formula. It is proved here curve by curve, and not in general.
package product

import (
	"maps"
	"slices"

	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/forms"
)

// A Surface is given by a reduced binary form T = (Alpha, Beta, Gamma) of a fundamental
// discriminant Δ, and by a, d > 0 and b = (X, Y) with ad − T(b) = 1. For a form
// [[a, b], [b̄, d]] of the paper, T is the norm and b = X + Y·w.
type Surface struct{ Alpha, Beta, Gamma, A, D, X, Y exact.Int }

// A Product is the product of the contributions of all H, as prime powers.
type Product struct{ Factors []Factor }

// A Factor is the power of one prime, with the values of n that bring it in, in increasing order.
type Factor struct {
	Prime, Exponent int
	N               []int
}

// OfForm returns the product for a form of the paper.
func OfForm(f forms.Form) *Product {
	w := f.B.Order.Element(exact.N(0), exact.N(1))
	return New(f.B.Order.Discriminant, Surface{exact.N(1), w.Trace(), w.Norm(), f.A, f.D, f.B.U, f.B.V})
}

// New returns the product for a surface that has been proved reduced, so that a is small.
func New(Δ int, s Surface) *Product {
	count, factors := s.determinants(Δ), map[int]Factor{}
	for _, n := range slices.Sorted(maps.Keys(count)) {
		if p, exponent := contribution(Δ, s.Alpha, n); exponent > 0 {
			factors[p] = Factor{p, factors[p].Exponent + count[n]*exponent, append(factors[p].N, n)}
		}
	}
	return &Product{slices.SortedFunc(maps.Values(factors), func(f, g Factor) int { return f.Prime - g.Prime })}
}

// determinants counts, for each n > 0, the integers 0 < n₁ < a and n₂, and the κ in Z², with
//
//	d·n₁ + a·n₂ − det(b, κ) = 1   and   n = |Δ|·n₁n₂ − T(κ).
//
// With c = √Δ·b these give a²n = |Δ|·n₁(a − n₁) − T(aκ − n₁c). So n ≤ |Δ|/4 and
// T(κ − n₁c/a) < |Δ|/4, which keeps κ within √γ and √α of n₁c/a in its two coordinates.
func (s Surface) determinants(Δ int) map[int]int {
	one, count := exact.N(1), map[int]int{}
	cx := s.Beta.Mul(s.X).Add(s.Gamma.Add(s.Gamma).Mul(s.Y)).Neg()
	cy := s.Alpha.Add(s.Alpha).Mul(s.X).Add(s.Beta.Mul(s.Y))
	xs, ys := offsets(s.Gamma), offsets(s.Alpha)
	for n1 := one; n1.Cmp(s.A) < 0; n1 = n1.Add(one) {
		x0, y0, rest := n1.Mul(cx).Div(s.A), n1.Mul(cy).Div(s.A), one.Sub(s.D.Mul(n1))
		for _, dy := range ys {
			for _, dx := range xs {
				x, y := x0.Add(dx), y0.Add(dy)
				an2 := rest.Add(s.X.Mul(y)).Sub(s.Y.Mul(x))
				if !an2.Mod(s.A).Is(0) {
					continue
				}
				Tκ := s.Alpha.Mul(x).Add(s.Beta.Mul(y)).Mul(x).Add(s.Gamma.Mul(y).Mul(y))
				if n := exact.N(-Δ).Mul(n1).Mul(an2.Div(s.A)).Sub(Tκ); n.Sign() > 0 {
					count[int(n.Small)]++
				}
			}
		}
	}
	return count
}

// offsets returns −k and k + 1 for each k ≥ 0 with k² < m. Added to ⌊t⌋, they give
// every integer that is nearer to t than √m.
func offsets(m exact.Int) (list []exact.Int) {
	for k := 0; exact.N(k*k).Cmp(m) < 0; k++ {
		list = append(list, exact.N(-k), exact.N(k+1))
	}
	return list
}

// contribution returns the prime power that an H with this n contributes. If p is the only prime
// with (−αn, Δ)ₚ = −1, it is p to the power 2ˢ·i(n/pᵉ)·(ordₚ n + e), where e is 1 for inert p and 0
// for ramified p, s primes divide both n and Δ, and i counts ideals by norm. Otherwise it is 1.
func contribution(Δ int, α exact.Int, n int) (p, exponent int) {
	var obstructed []int
	twoToS := 1
	// At any other prime the symbol is 1: it is unramified, and if it divides α it splits.
	for _, p := range slices.Compact(slices.Sorted(slices.Values(append(exact.Primes(n), exact.Primes(-Δ)...)))) {
		if exact.Hilbert(α.Mul(exact.N(-n)), exact.N(Δ), p) < 0 {
			obstructed = append(obstructed, p)
		}
		if n%p == 0 && Δ%p == 0 {
			twoToS *= 2
		}
	}
	if len(obstructed) != 1 {
		return 0, 0
	}
	p = obstructed[0]
	order, _ := exact.N(n).Valuation(p)
	if Δ%p != 0 {
		n, order = n/p, order+1
	}
	return p, twoToS * idealsOfNorm(Δ, n) * order
}

// idealsOfNorm returns i(n) = Σ_{e | n} (Δ/e).
func idealsOfNorm(Δ, n int) (count int) {
	for e := 1; e <= n; e++ {
		if n%e == 0 {
			count += exact.Kronecker(Δ, e)
		}
	}
	return count
}
