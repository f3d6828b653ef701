package export

import (
	"math/big"

	"cmsquares/internal/cert"
)

func mappedValue(c cert.MappedCurve) value {
	curve := record{
		{"T", leaves(c.T[:])}, {"polarization", polarizationValue(c.Polarization)}, {"invariants", leaves(c.Invariants[:])},
		{"model", record{{"field", c.Model.Field}, {"f", leaves(c.Model.F)}}}, {"number_field", leaves(c.NumberField)}, {"w", leaves(c.W)},
	}
	if len(c.ModelW) > 0 {
		curve = append(curve, entry{"model_w", leaves(c.ModelW)})
	}
	return append(curve, entry{"elliptic_curve", algebraics(c.EllipticCurve[:])}, entry{"maps", each(c.Maps, mapValue)})
}

func mapValue(φ cert.Map) value {
	return record{
		{"vector", leaves(φ.Vector[:])}, {"differential", algebraics(φ.Differential[:])},
		{"numerator", algebraics(φ.Numerator)}, {"denominator", algebraics(φ.Denominator)},
	}
}

func algebraics(elements []cert.Algebraic) list {
	return each(elements, func(x cert.Algebraic) value { return leaves(x) })
}

// fieldOf returns the field of a model, which is an int for surfaces and a cert.Int for maps.
func fieldOf(δ any) cert.Int {
	if small, ok := δ.(int); ok {
		return cert.Int{Small: int64(small)}
	}
	return δ.(cert.Int)
}

// minimal returns the coefficients of the polynomial of the w of discriminant δ.
func minimal(δ cert.Int) list {
	t := int64(δ.ToBig().Bit(0))
	norm := new(big.Int).Sub(big.NewInt(t), δ.ToBig())
	if norm.Quo(norm, big.NewInt(4)).IsInt64() {
		return list{norm.Int64(), -t, 1}
	}
	return list{cert.FromBig(norm), -t, 1}
}
