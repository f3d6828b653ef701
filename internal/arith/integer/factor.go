package integer

import "math/big"

// A PrimePower is one factor of an integer.
type PrimePower struct{ Prime, Exponent int }

// Factor factors |x| ≠ 0 by trial division, so it suits only numbers whose
// prime factors are small. The primes increase.
func (x Int) Factor() []PrimePower {
	var factors []PrimePower
	rest := new(big.Int).Abs(x.Big())
	var prime, quotient, remainder big.Int
	for p := int64(2); rest.BitLen() > 1; p += 1 + p%2 {
		if rest.IsInt64() && p*p > rest.Int64() {
			p = rest.Int64()
		}
		exponent := 0
		for quotient.QuoRem(rest, prime.SetInt64(p), &remainder); remainder.Sign() == 0; quotient.QuoRem(rest, &prime, &remainder) {
			rest.Set(&quotient)
			exponent++
		}
		if exponent > 0 {
			factors = append(factors, PrimePower{int(p), exponent})
		}
	}
	return factors
}

// Squarefree returns the squarefree integer whose product with x ≠ 0 is a
// square. It relies on Factor.
func (x Int) Squarefree() Int {
	part := New(int64(x.Sign()))
	for _, f := range x.Factor() {
		if f.Exponent%2 == 1 {
			part = part.Mul(New(int64(f.Prime)))
		}
	}
	return part
}

// GCD returns the greatest common divisor of x and y, which is not negative.
func GCD(x, y Int) Int {
	if x.big != nil || y.big != nil {
		return FromBig(new(big.Int).GCD(nil, nil, x.Big(), y.Big()))
	}
	return Int{small: GCD64(x.small, y.small)}
}

// GCD64 is GCD for machine words above −2⁶³.
func GCD64(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// Inverse64 returns 1/a modulo the prime p < 2⁶², which does not divide a, in [0, p).
func Inverse64(a, p int64) int64 {
	u, v := int64(1), int64(0)
	for a, b := a%p+p, p; b != 0; {
		q := a / b
		a, b, u, v = b, a-q*b, v, u-q*v
	}
	return (u + p) % p
}

// Floor64 returns the floor of x/y, for y > 0.
func Floor64(x, y int64) int64 {
	if x < 0 {
		return (x - y + 1) / y
	}
	return x / y
}

// Sqrt returns ⌊√x⌋, for x ≥ 0.
func (x Int) Sqrt() Int { return FromBig(new(big.Int).Sqrt(x.Big())) }
