package equation

import (
	"slices"

	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves/igusa"
)

// A polynomial over Q has its constant term first, and no leading 0.
type polynomial []rational.Q

func integral(coefficients ...int64) (f polynomial) {
	for _, c := range coefficients {
		f = append(f, rational.New(c))
	}
	return f
}

// plus returns f + g·h.
func (f polynomial) plus(g, h polynomial) polynomial {
	sum := slices.Clone(f)
	for len(sum) < len(g)+len(h)-1 {
		sum = append(sum, rational.New(0))
	}
	for i, a := range g {
		for j, b := range h {
			sum[i+j] = sum[i+j].Add(a.Mul(b))
		}
	}
	for len(sum) > 0 && sum[len(sum)-1].Sign() == 0 {
		sum = sum[:len(sum)-1]
	}
	return sum
}

func (f polynomial) times(g polynomial) polynomial { return polynomial{}.plus(f, g) }

func (f polynomial) gcd(g polynomial) polynomial {
	for ; len(g) > 0; f, g = g, f {
		for len(f) >= len(g) {
			term := append(integral(make([]int64, len(f)-len(g))...), f[len(f)-1].Quo(g[len(g)-1]).Times(-1))
			f = f.plus(term, g)
		}
	}
	return f
}

// dihedralInvariants returns u = pq and v = p³ + q³, if the curve is y² = x⁶ + px⁴ + qx² + 1
// for just one such pair. That sextic has the Igusa–Clebsch invariants
//
//	I₂ = −240 − 16u      I₆ = −119880 + 20664u + 424u² − 24u³ − (96 + 160u)·v
//	I₄ = 1620 − 504u + 4u² + 48v      I₁₀ = −64·(27 − 18u − u² + 4v)².
//
// So I₄/I₂² makes v a polynomial in u, and u is the common root of what I₆/I₂³ and I₁₀/I₂⁵ require.
func dihedralInvariants(g [3]rational.Q) (u, v rational.Q, ok bool) {
	want := igusa.FromCardonaQuer(g, rational.New(1).Over(8)).IgusaClebsch() // with I₂ = 1
	i2 := integral(-240, -16)
	square := i2.times(i2)
	cube := square.times(i2)
	vOfU := integral(-1620, 504, -4).plus(square, polynomial{want.I4}).times(polynomial{rational.New(1).Over(48)})
	sixth := integral(119880, -20664, -424, 24).plus(integral(96, 160), vOfU).plus(cube, polynomial{want.I6})
	root := integral(27, -18, -1).plus(integral(4), vOfU)
	tenth := root.times(root).plus(square.times(cube), polynomial{want.I10.Over(64)})
	common := tenth.gcd(sixth)
	if len(common) != 2 {
		return u, v, false
	}
	u, v = common[0].Quo(common[1]).Times(-1), rational.New(0)
	for _, c := range slices.Backward(vOfU) {
		v = v.Mul(u).Add(c)
	}
	return u, v, true
}
