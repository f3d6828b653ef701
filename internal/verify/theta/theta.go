package theta

import (
	"math/bits"

	"cmsquares/internal/verify/ball"
)

// Even lists the even characteristics. θ[a/2, b/2] has number b₁ + 2b₂ + 4a₁ + 8a₂.
var Even = [10]int{0, 1, 2, 3, 4, 6, 8, 9, 12, 15}

// Squares encloses the squares of the even theta constants at τ, by number.
// The other six entries are not balls. It uses the duplication formula
//
//	θ[a/2, b/2]² = Σ_c (−1)^(b·c)·Θ_c·Θ_(c+a),  over c in (Z/2)²,
//
// where Θ_c is the sum of exp(πi·kᵀτk/2) over the k = (m, n) ≡ c mod 2. That term
// is A^(m²)·B^(n²)·C^((m+n)²) for the three nomes. As τ is reduced, |C| ≤ 1 and
// |A|, |B| ≤ exp(−π√3/8) < 5/7, so no factor is large.
func (τ Period) Squares(p ball.Precision) (s [16]ball.Ball) {
	q := τ.nomes(p)
	a, b := squarePowers(p, q[0], negligible), squarePowers(p, q[1], negligible)
	c := squarePowers(p, q[2], func(n int, _ ball.Ball) bool { return n == len(a)+len(b) })
	Θ := secondOrder(p, a, b, c)
	for _, number := range Even {
		s[number] = duplicate(p, Θ, number>>2, number&3)
	}
	return s
}

// duplicate is that formula. A vector c of (Z/2)² is the two bits of c₁ + 2c₂, so
// that c + a is an exclusive or, and b·c counts the bits that the two share.
func duplicate(p ball.Precision, Θ [4]ball.Ball, a, b int) ball.Ball {
	return p.Dot(4, func(c int) (x, y ball.Ball) {
		if bits.OnesCount(uint(b&c))%2 == 1 {
			return Θ[c].Neg(), Θ[c^a]
		}
		return Θ[c], Θ[c^a]
	})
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

// secondOrder encloses Θ_c, at index c₁ + 2c₂. It sums over |m| < M and |n| < N,
// where a[M] and b[N] end their tables.
func secondOrder(p ball.Precision, a, b, c []ball.Ball) [4]ball.Ball {
	M, N := len(a)-1, len(b)-1
	rest := p.Int(0).Widen(tail(a[M], b[N]))
	Θ := [4]ball.Ball{rest, rest, rest, rest}
	var byParity [2][]int // the n with |n| < N
	for n := 1 - N; n < N; n++ {
		byParity[n&1] = append(byParity[n&1], n)
	}
	for m := range M {
		for parity, ns := range byParity {
			row := a[m].Mul(p.Dot(len(ns), func(k int) (x, y ball.Ball) { return b[abs(ns[k])], c[abs(m+ns[k])] }))
			if m > 0 { // (−m, −n) has the same term as (m, n)
				row = row.Add(row)
			}
			class := m%2 + 2*parity
			Θ[class] = Θ[class].Add(row)
		}
	}
	return Θ
}

func abs(n int) int { return max(n, -n) }

// tail bounds the terms with |m| ≥ M or |n| ≥ N, given A^(M²) and B^(N²). With
// r = 5/7, the sum of |A|^(m²) over |m| ≥ M is at most 2|A|^(M²)/(1 − r), that
// of |B|^(n²) over all n at most 2/(1 − r) = 7; and the same with A and B exchanged.
func tail(a, b ball.Ball) ball.Ball { return a.Abs().Add(b.Abs()).Scale(7*7, 1) }
