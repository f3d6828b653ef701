package surface

import (
	"iter"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

// seeds returns reduced surfaces, with repeats, that have an elliptic curve of degree a.
// Over all a ≤ μ = ⌊√(|D|/2)⌋ they meet every orbit of the Galois group. This is
// the gluing identity read forwards.
//
// A vector v spans a plane on which E is a·det and W is some V_f, so Q(v) = a·f(v). The
// surface is that plane and its orthogonal one, with some V_g, glued modulo a. Let e be
// the content of f. The class group keeps a and e, and can take f to e times a principal
// form. Where a·e is least in an orbit, that conjugate has a shortest vector of length
// a·e, which is at most μ by Hermite's bound. Complex conjugation then gives g a β ≥ 0.
func seeds(forms []quadratic.BinaryForm, a, mu int64) (found []Surface) {
	var r reduction
	for _, f := range forms {
		if a*f.Alpha > mu {
			break
		}
		if f.Content() != f.Alpha {
			continue
		}
		for _, g := range forms {
			if g.Alpha < f.Alpha { // the orthogonal plane has a shorter vector
				continue
			}
			for l := range gluings(f, g, a) {
				if l.hasLargerCentre() {
					continue
				}
				if reduced := l.lll(identity, 1); reduced.FirstLength() >= a*f.Alpha {
					r.reduce(&l, reduced, 1)
					found = append(found, r.surface)
				}
			}
		}
	}
	return found
}

// gluings yields the lattices glued along the ψ over Z/a with det ψ = −1 and
// ψV_f = V_gψ, at least one for each pair ±ψ, where f is e times a principal form.
//
// For the columns p and q of ψ the first column of that equation is e·q ≡ (V_g − s)p,
// where s is the first entry of V_f. So g(p) ≡ −e, and p leaves few choices for q.
func gluings(f, g quadratic.BinaryForm, a int64) iter.Seq[Lattice] {
	e, vf, vg := f.Alpha, action(f), action(g)
	quotients := make([][]int64, a) // the q with e·q ≡ the index
	for q := range a {
		quotients[e*q%a] = append(quotients[e*q%a], q)
	}
	over := func(n int64) []int64 { return quotients[(n%a+a)%a] }
	return func(yield func(Lattice) bool) {
		for x, y := range representations(g, -e, a) {
			for _, u := range over((vg[0][0]-vf[0][0])*x + vg[0][1]*y) {
				for _, v := range over(vg[1][0]*x + (vg[1][1]-vf[0][0])*y) {
					if l, ok := glue(vf, vg, a, block{{x, u}, {y, v}}); ok && !yield(l) {
						return
					}
				}
			}
		}
	}
}

// representations yields the (x, y) modulo a with g(x, y) ≡ n, one of each pair ±(x, y).
// Along a row the values follow by adding differences, with no division.
func representations(g quadratic.BinaryForm, n, a int64) iter.Seq2[int64, int64] {
	mod := func(k int64) int64 { return k - a*integer.Floor64(k, a) }
	add := func(j, k int64) int64 { return j + k - a + (j+k-a)>>63&a }
	return func(yield func(x, y int64) bool) {
		second := mod(2 * g.Alpha)
		for y := int64(0); 2*y <= a; y++ {
			last := a - 1
			if 2*y%a == 0 { // y ≡ −y, so x tells the two of a pair apart
				last = a / 2
			}
			value, difference := mod(g.Gamma*y*y-n), mod(g.Alpha+g.Beta*y)
			for x := range last + 1 {
				if value == 0 && !yield(x, y) {
					return
				}
				value, difference = add(value, difference), add(difference, second)
			}
		}
	}
}

// glue returns the lattice that the two planes and the (z, ψz)/a span, if ψ is a gluing.
// Its basis is that of the first plane and the (φz, z)/a, for the inverse φ of ψ.
func glue(vf, vg block, a int64, psi block) (l Lattice, ok bool) {
	phi := psi.adjugate().mul(block{{-1, 0}, {0, -1}})
	left, right := vf.mul(phi), phi.mul(vg)
	var corner block
	for i := range 4 {
		difference := left[i/2][i%2] - right[i/2][i%2]
		if corner[i/2][i%2] = difference / a; difference%a != 0 {
			return l, false
		}
	}
	d := phi.det() + 1
	return Lattice{alternating(a, block{{0, 1}, {-1, 0}}.mul(phi), d/a), triangular(vf, corner, vg)}, d%a == 0
}
