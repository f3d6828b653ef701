package quadratic

import (
	"math/bits"
	"slices"

	"cmsquares/internal/cert/parallel"
)

// GRHBound is Louboutin's bound, under GRH, on |Δ| for a class group of exponent at most 2.
const GRHBound = 20_000_000

// SearchExponentTwo returns the fundamental Δ with |Δ| ≤ bound whose class group
// has exponent at most 2, by increasing |Δ|. Up to GRHBound this is Table 1.
func SearchExponentTwo(bound int) []int {
	residues := []int{3, 4, 7, 8}
	found := slices.Concat(parallel.Map(len(residues), func(i int) (found []int) {
		for _, n := range sieve(residues[i], bound) {
			if hasExponentTwo(-n) && IsFundamental(-n) {
				found = append(found, -n)
			}
		}
		return found
	})...)
	slices.Sort(found)
	slices.Reverse(found)
	return found
}

func hasExponentTwo(discriminant int) bool {
	for f := range BinaryForms(discriminant) {
		if !f.ambiguous() {
			return false
		}
	}
	return true
}

// sievingPrimes leave a few hundred candidates up to GRHBound.
var sievingPrimes = []int{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61}

// sieve returns candidates for |Δ| among n = residue + 8i ≤ bound. If a prime p
// splits and 4p² < |Δ|, an ideal above p has order above 2, so n may be dropped.
// Bit j of word k stands for i = 64k + j.
func sieve(residue, bound int) (candidates []int) {
	patterns := make([][]uint64, len(sievingPrimes))
	for i, p := range sievingPrimes {
		patterns[i] = splitPattern(p, residue)
	}
	for k, first := uint32(0), residue; first <= bound; k, first = k+1, first+8*64 {
		alive := ^uint64(0)
		for i, p := range sievingPrimes {
			if alive == 0 || 4*p*p >= first {
				break
			}
			alive &^= patterns[i][k%uint32(p)]
		}
		for ; alive != 0; alive &= alive - 1 {
			if n := first + 8*bits.TrailingZeros64(alive); n <= bound {
				candidates = append(candidates, n)
			}
		}
	}
	return candidates
}

// splitPattern returns p words, one period, whose bits mark where p splits.
func splitPattern(p, residue int) []uint64 {
	words := make([]uint64, p)
	for start := range p {
		if splits(p, -(residue + 8*start)) {
			for i := start; i < 64*p; i += p {
				words[i/64] |= 1 << (i % 64)
			}
		}
	}
	return words
}

func splits(p, discriminant int) bool {
	if p == 2 {
		return discriminant&7 == 1
	}
	for x := 1; 2*x < p; x++ {
		if (x*x-discriminant)%p == 0 {
			return true
		}
	}
	return false
}
