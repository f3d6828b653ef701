package surface

import (
	"cmp"
	"math"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

// A Reduction is the reduced surface of a lattice, with all the bases, as columns,
// on which the lattice is that surface. There is one for each automorphism.
type Reduction struct {
	Surface      Surface
	Decomposable bool
	Bases        []Matrix
}

// Reduce reduces a lattice whose centre is exactly Z[w]. Its bases are in increasing order.
func (l *Lattice) Reduce() Reduction {
	f := l.frame(l.lll(identity, 1), 1)
	r := f.reduce()
	slices.SortFunc(r.Bases, CompareMatrices)
	return r
}

// reduce searches only for the first vector v of a basis, a primitive one of least
// length: the second is Wv, and the best b is then a nearest point. There is such a v,
// by Borevich and Faddeev's theorem on the modules over a quadratic order.
func (f *frame) reduce() (best Reduction) {
	a, firsts := int64(math.MaxInt64), make([]Vector, 0, 4)
	for above, bound := int64(0), f.search.FirstLength(); len(firsts) == 0; above, bound = bound, bound+bound/4+1 {
		f.search.Visit(above, bound, func(v Vector, length int64) {
			if length > a {
				return
			}
			index := f.index(v, length)
			if index == length { // v spans an elliptic curve of degree 1
				best.Decomposable = true
			}
			if index == 1 {
				if length < a {
					a, firsts = length, firsts[:0]
				}
				firsts = append(firsts, v)
			}
		})
	}
	for _, v := range firsts {
		f.tryCompletions(&best, f.plane(v))
	}
	return best
}

// index returns the index of Z[w]·v in the plane Kv ∩ L, which is 1 if v is primitive.
// It is the gcd of the minors of (v, Wv), and divides the length Q(v).
func (l *Lattice) index(v Vector, length int64) int64 {
	wv, common := l.W.Apply(v), length
	for i := range 4 {
		for j := 0; j < i && common > 1; j++ {
			common = integer.GCD64(v[i]*wv[j]-v[j]*wv[i], common)
		}
	}
	return common
}

// tryCompletions improves best by the bases that start with v and Wv. Another lift of
// c₁ and c₂ moves b by a·Z², and another basis of L/F by a proper automorph of T.
func (f *frame) tryCompletions(best *Reduction, p plane) {
	t, c1, c2 := f.quotient(p)
	for start := c1; ; {
		for _, s := range neighbours(t, p.a, p.ev.Dot(c2), -p.ev.Dot(c1)) {
			order := -1
			if best.Bases != nil {
				order = cmp.Or(cmp.Compare(s.D, best.Surface.D), cmp.Compare(s.trace(), best.Surface.trace()), cmp.Compare(best.Surface.Y, s.Y))
			}
			if order < 0 {
				best.Surface, best.Bases = s, best.Bases[:0]
			}
			if order <= 0 {
				b := s.pairing()
				basis := f.origin.Mul(Matrix{p.v, p.wv, p.lift(c1, b[0][0], b[1][0]), p.lift(c2, b[0][1], b[1][1])}.Transpose())
				best.Bases = append(best.Bases, basis, basis.Neg())
			}
		}
		if c1, c2 = rotate(t, c1, c2); c1 == start {
			return
		}
	}
}

// rotate changes a basis by a generator of the proper automorphs of the reduced form T.
func rotate(t quadratic.BinaryForm, c1, c2 Vector) (Vector, Vector) {
	switch {
	case t.Alpha == t.Gamma && t.Beta == 0:
		return c2, c1.Times(-1)
	case t.Alpha == t.Gamma && t.Beta == t.Alpha:
		return c2, c2.Plus(-1, c1)
	}
	return c1.Times(-1), c2.Times(-1)
}

// neighbours returns the surfaces with b ≡ (x, y) modulo a and the least 2αx + βy that
// is not negative, in the rows below and above 0. As T is reduced, each b with the least
// T(b) is one of these, or the negative of one for −(x, y).
func neighbours(t quadratic.BinaryForm, a, x, y int64) (surfaces [2]Surface) {
	y -= a * integer.Floor64(y, a)
	for i, row := range [2]int64{y, y - a} {
		column := x - a*integer.Floor64(2*t.Alpha*x+t.Beta*row, 2*t.Alpha*a)
		surfaces[i] = Surface{t, a, (t.At(column, row) + 1) / a, column, row}
	}
	return surfaces
}
