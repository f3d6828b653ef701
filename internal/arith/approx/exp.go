package approx

import (
	"math"
	"math/big"
)

// Pi returns π, by the Chudnovskys' series, which gains 47 bits a term.
func Pi(prec int) Complex {
	const guard = 32
	term := new(big.Int).Lsh(big.NewInt(1), uint(prec+guard))
	sum := new(big.Int)
	for k := int64(0); term.Sign() != 0; k++ {
		sum.Add(sum, new(big.Int).Mul(term, big.NewInt(13591409+545140134*k)))
		term.Mul(term, big.NewInt(-(6*k+1)*(2*k+1)*(6*k+5)))
		term.Quo(term, big.NewInt((k+1)*(k+1)*(k+1)))
		term.Quo(term, big.NewInt(640320*640320*640320/24))
	}
	return Sqrt(10005, prec).Times(426880).overReal(sum, -prec-guard)
}

// Exp returns eᶻ, as a high power of the Taylor series at a small argument.
//
// The theta constants need a complex exponential, and bigfloat has only the real one.
// Taking the modulus from there would matter: BenchmarkExp shows that it alone costs
// several times all of this, which is a large part of the time for a curve.
func (z Complex) Exp() Complex {
	smallness := int(math.Sqrt(float64(z.prec))) // balances the terms against the squarings
	squarings := max(0, z.top()+smallness)
	prec := z.prec + squarings
	z.exp -= squarings

	sum := New(1, 0, prec)
	for k, term := int64(1), sum; !term.isZero() && term.prec > 0; k++ {
		term = term.Mul(z).Over(k)
		sum = sum.Add(term)
		term.prec = prec + term.top() // the bits of the term that reach the sum
	}
	for range squarings {
		sum = sum.Mul(sum)
	}
	return sum.WithPrecision(z.prec)
}
