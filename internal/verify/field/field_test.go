package field

import (
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/cert"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/exact"
)

func TestLaws(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		o, _ := NewOrder(rapid.SampledFrom([]int{-3, -4, -7, -40, -999983}).Draw(t, "Δ"))
		element := func() Element {
			return o.Read(cert.Element{U: cert.FromBig(fixture.Integers().Draw(t, "u")), V: cert.FromBig(fixture.Integers().Draw(t, "v"))})
		}
		matrix := func() Matrix { return Matrix{{element(), element()}, {element(), element()}} }
		x, y, m, p := element(), element(), matrix(), matrix()
		v := Vector{x, y}
		for law, holds := range map[string]bool{
			"N(xy) = N(x)N(y)": x.Mul(y).Norm().Cmp(x.Norm().Mul(y.Norm())) == 0,
			"N(x) = x·x̄":      x.Mul(x.Conj()).Equal(o.Int(x.Norm())),
			"4N = Tr² − ΔV²":   x.Norm().Mul(exact.N(4)).Cmp(x.Trace().Mul(x.Trace()).Sub(x.V.Mul(x.V).Mul(exact.N(o.Discriminant)))) == 0,
			"(MP)* = P*M*":     m.Mul(p).Star().Equal(p.Star().Mul(m.Star())),
			"M·adj M = det M":  m.Mul(m.Adjugate()).Equal(Scalar(m.Det())),
			"det(v, v′) = 1":   !x.Norm().GCD(y.Norm()).GCD(x.Mul(y.Conj()).Trace()).Is(1) || Columns(v, v.Complete()).Det().Equal(o.Int(exact.N(1))),
		} {
			if !holds {
				t.Fatalf("%s fails", law)
			}
		}
	})
}

func TestUnits(t *testing.T) {
	for d, want := range map[int]int{-3: 6, -4: 4, -7: 2, -8: 2} {
		if o, _ := NewOrder(d); len(o.Units) != want {
			t.Errorf("Δ = %d has %d units, want %d", d, len(o.Units), want)
		}
	}
}
