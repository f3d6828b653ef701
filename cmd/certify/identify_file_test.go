package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/input/formula"
	"cmsquares/internal/testkit/fixture"
)

const fourLines = "# curves\n[x^5+x,0],\n249.a.249.1: [x^2+x,x^3+1]\nx^5 + 2.5\ny^2 = x^6 + 1\n"

func TestIdentifyAnswersEachLine(t *testing.T) {
	out, stderr := certifyWith(t, fourLines, 2, "identify", "-")
	want := `line 2: discriminant: -8; class: 2; form: [[2, 1+w], [1-w, 2]]; automorphism group: GL2(F3), of order 48; model over Q: true
line 3: 249.a.249.1: none of the 46; read y^2 + (x^3 + 1)*y = x^2 + x
line 4: unreadable
line 5: none of the 46; read y^2 = x^6 + 1
`
	if diff := cmp.Diff(want, out); diff != "" {
		t.Error(diff)
	}
	fixture.Contains(t, stderr, "certify: line 4: a decimal point", "    x^5 + 2.5\n          ^^^\n", "certify: line 5: it is one of the 210")
	out, stderr = certifyWith(t, "50000, 3750, -125\n(100, -20000, -2000)\n", 0, "identify", "--g2", "-")
	fixture.Contains(t, out+stderr, "line 1: discriminant: -8;", "line 2: none of the 46; read g1 = 100, ", "line 2: as Kohel's")
	_, stderr = certifyWith(t, "# nothing\n", 0, "identify", "-")
	fixture.Contains(t, stderr, "there is no curve")
}

func objects(t *testing.T, out string) (all []map[string]any) {
	t.Helper()
	for _, line := range strings.Split(strings.TrimSuffix(out, "\n"), "\n") {
		var object map[string]any
		fixture.Must(t, json.Unmarshal([]byte(line), &object))
		all = append(all, object)
	}
	return all
}

func TestIdentifyInJSON(t *testing.T) {
	summary := func(out string) (text string) {
		for _, o := range objects(t, out) {
			text += fmt.Sprintln(o["line"], o["invariants"], o["found"], o["discriminant"], o["class"], o["in_paper"], o["label"], o["error"] != nil)
		}
		return strings.ReplaceAll(text, "<nil>", "-")
	}
	const others = "3 [-4782969/83 -183708/83 -7776/83] false - - - 249.a.249.1 false\n4 - - - - - - true\n"
	for flag, want := range map[string]string{
		"--surfaces":       "2 [50000 3750 -125] true -8 2 true - false\n" + others + "5 [6400000/3 440000/9 -32000/81] true -12 2 false - false\n",
		"--surfaces=false": "2 [50000 3750 -125] true -8 2 - - false\n" + others + "5 [6400000/3 440000/9 -32000/81] false - - - - false\n",
	} {
		out, _ := certifyWith(t, fourLines, 2, "identify", flag, "--format", "json", "-")
		if diff := cmp.Diff(want, summary(out)); diff != "" {
			t.Error(diff)
		}
	}
	if out, _ := certify(t, 1, "identify", "--format=json", "--wamelen=0,0,0"); summary(out) != "- - false - - - - false\n" {
		t.Errorf("the answer is %s", out)
	}
}

func TestIdentifyReadsTheLMFDBsDownload(t *testing.T) {
	const download = `# Genus 2 curves
columns = ["label", "cond", "eqn"]
data = [
["249.a.249.1", 249, [[0,1,1],[1,0,0,1]]],
["4096.b.65536.1", 4096, [[0,-1,0,0,0,1],[]]]
]

def create_record(row):
    out = {col: val for col, val in zip(columns, row)}
    return out
x^6 + 1
`
	out, stderr := certifyWith(t, download, 0, "identify", "--surfaces", "-")
	fixture.Contains(t, out, "line 4: 249.a.249.1: none of the 210", "line 5: 4096.b.65536.1: discriminant: -8;", "line 11: discriminant: -12;")
	if strings.Count(out, "\n") != 3 || !strings.Contains(stderr, "certify: line 8: passed over, as no answer depends on it: def create_record(row):, and what follows up to line 10\n") {
		t.Errorf("the answer is\n%s%s", out, stderr)
	}
}

func TestIdentifyAnswersBeforeTheNextLineComes(t *testing.T) {
	stdin, typing := io.Pipe()
	screen, stdout := io.Pipe()
	done := make(chan int)
	go func() { done <- run([]string{"identify", "-"}, stdin, stdout, io.Discard) }()
	answers := bufio.NewReader(screen)
	for i, line := range []string{"data = [\n[x^5+x,0],\r", "\n[x^5+x,0]]\n", "x^5+x\n"} {
		fmt.Fprint(typing, line)
		answer, err := answers.ReadString('\n')
		fixture.Must(t, err)
		fixture.Contains(t, answer, fmt.Sprintf("line %d: discriminant: -8", i+2))
	}
	fixture.Must(t, typing.Close())
	if code := <-done; code != 0 {
		t.Errorf("exit %d", code)
	}
}

func TestIdentifyStopsWhenAStreamFails(t *testing.T) {
	var stderr strings.Builder
	if run([]string{"identify", "-"}, strings.NewReader(manyCurves(5000)), fixture.FullDisk{}, &stderr) != 2 ||
		run([]string{"identify", "-"}, io.MultiReader(strings.NewReader("x^5+x\nx^6+1"), iotest.ErrReader(io.ErrClosedPipe)), fixture.FullDisk{}, io.Discard) != 2 {
		t.Error("the exit code is not 2")
	}
	fixture.Contains(t, stderr.String(), "no space left")
	var out strings.Builder
	if run([]string{"identify", "-"}, io.MultiReader(strings.NewReader("x^5+x\nx^6+1"), iotest.ErrReader(io.ErrClosedPipe)), &out, io.Discard) != 2 {
		t.Error("the exit code is not 2")
	}
	fixture.Lacks(t, out.String(), "line 2") // it was cut short
}

// manyCurves returns lines [f,h] with the small coefficients that most curves of the LMFDB have.
func manyCurves(n int) string {
	random := rand.New(rand.NewPCG(1, 2))
	polynomial := func(b []byte, length, least, most int) []byte {
		f := make([]int, length)
		for i := range f {
			f[i] = least + random.IntN(most-least+1)
		}
		return formula.AppendPolynomial(b, f, func(c int, b []byte) []byte { return fmt.Append(b, c) })
	}
	var text []byte
	for range n {
		height := 4 << random.IntN(1+random.IntN(9))
		text = polynomial(append(text, '['), 7, -height, height)
		text = append(polynomial(append(text, ','), 4, 0, 1), "]\n"...)
	}
	return strings.ReplaceAll(string(text), " ", "")
}

// BenchmarkIdentify is for profiles.
func BenchmarkIdentify(b *testing.B) {
	text := manyCurves(66_158)
	b.ResetTimer()
	for range b.N {
		run([]string{"identify", "--surfaces", "--format", "json", "-"}, strings.NewReader(text), io.Discard, io.Discard)
	}
}

func TestIdentifyReadsEachFormatOfTheLMFDB(t *testing.T) {
	for _, suffix := range []string{"txt", "csv", "m", "sage", "gp", "g", "jl"} {
		path := "testdata/lmfdb/curves." + suffix
		for _, flags := range [][]string{{"--file", path}, {"--g2", "-", "--file", path}} {
			if suffix == "txt" && len(flags) > 2 { // it has no header to name that column
				continue
			}
			out, _ := certify(t, 0, append([]string{"identify", "--surfaces", "--format=json"}, flags...)...)
			var got string
			for _, o := range objects(t, out) {
				got += fmt.Sprint(o["label"], " ", o["discriminant"], "; ")
			}
			if got != "7.a.7.1 -12; 249.a.249.1 <nil>; 4096.b.65536.1 -8; " {
				t.Errorf("%v gives %s", flags, got)
			}
		}
	}
}

func TestIdentifyTakesAFileOnlyAfterItsFlag(t *testing.T) {
	for args, want := range map[string]string{
		"curves.txt": "give --file before it", "testdata/lmfdb": "give --file before it", "--g2 curves.csv": "--g2 - --file PATH",
		"--file missing.txt": "--file: open missing.txt", "--file testdata": "--file: read testdata", "--file a x^5+x": "want one curve",
		"--file a --file b": "one --file", "--maps --file a": "not a file of them",
	} {
		_, stderr := certify(t, 2, append([]string{"identify"}, strings.Fields(args)...)...)
		fixture.Contains(t, stderr, want)
	}
}

func TestIdentifyWithdrawsAnAnswerThatALaterLineChanges(t *testing.T) {
	stdin, typing := io.Pipe()
	screen, stdout := io.Pipe()
	done := make(chan int)
	go func() { done <- run([]string{"identify", "--surfaces", "-"}, stdin, stdout, io.Discard) }()
	answers := bufio.NewReader(screen)
	for _, turn := range [][]string{
		{"f = x^6 + 1\n", "line 1: discriminant: -12"},
		{"h = x\n", "line 1: withdrawn", "line 1: none of the 210; read y^2 + (x)*y = x^6 + 1"},
		{"x^6 + 2*x^5 - 5*x^4 - 5*x^2 - 2*x\n", "line 3: none"},
		{"    + 1\n", "line 3: withdrawn", "line 3: discriminant: -8"},
		{"[x^5 +\n", "line 5: unreadable"},
	} {
		fmt.Fprint(typing, turn[0])
		for _, want := range turn[1:] {
			answer, err := answers.ReadString('\n')
			fixture.Must(t, err)
			fixture.Contains(t, answer, want)
		}
	}
	fixture.Must(t, typing.Close())
	if code := <-done; code != 2 {
		t.Errorf("exit %d", code)
	}
}
