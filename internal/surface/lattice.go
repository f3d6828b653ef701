package surface

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/normeq"
)

// A Lattice is a surface on any basis: Z⁴ with a unimodular alternating form E and
// the action W of w, where E(Wx, y) = E(x, (t − W)y) and Q(v) = E(v, Wv) is positive.
type Lattice struct{ E, W Matrix }

// Gram returns the matrix of Q(x + y) − Q(x) − Q(y).
func (l *Lattice) Gram() Matrix {
	h := l.E.Mul(l.W)
	return h.Plus(1, h.Transpose())
}

// ShortVectors returns the v ≠ 0 with Q(v) ≤ bound.
func (l *Lattice) ShortVectors(bound int64) (vectors []Vector) {
	reduced := l.lll(identity, 1)
	reduced.Visit(0, bound, func(v Vector, _ int64) { vectors = append(vectors, v, v.Times(-1)) })
	return vectors
}

// conjugate returns the complex conjugate (L, −E, t − W), which has the same Q.
func (l *Lattice) conjugate() Lattice {
	t := (l.W[0][0] + l.W[1][1] + l.W[2][2] + l.W[3][3]) / 2
	return Lattice{l.E.Neg(), l.W.Neg().Plus(t, identity)}
}

// hasLargerCentre reports whether W is a scalar modulo some prime.
func (l *Lattice) hasLargerCentre() bool {
	var common int64
	for _, row := range l.W.Plus(-l.W[0][0], identity) {
		for _, entry := range row {
			if common = integer.GCD64(entry, common); common == 1 {
				return false
			}
		}
	}
	return true
}

// lll reduces a basis of a sublattice, for the form Q/n.
func (l *Lattice) lll(basis [4]Vector, n int64) normeq.Basis[Vector] {
	h := l.E.Mul(l.W)
	h = h.on(&basis, n)
	var gram [4][4]integer.Int
	for i := range 4 {
		for j := range i + 1 {
			gram[i][j] = integer.New(h[i][j] + h[j][i])
		}
	}
	return normeq.Reduce(&basis, &gram)
}

// A frame is a lattice on an LLL-reduced basis, on which E and W have small entries.
type frame struct {
	Lattice
	origin Matrix               // its rows are that basis, in the coordinates that it came from
	search normeq.Basis[Vector] // in the frame's own coordinates
}

// frame returns a sublattice, with the form E/n, from the result of lll.
func (l *Lattice) frame(reduced normeq.Basis[Vector], n int64) frame {
	h := l.E.Mul(l.W)
	e, origin := l.E.on(&reduced.Vectors, n), Matrix(reduced.Vectors)
	w := e.alternatingInverse().Mul(h.on(&reduced.Vectors, n))
	reduced.Vectors = identity
	return frame{Lattice{e, w}, origin, reduced}
}
