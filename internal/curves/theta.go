package curves

import (
	"math"
	"math/bits"
	"slices"

	"cmsquares/internal/arith/approx"
)

// evenCharacteristics numbers θ[a/2, b/2] as b₁ + 2b₂ + 4a₁ + 8a₂.
var evenCharacteristics = []int{0, 1, 2, 3, 4, 6, 8, 9, 12, 15}

// thetaSquares returns the squares of the even theta constants at τ, by the
// duplication formula θ[a/2, b/2]² = Σ_c (−1)^(b·c)·Θ_c·Θ_(c+a).
func thetaSquares(tau periodMatrix, prec int) map[int]approx.Complex {
	theta := secondOrderThetas(tau, prec)
	var products [4][4]approx.Complex
	for i := range 4 {
		for j := range i + 1 {
			products[i][j] = theta[i].Mul(theta[j])
			products[j][i] = products[i][j]
		}
	}
	squares := map[int]approx.Complex{}
	for _, i := range evenCharacteristics {
		a, b := i/4, i%4
		sum := products[0][a]
		for c := 1; c < 4; c++ {
			if bits.OnesCount(uint(b&c))%2 == 0 {
				sum = sum.Add(products[c][c^a])
			} else {
				sum = sum.Sub(products[c][c^a])
			}
		}
		squares[i] = sum
	}
	return squares
}

// secondOrderThetas returns Θ_c = Σ exp(πi·mᵀτm/2) over m ≡ c mod 2, at index
// c₁ + 2c₂, for a reduced τ. The terms (±m₁, ±m₂) are summed together, as
// q₁₁^(m₁²)·q₂₂^(m₂²)·(q₁₂^(m₁m₂) + q₁₂^(−m₁m₂)).
func secondOrderThetas(tau periodMatrix, prec int) [4]approx.Complex {
	nome, rows := tau.nomes(prec), ellipse(tau, prec)
	greatestProduct := 0
	for m2, length := range rows {
		greatestProduct = max(greatestProduct, (length-1)*m2)
	}
	q11, q22 := squarePowers(nome(0, 2), slices.Max(rows), prec), squarePowers(nome(2, 2), len(rows), prec)
	q12 := symmetricPowers(nome(1, 1), greatestProduct+1, prec)

	zero := approx.New(0, 0, prec)
	theta := [4]approx.Complex{zero, zero, zero, zero}
	var squares, products []approx.Complex
	for m2, length := range rows {
		factor := q22[m2].Times(int64(min(m2+1, 2))) // the rows m₂ and −m₂ are equal
		for c1 := range min(length, 2) {
			squares, products = squares[:0], products[:0]
			for m1 := c1; m1 < length; m1 += 2 {
				squares, products = append(squares, q11[m1]), append(products, q12[m1*m2])
			}
			if c1 == 0 {
				products[0] = q11[0] // 1, as m₁ = 0 is its own negative
			}
			c := c1 + 2*(m2%2)
			theta[c] = theta[c].Add(approx.Dot(squares, products).Mul(factor))
		}
	}
	return theta
}

// nomes returns the function exp(πi·τ_entry/denominator).
func (tau periodMatrix) nomes(prec int) func(entry int, denominator int64) approx.Complex {
	piI, root := approx.Pi(prec).Mul(approx.New(0, 1, prec)), approx.Sqrt(int64(tau.discriminant), prec)
	return func(entry int, denominator int64) approx.Complex {
		return root.Times(tau.y[entry]).Add(approx.New(tau.x[entry], 0, prec)).Mul(piI).Over(2 * tau.det * denominator).Exp()
	}
}

// ellipse returns, for m₂ = 0, 1, …, how many m₁ = 0, 1, … give terms that
// reach prec bits of the smallest leading term, that of m = (1, 1).
func ellipse(tau periodMatrix, prec int) (rows []int) {
	y11, y12, y22 := tau.imaginaryPart()
	bound := float64(prec)*math.Ln2*2/math.Pi + y11 + 2*y12 + y22
	for m2 := 0.0; ; m2++ {
		// Y(m₁, −m₂) = Y₁₁(m₁ − m₂Y₁₂/Y₁₁)² + m₂²·det Y/Y₁₁.
		rest := bound - m2*m2*(y22-y12*y12/y11)
		if rest < 0 {
			return rows
		}
		rows = append(rows, 1+int(m2*y12/y11+math.Sqrt(rest/y11)))
	}
}

// squarePowers returns q^(m²) for m < n.
func squarePowers(q approx.Complex, n, prec int) []approx.Complex {
	powers := []approx.Complex{approx.New(1, 0, prec)}
	for odd, square := q, q.Mul(q); len(powers) < n; odd = odd.Mul(square) {
		powers = append(powers, powers[len(powers)-1].Mul(odd))
	}
	return powers
}

// symmetricPowers returns qᵏ + q⁻ᵏ for k < n, by Chebyshev's recurrence.
func symmetricPowers(q approx.Complex, n, prec int) []approx.Complex {
	sums := []approx.Complex{approx.New(2, 0, prec), q.Add(approx.New(1, 0, prec).Quo(q))}
	for k := 2; k < n; k++ {
		sums = append(sums, sums[k-1].Mul(sums[1]).Sub(sums[k-2]))
	}
	return sums
}
