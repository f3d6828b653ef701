package algebra

import "slices"

// The search for a place tries the primes and the roots below these, while the budget lasts.
const (
	lastPrime = 1 << 15
	lastRoot  = 1 << 9
)

// A Place is a homomorphism from F to a number field. It is known by a prime p, and a root of m modulo p.
//
// Let R be Z₍ₚ₎[t]/(m). The kernel of R → Fₚ, t ↦ root, contains a minimal prime of R, and since R is free
// over Z₍ₚ₎, that does not contain p. The quotient by it lies in a number field, and maps onto Fₚ. So
// what is not 0 at the root is not 0 at the place. This holds of the elements that have no p in a denominator.
type Place struct{ *modulus }

// AtSomePlace reports whether a place is found that passes the test. A search in vain may exhaust the ring.
func (r *Ring) AtSomePlace(test func(Place) bool) bool {
	for p := uint64(2); p < lastPrime && !r.Exhausted(); p = primeAbove(p) {
		q := r.modulo(p)
		for root := uint64(0); root < min(p, lastRoot) && !r.Exhausted(); root++ {
			r.spend(16 * r.d)
			m := uint64(1)
			for _, c := range slices.Backward(q.top) {
				m = (m*root + p - c) % p
			}
			if m != 0 {
				continue
			}
			linear := *q
			if linear.top = []uint64{root}; test(Place{&linear}) && !linear.inDenominator {
				return true
			}
		}
	}
	return false
}

// Nonzero reports whether a constant is seen not to be 0.
func (v Place) Nonzero(c *Formula) bool { return v.nonzero(c) }

// Coprime reports whether two lists of n + 1 constants, as binary forms of degree n, are seen to have
// no common zero. Their resultant is then not 0 at the root, and so not 0 at the place.
//
// This is Euclid's algorithm. Let b not be 0 at ∞. Make a be 0 there, with a multiple of b, and leave out that zero.
func (v Place) Coprime(U, V []*Formula) bool {
	var a, b []uint64 // the value at ∞ first
	for i := range slices.Backward(U) {
		a, b = append(a, v.evaluate(U[i])[0]), append(b, v.evaluate(V[i])[0])
	}
	v.spend(16 * len(a) * len(a))
	if b[0] == 0 {
		a, b = b, a
	}
	for ; b[0] != 0 && len(b) > 1 && len(a) > 0; a = a[1:] {
		if a[0] != 0 && len(a) < len(b) {
			a, b = b, a
		}
		factor := (v.p - a[0]) * v.inverse(b[0]) % v.p
		for i := range min(len(a), len(b)) {
			a[i] = (a[i] + factor*b[i]) % v.p
		}
	}
	return b[0] != 0 && len(b) == 1
}
