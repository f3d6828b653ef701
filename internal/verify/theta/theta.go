package theta

import "cmsquares/internal/verify/ball"

// Even lists the even characteristics. θ[a/2, b/2] has number b₁ + 2b₂ + 4a₁ + 8a₂.
var Even = [10]int{0, 1, 2, 3, 4, 6, 8, 9, 12, 15}

// Squares encloses the squares of the even theta constants at τ, by number.
// The other six entries are not balls.
//
// θ[a/2, b/2] is the sum of exp(πi·kᵀτk/4)·i^(k·b) over the k = (m, n) ≡ a mod 2.
// The first factor is A^(m²)·B^(n²)·C^((m+n)²) for the three nomes. As τ is
// reduced, |C| ≤ 1 and |A|, |B| ≤ exp(−π√3/16) < 5/7, so no factor is large.
func (τ Period) Squares(p ball.Precision) [16]ball.Ball {
	q := τ.nomes(p)
	a, b := squarePowers(p, q[0], negligible), squarePowers(p, q[1], negligible)
	c := squarePowers(p, q[2], func(n int, _ ball.Ball) bool { return n == len(a)+len(b) })
	return squares(p, a, b, c)
}

func negligible(_ int, power ball.Ball) bool { return !power.Nonzero() }

// squarePowers returns q^(n²) for n = 0, 1, …, up to the first n ≥ 1 that is last.
func squarePowers(p ball.Precision, q ball.Ball, last func(n int, power ball.Ball) bool) []ball.Ball {
	powers, step, q2 := []ball.Ball{p.Int(1)}, q, q.Mul(q)
	for n := 1; ; n++ {
		powers, step = append(powers, powers[n-1].Mul(step)), step.Mul(q2)
		if last(n, powers[n]) {
			return powers
		}
	}
}

// squares sums over |m| < M and |n| < N, where a[M] and b[N] end their tables.
func squares(p ball.Precision, a, b, c []ball.Ball) (s [16]ball.Ball) {
	M, N, zero := len(a)-1, len(b)-1, p.Int(0)
	zeros := [4]ball.Ball{zero, zero, zero, zero}
	sums := [4][4]ball.Ball{zeros, zeros, zeros, zeros} // by k mod 4, which decides i^(k·b)
	for m := range M {
		for first := 1 - N; first < min(5-N, N); first++ { // n = first, first + 4, … below N
			part := a[m].Mul(p.Dot((N-first+3)/4, func(k int) (x, y ball.Ball) {
				n := first + 4*k
				return b[max(n, -n)], c[max(m+n, -m-n)]
			}))
			sums[m&3][first&3] = sums[m&3][first&3].Add(part)
			if m > 0 { // −k has the same first factor as k
				sums[-m&3][-first&3] = sums[-m&3][-first&3].Add(part)
			}
		}
	}
	rest := tail(a[M], b[N])
	for _, number := range Even {
		b1, b2, a1, a2 := number&1, number>>1&1, number>>2&1, number>>3
		θ := zero
		for m := a1; m < 4; m += 2 {
			for n := a2; n < 4; n += 2 {
				if (m*b1+n*b2)%4 == 0 { // k·b is even, so i^(k·b) is ±1
					θ = θ.Add(sums[m][n])
				} else {
					θ = θ.Sub(sums[m][n])
				}
			}
		}
		s[number] = θ.Widen(rest).Pow(2)
	}
	return s
}

// tail bounds the terms with |m| ≥ M or |n| ≥ N, given A^(M²) and B^(N²). With
// r = 5/7, the sum of |A|^(m²) over |m| ≥ M is at most 2|A|^(M²)/(1 − r), that
// of |B|^(n²) over all n at most 2/(1 − r) = 7; and the same with A and B exchanged.
func tail(a, b ball.Ball) ball.Ball { return a.Abs().Add(b.Abs()).Scale(7*7, 1) }
