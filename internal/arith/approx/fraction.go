package approx

import "math/big"

// margin is the number of bits by which a recognised fraction must be closer
// than chance would make it.
const margin = 32

// FractionBits returns the bits after the point that Fraction needs in z.
func FractionBits(denominatorBits int) int { return 2*denominatorBits + margin }

// Fraction returns the fraction with a denominator of at most denominatorBits
// bits that agrees with z to FractionBits places, if there is one. It is the
// last convergent of Re z with such a denominator.
func (z Complex) Fraction(denominatorBits int) (*big.Rat, bool) {
	places := FractionBits(denominatorBits)
	if z.top()-z.prec > -places {
		return nil, false
	}
	re, im := shift(new(big.Int), &z.re, z.exp+places), shift(new(big.Int), &z.im, z.exp+places)
	a, b := new(big.Int).Set(re), new(big.Int).Lsh(big.NewInt(1), uint(places))
	q, previous := big.NewInt(0), big.NewInt(1)
	var quotient, remainder big.Int
	for b.Sign() != 0 {
		quotient.DivMod(a, b, &remainder)
		if previous.Add(previous, a.Mul(&quotient, q)); previous.BitLen() > denominatorBits {
			break
		}
		q, previous = previous, q
		a, b = b, a.Set(&remainder)
	}
	// b is |q·Re z − p| for the convergent p/q, in units of the last place.
	if b.Cmp(a.Lsh(q, 1)) > 0 || im.BitLen() > 1 {
		return nil, false
	}
	p := new(big.Int).Mul(re, q)
	p.Rsh(p, uint(places-1)).Add(p, big.NewInt(1)).Rsh(p, 1)
	return new(big.Rat).SetFrac(p, q), true
}
