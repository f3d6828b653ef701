package conjugates

import (
	"cmp"
	"slices"

	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/ideals"
)

// A character is the genus character of a factorisation Δ = d·(Δ/d) into
// discriminants. An ideal fixes √d and √(Δ/d) exactly when its value is 1.
type character struct {
	d      int   // a factor that is odd
	root   int   // the squarefree part of the factor that is positive
	values []int // at each ideal
}

// genusCharacters returns every genus character, by increasing root. For odd Δ
// both factors are odd, so each comes twice, which does no harm.
func genusCharacters(discriminant int, list []ideals.Ideal) []character {
	characters := []character{{d: 1, root: 1, values: slices.Repeat([]int{1}, len(list))}}
	for _, p := range exact.Primes(-discriminant) {
		if p == 2 {
			continue
		}
		prime := p * exact.Kronecker(-1, p) // the prime discriminant ±p
		for _, χ := range characters {
			product := character{d: χ.d * prime}
			product.root = exact.Squarefree(max(product.d, discriminant/product.d))
			for i, a := range list {
				// A and C are norms of ideals in the class, and p does not divide both.
				value := cmp.Or(exact.Kronecker(prime, a.Class.A), exact.Kronecker(prime, a.Class.C))
				product.values = append(product.values, χ.values[i]*value)
			}
			characters = append(characters, product)
		}
	}
	slices.SortFunc(characters, func(χ, ψ character) int { return χ.root - ψ.root })
	return characters
}

// squareRoots returns the canonical basis, up to squares, of the roots whose
// character is trivial on the given ideals.
func squareRoots(characters []character, stabiliser []int) (basis []int) {
	span := []int{1}
	for _, χ := range characters {
		moved := slices.ContainsFunc(stabiliser, func(i int) bool { return χ.values[i] != 1 })
		if moved || slices.Contains(span, χ.root) {
			continue
		}
		basis = append(basis, χ.root)
		for _, r := range span {
			g := int(exact.N(r).GCD(exact.N(χ.root)).Small)
			span = append(span, (r/g)*(χ.root/g))
		}
	}
	return basis
}
