package quick_test

import (
	"bytes"
	"io"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/iotest"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/sample"
)

// read takes the road of the checker: it returns what the comparison hands out, and its verdict.
func read(file, again io.Reader) (c cert.Certificate, canonical bool, line int) {
	return cert.Compare(again, quick.Scan(file), cert.Stream.Collect)
}

// agree holds the two readers against each other, and returns the verdict of the comparison.
func agree(t *testing.T, data []byte) (canonical bool, line int) {
	t.Helper()
	quickly, canonical, line := read(bytes.NewReader(data), bytes.NewReader(data))
	slowly, err := certfile.Read("f", data)
	if canonical && err != nil {
		t.Fatalf("the comparison passes a file that is refused: %v", err)
	}
	if canonical && sample.Diff(slowly, quickly) != "" {
		t.Fatalf("the readers differ:\n%s", sample.Diff(slowly, quickly))
	}
	if !canonical && err == nil && len(data) < 64<<10 && fixture.Canonical(t, slowly) == string(data) {
		t.Fatalf("the scan of a canonical file stops at line %d", line)
	}
	return canonical, line
}

func TestEveryCertificateIsCanonicalAndReadAlike(t *testing.T) {
	paths, err := filepath.Glob(fixture.Path("certs", "*.yaml"))
	if err != nil || len(paths) == 0 {
		t.Fatal("no certificates", err)
	}
	texts := []string{sample.Orders, sample.Surfaces, sample.Maps}
	for _, path := range paths {
		texts = append(texts, fixture.Text(t, path))
	}
	for _, text := range texts {
		if canonical, line := agree(t, []byte(text)); !canonical {
			t.Errorf("%q leaves the layout at line %d", strings.SplitAfterN(text, "\n", 4)[:3], line)
		}
	}
}

func TestTheLineThatLeavesTheLayout(t *testing.T) {
	for _, clean := range []string{fixture.Source(t, -40), sample.Orders, sample.Surfaces, sample.Maps} {
		lines := strings.SplitAfter(clean, "\n")
		for i, line := range lines[:len(lines)-1] {
			for _, other := range []string{
				"\n" + line, "# seen\n" + line, " " + line, strings.Replace(line, "\n", " \n", 1), strings.Replace(line, "\n", "\r\n", 1),
				strings.Replace(line, ", ", ",", 1), strings.Replace(line, "[1,", "[+1,", 1), strings.Replace(line, "[1,", `["1",`, 1),
				strings.Replace(line, "1+w", "1+1*w", 1), strings.Replace(line, "/2187", "0/21870", 1), strings.ReplaceAll(line, `"`, ""),
			} {
				text := strings.Join(lines[:i], "") + other + strings.Join(lines[i+1:], "")
				if canonical, got := agree(t, []byte(text)); other != line && (canonical || got != i+1) {
					t.Errorf("with %q on line %d: canonical is %t, the line is %d", other, i+1, canonical, got)
				}
			}
		}
	}
}

func TestEachPrefix(t *testing.T) {
	for _, text := range []string{fixture.Source(t, -11), sample.Orders, sample.Surfaces, sample.Maps} {
		for n := range len(text) {
			if canonical, _ := agree(t, []byte(text[:n])); canonical && text[n-1] != '\n' {
				t.Errorf("a file is canonical that ends after %q", text[max(0, n-30):n])
			}
		}
	}
}

// Each number in turn is put at each limit and past it, in the spelling that the writer would give it.
func TestTheReadersHaveTheSameLimits(t *testing.T) {
	values := []string{"20000", "20001", "1000000", "1000001", "1000000000", "1000000001", "2147483647", "2147483648", "4294967297"}
	for _, digits := range []int{18, 19, 50, 51, 2000, 2001} {
		values = append(values, strings.Repeat("7", digits), `"`+strings.Repeat("7", digits)+`"`)
	}
	texts := []string{"format: 1\nkind: discriminants\nbound: 5\ndiscriminants: []\n", sample.Orders, sample.Surfaces, sample.Maps, fixture.Source(t, -40)}
	for _, text := range texts {
		tried := map[string]bool{}
		for _, at := range regexp.MustCompile(`\d+`).FindAllStringIndex(text, -1) {
			place := regexp.MustCompile(`[-\d, \[\]]+`).ReplaceAllString(text[strings.LastIndex(text[:at[0]], "\n")+1:at[1]+1], "")
			for i := 0; i < len(values) && !tried[place]; i++ {
				agree(t, []byte(text[:at[0]]+values[i]+text[at[1]:]))
			}
			tried[place] = true
		}
	}
}

// The longest class and the longest head that a scan takes are within the limits of certfile.
func TestTheLongestPieces(t *testing.T) {
	roots := "square_roots: [" + strings.Repeat("1, ", 21_000) + "1]"
	f := "f: [" + strings.Repeat("0, ", 21_000)
	ideal := "  - {id: 1, norm: 1, generators: [1, w]}\n"
	head, classes, _ := strings.Cut(fixture.Edited(t, -40, "square_roots: []", roots, "f: [", f, ideal, strings.Repeat(ideal, 3100)), "classes:\n")
	long, _, _ := strings.Cut(classes, "  - id: 3")
	if canonical, line := agree(t, []byte(head+"classes:\n"+long+long)); !canonical {
		t.Errorf("the scan stops at line %d", line)
	}
}

// Each limit of a curve with its maps is reached, and then passed.
func TestTheReadersHaveTheSameLimitsOnMaps(t *testing.T) {
	many := strings.Repeat
	const oneMap = "      - vector: [1, 0, 0, 0]\n        differential:\n          - []\n          - []\n        numerator: []\n        denominator: []\n"
	for past := range 2 {
		long := many("7", cert.MaxMapDigits+past)
		for _, edit := range [][2]string{
			{"w: [0,", `w: ["` + long + `",`}, {"7/2", "1/" + long}, {"2-3*w", "2-" + long + "*w"}, {"field: 1,", `field: "` + long + `",`},
			{"number_field: []", "number_field: [" + many("0, ", cert.MaxFieldDegree+past) + "1]"},
			{"numerator: []", "numerator:" + many("\n          - [1]", cert.MaxMapDegree+1+past)},
			{"denominator: []", "denominator:" + many("\n          - [1]", cert.MaxMapDegree+1+past)},
			{"maps: []\n", "maps:\n" + many(oneMap, cert.MaxMaps+past)},
		} {
			text := fixture.Replace(t, sample.Maps, edit[0], edit[1])
			_, err := certfile.Read("f", []byte(text))
			if canonical, _ := agree(t, []byte(text)); canonical != (past == 0) || (err == nil) != canonical {
				t.Errorf("%.40q, %d past the limit: canonical is %t, and the error %v", edit[1], past, canonical, err)
			}
		}
	}
}

// The longest curves that a scan takes, in digits and in numbers, are within the limits of certfile.
func TestTheLongestCurves(t *testing.T) {
	for number, most := range map[string]int{`"` + strings.Repeat("7", 3000) + `"`: 9100, "-1/2": 70_000} {
		for count, want := range map[int]bool{most: true, most + most/50: false} {
			text := fixture.Replace(t, sample.Maps, "w: []", "w: ["+strings.Repeat(number+", ", count)+"1]")
			if canonical, _ := agree(t, []byte(text)); canonical != want {
				t.Errorf("with %d numbers of %d bytes, canonical is %t", count, len(number), canonical)
			}
		}
	}
}

// An endless reader repeats a text.
type endless struct {
	text string
	read int
}

func (e *endless) Read(b []byte) (int, error) {
	n := copy(b, e.text[e.read%len(e.text):])
	e.read += n
	return n, nil
}

func TestEndlessInputStopsAScan(t *testing.T) {
	clean := fixture.Source(t, -40)
	for start, unit := range map[string]string{
		"": "\x00", "format: ": "1", "ideals:\n": "  - {id: 1, norm: 1, generators: [1, w]}\n",
		"automorphisms:\n": "      - [[1, 0], [0, 1]]\n", "square_roots: [": "5, ", "classes:\n": "\n",
	} {
		tail := &endless{text: unit}
		scan := quick.Scan(io.MultiReader(strings.NewReader(clean[:strings.Index(clean, start)+len(start)]), tail))
		for class := range scan.Classes {
			t.Errorf("after %q: it yields class %d", start, class.ID)
		}
		if tail.read > 256<<10 {
			t.Errorf("after %q: it reads %d bytes", start, tail.read)
		}
	}
}

func TestAnEndlessCurveStopsAScan(t *testing.T) {
	for start, unit := range map[string]string{"w: [": "1", "f: [": "0, ", "numerator:\n": "          - []\n"} {
		tail := &endless{text: strings.Repeat(unit, 1<<16)}
		scan := quick.Scan(io.MultiReader(strings.NewReader(sample.Maps[:strings.Index(sample.Maps, start)+len(start)]), tail))
		for range scan.MappedCurves {
			t.Errorf("after %q: it yields a curve", start)
		}
		if tail.read > 31<<20 {
			t.Errorf("after %q: it reads %d bytes", start, tail.read)
		}
	}
}

func TestAFailedReadStopsAScan(t *testing.T) {
	before, _, _ := strings.Cut(sample.Surfaces, "    curve:")
	scan := quick.Scan(io.MultiReader(strings.NewReader(before), iotest.ErrReader(io.ErrUnexpectedEOF)))
	for s := range scan.Surfaces {
		t.Errorf("it yields class %d, which may have had a curve", s.ID)
	}
	if scan.Line() != 19 {
		t.Errorf("it stops at line %d", scan.Line())
	}
}

func FuzzScan(f *testing.F) {
	for _, text := range []string{fixture.Source(f, -8), fixture.Source(f, -40), fixture.Source(f, 0), sample.Orders, sample.Surfaces, sample.Maps} {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) { agree(t, data) })
}

func BenchmarkScan(b *testing.B) {
	text := fixture.Source(b, -5460)
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for range b.N {
		for class := range quick.Scan(strings.NewReader(text)).Classes {
			_ = class
		}
	}
}
