package diff

import (
	"crypto/sha256"
	"fmt"
	"math/big"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/maps"
)

// mapFacts says which curve belongs to each surface. All the rest of an entry is one witness.
func mapFacts(m *cert.Maps) (facts []*fact) {
	for _, c := range m.Curves {
		name := "curve " + report.SurfaceName(cert.Surface{T: c.T, Polarization: c.Polarization})
		facts = append(facts, &fact{name: name, parts: func() []*fact {
			return append(invariantFacts(c.Invariants), mapsWitness(m.Discriminant, c))
		}})
	}
	return facts
}

// mapsWitness sums up the model, the number field, the elliptic curve and the maps, which may fill pages.
func mapsWitness(discriminant int, c cert.MappedCurve) *fact {
	var degrees []int
	for _, φ := range c.Maps {
		degrees = append(degrees, len(φ.Numerator)-1)
	}
	bare := c
	bare.Invariants = [3]*big.Rat{new(big.Rat), new(big.Rat), new(big.Rat)} // they are facts of their own
	hash := sha256.Sum256(bare.Append(nil))
	return &fact{
		name:    "maps",
		value:   fmt.Sprintf("{degrees = %s, field of degree %d, hash = %.8x}", commas(degrees), len(c.NumberField)-1, hash),
		context: string(hash[:]),
		holds: func() bool {
			proved, _ := maps.Prove(&cert.Maps{Discriminant: discriminant}, slices.Values([]cert.MappedCurve{c}))
			return proved != nil
		},
	}
}
