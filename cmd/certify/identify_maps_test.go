package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/checker"
	"cmsquares/internal/cli"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/verdicts"
)

// equations are y² + h·y = f, in a spelling that gp reads too, with the degree of the field of their maps.
var equations = []struct {
	name, f, h string
	degree     int
}{
	{"our own model", "x^6 + 1", "0", 2},
	{"h", "x^6 + 5/4", "x^3", 2},
	{"h that cancels a higher degree", "x^6 + 1 - (x^4 + x)^2/4", "x^4 + x", 2},
	{"degree 5", "x^5 + 5*x^3 + 5*x", "0", 8},
	{"fractions", "(x/7)^6/3 + 11/12*(x/7)^3 - 11/12", "0", 12},
	{"two automorphisms", "134*x^6 + 276*x^5 + 42*x^4 + 191*x^3 - 3129*x^2 + 2481*x + 307", "0", 4},
	{"a real field", "(x + sqrt(2))^6 + 1", "0", 4},
	{"the field of the order", "x^6 + sqrt(-3)", "0", 12},
	{"a root only in h", "x^6 + 1 - 5/4*x^2", "sqrt(5)*x", 4},
	{"a root that is not squarefree", "(x + sqrt(45))^5 + x + sqrt(45)", "0", 8},
	{"close roots", "(1000*x + 999)^6 + (1001*x + 1000)^6", "0", 2},
	{"large primes that ramify", "65521*x^5 + 65519*x", "0", 16},
	{"20 digits", "12345678901234567891*x^6 + 98765432109876543211", "0", 12},
	{"a large field and a map of odd degree", "x^5 + 5*(65521 + sqrt(2))*x^3 + 5*(65521 + sqrt(2))^2*x", "0", 16},
	{"a twist of degree 48", "x^6 - 5*x^4 + 10*x^3 - 5*x^2 + 2*x - 1", "0", 48},
}

func TestCheckProvesTheMapsOfAnEquation(t *testing.T) {
	for _, e := range equations {
		t.Run(e.name, func(t *testing.T) {
			path, curve := filepath.Join(t.TempDir(), "maps.yaml"), fmt.Sprintf("[%s, %s]", e.f, e.h)
			out, stderr := certify(t, 0, "identify", "--maps", "--out", path, curve)
			if answer, _ := certify(t, 0, "identify", "--surfaces", curve); !strings.HasPrefix(out, answer+"\n") || stderr != "" {
				t.Errorf("the answer is not that of --surfaces:\n%.1000s%s", out, stderr)
			}
			fixture.Contains(t, out, fmt.Sprintf("Q[t]/(m), of degree %d,", e.degree))
			v, err := checker.Request{Files: cert.Disk, Paths: []string{path}, Strict: true}.Judge()
			fixture.Must(t, err)
			if failed := verdicts.Failed(t, v); failed != "" {
				t.Error(failed)
			}
		})
	}
}

// onTheCurve has gp take the point of the typed curve above x = 3, modulo a prime of the field.
const onTheCurve = `
p = 10^9; until(#roots, p = nextprime(p + 1); roots = polrootsmod(m, p));
down(z) = subst(liftall(z), 't, roots[1]) * Mod(1, p);
print(down(f - typedF) == 0, down(h - typedH) == 0);
[f, h, A, B] = down([f, h, A, B]); E = ellinit([A, B]);
Y = varhigher("Y"); P = [Mod(3, p), Mod(Y, subst(Y^2 + h*Y - f, 'x, 3))];
[U1, V1, l1, U2, V2, l2] = down([U1, V1, l1, U2, V2, l2]);
foreach([phi1(P), phi2(P)], Q, print(Q[2] != 0, Q[2]^2 == Q[1]^3 + A*Q[1] + B, Q[2]^2 == Q[1]^3 + A*Q[1] + B + 1));
`

func TestTheMapsPasteIntoGP(t *testing.T) {
	for _, e := range equations {
		out, _ := certify(t, 0, "identify", "--maps", fmt.Sprintf("[%s, %s]", e.f, e.h))
		_, script, _ := strings.Cut(out, "\n\n")
		// Each square root is a rational multiple of r.
		const exact = "root(n) = if(issquare(n/simplify(lift(r^2)), &k), k*r);\n"
		typed := strings.ReplaceAll(fmt.Sprintf("typedF = %s; typedH = %s;", e.f, e.h), "sqrt", "root")
		if got, err := fixture.GP(t, script+exact+typed+onTheCurve); err != nil || got != "11\n110\n110\n" {
			t.Errorf("%s: gp prints %q, %v", e.name, got, err)
		}
	}
}

func TestGPGivesAMapAsFunctionsOfXAndY(t *testing.T) {
	out, _ := certify(t, 0, "identify", "--maps", "y^2 + x^3*y = x^6 + 5/4")
	_, script, _ := strings.Cut(out, "\n\n")
	got, err := fixture.GP(t, script+`[X, Y] = phi2([x, y]); R = Y/(y + h/2);
print(R^2*(f + h^2/4) == X^3 + A*X + B, X'/R == l2, " ", lift(ellinit([A, B]).j), " ", lift(w^2))`)
	if err != nil || got != "11 54000 -3\n" {
		t.Errorf("gp prints %q, %v", got, err)
	}
}

func TestTheMapsInJSON(t *testing.T) {
	const curve = "y^2 + x*y = (x + sqrt(5))^6/9 + 1 - x^2/4"
	out, _ := certify(t, 0, "identify", "--maps", "--format", "json", curve)
	if answer, _ := certify(t, 0, "identify", "--surfaces", "--format", "json", curve); !strings.HasPrefix(out, strings.TrimSuffix(answer, "}\n")) || strings.Count(out, "\n") != 1 {
		t.Errorf("%s does not extend %s", out, answer)
	}
	var got struct {
		M                          string    `json:"number_field"`
		E                          [2]string `json:"elliptic_curve"`
		W, Radicand, Radical, F, H string
		Maps                       []struct {
			Degree                               int
			Vector                               [4]int
			Differential, Numerator, Denominator string
		}
	}
	fixture.Must(t, json.Unmarshal([]byte(out), &got))
	script := fmt.Sprintf("x; t = Mod('t, %s); r = %s; [A, B] = [%s, %s]; f = %s + (%s)^2/4; print1(r^2 == %s, (%s)^2 == -3);\n",
		got.M, got.Radical, got.E[0], got.E[1], got.F, got.H, got.Radicand, got.W)
	for _, m := range got.Maps {
		script += fmt.Sprintf("U = %s; V = %s; print1(poldegree(U) == %d, f*(U'*V - U*V')^2 == (%s)^2*V*(U^3 + A*U*V^2 + B*V^3));\n",
			m.Numerator, m.Denominator, m.Degree, m.Differential)
	}
	if printed, err := fixture.GP(t, script); err != nil || strings.TrimSpace(printed) != "111111" {
		t.Errorf("gp prints %q, %v", printed, err)
	}
}

func TestWhatHasNoMapsWritesNothing(t *testing.T) {
	for _, c := range []struct {
		args []string
		code int
		want string
	}{
		{[]string{"--maps", "x^6 + x + 1"}, 1, "none of the 210"},
		{[]string{"--maps", "x^6"}, 2, "singular"},
		{[]string{"--maps", "--g2", "50000, 3750, -125"}, 2, "--maps wants an equation"},
		{[]string{"--maps", "-"}, 2, "--maps takes one curve"},
		{[]string{"--maps", "--file", "curves.txt"}, 2, "--maps takes one curve"},
		{[]string{"--maps", "x^6 + 1", "x^5 + x"}, 2, "want one curve"},
		{[]string{"--maps", "y^2 = x^6 + 1\ny^2 = x^5 + x"}, 2, "line 2"},
		{[]string{"--maps", "x^6 + sqrt(2)*sqrt(3) + sqrt(2)"}, 2, "no quadratic field"},
		{[]string{"--maps", "x^6 + 10^100"}, 2, "101 digits, and the limit is 100"},
		{[]string{"--maps", "x^6 + 1/(10^60 + 7)"}, 2, "121 digits, and the limit is 100"},
		{[]string{"--maps", "x^5 + (10^30 + sqrt(2))*x"}, 2, "31 digits, and the limit is 30"},
		{[]string{"x^6 + 1"}, 2, "give --maps too"},
	} {
		dir := t.TempDir()
		out, stderr := certify(t, c.code, append([]string{"identify", "--out", filepath.Join(dir, "maps.yaml")}, c.args...)...)
		fixture.Contains(t, out+stderr, c.want)
		holds(t, dir, map[string]string{})
	}
}

func TestTheLimitsThemselvesAreWithin(t *testing.T) {
	for _, curve := range []string{"x^6 + 10^100 - 1", "10^50*(x^5 + (10^29 + sqrt(2))*x)"} {
		out, _ := certify(t, 0, "identify", "--maps", curve)
		fixture.Contains(t, out, "phi2(P) = ")
	}
}

func TestOutReplacesOnlyTheMapsOfOneCurve(t *testing.T) {
	dir := t.TempDir()
	path := fixture.Write(t, dir, "maps.yaml", "")
	for _, curve := range []string{"x^6 + 1", "x^5 + x"} {
		certify(t, 0, "identify", "--maps", "--out", path, curve)
	}
	one := fixture.Text(t, path)
	fixture.Contains(t, one, "discriminant: -8\n")
	several := fixture.Text(t, fixture.Path("certs", "maps", fixture.Name(-163)))
	for _, text := range []string{"my notes\n", fixture.Source(t, -8), several, one + "# my notes\n", one + "  - T: [1, 0"} {
		fixture.Write(t, dir, "maps.yaml", text)
		_, stderr := certify(t, 2, "identify", "--maps", "--out", path, "x^6 + 1")
		fixture.Contains(t, stderr, "would be lost")
		holds(t, dir, map[string]string{"maps.yaml": text})
	}
	for out, want := range map[string]string{dir: "is a folder", filepath.Join(dir, "new", "maps.yaml"): "there is no folder", "": "want the name of a file"} {
		_, stderr := certify(t, 2, "identify", "--maps", "--out", out, "x^6 + 1")
		fixture.Contains(t, stderr, want)
	}
}

func TestInterruptedMapsWriteNothing(t *testing.T) {
	ctx, stop := context.WithCancel(context.Background())
	stop()
	cmd, dir := identifyCommand(), t.TempDir()
	cmd.SetContext(ctx)
	var out strings.Builder
	if code := cli.Run(cmd, []string{"--maps", "--out", filepath.Join(dir, "maps.yaml"), "x^6 + 1"}, nil, &out, &out); code != 130 {
		t.Errorf("exit code %d", code)
	}
	fixture.Contains(t, out.String(), "interrupted; nothing is written")
	holds(t, dir, map[string]string{})
}

func TestAFailedWriteStillPrintsTheMaps(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("this system has no device that is always full")
	}
	out, stderr := certify(t, 2, "identify", "--maps", "--out", "/dev/full", "x^6 + 1")
	fixture.Contains(t, out, "phi2(P) = ")
	fixture.Contains(t, stderr, "writing /dev/full")
}
