package numberfield

import (
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// overSlope returns x(t)/m′(t) for each row x, and fails if m has a double root. It divides modulo many
// primes, since over Z the remainders of Euclid's algorithm are far longer than the result.
func (f *Field) overSlope(xs ...rows.Row) ([]Element, bool) {
	var primes []int64
	images := make([][][]int64, len(xs)) // of each quotient, modulo each prime
	quotients, slope, wanted := make([]Element, 0, len(xs)), f.slope(), 8+f.Height()/4
	for tried, p := range integer.LargePrimes() {
		m := modular{residues(f.m, p), p}
		inverse, ok := m.inverse(residues(slope, p))
		if !ok && tried > 2*len(primes)+8 {
			break
		} else if !ok {
			continue
		}
		for i := len(quotients); i < len(xs); i++ {
			_, image := m.divide(convolve(residues(xs[i], p), inverse))
			images[i] = append(images[i], image)
		}
		if primes = append(primes, p); len(primes) < wanted {
			continue
		}
		wanted += wanted / 2
		for c := newRemainders(primes); ; {
			x, ok := c.element(images[len(quotients)])
			if !ok {
				break
			}
			if quotients = append(quotients, x); len(quotients) == len(xs) {
				return quotients, true
			}
		}
	}
	return nil, false
}

// A modular is a polynomial modulo a prime below 2²⁴, so that long sums of products fit a word.
type modular struct {
	m []int64
	p int64
}

func convolve(x, y []int64) []int64 {
	product := make([]int64, len(x)+len(y))
	for i, a := range x {
		for j, b := range y {
			product[i+j] += a * b
		}
	}
	return product
}

// divide returns the reduced quotient and remainder of x ≥ 0 by m. It uses up x.
func (m modular) divide(x []int64) (quotient, remainder []int64) {
	n := len(m.m) - 1
	inverse := integer.Inverse64(m.m[n], m.p)
	for k := len(x) - 1; k >= 0; k-- {
		if x[k] %= m.p; k >= n {
			x[k] = x[k] * inverse % m.p
			for j, c := range m.m[:n] {
				x[k-n+j] += (m.p - x[k]) * c
			}
		}
	}
	return x[n:], x[:n]
}

// inverse returns 1/x modulo m, for an x of lower degree. It fails if there is none, or p divides
// the leading coefficient of m.
func (m modular) inverse(x []int64) ([]int64, bool) {
	if m.m[len(m.m)-1] == 0 {
		return nil, false
	}
	// Throughout, u·x ≡ large and v·x ≡ small.
	large, small, u, v := slices.Clone(m.m), x, []int64{}, []int64{1}
	for {
		for len(small) > 0 && small[len(small)-1] == 0 {
			small = small[:len(small)-1]
		}
		if len(small) <= 1 {
			break
		}
		q, r := modular{small, m.p}.divide(large)
		next := convolve(q, v)[:len(q)+len(v)-1]
		for i, c := range u {
			next[i] += m.p - c
		}
		for i, c := range next {
			next[i] = (m.p - c%m.p) % m.p
		}
		large, small, u, v = small, r, v, next
	}
	if len(small) == 0 {
		return nil, false
	}
	v, _ = modular{small, m.p}.divide(append(v, make([]int64, len(m.m)-1-len(v))...))
	return v, true
}
