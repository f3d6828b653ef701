// Package inttest draws integers for property tests.
package inttest

import (
	"math/big"

	"pgregory.net/rapid"

	"cmsquares/internal/integer"
)

// NearBoundary draws integers of either sign, most of them next to 0 or to a
// power of 2 at which they, or their products, leave a machine word.
func NearBoundary() *rapid.Generator[integer.Int] {
	return rapid.Custom(func(t *rapid.T) integer.Int {
		n := big.NewInt(rapid.OneOf(rapid.Int64Range(-3, 3), rapid.Int64Range(-3, 3), rapid.Int64()).Draw(t, "offset"))
		if power := rapid.SampledFrom([]uint{0, 0, 30, 31, 32, 62, 63, 64, 128}).Draw(t, "power"); power > 0 {
			n.Add(n, new(big.Int).Lsh(big.NewInt(1), power))
		}
		if rapid.Bool().Draw(t, "negative") {
			n.Neg(n)
		}
		return integer.FromBig(n)
	})
}
