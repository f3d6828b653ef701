package approx

import "math/big"

// leap is the number of bits in a partial quotient that chance does not explain.
const leap = 48

// CommonFractions recognises the real numbers xs[i]/2^places, which were computed with
// prec bits, as fractions with one denominator. It needs no bound on that, and fails
// if the bits do not suffice. It assumes that at most half of them are wrong.
func CommonFractions(xs []*big.Int, places, prec int) (numerators []*big.Int, denominator *big.Int, ok bool) {
	if places < leap {
		return nil, nil, false
	}
	denominator = big.NewInt(1)
	numerators, before := make([]*big.Int, len(xs)), make([]*big.Int, len(xs))
	var multiple big.Int
	for i, x := range xs {
		q := furtherDenominator(multiple.Mul(x, denominator), places, denominator.BitLen(), prec/2)
		if q == nil {
			return nil, nil, false
		}
		if q.BitLen() > 1 {
			denominator = new(big.Int).Mul(denominator, q)
			multiple.Mul(x, denominator)
		}
		numerators[i], before[i] = nearest(&multiple, places), denominator
	}
	for i, d := range before {
		if d != denominator {
			numerators[i].Mul(numerators[i], multiple.Quo(denominator, d))
		}
	}
	return numerators, denominator, true
}

// nearest returns the integer nearest to x/2^places.
func nearest(x *big.Int, places int) *big.Int {
	n := new(big.Int).Rsh(x, uint(places-1))
	return n.Rsh(n.Add(n, big.NewInt(1)), 1)
}

// furtherDenominator returns the denominator q of the first convergent of x/2^places that a
// leap follows, or nil. The last spent bits of x say nothing, and noise more may be wrong.
func furtherDenominator(x *big.Int, places, spent, noise int) *big.Int {
	b := nearest(x, places)
	b.Abs(b.Sub(x, b.Lsh(b, uint(places))))
	a, q, previous := new(big.Int).Lsh(big.NewInt(1), uint(places)), big.NewInt(1), new(big.Int)
	quotient, remainder := new(big.Int), new(big.Int)
	// b is the distance from q·x to a multiple of 2^places.
	for 2*q.BitLen()+spent+leap <= places {
		if b.BitLen()+q.BitLen()+leap <= places && b.BitLen() <= q.BitLen()+spent+noise {
			return q
		}
		quotient.QuoRem(a, b, remainder)
		previous.Add(previous, a.Mul(quotient, q))
		q, previous = previous, q
		a, b, remainder = b, remainder, a
	}
	return nil
}
