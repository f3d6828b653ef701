package conic

import (
	"math/big"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/cert"
)

// Hilbert returns the symbol (a, b) of two integers other than 0, at a prime or at
// cert.Real: 1 if ax² + by² = z² has a point there, and otherwise −1. The formulas are
// in Serre, A Course in Arithmetic, chapter III.
func Hilbert(a, b integer.Int, place int64) int {
	if place == cert.Real {
		return max(a.Sign(), b.Sign())
	}
	alpha, unitA := a.Valuation(place)
	beta, unitB := b.Valuation(place)
	if place == 2 {
		u, v := int(unitA.Mod(8)), int(unitB.Mod(8))
		return 1 - 2*(((u-1)*(v-1)/4+alpha*(v*v-1)/8+beta*(u*u-1)/8)%2)
	}
	// The symbol is the quadratic character of (−1)^αβ·u^β·v^α.
	unit := integer.New(int64(1 - 2*(alpha*beta%2))).Mul(unitA.Pow(beta % 2)).Mul(unitB.Pow(alpha % 2))
	return big.Jacobi(unit.Big(), big.NewInt(place))
}

// Obstructions returns the places at which the conic has no point: cert.Real first, and
// then primes in increasing order. There is a rational point exactly if there are none.
func (c *Conic) Obstructions() (places []int64) {
	first := c.gram[0][0]
	if first.Is(0) {
		return nil
	}
	// With the leading minors m₁, m₂, m₃, the form is ⟨m₁, m₁m₂, m₂m₃⟩.
	a, b := c.gram.cofactor(2, 2).Neg(), first.Mul(c.gram.Det()).Neg()
	for _, place := range append([]int64{cert.Real}, c.primes...) {
		if Hilbert(a, b, place) < 0 {
			places = append(places, place)
		}
	}
	return places
}
