package notation

import (
	"fmt"
	"strings"
	"testing"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/testkit/fixture"
)

var matrixSpellings = []string{
	"[[4, 1+w], [1-w, 3]]", "[4, 1+w; 1-w, 3]", "<4, 3, ω+1>", "(4, 3, 1+w)", "{{4, 1 + Sqrt[-10]}, {1 - Sqrt[-10], 3}}", `form: [["4", "1+w"], ["1-w", "3"]]`,
	"[    4 1 + w]\n[1 - w     3]", "%1 = \n[    4 1 + w]\n\n[1 - w     3]\n", "[     4  w + 1]\n[-w + 1      3]", "[4 1 + w] [1 - w 3]", "[4, 1+w]\n[1-w, 3]",
	"[[4 1+w]\n [1-w 3]]", "K[4 1+w; 1-w 3]", "[4 1+w\n 1-w 3]", "[  4 Mod(w + 1, w^2 + 10)]\n[Mod(-w + 1, w^2 + 10)  3]",
	"[[4, 1+sqrt(-10)], [1-sqrt(-10), 3]]", "[4, 3, 1 + √−40/2]", "[4, 1+quadgen(-40); conj(1+w), 3]", "w = quadgen(-40); M = Mat([4, 1+w; 1-w, 3]);",
	"Matrix(K, 2, 2, [4, 1+w, 1-w, 3])", "matrix(K, 2, [4, 1+w, 1-w, 3])", "sage: M = matrix([[4, 1+w], [1-w, 3]])", "Matrix(2, [K | 4, K!(1+w), 1-w, 3]);",
	"MatrixRing(K, 2)![4, 1+w, 1-w, 3]", "MatrixSpace(K, 2, 2)([4, 1+w, 1-w, 3])", "matrix(K, [4 1+w; 1-w 3])",
	"K.<a> = QuadraticField(-40); matrix(K, [[4, 1+a/2], [1-a/2, 3]])", "K<a> := QuadraticField(-40); M := Matrix(K, 2, 2, [4, 1+a, 1-a, 3]);",
	"[4, 3, 1+a], a = sqrt(-10)", "K.<w> = QuadraticField(-40); [4, 3, 1+w/2]",
	`\begin{pmatrix} 4 & \omega+1 \\ -\omega+1 & 3 \end{pmatrix}`, "$M = \\left(\\begin{array}{rr}\n4 & w + 1 \\\\\n1 + \\bar{w} & 3 \\\\\n\\end{array}\\right)$",
	`\left[\begin{smallmatrix}4&1+\sqrt{-10}\\1-\sqrt{-10}&3\end{smallmatrix}\right]`, "\\pmatrix{\n 4&1\n + w\\cr\n 1\n - w&3\\cr\n }",
}

func TestEachSpellingOfAMatrix(t *testing.T) {
	const want = "[[4, 1+w], [1-w, 3]]"
	o := quadratic.NewOrder(-40)
	for _, text := range matrixSpellings {
		if forms, errs := Forms(o, text); fmt.Sprint(forms) != "["+want+"]" {
			t.Errorf("%q reads as %v, %v", text, forms, errs)
		}
	}
	for _, text := range []string{
		"[4 1 + w]\n[1 - w 3]\n[4 1 + w]\n[1 - w 3]", "[\n    [4 w + 1]\n    [-w + 1 3],\n\n    [4 w + 1]\n    [-w + 1 3]\n]",
		"[4, 3, 1+w] [4, 3, 1+w]", "L := [* Matrix(K, 2, 2, [4, 1+w, 1-w, 3]), Matrix(K, 2, 2, [4, 1+w, 1-w, 3]) *];", "M = [4, 3, 1+w]\nM = [4, 3, 1+w]",
	} {
		if forms, errs := Forms(o, text); fmt.Sprint(forms) != "["+want+" "+want+"]" {
			t.Errorf("%q reads as %v, %v", text, forms, errs)
		}
	}
}

func TestEntriesOfOtherFields(t *testing.T) {
	for _, c := range []struct {
		discriminant int
		text, want   string
	}{
		{-4, "[[2, I], [-I, 1]]", "[[2, w], [-w, 1]]"},
		{-4, "[ 2 I]\n\n[-I 1]", "[[2, w], [-w, 1]]"},
		{-40, "[1 -w]\n[w 11]", "[[1, -w], [w, 11]]"},
		{-11, "[2, 2, (1+sqrt(-11))/2]", "[[2, w], [1-w, 2]]"},
		{-11, "[2 1/2*(sqrt(-11) - 1)]\n[1/2*(-sqrt(-11) - 1) 2]", "[[2, -1+w], [-w, 2]]"},
		{-3, "[1, 2, zeta3]", "[[1, -1+w], [-w, 2]]"},
	} {
		if forms, errs := Forms(quadratic.NewOrder(c.discriminant), c.text); fmt.Sprint(forms) != "["+c.want+"]" {
			t.Errorf("%q reads as %v, %v", c.text, forms, errs)
		}
	}
}

func TestWhatIsNoMatrix(t *testing.T) {
	for text, cause := range map[string]string{
		"[[4, 1+a], [1-a, 3]]":               "a is ambiguous: write the entries in w, which here is sqrt(-10)",
		"[[2, I], [-I, 1]]":                  "not in Q(√-40)",
		"[4 3 1+w]":                          "want a form",
		"[4, 1+w, 1-w, 3]":                   "want a form",
		"[4, 1+w]":                           "want a form",
		"[1, 1, 0; 1, 1, 0]":                 "want a form",
		"[4, 1+w; 1-w, 3]~":                  "an operator",
		"[\n[2 1]  [1 1]\n[1 1], [1 2]\n]":   "want a form",
		"Matrix(K, 1, 4, [4, 1+w, 1-w, 3])":  "2 rows and 2 columns",
		"Matrix(GF(7), 2, 2, [1, 0, 0, 1])":  "want Q or a number field",
		"Matrix(K, 2, 2, [1, 1, 0])":         "want a form",
		"[[1, 1, 0], [1, 1, 0], 7]":          "want a form",
		"[1, 1, 0]\n[1, 1, 0] 7":             "line 2: want an operator",
		"[[1, 1.0, 0],\n[1, 1, 0],\n[1, ?]]": "line 3: want a number",
	} {
		forms, errs := Forms(quadratic.NewOrder(-40), text)
		fixture.Contains(t, fmt.Sprint(text, forms, errs), cause)
	}
}

func TestEachWrongLineIsNamed(t *testing.T) {
	_, errs := Forms(quadratic.NewOrder(-40), "[1, 1.0, 0]\n[1, 1, 0]\n[1, 2 3, 0]\n[4, 4, 1+w]\n")
	var lines []string
	for _, err := range errs {
		line, _, _ := strings.Cut(err.Error(), ":")
		lines = append(lines, line)
	}
	if fmt.Sprint(lines) != "[line 1 line 3 line 4]" {
		t.Errorf("the errors are %v", errs)
	}
}

func FuzzForms(f *testing.F) {
	for _, seed := range append(matrixSpellings, "[<4, 3, w + 1>, <1, 1, 0>]; // two", "[1, 1,\\\n0]", "[[;]]", "[[],[]]", "[][]") {
		f.Add(seed)
	}
	o := quadratic.NewOrder(-40)
	f.Fuzz(func(t *testing.T, text string) {
		forms, errs := Forms(o, text)
		if (forms == nil) == (errs == nil) {
			t.Fatalf("forms %v with errors %v", forms, errs)
		}
		for _, m := range forms {
			if again, errs := Forms(o, m.String()); errs != nil || again[0].String() != m.String() {
				t.Errorf("%v is read back as %v, %v", m, again, errs)
			}
		}
	})
}
