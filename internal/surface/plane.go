package surface

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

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

// A plane is F = Z[w]·v, for a primitive v of length a.
type plane struct {
	v, wv   Vector
	ev, ewv Vector // the maps E(v, ·) and E(Wv, ·)
	a       int64
}

func (l *Lattice) plane(v Vector) plane {
	wv, ev := l.W.Apply(v), l.E.Row(v)
	return plane{v, wv, ev, l.E.Row(wv), ev.Dot(wv)}
}

// quotient returns a basis c₁, c₂ of L/F on which W is V_T, for a reduced T.
//
// The determinant on L/F is ω = a·E − E(v, ·) ∧ E(Wv, ·), and T(c) = ω(c, Wc).
func (l *Lattice) quotient(p *plane) (t quadratic.BinaryForm, c1, c2 Vector) {
	var omega Matrix
	var functional Vector // any that is 0 on F, but not on L
	for i := range omega {
		omega[i] = l.E[i].Times(p.a).Plus(-p.ev[i], p.ewv).Plus(p.ewv[i], p.ev)
		if functional == (Vector{}) {
			functional = omega[i]
		}
	}
	z := identity
	Euclid(z[:], functional)
	first := omega.Row(z[0])
	Euclid(z[1:], first) // now ω(z₀, z₁) = 1, and the others span F
	second, wz0, wz1 := omega.Row(z[1]), l.W.Apply(z[0]), l.W.Apply(z[1])
	t, x, y := quadratic.BinaryForm{Alpha: first.Dot(wz0), Beta: first.Dot(wz1) + second.Dot(wz0), Gamma: second.Dot(wz1)}.Reduce()
	return t, z[0].Times(x[0]).Plus(x[1], z[1]), z[0].Times(y[0]).Plus(y[1], z[1])
}

// lift returns the vector x ≡ c modulo F with E(v, x) = r and E(Wv, x) = s.
func (p *plane) lift(c Vector, r, s int64) Vector {
	return c.Plus((r-p.ev.Dot(c))/p.a, p.wv).Plus((p.ewv.Dot(c)-s)/p.a, p.v)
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
