package known

import (
	"fmt"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/input/formula"
)

// groupNames names the automorphism groups of genus-2 curves that occur, by their orders.
var groupNames = map[int]string{2: "C2", 4: "C2 × C2", 8: "D4", 12: "D6", 24: "C3 ⋊ D4", 48: "GL2(F3)"}

// Group names the automorphism group.
func (c *Curve) Group() string { return groupNames[c.Automorphisms] }

// A Factor is the elliptic curve C/(Z + Z·Tau), which has CM by the order of this discriminant.
type Factor struct {
	Tau          string `json:"tau"`
	Discriminant int    `json:"discriminant"`
}

// Factors returns two elliptic curves whose product, without its polarization, is the
// Jacobian: that of the order, and that of T = (α, β, γ), with τ = (β + √D)/2α.
func (c *Curve) Factors() [2]Factor {
	content := integer.GCD(integer.GCD(integer.New(c.T[0]), integer.New(c.T[1])), integer.New(c.T[2])).Int64()
	d := c.Discriminant / int(content*content)
	return [2]Factor{{generator(c.Discriminant), c.Discriminant}, {tau(c.T[0]/content, c.T[1]/content, d), d}}
}

// generator spells the w of a discriminant.
func generator(discriminant int) string { return tau(1, int64(discriminant&1), discriminant) }

// tau spells (β + √D)/2α.
func tau(alpha, beta int64, discriminant int) string {
	denominator := 2 * alpha
	if discriminant%2 == 0 {
		denominator, beta, discriminant = alpha, beta/2, discriminant/4
	}
	switch {
	case beta != 0:
		return fmt.Sprintf("(%d+sqrt(%d))/%d", beta, discriminant, denominator)
	case denominator != 1:
		return fmt.Sprintf("sqrt(%d)/%d", discriminant, denominator)
	}
	return fmt.Sprintf("sqrt(%d)", discriminant)
}

// FieldName names the field of the equation.
func (m *Model) FieldName() string {
	if m.Field == 1 {
		return "Q"
	}
	return fmt.Sprintf("Q(√%d)", m.Field)
}

// Equation spells the equation so that certify identify reads it.
func (m *Model) Equation() string {
	text := formula.AppendPolynomial([]byte("y^2 = "), m.F, func(c string, b []byte) []byte { return append(b, c...) })
	if m.Field != 1 {
		text = append(append(text, ", w = "...), generator(m.Field)...)
	}
	return string(text)
}
