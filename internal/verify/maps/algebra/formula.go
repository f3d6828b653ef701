// Package algebra proves identities between polynomials in x over a ring F = Q[t]/(m),
// where m is monic of degree d, and need not be irreducible.
//
// A formula is never expanded. As it is put together, it gets bounds on its degrees, its
// denominator and its size. Then it is evaluated modulo primes, until the bounds show that
// it is 0. Nothing is left to chance: an integer with a divisor above its bound is 0.
//
// Size is measured by ‖Σ cᵢⱼ xⁱtʲ‖ = Σ |cᵢⱼ| ρʲ, for a ρ ≥ 1 with ρᵈ ≥ Σ_{j<d} |mⱼ| ρʲ.
// So ‖PQ‖ ≤ ‖P‖·‖Q‖, and to replace tᵈ by tᵈ − m makes nothing larger.
package algebra

import (
	"math/big"
	"math/bits"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
)

// A Ring is F. It and its formulas are for one goroutine.
type Ring struct {
	One  *Formula
	d    int
	logρ int64
	top  *Formula // tᵈ − m
	budget
}

// A Formula is a polynomial P in Q[x, t], and stands for its image in F[x].
type Formula struct {
	ring        *Ring
	inX, inT    int       // P has at most these degrees
	size        int64     // ‖P‖ ≤ 2^size
	denominator exact.Int // times P, it has integer coefficients

	// P is one of these three.
	constant     []*big.Rat    // Σ constant[j]·tʲ
	coefficients []*Formula    // Σ coefficients[i]·xⁱ
	pairs        [][2]*Formula // the sum of their products

	// What its last evaluation left.
	modulus      *modulus
	x            uint64
	value, table []uint64
}

// NewRing returns Q[t]/(m), for a monic m of degree 1 to cert.MaxFieldDegree.
func NewRing(m []*big.Rat) *Ring {
	r := &Ring{d: len(m) - 1}
	r.Earn(m...)
	var top []*big.Rat
	for j, c := range m[:r.d] { // |mⱼ| ≤ (ρ/2)ᵈ⁻ʲ, and 1/2 + 1/4 + … < 1
		r.logρ = max(r.logρ, 1+(size(c)+int64(r.d-j-1))/int64(r.d-j))
		top = append(top, new(big.Rat).Neg(c))
	}
	r.One, r.top = r.Int(exact.N(1)), r.Element(top...)
	return r
}

// size returns a k ≥ 0 with |c| ≤ 2ᵏ.
func size(c *big.Rat) int64 { return int64(max(0, c.Num().BitLen()-c.Denom().BitLen()+1)) }

// log returns the least k with n ≤ 2ᵏ, for n ≥ 1.
func log(n int) int64 { return int64(bits.Len(uint(n - 1))) }

// Element returns Σ c[j]·tʲ, given at most d coefficients.
func (r *Ring) Element(c ...*big.Rat) *Formula {
	f := &Formula{ring: r, denominator: exact.N(1)}
	for j := range c {
		if c[j].Sign() != 0 {
			f.inT, f.constant = j, c[:j+1]
			f.size = max(f.size, size(c[j])+int64(j)*r.logρ+log(len(c)))
			f.denominator = r.multiple(f.denominator, exact.Int(cert.FromBig(c[j].Denom())))
		}
	}
	return f
}

// Int returns n as a formula.
func (r *Ring) Int(n exact.Int) *Formula { return r.Element(new(big.Rat).SetInt(n.ToBig())) }

// Mul returns fg.
func (f *Formula) Mul(g *Formula) *Formula {
	return &Formula{
		ring: f.ring, inX: f.inX + g.inX, inT: f.inT + g.inT, size: f.size + g.size,
		denominator: f.ring.product(f.denominator, g.denominator), pairs: [][2]*Formula{{f, g}},
	}
}

// Times returns nf.
func (f *Formula) Times(n int) *Formula { return f.ring.Int(exact.N(n)).Mul(f) }

// Sum returns the sum of 1 to 255 formulas. It takes over their products, so that those are reduced together.
func Sum(terms ...*Formula) *Formula {
	s := boundsOfSum(terms)
	for _, f := range terms {
		if len(f.pairs) == 1 {
			s.pairs = append(s.pairs, f.pairs[0])
		} else {
			s.pairs = append(s.pairs, [2]*Formula{f.ring.One, f})
		}
	}
	return s
}

// Polynomial returns Σ c[i]·xⁱ, for 1 to 255 formulas that have no x.
func Polynomial(c []*Formula) *Formula {
	s := boundsOfSum(c)
	s.inX, s.coefficients = len(c)-1, c
	return s
}

func boundsOfSum(terms []*Formula) *Formula {
	s := &Formula{ring: terms[0].ring, denominator: exact.N(1)}
	for _, f := range terms {
		s.inX, s.inT, s.size = max(s.inX, f.inX), max(s.inT, f.inT), max(s.size, f.size+log(len(terms)))
		s.denominator = s.ring.multiple(s.denominator, f.denominator)
	}
	return s
}

// Vanish reports whether each of the formulas is proved to be 0 in F[x].
//
// Reduce P modulo m. Each power of t from tᵈ up that is replaced brings in the denominator of m once. With those
// and its own denominator, the coefficients of P become integers, of absolute value below 2^needed. If P is 0
// modulo p at x = 0, 1, …, inX, which differ modulo p, then p divides them all. So enough primes prove them 0.
func (r *Ring) Vanish(formulas ...*Formula) bool {
	degree, needed := 0, int64(0)
	for _, f := range formulas {
		replaced := int64(max(0, f.inT-r.d+1)) * length(r.top.denominator.Sub(exact.N(1)))
		degree, needed = max(degree, f.inX), max(needed, f.size+length(f.denominator)+replaced)
	}
	for p, reached := uint64(1<<primeBits), int64(0); reached < needed && r.affords(needed); {
		p = primeAbove(p)
		q, zero := r.modulo(p), true
		for x := 0; x <= degree && zero; x++ {
			q.powers = append(q.powers[:1], uint64(x))
			zero = !slices.ContainsFunc(formulas, q.nonzero)
		}
		if q.inDenominator {
			continue
		} else if !zero {
			return false
		}
		reached += primeBits
	}
	return !r.Exhausted()
}

func (q *modulus) nonzero(f *Formula) bool { return slices.Max(q.evaluate(f)) != 0 }
