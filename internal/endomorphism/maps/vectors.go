package maps

import (
	"cmp"
	"math"
	"slices"

	"cmsquares/internal/surface"
)

// degree returns Q(v), the degree of the map of v.
func degree(l *surface.Lattice, v surface.Vector) int {
	return int(l.E.Row(v).Dot(l.W.Apply(v)))
}

// generators returns vectors that generate the lattice over O, by increasing degree. The greatest
// degree is as small as can be, and then the sum of their squares, with which the text grows.
func generators(l *surface.Lattice) []surface.Vector {
	for bound := 4; ; bound *= 2 {
		var s span
		for _, v := range shortVectors(l, bound) {
			if s = s.with(v).with(l.W.Apply(v)); s.isEverything() {
				return cheapest(l, shortVectors(l, degree(l, v)))
			}
		}
	}
}

// shortVectors returns one of each pair ±v up to a degree, by increasing degree and then by coordinates.
func shortVectors(l *surface.Lattice, bound int) []surface.Vector {
	vectors := slices.DeleteFunc(l.ShortVectors(int64(bound)), func(v surface.Vector) bool {
		return slices.Compare(v[:], make([]int64, len(v))) < 0
	})
	slices.SortFunc(vectors, func(v, u surface.Vector) int {
		return cmp.Or(degree(l, v)-degree(l, u), slices.Compare(v[:], u[:]))
	})
	return vectors
}

// cheapest returns the first subset that generates with the least sum of squared degrees.
func cheapest(l *surface.Lattice, vectors []surface.Vector) (best []surface.Vector) {
	least, longest := math.MaxInt, degree(l, vectors[len(vectors)-1])
	var extend func(chosen, rest []surface.Vector, s span, cost int)
	extend = func(chosen, rest []surface.Vector, s span, cost int) {
		if s.isEverything() {
			best, least = slices.Clone(chosen), cost
			return
		}
		for i, v := range rest {
			n := degree(l, v)
			if cost+longest*longest >= least || n < longest && cost+n*n+longest*longest >= least {
				continue // one of the longest is still to come
			}
			if larger := s.with(v).with(l.W.Apply(v)); larger.diagonal() != s.diagonal() {
				extend(append(chosen, v), rest[i+1:], larger, cost+n*n)
			}
		}
	}
	extend(nil, vectors, span{}, 0)
	return best
}

// A span is a sublattice of Z⁴ in echelon form. A row with 0 on the diagonal is 0.
type span surface.Matrix

func (s span) with(v surface.Vector) span {
	for i, coordinate := range surface.Identity() {
		if v[i] != 0 {
			pair := []surface.Vector{s[i], v}
			surface.Euclid(pair, coordinate)
			s[i], v = pair[0], pair[1]
		}
	}
	for i := range s {
		for k := i + 1; k < len(s); k++ {
			if s[k][k] != 0 {
				s[i] = s[i].Plus(-s[i][k]/s[k][k], s[k])
			}
		}
	}
	return s
}

func (s span) diagonal() surface.Vector { return surface.Vector{s[0][0], s[1][1], s[2][2], s[3][3]} }

func (s span) isEverything() bool { return s.diagonal() == surface.Vector{1, 1, 1, 1} }

func (s span) rank() (n int) {
	for _, d := range s.diagonal() {
		if d != 0 {
			n++
		}
	}
	return n
}
