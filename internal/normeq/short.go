package normeq

import (
	"math"

	"cmsquares/internal/arith/integer"
)

// FirstLength returns the length Q(z) of the first vector, which is near the minimum.
func (b *Basis[V]) FirstLength() int64 { return b.d[1].Int64() / 2 }

// Visit calls visit for each x with above < Q(x) ≤ bound, one of each pair ±x,
// by Fincke and Pohst's search. For a principal polarization d[4] is Δ²
// and reduction bounds the other data by it, so float64 holds each length to
// far better than the 1/2 that rounding it needs.
func (b *Basis[V]) Visit(above, bound int64, visit func(x V, length int64)) {
	s := search[V]{basis: b, above: above, bound: float64(bound) + 0.5}
	for i := range 4 {
		s.square[i] = ratio(b.d[i+1], b.d[i]) / 2
		for j := range i {
			s.mu[i][j] = ratio(b.lambda[i][j], b.d[j+1])
		}
	}
	s.choose(3, 0, visit)
}

func ratio(x, y integer.Int) float64 { return float64(x.Int64()) / float64(y.Int64()) }

// A search holds Q(Σ cᵢzᵢ) as Σⱼ square[j]·(cⱼ + Σ_{i>j} mu[i][j]·cᵢ)².
type search[V Vector[V]] struct {
	basis  *Basis[V]
	square [4]float64
	mu     [4][4]float64
	above  int64
	bound  float64
	c      [4]int64
}

// choose tries each value of cⱼ, given the later coordinates and their share of the length.
func (s *search[V]) choose(j int, length float64, visit func(V, int64)) {
	if j < 0 {
		if n := int64(length + 0.5); n > s.above {
			visit(s.vector(), n)
		}
		return
	}
	centre := 0.0
	for i := j + 1; i < 4; i++ {
		centre -= s.mu[i][j] * float64(s.c[i])
	}
	radius := math.Sqrt(max(s.bound-length, 0) / s.square[j])
	first, last := int64(math.Ceil(centre-radius)), int64(math.Floor(centre+radius))
	if length == 0 {
		first = 0 // the last coordinate that is not 0 is positive
	}
	for s.c[j] = first; s.c[j] <= last; s.c[j]++ {
		offset := float64(s.c[j]) - centre
		s.choose(j-1, length+s.square[j]*offset*offset, visit)
	}
}

func (s *search[V]) vector() V {
	var x V
	for i, c := range s.c {
		if c != 0 {
			x = x.AddMultiple(integer.New(c), s.basis.Vectors[i])
		}
	}
	return x
}
