package integer

import "math"

// A PrimePower is one factor of an integer.
type PrimePower struct{ Prime, Exponent int }

// Factor factors |x| ≠ 0 by trial division, so it suits only numbers whose
// prime factors are small. The primes increase.
func (x Int) Factor() []PrimePower {
	var factors []PrimePower
	x = x.Abs()
	for p := New(2); !x.Is(1); p = p.Add(New(1)) {
		if p.Mul(p).Cmp(x) > 0 {
			p = x
		}
		exponent := 0
		for q := x.Div(p); q.Mul(p).Cmp(x) == 0; q = x.Div(p) {
			x = q
			exponent++
		}
		if exponent > 0 {
			factors = append(factors, PrimePower{int(p.Int64()), exponent})
		}
	}
	return factors
}

// Squarefree returns the squarefree integer whose quotient by x ≠ 0 is a
// rational square. It relies on Factor.
func (x Int) Squarefree() Int {
	part := New(int64(x.Sign()))
	for _, f := range x.Factor() {
		if f.Exponent%2 == 1 {
			part = part.Mul(New(int64(f.Prime)))
		}
	}
	return part
}

// GCD returns the greatest common divisor of a, b ≥ 0.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Sqrt returns ⌊√n⌋ for 0 ≤ n < 2⁵², where floating point gives it exactly.
func Sqrt(n int64) int64 { return int64(math.Sqrt(float64(n))) }
