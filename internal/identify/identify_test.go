package identify

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/identify/moduli"
	"cmsquares/internal/testkit/fixture"
)

// brief gives the discriminant, or "none", with the label before it.
func brief(a Answer) string {
	if a.Label != "" {
		a.Label += "="
	}
	if a.Curve == nil {
		return a.Label + "none"
	}
	return fmt.Sprint(a.Label, a.Curve.Discriminant)
}

// identifier takes a flag such as "--g2 " from the start of a text.
func identifier(t *testing.T, text string) (*Identifier, string) {
	t.Helper()
	id, err := New(Options{Surfaces: true})
	fixture.Must(t, err)
	for i, c := range moduli.Conventions {
		if rest, ok := strings.CutPrefix(text, "--"+c.Flag+" "); ok {
			id.Convention, text = &moduli.Conventions[i], rest
		}
	}
	return id, text
}

// asFile gives the answers, with ! for an error, and all that is said beside them.
func asFile(t *testing.T, text string) (answers, said string) {
	t.Helper()
	id, text := identifier(t, text)
	var all []string
	for r, err := range id.Records(strings.NewReader(text), nil) {
		fixture.Must(t, err)
		if said += fmt.Sprintln(r.Complaints()); r.Err != nil {
			all = append(all, "!")
		} else if r.Kind == Answered {
			all = append(all, brief(r.Answer))
		}
	}
	return strings.Join(all, " "), said
}

func asText(t *testing.T, text string) (answer, said string) {
	t.Helper()
	id, text := identifier(t, text)
	a, err := id.Text(text)
	if err != nil {
		return "!", err.Error()
	}
	return brief(a), fmt.Sprintln(a.Remarks())
}

// both checks that each text is one record, as an argument and as a file. After a colon stands a part of what is said.
func both(t *testing.T, cases map[string][]string) {
	t.Helper()
	for want, texts := range cases {
		want, part, _ := strings.Cut(want, ": ")
		for _, text := range texts {
			for i, read := range []func(*testing.T, string) (string, string){asText, asFile} {
				if got, said := read(t, text); got != want || !strings.Contains(said, part) {
					t.Errorf("%q as %s gives %q and %s\nwant %s: %s", text, []string{"an argument", "a file"}[i], got, said, want, part)
				}
			}
		}
	}
}

const cut = "x^6 + 2*x^5 - 5*x^4 - 5*x^2 - 2*x" // with + 1 it is −8

func TestARecordCanHaveManyLines(t *testing.T) {
	both(t, map[string][]string{
		"none": {
			"f = x^6 + 1\nh = x", "h = x\n\n# and\nf = x^6 + 1", "P = x^6+1;\nQ = x;", "f(x) = x^6+1\nh(x) = x", "f: x^6+1\nh: x", "x^6+1\nh = x", "[x^6+1,\nx]",
			"y^2 + h*y = f\nf = x^6+1\nh = x", "y^2 + h(x)y = f(x),\nwhere f(x) = x^6+1\nand h(x) = x", "HyperellipticCurve(\n  x^6+1,\n  x\n)", "f = x^6+1\nf = f + x",
			"y^2 + y = f(x)\nf(x) = x^6+x",
		},
		"-8": {
			cut + "\n    + 1", cut + " +\n    1", cut + "\n+1", "x^6 + 2*x^5\n-5*x^4 - 5*x^2 - 2*x + 1", "y^2 = x^6\n" + cut[4:] + " + 1", "y^2\n= x^5 - x", "y^2 =\nx^5 - x",
			"Hyperelliptic Curve defined by y^2 = " + cut + "\n+ 1 over Rational\nField", "\\begin{align*}\ny^2 &= " + cut + " \\\\\n&\\quad + 1\n\\end{align*}",
			"R<x> := PolynomialRing(Rationals());\nf := " + cut + "\n  + 1;\nh := 0;\nC := HyperellipticCurve(f, h);", "c = [0, -1, 0,\n     0, 0, 1]\nHyperellipticCurve(R(c))",
			"--igusa-clebsch I2 = 40\nI4 = -80\nI6 = -320\nI10 = 256", "--igusa-clebsch [\n40,\n-80,\n-320,\n256\n]",
		},
		"-20":               {"y^2 = x^5 + a*x^3 + x\na = sqrt(5)", "y^2 = f, where a = sqrt(5), f = x^5 + a*x^3 + x", "a = 0\ny^2 = x^5 + a*x^3 + x\n  where a = sqrt(5)"},
		"!: want one curve": {"f = x^6+1\ng = x", "x^6+1\nx", "y^2 = x^6 + 3*x + 12\n345"},
		"!":                 {"f = x^6+1\nh = 0.5", "y^2 = x^6+1\nover GF(7)", "y^2 = x^6+1\nmod 7", "f = x^6 + i\ni = 2"},
	})
}

func TestAFileHasManyRecords(t *testing.T) {
	for text, want := range map[string]string{
		"x^6+1\n-x^5+x\n-x^6-1\n- x^5 + x\n+x^5+x":                                          "-12 -8 -12 -8 -8",
		"2*x^5-2\n-2*x^2-2*x\nx^6+1\nx^4+1":                                                 "none ! -12 !",
		"h = x\nf = x^6+1\nh = 0\nf = x^6+1":                                                "none -12",
		"f1 = x^6+1\nf2 = x^5-x\nh2 = x\nf3 = x^5+2.5\nf4 = x^5+x":                          "-12 none ! -8",
		"y^2 = x^5 + a*x^3 + x\na = sqrt(5)\ny^2 = x^5 + a*x^3 + x\na = 0\ny^2 = x^6 + a":   "-20 -8 !",
		"a = sqrt(5)\ny^2 = x^5 + a*x^3 + x\na = 0\ny^2 = x^5 + a*x^3 + x":                  "-20 -8",
		"f := x^6+1;\ng := x^5-x;\nC := HyperellipticCurve(f);\nD := HyperellipticCurve(g)": "-12 -8",
		"f = t^5 + t\nHyperellipticCurve(x^6+1)\nv^2 = u^5 + 0.5\nv^2 = u^5 + u":            "-8 -12 ! -8",
		"x^6+1\nfor i in [1..2] do\nx^5+x":                                                  "-12 ! !",
		"--igusa-clebsch [40, -80, -320, 256]\n-20, -20, 40, -8":                            "-8 -8",
		// Tables
		"label,equation\nA,y^2 = x^6+1\nB,\"[x^5-x,0]\"\n,,\nC,\nD,x^6+1,728":                          "A=-12 B=-8 ! !",
		"My curves, 2024\n\nname;curve;rank\nBolza;x^5-x;1\nthe \"other\" one;x^6+1;0":                 `Bolza=-8 the "other" one=-12`,
		"Some curves\nBolza | y^2 = x^5-x | 1\nB | x^6+1 | 0":                                          "Bolza=-8 B=-12",
		"name     equation        rank\nBolza    y^2 = x^5 - x   0\nB        x^6 + 1   -3":             "Bolza=-8 B=-12",
		"\\begin{tabular}{ll}\nName & Equation \\\\ \\hline\nA & $y^2 = x^5 - x$ \\\\\n\\end{tabular}": "A=-8",
		"f,h\nx^6+1,x\nx^6+1,0\nx^6+1,":                                                                "none -12 -12",
		"equation,notes\nx^6+1,\"two\nlines\"\n-x^5+x,C*\n":                                            "-12 -8",
		"2\tx^5-x\n3\tx^6 + 1\nx^6\t+ 0.5":                                                             "2=-8 3=-12 !",
		"2   x^6 + x + 1\nx^6 + x\t-12":                                                                "! !",
		"Equation list\ny^2 = x^6 + 1 x":                                                               "none",
		"1,x^6+1\n2,x^5-x":                                                                             "1=-12 2=-8",
		"label,equation\n**A**,x^6+1\n+B,x^5+x":                                                        "**A**=-12 +B=-8",
		"-8\tx^5-x+1\n-8\tx^5-x":                                                                       "-8=none -8=-8",
		"N, h(x), f(x)\n27, 1, x^6":                                                                    "27=-12",
		"name,P,Q\nA,x^6,1\nname,f,g\nB,x^6+x,1\nC,x^6+1,2":                                            "A=-12 ! C=-12",
		"n,u,v,w,p,r,s\n7,1,0,0,0,-1,0":                                                                "!",
		"L = [\n(\"A\", x^6+1),\n(\"B\", x^5-x)]":                                                      "A=-12 B=-8",
		"f := x^6 + 1\n-x^5 + x;":                                                                      "none",
		"K<a> := QuadraticField(2); x^6 + a\nx^5 + Mod(a^2, a^4 - 5)*x^3 + x":                          "-12 -20",
		"f(s) = s^6 + 1\ny^2 = f(x), where f(x) = x^5 + x":                                             "-12 -8",
		"1 x^6+10*x^3+5\n2 x^6+1\n3 -x^6+1\n2 x^6 + 10 x^3 + 5":                                        "! ! ! none",
		"1 -x^6 +0\n2 x^6 + 1\nx^6+1 -12\n-15 x^6+10*x^3+5":                                            "-12 -12 ! !",
		"Curves over F_7\nx^6+1":                                                                       "! !",
		"label,f,field polynomial,L-polynomial\nA,x^5-x,x^6+1,\nB,,x^6+1,\nC,?,,x^6+1":                 "A=-8 ! !",
		"f0,f1,f2,f3,f4,f5,f6,f7\n1,0,0,0,0,0,1,1":                                                     "!",
		"N & Equation \\\\\n22 & $y^2 = x^6+1$ \\\\\n & $-x$ \\\\\n23 & $y^2 = x^6+1$":                 "! 23=-12",
		"22\tx^6+1\n\t+ x":                                                                             "!",
		"f1 = x^6+1\nf2 = x^5+x\nf3 = x^5-x\nh1 = x":                                                   "! -8 -8 !",
		"thing,level\nx^6+1,12":                                                                        "!",
		"label,field,equation\nA,GF(7),x^6+1\nB,Q,x^6+1":                                               "! B=-12",
	} {
		if got, said := asFile(t, text); got != want {
			t.Errorf("%q gives %q, want %q\n%s", text, got, want, said)
		}
	}
	both(t, map[string][]string{"-12: passed over as a heading": {"equation,conductor\nx^6+1,\n", "Curves\n\nlabel,equation\n,x^6+1"}})
	for _, text := range []string{"x^6+1\n-x^5+x", "-15 x^6+10*x^3+5\n-12 x^6+1"} {
		if got, _ := asText(t, text); got != "!" {
			t.Errorf("%q as one argument gives %s", text, got)
		}
	}
}

func TestOnlyTheColumnOfTheCurveIsRead(t *testing.T) {
	const pair = "[[0,0,0,0,0,0,1],[1]]"
	both(t, map[string][]string{
		"7.a.7.1=-12": {
			"\"7.a.7.1\"\t\"7.a\"\t7\t\"[6]\"\t\"CM x Q\"\t" + pair, `7.a.7.1,1.0,1.4.E.6.1a,C_3:D_4,,"` + pair + `"`, `[*"7.a.7.1", 1.0, [[2,3],[7,1]], "", ` + pair + "*]",
			`{"cond": 7, "label": "7.a.7.1", "eqn": "` + pair + `"}`, "data := [\n[\"7.a.7.1\", " + pair + "]\n];\nRecFormat := recformat<label,eqn>;",
		},
		"A=-8": {
			"| name | curve |\n|---|---|\n| A | $y^2 = x^5 - x$ |", "A [x^5-x,0] 12", "id,f5,f4,f3,f2,f1,f0\nA,1,10,40,80,79,30",
			`"=HYPERLINK(""https://example.org/a"", ""label"")","=HYPERLINK(""https://example.org/b"", ""eqn"")"` + "\nA,\"[[0,1,0,0,0,1],[]]\"",
			"--g2 label,g3,g2,g1\nA,-125,3750,50000", "--g2 label\ttorsion\tg2_inv\nA\t[2,2,2]\t[50000,3750,-125]",
		},
		"A=none":       {"name,h,f\nA,x,x^6+1"},
		"!: ambiguous": {"A,x^6+1,x", "A\t[0,1]\t[1,0,0,0,0,0,1]", "A,x^6+1,1", "x^6+1;x", "A\t[x^6+1,0]\t[x^5+x,0]", "y^2 = x^6 + 1,728", "y^2 = x^6+x+5 (2)", "(2) x^6+x+1", "label,i,equation\nA,3,x^5+i*x^3+x"},
		"!: Equation":  {"\"7.a.7.1\"\t7\t[2,3,5,7,11,13]"},
	})
}

func TestConventions(t *testing.T) {
	both(t, map[string][]string{
		"-40": {"HyperellipticCurve([18, 0, -95, 30, 30, 4])"},
		"-8":  {"--streng [350, 1000, -50000]", "--igusa [ 20, 30, -20, -325, 64 ]\n[ 2, 4, 6, 8, 10 ]"},
		"none: in the other order the coefficients match: y^2 = x^5 + 10*x^4 + 40*x^3 + 80*x^2 + 79*x + 30 gives discriminant -8": {"[1, 10, 40, 80, 79, 30]"},
		"none: --streng gives discriminant -8": {"--kohel [350, 1000, -50000]"},
		"!: ambiguous":                         {"x^6 + 1,728x^3 + 1", "y^2 = x^6 + 1,728x^3 + 1", "--igusa 20, 30, -20 -325, 64"},
		"!: not Streng's":                      {"--streng 1, 1, 0"},
	})
	id, text := identifier(t, "HyperellipticCurve([18, 0, -95, 30, 30, 4])")
	if a, err := id.Text(text); err != nil || a.Curve.Class != 6 {
		t.Errorf("the answer is %v, %v", a.Curve, err)
	}
}

func TestCoefficientsLieInAnyNumberField(t *testing.T) {
	both(t, map[string][]string{
		"-8": {
			"x**6 + 5*sqrt(2)*I*x**3 + 1", "x^6 + 5*2^(3/2)*%i*x^3/2 + 1", "x^6 + 5 I Sqrt[2] x^3 + 1", "x**6 + 5*sp.sqrt(2)*sp.I*x**3 + 1", "x^6 + 5*(E(8) + E(8)^3)*x^3 + 1",
			"x^5 + (sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7))*x", "K.<z> = CyclotomicField(17); (x + z)^5 + z^3*(x + z)", "x^5 + exp(2*pi*I/5)*x", "x^5 + i*x, i^2 = -1",
		},
		"-12": {`y^2 = x^6 + \sqrt[3]{2}`, "x_2^6 + E(3)", "x^6 + 2^(1/16)", "x^6 + ∛-2", "K.<a> = NumberField(x^2-2); L.<b> = K.extension(x^3-a); x^6 + a*b"},
		"-20": {"x^5 + RootOf(_Z^2 - 5)*x^3 + x", "K<a> := NumberField(t^4 - 5); x^5 + a^2*x^3 + x", "x^5 + (sqrt(6 + 2*sqrt(5)) - 1)*x^3 + x"},
		"!: depends on which root": {
			"x^5 + (a - sqrt(2))*x^3 + x, a^2 = 2", "x^5 + (a - 2)*x^3 + x, a^2 = 4", `x^5 + (\sqrt[3]{-8} + 2)x^3 + x`,
			"K.<a> = QuadraticField(2, embedding=-1); x^5 + (a + sqrt(2))*x^3 + x",
		},
		"!: the limit of degree 32": {"x^6 + 2^(1/37)"},
	})
	answer, errs := Reduce(-40, "[[4, 1 + sqrt(10)*I], [1 - sqrt(10)*I, 3]]")
	fixture.Contains(t, fmt.Sprint(answer, errs), "class: 3\n")
}

func TestACurveInsideAProgram(t *testing.T) {
	const C, use = "C := HyperellipticCurve(x^6 + 1);\n", "\nC = HyperellipticCurve(f)"
	const list, useList = "L = [0,-1,0,0,0,1]\n", "\nC = HyperellipticCurve(R(L))"
	both(t, map[string][]string{
		"-12": {
			"fh := [[0,0,0,0,0,0,1],[1]]; f := R![a : a in fh[1]]; h := R![a : a in fh[2]]; C := HyperellipticCurve(f, h);",
			`y^2 = x(x-1)(x-\lambda)(x-\mu)(x-\nu), \lambda=-1, \mu=2, \nu=1/2`, "f, h := Explode([x^6, 1]); HyperellipticCurve(f, h);", "[f, h] = [x^6, 1]; genus2red([f, h])",
		},
		"-12: passed over": {
			"_<x> := PolynomialRing(Rationals()); C := HyperellipticCurve(x^6 + 1); X, pi := SimplifiedModel(C);",
			C + "AutomorphismGroup(C);\nJ := Jacobian(SimplifiedModel(C));\nTorsionSubgroup(J);\nprint Conductor(LSeries(C));",
			"f := x^6+1;\nfor i in [1..3] do\n  g := f + x;\nend for;" + use, "g := x^5 + x;\nf := x^6 + 1;" + use,
			"f := x^6+1;\n\"The curve is\", f;" + use + ";\n\"\";", "x = QQ['x'].gen()\nf = x^6+1\np = 7" + use,
			"sage: C = HyperellipticCurve(x^6+1)\nsage: C.igusa_clebsch_invariants()\n(1, 2, 3, 4)",
		},
		"-8": {
			"hyperellratpoints(x^5 - x, 10)", "genus2red([x^5 - x, 0], 7)", "HyperellipticCurveOfGenus(2, x^5 - x)", "QuadraticTwist(HyperellipticCurveOfGenus(2, x^5 - x), 3)", "s`Model := HyperellipticCurve(x^5 - x);",
			"R<x> := PolynomialRing(RationalsExtra(100));\nC := HyperellipticCurve(x^5 - x);\nAppend(~L, C);", "Eq(y**2, x**5 - x)", "Poly(x**5 - x, x, domain='ZZ')",
			"X_0(7): y^2 = x^5 - x", `\color{red}{x^5 - x}`, "from sympy import *\nx, y = symbols('x y')\nprint(Eq(y**2, x**5 - x))",
			"L := [0,-1,0,0,0,1]; n := #L; C := HyperellipticCurve(R!L);",
		},
		"!: may change": {
			"f := x^6+1;\nf +:= x;" + use, "f = x^6+1\nf += x" + use, "f := x^6+1;\nfor i in [1..3] do\n  f := f + x;\nend for;" + use,
			"f = x^6+1\nif c:\n    pass\nelse:\n    f = x^5-x" + use, "f = x^6+1; for(i=1,3, f = f + x);" + use, "f := x^6+1; load \"other.m\";" + use,
			"def change():\n    global f\n    f = x^5\nf = x^6+1\nchange()" + use, list + "L[1] = 5" + useList, list + "L.reverse()" + useList, list + "M = L\nM.append(3)" + useList,
			"L := [0,-1,0,0,0,1]; Append(~L, 3);" + useList, C + "C := ChangeRing(C, GF(7));",
			"f = x^6+1\ng = f = x^5" + use, "f = x^6+1\nfor a, f in L:\n    pass" + use, "f = x^6+1\nfor(a, f) in L:\n    pass" + use,
			"f = x^6+1\n%run other.py" + use, "f = x^6+1\nvar('f')" + use,
			"f = x^6+1;\nf++;" + use, "f := x^6+1;\nMod(~f);" + use, "f := x^6+1;\nFoo(~ f);" + use, "f = x^6+1\nissquare(4, &f);" + use,
			"f = x^6+1\ng = f\nsetcoeff!(g, 1, 1)" + use, "f = x^6+1\nf: Poly = x^5+x" + use, "f = x^6+1\n%time f = x^5+x" + use, list + "print(L.pop())" + useList,
			"f = x^6+1;\ng() = f = 0;\nk() = g();\nk" + use, "f = x^6+1;\ng() = read(\"other\");\ng();" + use, list + "def g():\n  L.append(3)\ng()" + useList,
		},
		"none: the g of f, g": {"f = x^6+1\nf, g = x^5+1, 3" + use},
		"!: known here":       {"C := Foo(HyperellipticCurve(x^6+1));", "g := x^6+1; f := Evaluate(g, x^2);" + use, "HyperellipticCurve(x^6+1).change_ring(GF(5))"},
		"!: is not read":      {"f := x^6+1; C := Foo(f);", C + "D := RichelotIsogenousSurfaces(C)[1];\nD;", "if c then\n" + C + "end if;"},
		"!: number field":     {"F := GF(7);\nR<x> := PolynomialRing(F);\n" + C, "R = PolynomialRing(GF(7), 'x'); x = R.gen()\n" + C},
	})
}

func TestWhatIsUnreadableMayChangeTheCurve(t *testing.T) {
	for _, text := range []string{
		"f ++;", "f \\= x", "f //= x", "f = f // h", "f <- x^5+x", "(f, g) = (x^5+x, 3)", "const f = x^5+x", "  div x;", "Now double f and add 1",
		"a = 0\nf(x) = x^6+a*x+1\na = 1", "factor = x\nf = x^6+x // factor", "f = _^6+1", "t = 1\nf(t) = x^6+t",
	} {
		text = "f := x^6+1\n" + text + "\nHyperellipticCurve(f)"
		one, _ := asText(t, text)
		if got, said := asFile(t, text); one != "!" || !strings.HasSuffix(got, "!") {
			t.Errorf("%q gives %s, and as a file %s\n%s", text, one, got, said)
		}
	}
}

func TestADefinitionIsUsedLongAfterItWasAnswered(t *testing.T) {
	got, said := asFile(t, "g = x^6+1\n"+strings.Repeat("x^5+x\n", 2000)+"HyperellipticCurve(g, x)")
	if all := slices.Compact(strings.Fields(got)); fmt.Sprint(all) != "[-12 -8 ! none]" {
		t.Errorf("the answers are %v", all)
	}
	fixture.Contains(t, said, "line 1: the answer for this line is withdrawn")
}

func TestTheEquationIsOverAQuadraticField(t *testing.T) {
	for text, want := range map[string]string{
		"y^2 + y = x^5":               "{1 [[0/1 0/1] [0/1 0/1] [0/1 0/1] [0/1 0/1] [0/1 0/1] [1/1 0/1]] [[1/1 0/1]]} <nil>",
		"x^5 + (1 - sqrt(2)*I/3)*x":   "{-2 [[0/1 0/1] [1/1 -1/3] ",
		"x^5 + 2^(1/3)*x":             "no quadratic field",
		"sqrt(2)*x^5 + sqrt(3)*x":     "no quadratic field",
		"QuadraticTwist(x^5 + x, -1)": "its twist",
	} {
		id, _ := identifier(t, text)
		a, err := id.Text(text)
		fixture.Must(t, err)
		fixture.Contains(t, fmt.Sprintln(a.Equation()), want)
	}
}
