package notation

import (
	"fmt"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

// curves maps each equation to spellings of it.
var curves = map[string][]string{
	"y^2 = x^5 + 5*x^3 + 5*x": {
		"y^2 = x^5 + 5x^3 + 5x", "Y² == X⁵ + 5X³ + 5x;", "C: y**2 = x(x^4+5x^2+5).", "C := y^2 - x^5 - 5x^3 - 5x", "2y^2 = 2x^5 + 10x^3 + 10x",
		"x = (y^2 - x^5)/5 - x^3", "t = (s^2 - t^5)/5 - t^3", "v^2 = u^5 + 5u^3 + 5u", "x^2 = y^5 + 5y^3 + 5y", "𝑦² = 𝑥⁵ + 5𝑥³ + 5𝑥",
		"y^2 = x^5 + 5\nx^3 +\r\n 5x", "y^2\u00a0= x^5 + 5\u200bx^3 + 5x # a comment", "`y^2 = x^5 + 5x^3 + 5x`", "“y^2 = x^5 + 5x^3 + 5x”",
		"```sage\nx^5 + 5*x^3 + 5*x\n```", "y^2 = x^5 + 5x^3 - -5x // the curve", "y^2 = x^5 /* odd */ + 5x^3 + 5x \\\\ from gp",
		"f = t^5 + 5*t^3 + 5*t", "f(x) = x^5 + 5x^3 + 5x", "y^2 = f(x), where f(x) = x^5 + 5x^3 + 5x", "y^2 = x^5 + c*x^3 + c*x, c = 5",
		"[0,5,0,5,0,1]", "0, 5, 0, 5, 0, 1, 0", "(0, 5, 0, 5, 0, 1)", "[0 5 0 5 0 1]", "[[0, 5, 0, 5, 0, 1], []]", `[["0", "5", "0", '5', "0", "1",], [0]]`,
		"x^5*z + 5*x^3*z^3 + 5*x*z^5", "x^5*y + 5*x^3*y^3 + 5*x*y^5", "y^2*z^3 - x^5 - 5*x^3*z^2 - 5*x*z^4", "{field: 1, f: [0, 5, 0, 5, 0, 1]}",
		// PARI/GP
		"%12 = [x^5 + 5*x^3 + 5*x, 0]", "(12:34) gp > Pol([1, 0, 5, 0, 5, 0])", "? Polrev([0, 5, 0, 5, 0, 1]~, 't)", "x = 'x; f = x^5 + 5*x^3 + 5*x;",
		"x^5\n + 5\\*x^3\n + 5\\*x",
		// Sage
		"Hyperelliptic Curve over Rational Field defined by y^2 = x^5 + 5*x^3 + 5*x",
		"sage: R.<t> = QQ[]\nsage: C = HyperellipticCurve(t^5 + 5*t^3 + 5*t); C", "x = polygen(QQ); HyperellipticCurve(x^5 + 5*x^3 + 5*x, h=0)",
		"HyperellipticCurve(R([0, 5, 0, 5, 0, 1]), R([]))", `curves[-20, 2] = HyperellipticCurve(PolynomialRing(QQ, "x")([0, 5, 0, QQ("5"), 0, 1]))`,
		"HyperellipticCurve(QQ['x']([0, 5, 0, 5, 0, 1]))", "x, y = var('x y'); y^2 == x^5 + 5*x^3 + 5*x",
		// Magma
		"Hyperelliptic Curve defined by y^2 = x^5 + 5*x^3 +\n    5*x over Rational Field", "$.1^5 + 5*$.1^3 + 5*$.1",
		"C := HyperellipticCurve(R![0, 5, 0, 5, 0, 1], R![]);", "> P<x> := PolynomialRing(Rationals());\n> f := x^5 + 5*x^3 + 5*x;\n> C := HyperellipticCurve(f);",
		"HyperellipticCurve(Polynomial(Rationals(), [Rationals() | 0, 5, 0, 5, 0, 1]))", "HyperellipticCurve([R | x^5 + 5*x^3 + 5*x, 0])",
		// Oscar
		"julia> Qx, x = polynomial_ring(QQ, :x);\njulia> C = hyperelliptic_curve(x^5 + 5*x^3 + 10//2*x, Qx(0))", `R, t = QQ["t"]; t^5 + 5t^3 + 5t`,
		"Hyperelliptic curve of genus 2\n  over rational field\nwith equation\n  y^2 = x^5 + 5*x^3 + 5*x",
		// LaTeX
		`\text{Hyperelliptic Curve over $\Bold{Q}$ defined by $y^2 = x^{5} + 5 x^{3} + 5 x$}`, `C/\Q\colon y^2 = x^5 + 5x^3 + 5x \tag{1}`, `C_{-20}: y^2 = x^5 + 5x^3 + 5x`,
		`\(C\colon y^{2} = x\left(x^{4} + 5\,{x}^{2} + 5\right)\)`, `\[ C_1 : y^2 = x^5 + 5x^3 + 5x \quad\text{over } \mathbb{Q}. \]`,
		"\\begin{align*} % the curve\n y^2 &= x^5 + 5x^3 \\\\\n &\\quad + 5x \\end{align*}",
	},
	"y^2 + (x^3 + 1)*y = x^2 + x": {
		"[x^2+x,x^3+1]", "(x^2 + x, x^3 + 1)", "x^2+x, x^3+1", "<x^2+x, x^3+1>", "[[0,1,1],[1,0,0,1]]", "[[0,1,1], x^3+1]", `"[[0,1,1],[1,0,0,1]]"`,
		"y^2 + x^3y + y = x^2 + x", "y(y + 1) + xyx^2 = x^2 + x", "$y^2 + (x^3 + z^3)y = x^2z^4 + xz^5$", "h = x^3 + 1; f = x^2 + x", "249:249:[x^2+x,x^3+1]",
		"R<x> := PolynomialRing(Rationals()); C := HyperellipticCurve(R![0, 1, 1], R![1, 0, 0, 1]);",
		"R.<x> = PolynomialRing(QQ); X = HyperellipticCurve(R([0, 1, 1]), R([1, 0, 0, 1]))",
		"249.a.249.1: y^2 + (x^3+1)y = x^2+x", "249.a.249.1, [x^2+x,x^3+1]", `["249.a.249.1", "249.a", 249, [2, 7], "M_2(Q)", [[0,1,1],[1,0,0,1]]]`,
	},
	"y^2 = x^5 + 40/9*x^3 + 5*x": {
		`$y^{2} = x^5 + \frac{40}{9} \, x^3 + 5 \cdot x$`, `y^2 = x^5 + {40 \over 9} x^3 + \dfrac{10x}2`, `x^5 + \frac{40}9x^3 + \frac51 x`,
		"x^5 + 40//9*x^3 + 5*x", "x^5 + 40*3^-2*x^3 + 5*x", "x^5 + 40·3⁻²x³ + 5x", "y^2 = x^5 + 4\\\n0/9*x^3 + 5*x", "x^5 + 4\\\r\n    0/9*x^3 + sqrt(25)*x",
	},
	"y^2 = x^5 + sqrt(5)*x^3 + x": {
		"y^2 = x^5 + sqrt(5)*x^3 + x", "x^5 + √5x³ + x", "x^5 + sqrt5*x^3 + x", `x^5 + \sqrt{5}\,x^3 + x`, `x^5 + \sqrt5 x^3 + x`, "x^5 + 5^(1/2)*x^3 + x", "x^5 + Sqrt[5] x^3 + x",
		"x^5 + 5/sqrt(5)*x^3 + sqrt(20)/sqrt(5)/2*x", "x^5 + Mod(a, a^2 - 5)*x^3 + Mod(1, a^2 - 5)*x", "x^5 + Mod(x, x^2 - 5)*x^3 + x",
		"w = quadgen(5); x^5 + (2*w - 1)*x^3 + x", "y^2 = x^5 + a*x^3 + x with a^2 = 5", "y^2 = x^5 + sqrt(5)*x^3 + x over Q(√5)",
		"K.<a> = QuadraticField(5); R.<x> = K[]; HyperellipticCurve(x^5 + a*x^3 + x)", "K<a> := QuadraticField(20); x^5 + a*x^3 + x",
		"R<x> := PolynomialRing(Q); K<a> := NumberField(x^2 - 5); R<x> := PolynomialRing(K); x^5 + K.1*x^3 + x",
		`K, a = quadratic_field(5); x^5 + gen(K)*x^3 + x`, `K = NumberField(x^2 - 5, "a"); a = K.gen(); x^5 + a*x^3 + x`,
		"Hyperelliptic Curve over Number Field in a with defining polynomial x^2 - 5 with a = 2.236067977499790? defined by y^2 = x^5 + a*x^3 + x",
		"Hyperelliptic Curve defined by y^2 = x^5 + s*x^3 + x over Quadratic Field with defining polynomial $.1^2 - 5 over the Rational Field",
	},
	"y^2 = (1/2+1/2*sqrt(-3))*x^6 - sqrt(-3)*x - 1": {
		"y^2 = w*x^6 + (1-2*w)*x - 1, w = (1+sqrt(-3))/2", "y^2 = wx^6 + (1 - 2ω)x - 1 over Q(√−3), where w^2 - w + 1 = 0", "zeta6*x^6 - √-3*x - 1",
		"Jacobian of Hyperelliptic Curve over Cyclotomic Field of order 6 and degree 2 defined by y^2 = zeta6*x^6 + (-2*zeta6 + 1)*x - 1",
		"K.<z> = CyclotomicField(3); (z + 1)*x^6 - (2*z + 1)*x - 1",
		"model: {field: -3, f: [-1, 1-2*w, 0, 0, 0, 0, w]}", `{"field": -3, "f": ["-1", "1-2*w", "0", "0", "0", "0", "w"]}`, `(1 + \zeta_3)x^6 - \sqrt{-3}x - 1`,
	},
	"y^2 = x^5 - sqrt(-1)": {"x^5 - I", "y^2 = x^5 + 1/i", `x^5 + \overline{i}`},
}

func TestEachSpellingOfACurve(t *testing.T) {
	for want, spellings := range curves {
		for _, text := range append(spellings, want) {
			c, err := curveOf(text)
			if err != nil {
				t.Errorf("%q: %v", text, err)
			} else if c.String() != want {
				t.Errorf("%q reads as %v, want %s", text, c, want)
			}
		}
	}
}

// notCurves maps a text to the cause of its error. The place of the error is between ‹ and ›.
var notCurves = map[string]string{
	"y^2 = x^5 + ‹z›":                   "z is not defined",
	"y^2 = x^5 + ‹w›*x":                 `add its value, as in ", w = `,
	"y^2 = x^5 + ‹w›*x over Q(√-3)":     "w is not defined",
	"x^5 + ‹a›*x^3 + a^2":               "a is not defined",
	"[x^5 + 1, ‹t›]":                    "t is not defined",
	"[0, 1, ‹a›, 0, 0, 1]":              "a is not defined",
	"‹y2› = x5 + x":                     "a power needs ^",
	"y^2 = x^5 + 0‹x10› + 1":            "not defined",
	"‹y = x^5 + x›":                     "want an equation",
	"‹x*y^2 = x^5 + 1›":                 "want an equation",
	"y^2 = x^5 + x ‹=› 0":               "more than one =",
	"y^2 = x^5 +‹›":                     "ends where",
	"y^2 = x^5 + ‹0.5›":                 "decimal point",
	"y^2 = x^5 + ‹1e3›":                 "not exact",
	"y^2 = x^5 + 1\\,‹000›":             "an operator",
	"‹4096.b.65536.1›":                  "label of the LMFDB",
	"y^2 = x^5 + ‹1/2x›":                "write (1/2)*x or 1/(2*x)",
	`y^2 = x^5 + ‹2\frac{1}{2}›`:        "mixed number",
	`y^2 = x^5 + \sqrt‹13›`:             "only the first digit",
	"y^2 = x^5 + 1 ‹//› 4":              "in Oscar it divides, and in Magma it starts a comment",
	`y^2 = x^5 + 1 ‹\\› + x`:            "in LaTeX it breaks a line, and in gp it starts a comment",
	`y^2 = x^5 + ‹\aleph›`:              "not known",
	"y^2 = x^5 + 1 ‹/* + x›":            "never closed",
	"y^2 = x^5 + 1 ‹mod› 7":             "an operator",
	"y^2 = x^5 + 1 ‹%› 7":               "an operator",
	"y^2 = x^5 + 1 + ‹O(x^7)›":          "series",
	"y^2 = x^5 + ‹P(x)›":                "P is not defined",
	"y^2 = x^5 + ‹K(x+1)›":              "a ring, a function or a factor",
	"‹x^5 + 1 & x›":                     "more than one column",
	"$x^5 + 1$ $‹x›$":                   "want one curve",
	"y^2 = x^5 + exp(‹1›)":              "roots of unity",
	"y^2 = f(‹x+1›), f = x^5 + 1":       "ambiguous",
	"Mod(1, ‹7›)*x^5 + 1":               "one variable",
	"x^5 + c, c = 1, ‹c = 2›":           "defined twice",
	"x^5 + 1\n‹x^6 + 1›":                "want one curve",
	"‹y^2 = x^5 + 1, y^2 = x^6 + 1›":    "more than one column",
	"f = x^5+1; g = ‹x›":                "want one curve",
	"‹[[x^5+1, 0], [x^6+1, 0], [x]]›":   "for many curves",
	"[[0, 1, 0, 0, 0, 1], ‹[1 -1]›]":    "ambiguous",
	"‹[›[0, 1, 0, 0, 0, 1], [1]":        "never closed",
	"K!‹[1, 2]›*x^5 + 1":                "not a list",
	`‹["249.a.249.1", 249, [2, 7]]›`:    "download the column Equation",
	"x^5 + 1 ‹\xff›":                    "not UTF-8",
	"R.<x> = ‹GF(7)›[]; x^5 + 1":        "want Q or a number field",
	"PolynomialRing(‹Integers(7)›)![1]": "want Q or a number field",
	"y^2 = x^5 + 1 over ‹F7›":           "not defined",
	"Hyperelliptic Curve over ‹Finite› Field of size 7 defined by y^2 = x^5 + 1": "want a curve over Q",
}

func TestWhatIsNoCurve(t *testing.T) {
	for marked, cause := range notCurves {
		text := strings.NewReplacer("‹", "", "›", "").Replace(marked)
		c, err := curveOf(text)
		if err == nil {
			t.Errorf("%q reads as %v", text, c)
			continue
		}
		if got := withPlace(text, err); got != marked || !strings.Contains(err.Cause, cause) {
			t.Errorf("%q: %v\nwant %q: %s", got, err, marked, cause)
		}
	}
}

func TestWorkIsLimited(t *testing.T) {
	doubling := "c0 = 0"
	for i := range 60 {
		doubling += fmt.Sprintf("; c%d = c%d + c%[2]d", i+1, i)
	}
	for text, cause := range map[string]string{
		doubling + "; x^5 + c60": "too much work",
		"f = [g]; g = [f]; [f]":  "too much work",
		"(x+y+z+1)^24":           "too much work",
		"a = 1;" + strings.Repeat("a = a + a;", 99) + "x^5 + a": "too much work",
		strings.Repeat("√", 100) + "1":                          "nest deeper",
		strings.Repeat("K!", 100) + "1":                         "nest deeper",
		"[" + strings.Repeat("K|", 100) + "1]":                  "nest deeper",
		"R" + strings.Repeat("()", 100):                         "nest deeper",
		strings.Repeat("1+", 60_000) + "1":                      "limit of 100000 bytes",
		"[" + strings.Repeat("1,", 26) + "]":                    "degree is above",
		"R![" + strings.Repeat("1,", 26) + "]":                  "degree is above",
		"K<a> := QuadraticField(10^40+1); x^5 + a":              "below 2^32",
	} {
		_, err := curveOf(text)
		fixture.Contains(t, fmt.Sprint(err), cause)
	}
}

func FuzzCurve(f *testing.F) {
	for _, spellings := range curves {
		for _, text := range spellings {
			f.Add(text)
		}
	}
	for text := range notCurves {
		f.Add(strings.NewReplacer("‹", "", "›", "").Replace(text))
	}
	f.Fuzz(func(t *testing.T, text string) {
		c, err := curveOf(text)
		if err != nil {
			pointsIntoItsQuote(t, err)
			return
		}
		if len(c.String()) > 2000 {
			return
		}
		if again, err := curveOf(c.String()); err != nil || again.String() != c.String() {
			t.Errorf("%q reads as %v, and that as %v, %v", text, c, again, err)
		}
	})
}
