package models

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/theta"
)

func polynomial(coefficients ...int64) (f []*big.Rat) {
	for _, c := range coefficients {
		f = append(f, big.NewRat(c, 1))
	}
	return f
}

// No certificate reaches the next three rules, since the theorems are true.

func TestRuleConicOfARealCurveIsNotDefinite(t *testing.T) {
	for _, f := range [][]*big.Rat{polynomial(0, 1, 0, 0, 0, 1), polynomial(1, 2, 3, 5, 8, 13, 21), polynomial(1, 0, 0, 1, 1, 0, 1), polynomial(-7, 1, 0, 4, 0, 1)} {
		g, _ := invariants.CardonaQuer(sextic(exact.Rats(f)))
		triple := [3]*big.Rat{g[0].Big, g[1].Big, g[2].Big}
		m := ConicMinors(triple)
		if failure := CheckConic(triple, [3]int{m[0].Sign(), m[1].Sign(), m[2].Sign()}); failure == nil || failure.Rule != "obstructions/definite" {
			t.Errorf("f = %v has the failure %v", f, failure)
		}
	}
}

func TestRuleQuotientHasTheRightCM(t *testing.T) {
	q, _ := newQuotient(polynomial(0, 1, 0, 0, 0, 1), cert.Involution{Degree: 1, Radicand: big.NewRat(1, 1)})
	for d, want := range map[int]string{-8: "", -11: "models/hilbert", -20: "models/hilbert", -999983: "models/undecided"} {
		o, _ := field.NewOrder(d)
		group, got := ideals.ClassGroup(d), ""
		if failure := q.checkCM(&theta.CM{Order: o, Group: group[:min(len(group), 2)]}); failure != nil {
			got = failure.Rule
		}
		if got != want {
			t.Errorf("Δ = %d breaks the rule %q, want %q", d, got, want)
		}
	}
}

func TestClebschInvariantsComeBackFromTheTriple(t *testing.T) {
	g, _ := invariants.CardonaQuer(sextic(exact.Rats(polynomial(1, 2, 3, 5, 8, 13, 21))))
	j2, j4, j6, j10 := clebsch(g[:], exact.Q(2, 1)).Igusa()
	if !j2.Equal(exact.Q(2, 1)) || !j10.Mul(g[0]).Equal(exact.Q(32, 1)) || !j10.Mul(g[1]).Equal(j4.Scale(8, 1)) || !j10.Mul(g[2]).Equal(j6.Scale(4, 1)) {
		t.Errorf("J = %v, %v, %v, %v does not have the triple %v", j2, j4, j6, j10, g)
	}
}

func TestHilbertPolynomialAgainstPARI(t *testing.T) {
	var script, want string
	for _, d := range []int{-3, -4, -8, -23, -163, -232, -420} {
		o, _ := field.NewOrder(d)
		got, ok := hilbert(1024, &theta.CM{Order: o, Group: ideals.ClassGroup(d)})
		script += fmt.Sprintf("print(Vecrev(polclass(%d)), \" true\");\n", d)
		want += fmt.Sprintln(strings.ReplaceAll(fmt.Sprint(got), " ", ", "), ok)
	}
	out, err := fixture.GP(t, script)
	if fixture.Must(t, err); out != want {
		t.Errorf("PARI has\n%s\nand we have\n%s", out, want)
	}
}
