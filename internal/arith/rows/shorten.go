package rows

import (
	"math/bits"
	"slices"

	"cmsquares/internal/arith/integer"
)

// A sketch keeps this many leading bits of a basis, which leaves a word room for lengths and
// for growth on the way. Half of them are spent, and half guard against rounding.
const sketchBits = 52

// Shorten returns a basis that is shorter in its first width entries, or as short. As in Lehmer's
// gcd it reduces the leading bits in machine words, and repeats while that helps. The result is
// nearly LLL-reduced unless the lattice has some vectors far shorter than the others.
func (m Matrix) Shorten(width int) Matrix {
	measure := func(m Matrix) (greatest, total int) {
		for _, row := range m {
			n := row[:width].BitLen()
			greatest, total = max(greatest, n), total+n
		}
		return greatest, total
	}
	for {
		greatest, total := measure(m)
		s := newSketch(m, width, sketchBits-greatest)
		s.reduce()
		next := m.changed(s.change)
		if _, after := measure(next); after >= total {
			return slices.Clone(m)
		}
		m = next
	}
}

// changed returns change·m.
func (m Matrix) changed(change [][]int64) Matrix {
	next := make(Matrix, len(change))
	for i := range next {
		next[i] = make(Row, len(m[0]))
	}
	for j, column := range m.Transpose() {
		for i, c := range change {
			next[i][j] = integer.Combination(c, column)
		}
	}
	return next
}

// A sketch is a basis in fixed point, turned so that it is lower triangular, with the change of
// basis so far.
type sketch struct{ rows, change [][]int64 }

// newSketch sketches m·2^shift beside a multiple of the identity, which keeps the rows
// independent and the change small.
func newSketch(m Matrix, width, shift int) sketch {
	n := len(m)
	s := sketch{make([][]int64, n), make([][]int64, n)}
	for i, row := range m {
		s.rows[i], s.change[i] = make([]int64, width+n), make([]int64, n)
		for j, c := range row[:width] {
			s.rows[i][j] = c.Shift(shift).Int64()
		}
		s.rows[i][width+i], s.change[i][i] = 1<<(sketchBits/2), 1
	}
	for i := range n {
		for j := i + 1; j <= width+i; j++ {
			s.rotate(i, j)
		}
	}
	return s
}

// reduce is the algorithm of Lenstra, Lenstra and Lovász. Rounding could make it cycle, so it
// stops after far more steps than it should take.
func (s sketch) reduce() {
	n := len(s.rows)
	for k, steps := 1, 0; k < n && steps < 32*sketchBits*n*n; steps++ {
		s.shorten(k, k-1)
		// Compare lengths by their leading bits, so that the squares fit a word.
		a, b, c := abs(s.rows[k-1][k-1]), abs(s.rows[k][k-1]), abs(s.rows[k][k])
		drop := max(bits.Len64(a|b|c)-28, 0)
		if a, b, c = a>>drop, b>>drop, c>>drop; 16*(b*b+c*c) < 15*a*a {
			s.rows[k-1], s.rows[k] = s.rows[k], s.rows[k-1]
			s.change[k-1], s.change[k] = s.change[k], s.change[k-1]
			s.rotate(k-1, k)
			k = max(k-1, 1)
			continue
		}
		for j := k - 2; j >= 0; j-- {
			s.shorten(k, j)
		}
		k++
	}
}

// shorten subtracts from row k the nearest multiple of row j.
func (s sketch) shorten(k, j int) {
	x, pivot := s.rows[k][j], s.rows[j][j]
	if 2*abs(x) <= abs(pivot) || pivot == 0 {
		return
	}
	q := int64((abs(x)+abs(pivot)/2)/abs(pivot)) * ((x^pivot)>>63 | 1)
	for i, y := range s.rows[j][:j+1] {
		s.rows[k][i] -= q * y
	}
	for i, y := range s.change[j] {
		s.change[k][i] -= q * y
	}
}

// rotate turns the plane of the columns i and j until row i has 0 in column j. The rows
// before it must have 0 in both.
func (s sketch) rotate(i, j int) {
	if s.rows[i][j] == 0 {
		return
	}
	cos, sin := direction(s.rows[i][i], s.rows[i][j])
	for _, row := range s.rows[i:] {
		row[i], row[j] = scale(row[i], cos)+scale(row[j], sin), scale(row[j], cos)-scale(row[i], sin)
	}
	s.rows[i][j] = 0
}

// direction returns 2⁶²·(x, y)/√(x² + y²), for y ≠ 0.
func direction(x, y int64) (cos, sin int64) {
	a, b := abs(x), abs(y)
	up := bits.LeadingZeros64(a | b)
	a, b = a<<up>>3, b<<up>>3
	hi, lo := bits.Mul64(a, a)
	bHi, bLo := bits.Mul64(b, b)
	lo, carry := bits.Add64(lo, bLo, 0)
	hi += bHi + carry
	length := max(a, b) + min(a, b)/8*3 // within 7%, and then Newton's method
	for range 4 {
		q, _ := bits.Div64(hi, lo, length)
		length = (length + q) / 2
	}
	c, _ := bits.Div64(a>>2, a<<62, length)
	d, _ := bits.Div64(b>>2, b<<62, length)
	return int64(c) * (x>>63 | 1), int64(d) * (y>>63 | 1)
}

// scale returns the floor of x·y/2⁶².
func scale(x, y int64) int64 {
	hi, lo := bits.Mul64(uint64(x), uint64(y))
	hi -= uint64(x>>63&y) + uint64(y>>63&x)
	return int64(hi<<2 | lo>>62)
}

func abs(x int64) uint64 { return uint64(max(x, -x)) }
