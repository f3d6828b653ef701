// Package algebra proves identities between polynomials in x over a ring F = Q[t]/(m),
// where m is monic, and need not be irreducible.
//
// A formula is never expanded. As it is put together, it gets bounds on its degree, its
// denominator and its size. Then it is evaluated modulo primes, until the bounds show that
// it is 0. Nothing is left to chance: an integer with a divisor above its bound is 0.
//
// Size is measured by ‖Σ cᵢⱼ xⁱtʲ‖ = Σ |cᵢⱼ| ρʲ, for a ρ ≥ 1 with ρᵈ ≥ Σ_{j<d} |mⱼ| ρʲ, where
// d = deg m. To replace tᵈ by tᵈ − m then makes nothing larger, so ‖PQ‖ ≤ ‖P‖·‖Q‖ in F[x].
package algebra

import (
	"math/big"
	"math/bits"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
)

// A Ring is F. It and its formulas are for one goroutine.
type Ring struct {
	m     []*big.Rat // but for its leading 1
	logρ  int64
	carry exact.Int // times the product of two elements of Z[t], it gives one of Z[t] modulo m
	budget
}

// NewRing returns Q[t]/(m), for a monic m of degree 1 to cert.MaxFieldDegree.
func NewRing(m []*big.Rat) *Ring {
	d := len(m) - 1
	r := &Ring{m: m[:d], carry: exact.N(1), budget: budget{firstSteps}}
	for j, c := range r.m { // |mⱼ| ≤ (ρ/2)ᵈ⁻ʲ, and 1/2 + 1/4 + … < 1
		r.logρ = max(r.logρ, 1+(size(c)+int64(d-j-1))/int64(d-j))
	}
	common := r.Element(r.m).denominator
	for range d - 1 { // so many powers of t are to be replaced
		r.carry = r.product(r.carry, common)
	}
	return r
}

// size returns a k ≥ 0 with |c| ≤ 2ᵏ.
func size(c *big.Rat) int64 { return int64(max(0, c.Num().BitLen()-c.Denom().BitLen()+1)) }

// A Formula stands for a polynomial P in F[x].
type Formula struct {
	ring        *Ring
	degree      int       // P has at most this degree
	size        int64     // ‖P‖ ≤ 2^size
	denominator exact.Int // times P, it has integer coefficients
	compute     func(at *point, value residue)

	at    *point // where it was last evaluated
	value residue
}

// Element returns Σ c[j]·tʲ, given at most d coefficients.
func (r *Ring) Element(c []*big.Rat) *Formula {
	f := &Formula{ring: r, denominator: exact.N(1), compute: func(at *point, z residue) { at.reduce(z, c) }}
	for j := range c {
		r.earn(c[j])
		if c[j].Sign() != 0 {
			f.size = max(f.size, size(c[j])+int64(j)*r.logρ+int64(bits.Len(uint(len(c)))))
			f.denominator = r.multiple(f.denominator, exact.Int(cert.FromBig(c[j].Denom())))
		}
	}
	return f
}

// Int returns n as a formula.
func (r *Ring) Int(n exact.Int) *Formula {
	return r.Element([]*big.Rat{new(big.Rat).SetInt(n.ToBig())})
}

// Polynomial returns Σ c[i]·xⁱ, given at most cert.MaxMapDegree + 1 coefficients.
func (r *Ring) Polynomial(c []*Formula) *Formula {
	f := &Formula{ring: r, denominator: exact.N(1), compute: func(at *point, z residue) { at.polynomial(z, c) }}
	for i := range c {
		f.degree, f.size = max(f.degree, i+c[i].degree), max(f.size, c[i].size+int64(bits.Len(uint(len(c)))))
		f.denominator = r.multiple(f.denominator, c[i].denominator)
	}
	return f
}

// Add returns f + g.
func (f *Formula) Add(g *Formula) *Formula {
	return &Formula{
		ring: f.ring, degree: max(f.degree, g.degree), size: max(f.size, g.size) + 1,
		denominator: f.ring.multiple(f.denominator, g.denominator),
		compute:     func(at *point, z residue) { at.add(z, f.evaluate(at), g.evaluate(at)) },
	}
}

// Sub returns f − g.
func (f *Formula) Sub(g *Formula) *Formula { return f.Add(g.Times(-1)) }

// Times returns nf.
func (f *Formula) Times(n int) *Formula {
	return &Formula{
		ring: f.ring, degree: f.degree, size: f.size + int64(bits.Len(uint(max(n, -n)))),
		denominator: f.denominator,
		compute:     func(at *point, z residue) { at.times(z, n, f.evaluate(at)) },
	}
}

// Mul returns fg.
func (f *Formula) Mul(g *Formula) *Formula {
	return &Formula{
		ring: f.ring, degree: f.degree + g.degree, size: f.size + g.size,
		denominator: f.ring.product(f.ring.product(f.denominator, g.denominator), f.ring.carry),
		compute:     func(at *point, z residue) { at.mul(z, f.evaluate(at), g.evaluate(at)) },
	}
}

// evaluate returns the value at a point. It is computed once for each, and for a constant once for each prime.
func (f *Formula) evaluate(at *point) residue {
	if f.at == nil {
		f.value = make(residue, len(f.ring.m))
	} else if f.at == at || f.degree == 0 && f.at.modulus == at.modulus {
		return f.value
	}
	f.compute(at, f.value)
	f.at = at
	return f.value
}

// Vanish reports whether each of the formulas is proved to be 0.
//
// Let P have degree at most n. If it is 0 modulo p at 0, 1, …, n, which differ modulo p, then p divides
// each coefficient of denominator·P. Those are integers of absolute value at most denominator·2^size.
// So they are 0 once the product of such primes is above that.
func (r *Ring) Vanish(formulas ...*Formula) bool {
	n, needed := 0, int64(0)
	for _, f := range formulas {
		n, needed = max(n, f.degree), max(needed, f.size+int64(f.denominator.ToBig().BitLen()))
	}
	for p, reached := uint64(1<<primeBits), int64(0); reached < needed && r.affords(needed); {
		p = primeAbove(p)
		modulo, zero := r.modulo(p), true
		for x := range n + 1 {
			at := &point{modulus: modulo, x: uint64(x)}
			for _, f := range formulas {
				zero = zero && f.evaluate(at).isZero()
			}
		}
		if modulo.inDenominator {
			continue
		} else if !zero {
			return false
		}
		reached += primeBits
	}
	return !r.Exhausted()
}
