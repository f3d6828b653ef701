package ideals

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/rule"
)

// LouboutinBound is the bound on |Δ| for a class group of exponent at most 2
// that follows from GRH. It belongs to that assumption, so no file supplies it.
const LouboutinBound = 20_000_000

// CheckDiscriminants establishes that the list holds, in order and with their
// class numbers, exactly the fundamental Δ with |Δ| ≤ bound whose class group
// has exponent at most 2, and that the bound is at least Louboutin's.
func CheckDiscriminants(c *cert.Discriminants) (log rule.Log) {
	if c.Bound < LouboutinBound {
		log.Add(rule.Broken("discriminants/bound", "the bound is %d, want at least %d", c.Bound, LouboutinBound).At(c.Lines.Bound))
	}
	found := exponentTwo(c.Bound)
	listed := map[int]bool{}
	for i, e := range c.List {
		if !slices.Contains(found, e.Discriminant) {
			log.Add(rule.Broken("discriminants/member", "%d is not a fundamental discriminant of exponent at most 2 within the bound", e.Discriminant).At(e.Line))
		} else if h := len(ClassGroup(e.Discriminant)); h != e.ClassNumber {
			log.Add(rule.Broken("discriminants/class-number", "Δ = %d has class number %d, not %d", e.Discriminant, h, e.ClassNumber).At(e.Line))
		}
		if i > 0 && e.Discriminant >= c.List[i-1].Discriminant {
			log.Add(rule.Broken("discriminants/sorted", "%d follows %d, want increasing |Δ|", e.Discriminant, c.List[i-1].Discriminant).At(e.Line))
		}
		listed[e.Discriminant] = true
	}
	for _, d := range found {
		if !listed[d] {
			log.Add(rule.Broken("discriminants/complete", "Δ = %d has exponent at most 2 and is not listed", d).At(c.Lines.List))
		}
	}
	return log
}

// exponentTwo returns the fundamental Δ with |Δ| ≤ bound and exponent at most 2.
func exponentTwo(bound int) (found []int) {
	// If the first six primes rule out n, they rule out n + wheel: it is larger
	// and has the same residues.
	const wheel = 8 * 3 * 5 * 7 * 11 * 13
	s := newSieve()
	for r := 1; r <= wheel; r++ {
		if r%4 == 1 || r%4 == 2 || s[:6].rulesOut(r) {
			continue
		}
		for n := r; n <= bound; n += wheel {
			if !s[6:].rulesOut(n) && field.Fundamental(-n) == -n && ExponentTwo(ClassGroup(-n)) {
				found = append(found, -n)
			}
		}
	}
	slices.Sort(found)
	slices.Reverse(found)
	return found
}

// ExponentTwo reports whether a class group has exponent at most 2.
func ExponentTwo(group []Binary) bool {
	return !slices.ContainsFunc(group, func(f Binary) bool { return !f.Ambiguous() })
}

// A sieve tells, for some primes p, whether p splits in discriminant −n.
type sieve []splitting

type splitting struct {
	p      int
	splits []bool // indexed by n mod p, or by n mod 8 for p = 2
}

func newSieve() (s sieve) {
	for p := 2; p < 150; p++ {
		if len(exact.Primes(p)) == 1 {
			splits := make([]bool, p)
			if p == 2 {
				splits = make([]bool, 8)
			}
			for n := range splits {
				splits[n] = exact.Kronecker(-n, p) == 1
			}
			s = append(s, splitting{p, splits})
		}
	}
	return s
}

// rulesOut reports whether some p splits as 𝔭𝔭̄ with 4p² < n. Then 𝔭² is not
// principal: a generator would have norm p² < n/4, so it would be rational, so
// ±p, and 𝔭 = 𝔭̄.
func (s sieve) rulesOut(n int) bool {
	for _, prime := range s {
		if 4*prime.p*prime.p < n && prime.splits[n%len(prime.splits)] {
			return true
		}
	}
	return false
}
