package maps

import (
	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/short"
)

// A surface is Z⁴ with a unimodular alternating form E, and the matrix W by which w acts.
// The form Q(v) = vᵀEWv is positive.
type surface struct {
	order *field.Order
	E, W  exact.Matrix
}

// newSurface establishes that T and the polarization give a surface: the Pfaffian of E
// is ad − T(b), and a·Q is the sum of a norm and of that multiple of T.
func newSurface(o *field.Order, T [3]int64, p cert.Polarization) (*surface, *rule.Failure) {
	α, β, γ, x, y := integer(T[0]), integer(T[1]), integer(T[2]), integer(p.B[0]), integer(p.B[1])
	if D := β.Mul(β).Sub(exact.N(4).Mul(α).Mul(γ)); !D.Is(o.Discriminant) || T[0] <= 0 {
		return nil, rule.Broken("maps/surface", "T = %v has discriminant %v, want a positive form of discriminant %d", T, D, o.Discriminant)
	}
	Tb := α.Mul(x).Add(β.Mul(y)).Mul(x).Add(γ.Mul(y).Mul(y))
	if det := integer(p.A).Mul(integer(p.D)).Sub(Tb); p.A <= 0 || !det.Is(1) {
		return nil, rule.Broken("maps/surface", "a is %d and ad − T(b) is %v, want a > 0 and 1", p.A, det)
	}
	E, W := short.Surface(o.Discriminant, T, p)
	return &surface{o, E, W}, nil
}

func integer(n int64) exact.Int { return exact.Int{Small: n} }

func vector(m cert.Map) exact.Vector {
	return exact.Vector{integer(m.Vector[0]), integer(m.Vector[1]), integer(m.Vector[2]), integer(m.Vector[3])}
}

// pair returns ⟨x, v⟩ = xᵀEWv − w·xᵀEv. It is Hermitian, O-linear in x, and ⟨v, v⟩ = Q(v).
func (s *surface) pair(x, v exact.Vector) field.Element {
	Wv := s.W.Apply(&v)
	EWv, Ev := s.E.Apply(&Wv), s.E.Apply(&v)
	return s.order.Element(x.Dot(&EWv), x.Dot(&Ev).Neg())
}

// checkGenerated establishes that the vᵢ and the Wvᵢ span Z⁴.
//
// For each coordinate in turn, Euclid's algorithm gathers the gcd into one vector, and leaves 0 in the
// others. No step changes the span. So the vectors that are set aside are a triangular basis of it.
func (s *surface) checkGenerated(maps []cert.Map) *rule.Failure {
	var others []exact.Vector
	for _, m := range maps {
		v := vector(m)
		others = append(others, v, s.W.Apply(&v))
	}
	index := exact.N(1)
	for k := range 4 {
		var pivot exact.Vector
		for i, v := range others {
			for !v[k].Is(0) {
				quotient := pivot[k].Div(v[k].Abs()).Mul(exact.N(v[k].Sign()))
				pivot, v = v, pivot.Plus(quotient.Neg(), v)
			}
			others[i] = v
		}
		index = index.Mul(pivot[k].Abs())
	}
	if !index.Is(1) {
		return rule.Broken("maps/generate", "the vectors and their images under W span a lattice of determinant %v, want all of Z⁴", index)
	}
	return nil
}
