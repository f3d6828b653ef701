package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"cmsquares/internal/identify/known"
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
		"y^2 = x^5 + z":              "z is not defined",
		"y^2 = x^5 + 0.5":            "decimal point",
		"y^2 = x^5 + 10^3000":        "limit of 2000 digits",
		"[0, 1, 0, 0, 1]":            "the genus is 1",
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

func TestIdentifyKnowsEachSurfaceAndItsOwnEquation(t *testing.T) {
	list, err := known.Load()
	fixture.Must(t, err)
	var invariants, equations strings.Builder
	for _, c := range list.Curves {
		fmt.Fprintf(&invariants, "%v, %v, %v\n", c.Invariants[0], c.Invariants[1], c.Invariants[2])
	}
	out, _ := certifyWith(t, invariants.String(), 0, "identify", "--surfaces", "--format=json", "--g2", "-")
	answers := objects(t, out)
	for _, answer := range answers {
		model, err := json.Marshal(answer["model"])
		fixture.Must(t, err)
		fmt.Fprintf(&equations, "%s\n%s\n", answer["equation"], model)
	}
	out, _ = certifyWith(t, equations.String(), 0, "identify", "--surfaces", "--format=json", "-")
	if answers = append(answers, objects(t, out)...); len(answers) != 3*210 {
		t.Fatalf("%d answers", len(answers))
	}
	for i, c := range list.Curves {
		for _, answer := range []map[string]any{answers[i], answers[210+2*i], answers[211+2*i]} {
			if fmt.Sprint(answer["discriminant"], answer["class"], answer["in_paper"]) != fmt.Sprint(c.Discriminant, c.Class, c.Paper != nil) {
				t.Errorf("class %d of %d gives %v", c.Class, c.Discriminant, answer)
			}
		}
	}
}

func TestIdentifyDescribesASurface(t *testing.T) {
	out, stderr := certify(t, 0, "identify", "--surfaces", "--g2", "-3125/3, 3125/9, 2125/81")
	fixture.Contains(t, out, "discriminant: -15\nclass: 4\norder: Z[(1+sqrt(-15))/2]\nT: [2, 1, 2]\npolarization: a = 2, d = 2, b = [1, -1]\n",
		"elliptic factor 2: τ = (1+sqrt(-15))/4, with CM by discriminant -15\n", "D6, of order 12\n", "field of the equation: Q\n", "one of the paper's 46: false\n")
	fixture.Lacks(t, out+stderr, "obstruction", "certify:")
	g := fixture.Certificate(t, -40).Polarizations.Classes[2].Curve.Invariants
	out, _ = certify(t, 0, "identify", "--surfaces", "--g2", fmt.Sprint(g[0], ",", g[1], ",", g[2]))
	fixture.Contains(t, out, "model over Q: false\n", "field of the equation: Q(√-", "obstruction: Mestre's conic has no real point\n", "46: true, as class 3 with")
}

func TestIdentifyReadsWhatPeoplePaste(t *testing.T) {
	for input, want := range map[string]string{
		"--igusa-clebsch=[10,\n-5,\n-5,\n1//4]":                           "-8",
		"--kohel=(100, -20000, -2000)":                                    "-8",
		"--wamelen=(400000, -20000, -2000)":                               "-8",
		"--clebsch=-1/3, 0, 0, 0":                                         "-8",
		"--igusa-clebsch=40*sqrt(2), -160, -640*sqrt(2), 1024*sqrt(2)":    "-8",
		"--g2=<2^4 * 5^5 * 19^0, 2 * 3 * 5^4, -5^4 * 5^-1>":               "-8",
		"--g2=g1 = 50000, g2 = 3750, g3 = -125":                           "-8",
		"[2*x^6 + 11*x^3 - 22, 0]":                                        "-11",
		"[0,1,0,0,0,1]":                                                   "-8",
		"C := HyperellipticCurve(R![0, -1, 0, 0, 0, 1], R![]);":           "-8",
		`$y^{2} = x^5 + \frac{40}{9} \, x^3 + 5 \cdot x$`:                 "-40\nclass: 2",
		"y^2 = x^5 + sqrt(5)*x^3 + x":                                     "-20",
		"y^2 + x*y/sqrt(-7) = (x+sqrt(-7)/3)^5 + x + sqrt(-7)/3 + x^2/28": "-8",
	} {
		out, _ := certify(t, 0, "identify", input)
		fixture.Contains(t, out, "discriminant: "+want+"\n")
	}
}

func TestANoneSaysWhatWasRead(t *testing.T) {
	for input, want := range map[string]string{
		"--g2=(100, -20000, -2000)":              "read g1 = 100, g2 = -20000, g3 = -2000\ncertify: as Kohel's invariants the same numbers match: --kohel gives discriminant -8, class 2\n",
		"--g2=(400000, -20000, -2000)":           "--wamelen gives discriminant -8",
		"--igusa=40, -80, -320, 256":             "read J2 = 40, J4 = -80, J6 = -320, J10 = 256\ncertify: as the Igusa–Clebsch invariants the same numbers match: --igusa-clebsch gives",
		"--kohel=6400000/3, 440000/9, -32000/81": "--surfaces --g2 gives discriminant -12, class 2",
		"x^6 + 1":                                "read y^2 = x^6 + 1\ncertify: it is one of the 210 curves whose Jacobian is isogenous to the square of a CM curve: --surfaces gives discriminant -12, class 2\n",
		"x^5 + sqrt(2)*x + 1":                    "read y^2 = x^5 + sqrt(2)*x + 1\n",
		"--wamelen=0, 0, 0":                      "do not determine the curve, as I2 = 0, but no curve of the list has them",
		"--kohel=7, 0, 0":                        "as I2 = 0",
		"--kohel=0, 0, 5":                        "as I4·I6 = 0",
	} {
		out, stderr := certify(t, 1, "identify", input)
		fixture.Contains(t, out+stderr, "none of the 46\ncertify: read ", want)
	}
	for input, want := range map[string]string{
		"--g2=40, -80, -320, 256":                 "want three invariants g1, g2, g3, divided by commas, and not 4; as the Igusa–Clebsch",
		"[50000, 3750, -125]":                     "--g2 gives discriminant -8",
		"--igusa=I2=40, I4=-80, I6=-320, I10=256": "--igusa wants J2, J4, J6, J10, in this order; as the Igusa–Clebsch",
		"--kohel=0, 1, 1":                         "not Kohel's invariants",
		"--wamelen=0, 1, 1":                       "not van Wamelen's invariants",
		"4096.b.65536.1":                          "paste the equation",
		"# nothing":                               "there is no curve",
	} {
		_, stderr := certify(t, 2, "identify", input)
		fixture.Contains(t, stderr, want)
	}
}
