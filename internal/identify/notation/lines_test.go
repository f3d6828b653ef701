package notation

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"

	"cmsquares/internal/testkit/fixture"
)

// entries returns the line of each entry, with A or B for the two curves of these tests and ! for an error.
func entries(t *testing.T, from io.Reader) string {
	t.Helper()
	names := strings.NewReplacer("y^2 + (x^3 + 1)*y = x^2 + x", "A", "y^2 = x^5 + 10*x", "B")
	var got []string
	file := Reader{}.File(func(r Record) {
		if r.Err != nil {
			pointsIntoItsQuote(t, r.Err)
			got = append(got, fmt.Sprint(r.Line, "!"))
		} else if r.Readings != nil {
			got = append(got, fmt.Sprint(r.Line, names.Replace(r.Readings[0].Curve.String())))
		}
	})
	lines := Lines(from)
	for lines.Scan() {
		file.Line(lines.Text())
	}
	file.End()
	fixture.Must(t, lines.Err())
	return strings.Join(got, " ")
}

var files = map[string]string{
	"":                                  "",
	"[x^2+x,x^3+1]\n\n  x^5+10*x  ":     "1A 3B",
	"[x^2+x,x^3+1]\r\n\r\nx^5+10*x\r\n": "1A 3B",
	"[x^2+x,x^3+1]\r\rx^5+10*x\r":       "1A 3B",
	"# caf\xe9 [\n// b\n\\\\ c\n% d\n/* e\nx^6+1\n*/\nx^5+10*x # f ]":                     "8B",
	"data = [\\\n[x^2+x,x^3+1],\\\n[x^5+10*x,0]]":                                         "2A 3B",
	"data = {[\n[x^2+x,x^3+1],\n[x^5+10*x,0],\n]}\n":                                      "2A 3B",
	"data := [*\n[[0,1,1],[1,0,0,1]],\n[[0,10,0,0,0,1],[]]\n*];":                          "2A 3B",
	"[[x^2+x,x^3+1],\n [x^5+10*x,0]];\n[x^2+x,x^3+1],":                                    "1A 2B 3A",
	"[\nx^5+10*x,\nx^5+10*x,\nx^5+10*x\n]":                                                "2B 3B 4B",
	"[\n [\n  [0,1,1],\n  [1,0,0,1]\n ],\n [x^5+10*x,\n  0]\n]":                           "3A 6B",
	"columns = [\"label\", \"eqn\"]\ndata = [\n[\"249.a.249.1\", [[0,1,1],[1,0,0,1]]]\n]": "3A",
	"\"249.a.249.1\"\t249\t\"[[0,1,1],[1,0,0,1]]\"":                                       "1A",
	"x^5+1\\\n0*x\nx^5+10*x":                                                              "1B 3B",
	"R<x> := PolynomialRing(Q);\nHyperellipticCurve(R![0,10,0,0,0,1])":                    "2B",
	"K.<a> = QuadraticField(10)\nx^5+a^2*x\nK.<a> = GF(25)\nx^5+a^2*x":                    "2B 4!",
	"x^5+10*x, c = sqrt(2)\nx^5+c*x":                                                      "1B 2!",
	"[x^2+x,x^3+1\ny^2 = x^5 +\ny^2 = x^5+10*x\n]":                                        "1! 2! 3B 4!",
	"data = [\n[x^2+x,x^3+1],\n[x^5+1":                                                    "2A 3! 1!",
	"Hyperelliptic Curve defined by y^2 = x^6 + x^5\n":                                    "1!",
}

func TestTheEntriesOfAFile(t *testing.T) {
	for text, want := range files {
		for _, from := range []io.Reader{strings.NewReader(text), iotest.OneByteReader(strings.NewReader(text))} {
			if got := entries(t, from); got != want {
				t.Errorf("%q has the entries %q, want %q", text, got, want)
			}
		}
	}
}

func TestEachEncoding(t *testing.T) {
	const text = "y² = x⁵ + 10x\r\n[x^2+x,x^3+1]\r\n"
	encoded := []string{"\uFEFF" + text}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			data, err := unicode.UTF16(order, mark).NewEncoder().String(text)
			fixture.Must(t, err)
			encoded = append(encoded, data)
		}
	}
	for _, data := range encoded {
		if got := entries(t, strings.NewReader(data)); got != "1B 2A" {
			t.Errorf("%q has the entries %q", data, got)
		}
	}
}

func TestALongLineIsOneError(t *testing.T) {
	for _, length := range []int{MaxLine + 1, 5 * MaxLine} {
		if got := entries(t, strings.NewReader("x^5+10*x\n"+strings.Repeat(" ", length)+"x^6+1\r\nx^5+10*x")); got != "1B 2! 3B" {
			t.Errorf("the entries are %q", got)
		}
	}
}

// standing returns what is not withdrawn at the end of a file, which may pause after each line.
func standing(t *testing.T, r Reader, text string, pauses bool) (all []string) {
	t.Helper()
	file := r.File(func(r Record) {
		line := fmt.Sprint(r.Line, " ")
		if r.Err != nil {
			pointsIntoItsQuote(t, r.Err)
		}
		if r.Withdrawn {
			all = slices.DeleteFunc(all, func(s string) bool { return strings.HasPrefix(s, line) })
		} else if r.subjects != nil {
			all = append(all, line+r.summary())
		}
	})
	for lines := Lines(strings.NewReader(text)); lines.Scan(); {
		if file.Line(lines.Text()); pauses {
			file.Pause(true)
			file.Pause(false)
		}
	}
	file.End()
	return all
}

// FuzzFile checks that a pause leaves no curve standing that the whole file does not have.
func FuzzFile(f *testing.F) {
	for text := range files {
		f.Add(text)
	}
	for _, text := range []string{
		"f = x^6+1\nh = x\nf = x^5\n  + 1\nC := HyperellipticCurve(f);\nfor i in L do\n f +:= 1;\nend for;", "y^2 = x^5 + a\na = 3\n + 1\n-x^5+x",
		"Title\nname;f;h\nA;x^6;1\n| a | b |", "label,g1,g2,g3\nA,1,2,3\n1\n2\n3", "def f(a):\n  L = [1]\nL, M = [1], [x]\nL.pop()\nR(L[0])",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, r := range []Reader{{}, {Invariants: []string{"g1", "g2", "g3"}, Flag: "g2"}} {
			whole := fmt.Sprint(standing(t, r, text, false))
			for _, record := range standing(t, r, text, true) {
				if _, read, _ := strings.Cut(record, " "); strings.HasPrefix(read, "y^2") && !strings.Contains(whole, read) {
					t.Errorf("%q has the records %s, but with pauses also %s", text, whole, record)
				}
			}
		}
	})
}
