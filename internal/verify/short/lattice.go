// Package short finds the short vectors of a principally polarized surface with
// complex multiplication: of Z⁴, with a positive form Q and an action of Z[w].
package short

import "cmsquares/internal/verify/exact"

// A Lattice is Z⁴ with the form Q(v) = vᵀGv/2, of determinant (Δ/4)², and the
// matrix W by which w acts, where Z[w] has discriminant Δ.
//
// It keeps a Z-basis b₀, …, b₃ with its Gram–Schmidt data cleared of
// denominators. d[k] is the Gram determinant of the first k vectors, and
//
//	2·Q(Σ xₖbₖ) = Σₖ yₖ²/(d[k]·d[k+1]),  where  yₖ = d[k+1]·xₖ + Σ_{j>k} λ[j][k]·xⱼ.
type Lattice struct {
	G, W         exact.Matrix
	discriminant int
	basis        exact.Matrix // by rows
	d            [5]exact.Int
	λ            exact.Matrix
}

// New prepares a lattice for searching. G must be positive definite.
func New(discriminant int, G, W exact.Matrix) *Lattice {
	l := &Lattice{G: G, W: W, discriminant: discriminant, basis: exact.Identity}
	l.orthogonalize()
	l.shorten()
	l.orthogonalize() // afresh, so that no proof rests on the updates in shorten
	return l
}

// orthogonalize computes d and λ. The divisions are exact, as in Bareiss's elimination.
func (l *Lattice) orthogonalize() {
	l.d[0] = exact.N(1)
	for k := range 4 {
		image := l.G.Apply(&l.basis[k])
		for j := range k + 1 {
			u := image.Dot(&l.basis[j])
			for i := range j {
				u = l.d[i+1].Mul(u).Sub(l.λ[k][i].Mul(l.λ[j][i])).Div(l.d[i])
			}
			l.λ[k][j] = u
		}
		l.d[k+1] = l.λ[k][k]
	}
}

// shorten is the integral LLL algorithm. It only makes the search quick. All
// that matters to a proof is that each step leaves a Z-basis.
func (l *Lattice) shorten() {
	b, d, λ := &l.basis, &l.d, &l.λ
	for k := 1; k < 4; {
		for j := k - 1; j >= 0; j-- {
			if q := d[j+1].Div(exact.N(2)).Sub(λ[k][j]).Div(d[j+1]); !q.Is(0) {
				b[k] = b[k].Plus(q, b[j])
				λ[k][j] = λ[k][j].Add(q.Mul(d[j+1]))
				for i := range j {
					λ[k][i] = λ[k][i].Add(q.Mul(λ[j][i]))
				}
			}
		}
		m := λ[k][k-1]
		swapped := d[k-1].Mul(d[k+1]).Add(m.Mul(m)).Div(d[k]) // what a swap would make d[k]
		if swapped.Mul(exact.N(4)).Cmp(d[k].Mul(exact.N(3))) >= 0 {
			k++
			continue
		}
		b[k], b[k-1], λ[k], λ[k-1] = b[k-1], b[k], λ[k-1], λ[k] // only the λ[i][j] with j < i are ever read
		for i := k + 1; i < 4; i++ {
			t := λ[i][k]
			λ[i][k] = d[k+1].Mul(λ[i][k-1]).Sub(m.Mul(t)).Div(d[k])
			λ[i][k-1] = swapped.Mul(t).Add(m.Mul(λ[i][k])).Div(d[k+1])
		}
		λ[k][k-1], d[k] = m, swapped
		k = max(k-1, 1)
	}
}

// Search calls visit with v and Q(v), for one of each pair ±v ≠ 0 with Q(v) ≤ bound.
func (l *Lattice) Search(bound exact.Int, visit func(v exact.Vector, length exact.Int)) {
	l.searchOutside(0, bound, visit)
}

// searchOutside is Search, for the vectors that are not in the span of the first n basis
// vectors. Of ±v it takes the one whose last coordinate other than 0, xₖ, is positive.
func (l *Lattice) searchOutside(n int, bound exact.Int, visit func(exact.Vector, exact.Int)) {
	s := search{Lattice: l, bound: bound, visit: visit}
	for k := n; k < 4; k++ {
		s.x = exact.Vector{}
		s.walk(k, exact.N(1), exact.N(1), exact.N(0), exact.N(0))
	}
}

// A search is Fincke and Pohst's enumeration, in integers.
type search struct {
	*Lattice
	bound exact.Int
	visit func(exact.Vector, exact.Int)
	x     exact.Vector
}

// walk tries xₖ = x, x + step, …, along which yₖ² grows, until Q must pass the bound.
// The xⱼ for j > k contribute shift to yₖ, and spent/d[k+1] to 2Q; spent is a Gram
// determinant, so an integer.
func (s *search) walk(k int, x, step, shift, spent exact.Int) {
	for spent = spent.Mul(s.d[k]); ; x = x.Add(step) {
		y := s.d[k+1].Mul(x).Add(shift)
		total := y.Mul(y).Add(spent).Div(s.d[k+1])
		if total.Cmp(s.d[k].Mul(s.bound.Add(s.bound))) > 0 {
			return
		}
		if s.x[k] = x; k > 0 {
			s.choose(k-1, total)
		} else {
			columns := s.basis.Transpose()
			s.visit(columns.Apply(&s.x), total.Div(exact.N(2)))
		}
	}
}

// choose tries every xₖ, given the xⱼ for j > k.
func (s *search) choose(k int, spent exact.Int) {
	var shift exact.Int
	for j := k + 1; j < 4; j++ {
		shift = shift.Add(s.λ[j][k].Mul(s.x[j]))
	}
	first := shift.Div(s.d[k+1]).Neg() // the least xₖ with yₖ ≥ 0
	s.walk(k, first, exact.N(1), shift, spent)
	s.walk(k, first.Sub(exact.N(1)), exact.N(-1), shift, spent)
}
