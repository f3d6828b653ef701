package main

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/identify/notation"
	"cmsquares/internal/testkit/fixture"
)

func TestReduceAgreesWithTheCertificate(t *testing.T) {
	var input strings.Builder
	classes := fixture.Certificate(t, -120).Polarizations.Classes
	for _, c := range classes {
		fmt.Fprintln(&input, c.Form)
	}
	out, _ := certifyWith(t, input.String(), 0, "reduce", "-D", "-120", "-")
	answers := strings.Split(out, "\n\n")
	if len(answers) != len(classes) {
		t.Fatalf("%d answers for %d forms", len(answers), len(classes))
	}
	for i, c := range classes {
		fixture.Contains(t, answers[i], "change of basis: [[1, 0], [0, 1]]",
			fmt.Sprintf("reduced form: %v\nclass: %d\ndecomposable: %t\nautomorphisms: %d\n", c.Form, c.ID, c.Decomposable, len(c.Automorphisms)))
		for _, root := range c.FieldOfModuli.SquareRoots {
			fixture.Contains(t, answers[i], fmt.Sprint("√", root))
		}
	}
}

func TestReduceReadsEachNotation(t *testing.T) {
	want, _ := certify(t, 0, "reduce", "-D", "-40", "[[4, 1+w], [1-w, 3]]")
	fixture.Contains(t, want, "class: 3\n", "field of moduli: Q\n")
	for _, form := range []string{"[4, 1+w; 1-w, 3]", "[4, 3, w + 1]", "<4, 3, ω+1>", "[[2^2,1 + ω],[1 − ω,3]]"} {
		if got, _ := certify(t, 0, "reduce", "-D", "40", form); got != want {
			t.Errorf("%s gives\n%s", form, got)
		}
	}
	for _, input := range []string{
		"[4, 3, 1+w]\n[4, 1+w; 1-w, 3]\n",
		"\uFEFF# two forms\r\n[4, 3, 1+w]\r\n\r\n[4, 3, 1+w]",
		"[ [ 4, 3, w + 1 ],\n  [ 4, 3, w + 1 ] ];",
		"[[[4, 1+w], [1-w, 3]], [[4, 1+w], [1-w, 3]]]",
	} {
		if got, _ := certifyWith(t, input, 0, "reduce", "-D", "40", "-"); got != want+"\n"+want {
			t.Errorf("%q gives\n%s", input, got)
		}
	}
}

func TestReduceGivesTheChangeOfBasisForHugeEntries(t *testing.T) {
	o := quadratic.NewOrder(-40)
	forms, _ := notation.Forms(o, "[3, 4, 1+w]")
	one, k := quadratic.NewElement(1, 0), quadratic.Element{U: integer.FromBig(new(big.Int).Lsh(big.NewInt(3), 300)), V: integer.New(7)}
	p := o.Compose(quadratic.ByRows(one, k, quadratic.Element{}, one), quadratic.ByRows(one, quadratic.Element{}, o.Conj(k), one))
	// As Aut is ±1, the way back is ±P⁻¹.
	back, _ := o.Inverse(p)
	if quadratic.Compare(back.Neg(), back) < 0 {
		back = back.Neg()
	}
	out, _ := certify(t, 0, "reduce", "-D", "-40", forms[0].Pullback(p).String())
	fixture.Contains(t, out, "reduced form: [[3, 1+w], [1-w, 4]]\n", fmt.Sprintf("change of basis: %v\n", back))
}

func TestReduceSaysWhatIsWrong(t *testing.T) {
	for input, cause := range map[string]string{
		"[[4, 1+w], [1+w, 3]]":          "not Hermitian: the conjugate of 1+w is 1-w",
		"[w, 3, 1]":                     "not Hermitian: its diagonal",
		"[-4, -3, 1+w]":                 "not positive definite",
		"[4, 4, 1+w]":                   "not unimodular: ad − N(b) = 5",
		"[1, 1, 0]\n[1, 1, w/2]":        "line 2: want u + v*w with integers u and v, where w is sqrt(-10)\n    [1, 1, w/2]\n           ^^^\n",
		"[1, 1, 0]\n[1, 1.0, 0]":        "line 2: a decimal point",
		"[1, 1]":                        "want a form",
		"[1, 1, 0":                      "never closed",
		"":                              "no form in the input",
		"[1, 1, 10^1000]":               "limit of 1000 digits",
		strings.Repeat("[", 100_000):    "deeper than the limit",
		"[1, 1, 0] \xff":                "not UTF-8",
		strings.Repeat(" ", maxInput+1): "longer than the limit",
	} {
		out, stderr := certifyWith(t, input, 2, "reduce", "-D", "-40", "-")
		fixture.Contains(t, stderr, cause)
		fixture.Lacks(t, out, "class")
	}
	_, stderr := certify(t, 2, "reduce", "[1, 1, 0]")
	fixture.Contains(t, stderr, "want one -D")
}
