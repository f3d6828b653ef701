package algebraic

import (
	"math/big"
	"math/rand/v2"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
)

// A residue is n modulo m, with 0 ≤ n < m.
type residue struct{ n, m integer.Int }

func modulo(n, m integer.Int) residue { return residue{n.Residue(m), m} }

func (x residue) of(n int64) residue    { return modulo(integer.New(n), x.m) }
func (x residue) Add(y residue) residue { return modulo(x.n.Add(y.n), x.m) }
func (x residue) Mul(y residue) residue { return modulo(x.n.Mul(y.n), x.m) }
func (x residue) Times(k int64) residue { return modulo(x.n.Mul(integer.New(k)), x.m) }
func (x residue) IsZero() bool          { return x.n.Is(0) }

func (x residue) Quo(y residue) residue {
	return x.Mul(residue{integer.FromBig(new(big.Int).ModInverse(y.n.Big(), x.m.Big())), x.m})
}

// least returns the integer of least size in the class.
func (x residue) least() Number {
	return Of(rational.FromInt(x.n.Sub(x.n.Round(x.m).Mul(x.m))))
}

// factorModulo factors a monic squarefree f over Z modulo a prime power of at least so many bits.
func factorModulo(f polynomial[Number], length int) []polynomial[residue] {
	image := func(m integer.Int) polynomial[residue] {
		return apply(f, func(c Number) residue { return modulo(c.q.Num(), m) })
	}
	var pieces []polynomial[residue] // the fewest that one of a few primes gives
	for p, tries := integer.New(101), 0; tries < len(f)/8+1; p = p.Add(integer.New(2)) {
		if p.Big().ProbablyPrime(0) && image(p).isSquarefree() {
			if found := factorPrime(image(p)); pieces == nil || len(found) < len(pieces) {
				pieces = found
			}
			tries++
		}
	}
	m := pieces[0][0].m
	for i, g := range pieces {
		// Newton's step, for g and for the inverse s of f/g modulo g, squares the modulus.
		cofactor, _ := image(m).divide(g)
		_, s := g.gcd(cofactor)
		for m := m; m.BitLen() < length; {
			m = m.Mul(m)
			lift := func(c residue) residue { return residue{c.n, m} }
			g, s = apply(g, lift), apply(s, lift)
			_, remainder := image(m).divide(g)
			g = g.plus(remainder.times(s).reduce(g, nil))
			cofactor, _ = image(m).divide(g)
			s = s.plus(s).minus(s.times(s).times(cofactor.reduce(g, nil))).reduce(g, nil)
		}
		pieces[i] = g
	}
	return pieces
}

// factorPrime factors a monic squarefree f modulo an odd prime p, as Cantor and Zassenhaus do.
func factorPrime(f polynomial[residue]) (pieces []polynomial[residue]) {
	p, random := f[0].m.Big(), rand.New(rand.NewPCG(1, 1))
	t := polynomial[residue]{f[0].of(0), f[0].of(1)}
	// split takes apart a product of factors of degree d, at each of which a^((pᵈ − 1)/2) is 1 for half of all a.
	var split func(g polynomial[residue], d int)
	split = func(g polynomial[residue], d int) {
		half := new(big.Int).Rsh(new(big.Int).Exp(p, big.NewInt(int64(d)), nil), 1)
		for g.degree() > d {
			a := apply(g[1:], func(c residue) residue { return c.of(random.Int64N(p.Int64())) })
			if h, _ := g.gcd(powerModulo(a, half, g).minus(t[1:])); h.degree() > 0 && h.degree() < g.degree() {
				split(h, d)
				g, _ = g.divide(h)
			}
		}
		pieces = append(pieces, g)
	}
	for d, frobenius := 1, t; 2*d <= f.degree(); d++ {
		frobenius = powerModulo(frobenius, p, f)
		if g, _ := f.gcd(frobenius.minus(t)); g.degree() > 0 {
			split(g, d)
			f, _ = f.divide(g)
		}
	}
	if f.degree() > 0 {
		pieces = append(pieces, f)
	}
	return pieces
}

func powerModulo(a polynomial[residue], n *big.Int, f polynomial[residue]) polynomial[residue] {
	power := polynomial[residue]{f[0].of(1)}
	for i := n.BitLen() - 1; i >= 0; i-- {
		if power = power.times(power).reduce(f, nil); n.Bit(i) == 1 {
			power = power.times(a).reduce(f, nil)
		}
	}
	return power
}
