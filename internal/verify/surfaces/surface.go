package surfaces

import (
	"cmp"
	"fmt"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/short"
)

// A Surface is Z⁴ with a unimodular alternating form E(x, y) = xᵀEy and the matrix W
// by which w acts, such that E(Wx, y) = E(x, W̄y) and Q(v) = E(v, Wv) is positive.
// Here W̄ = t − W for t = Tr w. It is given by a binary form T, and a, d and b:
//
//	W = diag(V₀, V_T),   E = [[aJ, B], [−Bᵀ, dJ]],   J = [[0, 1], [−1, 0]],
//
// where B has the rows r = (−y, x) and r·V̄_T, for b = (x, y). V₀ is w on the basis 1, w,
// and is a scalar modulo no prime. So the centre of the endomorphism ring is exactly Z[w].
type Surface struct {
	Order *field.Order
	T     ideals.Binary
	polarization
	E, W exact.Matrix
}

// A polarization has a > 0 and ad − T(b) = 1.
type polarization struct {
	a, d exact.Int
	b    point
}

// NewOrder establishes that D is a negative discriminant, fundamental or not.
func NewOrder(D int) (*field.Order, *rule.Failure) {
	if D >= 0 || D&3 > 1 {
		return nil, rule.Broken("surface-ideals/discriminant", "the discriminant is %d, want a negative number that is 0 or 1 mod 4", D)
	}
	return field.AnyOrder(D), nil
}

// New establishes that T is a reduced form of discriminant D, and that a class with
// this T and polarization is a Surface: the Pfaffian of E is ad − T(b), and a·Q is
// the sum of a norm and of that multiple of T.
func New(o *field.Order, T [3]int64, stated cert.Polarization) (*Surface, *rule.Failure) {
	α, β, γ := integer(T[0]), integer(T[1]), integer(T[2])
	if D := β.Mul(β).Sub(exact.N(4).Mul(α).Mul(γ)); !D.Is(o.Discriminant) {
		return nil, rule.Broken("surface-forms/centre", "T = %v has discriminant %v, want %d", T, D, o.Discriminant)
	}
	if α.Neg().Cmp(β) >= 0 || T[1] > T[0] || T[0] > T[2] || T[0] == T[2] && T[1] < 0 {
		return nil, rule.Broken("surface-forms/binary", "T = %v is not a reduced positive form", T)
	}
	s := &Surface{Order: o, T: ideals.Binary{A: int(T[0]), B: int(T[1]), C: int(T[2])}} // each is at most |D|
	a, d, x, y := integer(stated.A), integer(stated.D), integer(stated.B[0]), integer(stated.B[1])
	s.polarization = polarization{a, d, point{x, y}}
	if det := a.Mul(d).Sub(value(s.T, s.b)); a.Sign() <= 0 || !det.Is(1) {
		return nil, rule.Broken("surface-forms/unimodular", "a is %v and ad − T(b) is %v, want a > 0 and 1", a, det)
	}
	s.E, s.W = short.Surface(o.Discriminant, T, stated)
	return s, nil
}

// conjugate returns r + W̄, by which the conjugate of r + w acts.
func (s *Surface) conjugate(r exact.Int) exact.Matrix {
	m, shift := s.W.Times(exact.N(-1)), r.Add(exact.N(s.Order.Discriminant&1))
	for i := range m {
		m[i][i] = m[i][i].Add(shift)
	}
	return m
}

// key returns what a list is sorted by: α, β, a, d, 2αx + βy and y.
func key(c *cert.Surface) []exact.Int {
	α, β, x, y := integer(c.T[0]), integer(c.T[1]), integer(c.Polarization.B[0]), integer(c.Polarization.B[1])
	return []exact.Int{α, β, integer(c.Polarization.A), integer(c.Polarization.D), α.Add(α).Mul(x).Add(β.Mul(y)), y}
}

// compare orders the polarizations for one T by a, then d, then 2αx + βy, then y. In
// the last two, 0 < 1 < −1 < 2 < −2 < …. The reduced one of a class is its least.
func (p polarization) compare(T ideals.Binary, q polarization) int {
	zigzag := func(x, y exact.Int) int { return cmp.Or(x.Abs().Cmp(y.Abs()), y.Cmp(x)) }
	return cmp.Or(p.a.Cmp(q.a), p.d.Cmp(q.d), zigzag(trace(T, p.b), trace(T, q.b)), zigzag(p.b[1], q.b[1]))
}

func (p polarization) String() string {
	return fmt.Sprintf("{a: %v, d: %v, b: [%v, %v]}", p.a, p.d, p.b[0], p.b[1])
}

func integer(n int64) exact.Int { return exact.Int{Small: n} }

func matrix(m cert.Matrix4) (read exact.Matrix) {
	for i := range 16 {
		read[i/4][i%4] = integer(m[i/4][i%4])
	}
	return read
}
