package main

import (
	"fmt"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func TestIdentifyKnowsEachCurve(t *testing.T) {
	curves := 0
	for _, entry := range fixture.Certificate(t, 0).Discriminants.List {
		for _, c := range fixture.Certificate(t, entry.Discriminant).Polarizations.Classes {
			if c.Curve == nil {
				continue
			}
			if curves++; testing.Short() && curves > 2 {
				continue
			}
			g := c.Curve.Invariants
			out, _ := certify(t, 0, "identify", "--g2", fmt.Sprintf("%v, %v, %v", g[0], g[1], g[2]))
			fixture.Contains(t, out, fmt.Sprintf("discriminant: %d\nclass: %d\nform: %v\n", entry.Discriminant, c.ID, c.Form),
				fmt.Sprintf(", of order %d\nmodel over Q: %t", len(c.Automorphisms), c.Curve.Model != nil))
			fixture.Lacks(t, out, "group: ,")
		}
	}
	if curves != 46 {
		t.Errorf("%d curves", curves)
	}
}

func TestIdentifyIgnoresTwistsCoordinatesAndScaling(t *testing.T) {
	for _, curve := range []string{
		"y^2 = x^5 + x",
		"7y² = −x⁵ + 3x",
		"y^2 = (x+2)^5*(3x-1) + (x+2)*(3x-1)^5",
		"y^2 + (x^3 + 1)*y = x^5 + x - (x^3+1)^2/4",
		"[[0, 1, 0, 0, 0, 1], []]",
		"--igusa-clebsch=[40, -80, -320, 256]",
		"--igusa-clebsch=-20, -20, 40, -8",
		"--igusa=(20 : 30 : -20 : -325 : 64)",
		"--igusa=10, 15/2, -5/2, 2",
	} {
		out, _ := certify(t, 0, "identify", curve)
		fixture.Contains(t, out, "discriminant: -8\n", "GL2(F3), of order 48")
	}
}

func TestIdentifyAnswersNo(t *testing.T) {
	for _, curve := range []string{"y^2 = x^5 - 1", "--igusa-clebsch=0, 0, 0, 1", "--g2=0, 0, 0", "[[0, 0, 0, 0, 1, 1], [1, 1, 0, 1]]", "y^2 = x^5 + 5x^3 + 6x"} {
		if out, _ := certify(t, 1, "identify", curve); out != "none of the 46\n" {
			t.Errorf("%s gives %q", curve, out)
		}
	}
}

func TestIdentifySaysWhatIsWrong(t *testing.T) {
	for curve, cause := range map[string]string{
		"y^2 = x^2*(x^4 + 1)":        "singular",
		"--igusa-clebsch=1, 1, 1, 0": "singular",
		"y^2 = x^3 - x":              "the genus is 1",
		"y^2 = x^7 - x":              "the genus is 3",
		"y^3 = x^5 + x":              "want an equation",
		"y^2 = x^5 + z":              `at "z"`,
		"y^2 = x^5 + 0.5":            "decimal point",
		"y^2 = x^5 + 10^3000":        "limit of 2000 digits",
		"[0, 1, 0, 0, 0, 1]":         "two lists",
		"--igusa=1, 1, 1, 1, 1":      "not Igusa invariants",
		"--g2=1, 2":                  "three invariants",
		"--g2=":                      "three invariants",
	} {
		_, stderr := certify(t, 2, "identify", curve)
		fixture.Contains(t, stderr, cause)
	}
	_, stderr := certify(t, 2, "identify", "--g2", "1, 2, 3", "x^5 + x")
	fixture.Contains(t, stderr, "want one curve")
}
