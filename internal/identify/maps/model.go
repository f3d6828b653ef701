package maps

import (
	"math/big"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cert"
	"cmsquares/internal/identify"
)

// A surd is u + v·√radicand.
type surd = [2]*big.Rat

// radicalIn returns the discriminant that a certificate gives for Q(√radicand), and the u and v
// with √radicand = u + v·w.
func radicalIn(radicand *big.Int) (field *big.Int, u, v int64) {
	if radicand.Bit(1) == 1 { // 2 or 3 modulo 4
		return new(big.Int).Lsh(radicand, 2), 0, 1
	}
	return radicand, -int64(radicand.Bit(0)), 2
}

// completedSquare returns f + h²/4, of its true degree.
func completedSquare(e identify.Equation) [][2]rational.Q {
	sum := make([][2]rational.Q, max(len(e.F), 2*len(e.H)))
	exact := func(c surd) (u, v rational.Q) { return rational.FromRat(c[0]), rational.FromRat(c[1]) }
	for i := range sum {
		if sum[i] = [2]rational.Q{rational.New(0), rational.New(0)}; i < len(e.F) {
			sum[i][0], sum[i][1] = exact(e.F[i])
		}
	}
	for i, x := range e.H {
		for k, y := range e.H {
			a, b := exact(x)
			c, d := exact(y)
			sum[i+k][0] = sum[i+k][0].Add(a.Mul(c).Add(b.Mul(d).MulInt(integer.FromBig(e.Radicand))).Over(4))
			sum[i+k][1] = sum[i+k][1].Add(a.Mul(d).Add(b.Mul(c)).Over(4))
		}
	}
	for n := len(sum) - 1; sum[n][0].Sign() == 0 && sum[n][1].Sign() == 0; n-- {
		sum = sum[:n]
	}
	return sum
}

// integralModel returns scale²·(f + h²/4), for an integer scale that clears the denominators.
func integralModel(e identify.Equation) (cert.MappedModel, integer.Int) {
	field, u, v := radicalIn(e.Radicand)
	f, denominator := completedSquare(e), integer.New(1)
	for i, c := range f {
		f[i] = [2]rational.Q{c[0].Add(c[1].Times(u)), c[1].Times(v)}
		for _, x := range f[i] {
			denominator = denominator.Mul(x.MulInt(denominator).Denom())
		}
	}
	scale := rootOfMultiple(denominator)
	model := cert.MappedModel{Field: cert.FromBig(field)}
	cleared := func(x rational.Q) cert.Int { return cert.FromBig(x.MulInt(scale.Mul(scale)).Num().Big()) }
	for _, c := range f {
		model.F = append(model.F, cert.Element{U: cleared(c[0]), V: cleared(c[1])})
	}
	return model, scale
}

// rootOfMultiple returns a small number whose square n > 0 divides.
func rootOfMultiple(n integer.Int) integer.Int {
	smooth := n.SmoothRoot()
	rest := n.DivExact(smooth.Mul(smooth))
	_, rough := rest.SmallPrimes()
	if root := rough.Sqrt(); root.Mul(root).Cmp(rough) == 0 {
		rest = rest.DivExact(root)
	}
	return smooth.Mul(rest)
}
