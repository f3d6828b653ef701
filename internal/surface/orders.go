package surface

import (
	"maps"
	"slices"

	"cmsquares/internal/arith/quadratic"
)

// WatkinsBound is the greatest |Δ| of a field of class number 1, 2 or 4 (Watkins,
// Class numbers of imaginary quadratic fields, Math. Comp. 73 (2004), 907–938).
const WatkinsBound = 1555

// Candidates returns, by increasing |D|, the orders that can be the centre of a surface
// with field of moduli Q. Their class group is 1, C₂, C₃, C₄, C₆ or C₂ × C₂, which is to say
// that h is 1, 2, 3, 4 or 6, and that of their field has exponent at most 2.
func Candidates() []int {
	found := map[int]bool{}
	// By the class number formula, the order of index p in that of D has h·(p − (D/p))/u
	// classes, where u counts the units up to sign. So h only gains factors, and p − 1 ≤ 6u.
	var descend func(d, h int)
	descend = func(d, h int) {
		if h > 6 || h == 5 || found[d] {
			return
		}
		found[d] = true
		u := len(quadratic.NewOrder(d).Units) / 2
		for _, p := range []int{2, 3, 5, 7, 11, 13, 17, 19} {
			descend(d*p*p, h*(p-kronecker(d, p))/u)
		}
	}
	for _, d := range quadratic.SearchExponentTwo(WatkinsBound) {
		descend(d, len(quadratic.PrimitiveForms(d)))
	}
	return slices.SortedFunc(maps.Keys(found), func(c, d int) int { return d - c })
}

// kronecker returns (D/p) for a prime p: one less than the roots of w's polynomial modulo p.
func kronecker(d, p int) int {
	norm, symbol := quadratic.Principal(int64(d)), -1
	for x := range int64(p) {
		if norm.At(x, 1)%int64(p) == 0 {
			symbol++
		}
	}
	return symbol
}
