package document

import (
	"fmt"
	"math/big"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
)

// group names the automorphism group of a curve of genus 2, which its order determines.
func group(order int) string {
	return map[int]string{2: "C₂", 4: "C₂ × C₂", 8: "D₄", 10: "C₁₀", 12: "D₆", 24: "C₃ ⋊ D₄", 48: "GL₂(F₃)"}[order]
}

// quadraticField names Q for 1, and otherwise the field of the fundamental discriminant δ.
func quadraticField(δ int) string {
	if δ == 1 {
		return "Q"
	}
	return "Q(" + root(δ) + ")"
}

// root writes the square root of the squarefree part of δ.
func root(δ int) string {
	if δ%4 == 0 {
		δ /= 4
	}
	return "√" + report.Signed(δ)
}

// generator writes the w of the field of discriminant δ.
func generator(δ int) string {
	if δ%4 == 0 {
		return root(δ)
	}
	return "(1 + " + root(δ) + ")/2"
}

// A line is what to type into a system to get a curve.
type line struct{ System, Text string }

func lines(m *cert.SurfaceModel) []line {
	f := typedNotation.sextic(m.F)
	if m.Field == 1 {
		return []line{
			{"gp", "f = " + f},
			{"Sage", "R.<x> = QQ[]; C = HyperellipticCurve(" + f + ")"},
			{"Magma", "R<x> := PolynomialRing(Rationals()); C := HyperellipticCurve(" + f + ");"},
		}
	}
	t := int64(m.Field & 1)
	minimal := typedNotation.polynomial("t", []*big.Rat{big.NewRat(t-int64(m.Field), 4), big.NewRat(-t, 1), big.NewRat(1, 1)})
	return []line{
		{"gp", fmt.Sprintf("w = quadgen(%d); f = %s", m.Field, f)},
		{"Sage", fmt.Sprintf("S.<t> = QQ[]; K.<w> = NumberField(%s); R.<x> = K[]; C = HyperellipticCurve(%s)", minimal, f)},
		{"Magma", fmt.Sprintf("S<t> := PolynomialRing(Rationals()); K<w> := NumberField(%s); R<x> := PolynomialRing(K); C := HyperellipticCurve(%s);", minimal, f)},
	}
}
