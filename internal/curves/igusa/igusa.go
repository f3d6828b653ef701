package igusa

import (
	"slices"

	"cmsquares/internal/arith/rational"
)

// IgusaClebsch holds the Igusa–Clebsch invariants. I10 is the discriminant.
type IgusaClebsch[T Number[T]] struct{ I2, I4, I6, I10 T } //nolint:revive // their name; Clebsch's are others

// Igusa holds Igusa's invariants but for J₈ = (J₂J₆ − J₄²)/4.
type Igusa[T Number[T]] struct{ J2, J4, J6, J10 T }

// IgusaClebsch converts the invariants.
func (c Clebsch[T]) IgusaClebsch() IgusaClebsch[T] {
	aa := c.A.Mul(c.A)
	return IgusaClebsch[T]{
		I2:  c.A.Times(-120),
		I4:  aa.Times(-720).Add(c.B.Times(6750)),
		I6:  c.A.Mul(aa.Times(8640).Sub(c.B.Times(108000))).Add(c.C.Times(202500)),
		I10: i10WithoutD(c.A, c.B, c.C).Sub(c.D.Times(4556250)),
	}
}

// Clebsch converts the invariants.
func (i IgusaClebsch[T]) Clebsch() Clebsch[T] {
	a := i.I2.Over(-120)
	aa := a.Mul(a)
	b := i.I4.Add(aa.Times(720)).Over(6750)
	c := i.I6.Sub(a.Mul(aa.Times(8640).Sub(b.Times(108000)))).Over(202500)
	return Clebsch[T]{a, b, c, i10WithoutD(a, b, c).Sub(i.I10).Over(4556250)}
}

// i10WithoutD returns −62208A⁵ + 972000A³B + 1620000A²C − 3037500AB² − 6075000BC.
func i10WithoutD[T Number[T]](a, b, c T) T {
	aa, ab := a.Mul(a), a.Mul(b)
	return aa.Mul(aa.Mul(a).Times(-62208).Add(ab.Times(972000)).Add(c.Times(1620000))).
		Sub(b.Mul(ab.Times(3037500).Add(c.Times(6075000))))
}

// Igusa converts the invariants.
func (i IgusaClebsch[T]) Igusa() Igusa[T] {
	j2 := i.I2.Over(8)
	j4 := j2.Mul(j2).Times(4).Sub(i.I4).Over(96)
	j6 := j2.Mul(j2.Mul(j2).Times(8).Sub(j4.Times(160))).Sub(i.I6).Over(576)
	return Igusa[T]{j2, j4, j6, i.I10.Over(4096)}
}

// IgusaClebsch converts the invariants.
func (j Igusa[T]) IgusaClebsch() IgusaClebsch[T] {
	square := j.J2.Mul(j.J2)
	return IgusaClebsch[T]{
		I2:  j.J2.Times(8),
		I4:  square.Times(4).Sub(j.J4.Times(96)),
		I6:  j.J2.Mul(square.Times(8).Sub(j.J4.Times(160))).Sub(j.J6.Times(576)),
		I10: j.J10.Times(4096),
	}
}

// CardonaQuer returns (g₁, g₂, g₃) = (J₂⁵, J₂³J₄, J₂²J₆)/J₁₀, for J₁₀ ≠ 0. If g₁ ≠ 0
// they determine the curve.
func (j Igusa[T]) CardonaQuer() [3]T {
	square := j.J2.Mul(j.J2)
	factor := square.Quo(j.J10)
	return [3]T{factor.Mul(j.J2).Mul(square), factor.Mul(j.J2).Mul(j.J4), factor.Mul(j.J6)}
}

// FromCardonaQuer returns the Igusa invariants with the given J₂ ≠ 0, for g₁ ≠ 0.
func FromCardonaQuer[T Number[T]](g [3]T, j2 T) Igusa[T] {
	square := j2.Mul(j2)
	factor := square.Quo(g[0])
	return Igusa[T]{j2, factor.Mul(g[1]), factor.Mul(j2).Mul(g[2]), factor.Mul(j2).Mul(square)}
}

// HasInvariants reports whether y² = Σ f[i]·xⁱ has genus 2 and the Cardona–Quer invariants g.
func HasInvariants(f [7]rational.Q, g [3]rational.Q) bool {
	j := OfSextic(f).IgusaClebsch().Igusa()
	if j.J10.Sign() == 0 {
		return false
	}
	found := j.CardonaQuer()
	return slices.EqualFunc(found[:], g[:], rational.Q.Equal)
}
