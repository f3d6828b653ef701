package algebra

// The search for a place ends at this prime, or after so many roots.
const (
	lastPrime = 1 << 15
	mostRoots = 1000
)

// A Place is a homomorphism from F to a number field. It is known by a prime p, and a root of m modulo p.
//
// Let R be Z₍ₚ₎[t]/(m). The kernel of R → Fₚ, t ↦ root, contains a minimal prime of R, and since R is free
// over Z₍ₚ₎, that does not contain p. The quotient by it lies in a number field, and maps onto Fₚ. So
// what is not 0 at the root is not 0 at the place. This holds of the elements that have no p in a denominator.
type Place struct {
	at   *point
	root uint64
}

// AtSomePlace reports whether a place is found that passes the test.
func (r *Ring) AtSomePlace(test func(Place) bool) bool {
	for p, roots := uint64(2), 0; p < lastPrime && roots < mostRoots && !r.Exhausted(); p = primeAbove(p) {
		at := &point{modulus: r.modulo(p)}
		for root := uint64(0); root < min(p, uint64(2*lastPrime/len(r.m))) && !at.inDenominator; root++ {
			v := Place{at, root}
			if v.value(p-1, at.top) != 0 { // −m = top − tᵈ
				continue
			}
			if roots++; test(v) && !at.inDenominator {
				return true
			}
		}
	}
	return false
}

// value returns that of a + leading·tᵈ at the root.
func (v Place) value(leading uint64, a residue) uint64 {
	for j := len(a) - 1; j >= 0; j-- {
		leading = (leading*v.root + a[j]) % v.at.p
	}
	return leading
}

// Nonzero reports whether a constant is seen not to be 0.
func (v Place) Nonzero(c *Formula) bool { return v.value(0, c.evaluate(v.at)) != 0 }

// Coprime reports whether two lists of n + 1 constants, as binary forms of degree n, are seen to have
// no common zero. Their resultant is then not 0 at the root, and so not 0 at the place.
func (v Place) Coprime(U, V []*Formula) bool {
	a, b, p := v.polynomial(U), v.polynomial(V), v.at.p
	if max(len(a), len(b)) < len(U) {
		return false // both are 0 at ∞
	}
	for len(b) > 0 { // Euclid's algorithm: each step keeps the common zeros, and shortens a or swaps the two
		shift, leading := len(a)-len(b), b[len(b)-1]
		if shift < 0 {
			a, b = b, a
			continue
		}
		factor := p - a[len(a)-1]
		for i := range a { // a becomes leading·a + factor·x^shift·b
			if a[i] *= leading; i >= shift {
				a[i] += factor * b[i-shift]
			}
			a[i] %= p
		}
		a = trimmed(a)
	}
	return len(a) == 1
}

// polynomial returns the values of the constants at the root, without the zeros at their end.
func (v Place) polynomial(constants []*Formula) (a []uint64) {
	for _, c := range constants {
		a = append(a, v.value(0, c.evaluate(v.at)))
	}
	return trimmed(a)
}

func trimmed(a []uint64) []uint64 {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}
