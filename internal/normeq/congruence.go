// Package normeq solves the generator's norm equations: N(b) ≡ −1 modulo a,
// which yields the forms, and x* M x = n, which reduces them. For the second it
// searches a reduced Z-basis, where Remark 3.7 of the paper lists pairs of norms.
package normeq

import "cmsquares/internal/arith/quadratic"

// MinusOne returns the b modulo aO with N(b) ≡ −1 mod a, one of each pair ±b, in
// time about linear in a.
func MinusOne(o *quadratic.Order, a int64) []quadratic.Element {
	// For b = u + v·w the congruence is (Tr b)² ≡ Δv² − 4 mod 4a, and Tr b matters modulo 2a.
	roots := make([][]int64, 4*a)
	for trace := range 2 * a {
		square := trace * trace % (4 * a)
		roots[square] = append(roots[square], trace)
	}
	var solutions []quadratic.Element
	d := int64(o.Discriminant)
	for v := int64(0); 2*v <= a; v++ {
		for _, trace := range roots[mod(d*v*v-4, 4*a)] {
			u := mod((trace-(d&1)*v)/2, a)
			if 2*v%a != 0 || 2*u <= a { // if v ≡ −v, then u tells b from −b
				solutions = append(solutions, quadratic.NewElement(u, v))
			}
		}
	}
	return solutions
}

func mod(x, m int64) int64 { return (x%m + m) % m }
