package ring

import (
	"iter"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

// A Prime is a prime element Pi of a ring, above the rational prime P.
type Prime struct {
	Pi    Element
	P     int64
	ring  *Ring
	inert bool  // the residue field has P² elements
	w     int64 // otherwise, the residue of w
}

// Above returns the primes that divide the rational prime p < 2³¹, one for each
// ideal. So there are two exactly if p splits.
func (r *Ring) Above(p int64) []Prime {
	if r == Z {
		return []Prime{{Pi: Int(p), P: p, ring: r}}
	}
	// 4·N(u + vw) = (2u + tv)² − δv², where t is the trace of w.
	delta, t := int64(r.Field), int64(r.Field&1)
	for v := int64(1); 4*p+delta*v*v >= 0; v++ {
		s := integer.New(4*p + delta*v*v).Sqrt().Int64()
		if s*s != 4*p+delta*v*v {
			continue
		}
		u := (s - t*v) / 2
		w := integer.New(-u * integer.Inverse64(v, p)).Mod(p)
		pi := Prime{Pi: quadratic.NewElement(u, v), P: p, ring: r, w: w}
		if delta%p == 0 {
			return []Prime{pi}
		}
		return []Prime{pi, {Pi: r.Conj(pi.Pi), P: p, ring: r, w: (t - w + p) % p}}
	}
	return []Prime{{Pi: Int(p), P: p, ring: r, inert: true}}
}

// Residue returns the representative of x modulo the prime. That of a multiple is 0.
func (p Prime) Residue(x Element) Element {
	if p.inert {
		return quadratic.NewElement(x.U.Mod(p.P), x.V.Mod(p.P))
	}
	return Int((x.U.Mod(p.P) + x.V.Mod(p.P)*p.w) % p.P)
}

// Quo returns the residue of x/y, where the prime does not divide y.
func (p Prime) Quo(x, y Element) Element {
	r := p.ring
	y = p.Residue(y)
	return p.Residue(r.Mul(x, r.Conj(y)).Scale(integer.New(integer.Inverse64(r.Norm(y).Mod(p.P), p.P))))
}

// Size returns the number of residues.
func (p Prime) Size() int64 {
	if p.inert {
		return p.P * p.P
	}
	return p.P
}

// Residues yields them all.
func (p Prime) Residues() iter.Seq[Element] {
	return func(yield func(Element) bool) {
		for i := range p.Size() {
			if !yield(quadratic.NewElement(i%p.P, i/p.P)) {
				return
			}
		}
	}
}
