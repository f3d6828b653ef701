package curves

import "cmsquares/internal/arith/rational"

// Parameters returns the one or two rational z, if there are any, for which a curve
// with the invariants g can be y² = x⁵ + √z·x³ + x, given 8 automorphisms, or
// y² = x⁶ + √z·x³ + 1, given 12.
func Parameters(automorphisms int, g [3]rational.Q) []rational.Q {
	return families[automorphisms].parameters(g)
}
