package algebraic

import (
	"slices"
	"strconv"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
)

// A power is one of the generator of a floor. Their products are the basis of a field over Q.
type power struct {
	*floor
	exponent int
}

// terms visits the coefficients of x on that basis that are not zero.
func (x Number) terms(outer []power, visit func(q rational.Q, powers []power)) {
	if x.above == nil {
		if !x.IsZero() {
			visit(x.q, outer)
		}
		return
	}
	x.above.c[0].terms(outer, visit)
	for k, c := range x.above.c[1:] {
		c.terms(append(outer, power{x.above.floor, k + 1}), visit)
	}
}

// Fractions visits the rational numbers that x is spelled with, but for those in its roots.
func (x Number) Fractions(visit func(rational.Q)) {
	x.terms(nil, func(q rational.Q, _ []power) { visit(q) })
}

// Size returns the bits of the longest integer in x or in the polynomials of its floors, and the number of its terms.
func (x Number) Size() (length, terms int) {
	if x.above == nil {
		return max(x.q.Num().BitLen(), x.q.Denom().BitLen()), 1
	}
	for i, c := range slices.Concat(x.above.c, x.above.modulus) {
		b, t := c.Size()
		if length = max(length, b); i < len(x.above.c) && !c.IsZero() {
			terms += t
		}
	}
	return length, terms
}

// Express returns the coefficients of x on some numbers, if those are linearly independent over Q and span it.
func Express(x Number, basis ...Number) ([]rational.Q, bool) {
	columns, n, degree := append(slices.Clone(basis), x), len(basis), len(basis)
	for _, c := range columns {
		degree = max(degree, c.Degree())
	}
	rows := make([][]rational.Q, degree)
	for i := range rows {
		rows[i] = slices.Repeat([]rational.Q{Zero.q}, n+1)
	}
	for j, c := range columns {
		c.terms(nil, func(q rational.Q, powers []power) {
			i := 0
			for _, p := range powers {
				i += p.exponent * p.degree / p.modulus.degree()
			}
			rows[i][j] = q
		})
	}
	for j := range n + 1 { // Gauss and Jordan
		i := slices.IndexFunc(rows[j:], func(row []rational.Q) bool { return row[j].Sign() != 0 })
		if (i >= 0) != (j < n) {
			return nil, false
		} else if j < n {
			rows[j], rows[j+i] = rows[j+i], rows[j]
			eliminate(rows, j)
		}
	}
	coefficients := make([]rational.Q, n)
	for j := range n {
		coefficients[j] = rows[j][n].Quo(rows[j][j])
	}
	return coefficients, true
}

// Radical returns the square root of an integer that generates the same field as x, if x has degree 2 over Q.
func (x Number) Radical() (root Number, square integer.Int, ok bool) {
	c, ok := Express(x.Mul(x), One, x)
	if !ok {
		return x, square, false
	}
	// The number x − Tr(x)/2 is a root of a fraction. With 1 for its first coefficient, a typed √d stays as it is.
	root = x.Sub(Of(c[1].Over(2)))
	var first []rational.Q
	root.Fractions(func(q rational.Q) { first = append(first, q) })
	root = root.Quo(Of(first[0]))
	root = root.Mul(Of(rational.FromInt(root.Mul(root).q.Denom())))
	return root, root.Mul(root).q.Num(), true
}

// eliminate clears column j, but for row j.
func eliminate(rows [][]rational.Q, j int) {
	for i, row := range rows {
		if i != j && row[j].Sign() != 0 {
			factor := row[j].Quo(rows[j][j])
			for k := j; k < len(row); k++ {
				row[k] = row[k].Sub(factor.Mul(rows[j][k]))
			}
		}
	}
}

func (x Number) String() string { return string(x.Append(nil)) }

// Append appends x without spaces, so that it is read back: 1/2-3/2*sqrt(5), or 5*sqrt(-1)*2^(2/3).
func (x Number) Append(b []byte) []byte {
	if x.above == nil {
		return appendFraction(b, x.q)
	}
	start := len(b)
	x.terms(nil, func(q rational.Q, powers []power) {
		if q.Sign() < 0 {
			b, q = append(b, '-'), q.Times(-1)
		} else if len(b) > start {
			b = append(b, '+')
		}
		if len(powers) == 0 || !q.Equal(One.q) {
			b = append(appendFraction(b, q), '*')
		}
		for _, p := range slices.Backward(powers) {
			b = append(append(b, p.power(p.exponent)...), '*')
		}
		b = b[:len(b)-1]
	})
	return b
}

func appendFraction(b []byte, x rational.Q) []byte {
	if b = appendInteger(b, x.Num()); !x.Denom().Is(1) {
		b = appendInteger(append(b, '/'), x.Denom())
	}
	return b
}

func appendInteger(b []byte, n integer.Int) []byte {
	if n.IsSmall() {
		return strconv.AppendInt(b, n.Int64(), 10)
	}
	return n.Big().Append(b, 10)
}
