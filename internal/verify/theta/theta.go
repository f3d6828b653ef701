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
	negligible := func(_ int, x ball.Ball) bool { return !x.Nonzero() }
	a, b := squarePowers(p, q[0], negligible), squarePowers(p, q[1], negligible)
	c := squarePowers(p, q[2], func(n int, _ ball.Ball) bool { return n == len(a)+len(b) })
	return squares(p, a, b, c)
}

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
		row := zeros
		for n := 1 - N; n < N; n++ {
			row[n&3] = row[n&3].Add(b[max(n, -n)].Mul(c[max(m+n, -m-n)]))
		}
		for n := range 4 {
			part := a[m].Mul(row[n])
			sums[m&3][n] = sums[m&3][n].Add(part)
			if m > 0 { // −k has the same first factor as k
				sums[-m&3][-n&3] = sums[-m&3][-n&3].Add(part)
			}
		}
	}
	for _, number := range Even {
		b1, b2, a1, a2 := number&1, number>>1&1, number>>2&1, number>>3
		θ := zero
		for m := a1; m < 4; m += 2 {
			for n := a2; n < 4; n += 2 {
				θ = θ.Add(sums[m][n].Scale([4]int64{0: 1, 2: -1}[(m*b1+n*b2)&3], 1)) // k·b is even
			}
		}
		s[number] = θ.Widen(tail(a[M])).Widen(tail(b[N])).Pow(2)
	}
	return s
}

// tail bounds the terms with |m| ≥ M, given A^(M²); and likewise for n and B.
// With r = 5/7, the sum of |A|^(m²) over |m| ≥ M is at most 2|A|^(M²)/(1 − r),
// and that of |B|^(n²) over all n at most 2/(1 − r) = 7.
func tail(first ball.Ball) ball.Ball { return first.Scale(7*7, 1) }
