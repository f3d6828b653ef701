package forms

import (
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
)

// A Lattice is O² as a Z-module with the integral inner product Tr x*My.
//
// It keeps a Z-basis b₀, …, b₃ with its Gram–Schmidt data cleared of
// denominators. d[k] is the Gram determinant of the first k vectors, and
//
//	2·M(Σ xₖbₖ) = Σₖ yₖ²/(d[k]·d[k+1]),  where  yₖ = d[k+1]·xₖ + Σ_{j>k} λ[j][k]·xⱼ.
type Lattice struct {
	Form
	basis [4]field.Vector
	d     [5]exact.Int
	λ     [4][4]exact.Int
}

// NewLattice prepares f for searching.
func NewLattice(f Form) *Lattice {
	o, zero, one := f.B.Order, exact.N(0), exact.N(1)
	units, ws := field.Scalar(o.Int(one)), field.Scalar(o.Element(zero, one))
	l := &Lattice{Form: f, basis: [4]field.Vector{units[0], ws[0], units[1], ws[1]}}
	l.orthogonalize()
	l.shorten()
	l.orthogonalize() // afresh, so that no proof rests on the updates in shorten
	return l
}

// orthogonalize computes d and λ. The divisions are exact, as in Bareiss's elimination.
func (l *Lattice) orthogonalize() {
	l.d[0] = exact.N(1)
	for k := range 4 {
		for j := range k + 1 {
			u := l.Pair(l.basis[k], l.basis[j]).Trace()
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
				b[k] = b[k].Add(b[j].Times(q))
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

// Search calls visit with v and M(v), for one of each pair ±v ≠ 0 with M(v) ≤ bound.
func (l *Lattice) Search(bound exact.Int, visit func(v field.Vector, length exact.Int)) {
	s := search{Lattice: l, bound: bound, visit: visit}
	s.run()
}

// A search is Fincke and Pohst's enumeration, in integers.
type search struct {
	*Lattice
	bound exact.Int // visit may lower it
	skip  int       // the span of this many basis vectors is left out
	visit func(field.Vector, exact.Int)
	x     [4]exact.Int
}

func (s *search) run() { s.choose(3, s.basis[0].Times(exact.N(0)), exact.N(0)) }

// choose tries every xₖ, given the xⱼ for j > k. They contribute v to the
// vector, and spent/d[k+1] to 2M; spent is a Gram determinant, so an integer.
func (s *search) choose(k int, v field.Vector, spent exact.Int) {
	if k < s.skip && spent.Is(0) {
		return
	}
	if k < 0 {
		s.visit(v, spent.Div(exact.N(2)))
		return
	}
	var shift exact.Int
	for j := k + 1; j < 4; j++ {
		shift = shift.Add(s.λ[j][k].Mul(s.x[j]))
	}
	try := func(x exact.Int) (fits bool) {
		y := s.d[k+1].Mul(x).Add(shift)
		total := y.Mul(y).Add(s.d[k].Mul(spent)).Div(s.d[k+1])
		if fits = total.Cmp(s.d[k].Mul(s.bound.Add(s.bound))) <= 0; fits {
			s.x[k] = x
			s.choose(k-1, v.Add(s.basis[k].Times(x)), total)
		}
		return fits
	}
	// yₖ ≥ 0 from first upwards, and yₖ < 0 below, so yₖ² grows in both directions.
	// While v = 0 we only go up: the last coordinate that is not 0 is positive.
	first, one := shift.Div(s.d[k+1]).Neg(), exact.N(1)
	for x := first; try(x); {
		x = x.Add(one)
	}
	for x := first.Sub(one); !spent.Is(0) && try(x); {
		x = x.Sub(one)
	}
}
