package cert_test

import (
	"math/big"
	"reflect"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/sample"
)

// scanOf is a reader that yields a given certificate, whatever the file says.
func scanOf(c cert.Certificate) cert.Scan {
	s := c.Stream()
	return cert.Scan{Head: c, Classes: s.Classes, Surfaces: s.Surfaces, MappedCurves: s.MappedCurves, Line: func() int { return 0 }}
}

// compare returns what a comparison hands out, and its result.
func compare(text string, c cert.Certificate) (out cert.Certificate, canonical bool, line int) {
	return cert.Compare(strings.NewReader(text), scanOf(c), cert.Stream.Collect)
}

const surfaces = `format: 1
kind: surfaces
discriminant: -15
ideals:
  - {id: 1, norm: 2, r: 0}
classes:
  - id: 1
    T: [2, 1, 2]
    polarization: {a: 2, d: "9007199254740993", b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: complex, to: 1, P: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-3125/3, 3125/9, "-9007199254740993"]
      symplectic_basis: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      model: {field: -3, f: [9007199254740992, "100000000000000000000", 1+100000000000000000000*w]}
      obstruction: {place: real}
`

// samples have every key of every kind. Only their layout matters.
func samples(t *testing.T) []string {
	t.Helper()
	const huge = `"100000000000000000000"`
	return []string{
		fixture.Source(t, 0), surfaces, sample.Maps, "format: 1\nkind: orders\norders:\n  - {discriminant: -3, class_number: 1}\n",
		fixture.Edited(t, -40, "norm: 2", "norm: "+huge, "[2, w]", "["+huge+", w]", "form: [[1,", "form: [["+huge+",", "P: [[w,", "P: [["+huge+",",
			"- [[0, 1],", "- [["+huge+", 1],", "omega1: [[1,", "omega1: [["+huge+",", "omega2: [[0,", "omega2: [["+huge+",", "P0: [[1-w,", "P0: [["+huge+","),
	}
}

func read(t *testing.T, text string) cert.Certificate {
	t.Helper()
	c, err := certfile.Read("sample", []byte(text))
	fixture.Must(t, err)
	return c
}

// eachChange makes each change to a value in turn, in place, and calls try while it lasts. It passes over lines.
func eachChange(v reflect.Value, path string, try func(path string)) {
	replace := func(with reflect.Value) {
		saved := reflect.New(v.Type()).Elem()
		saved.Set(v)
		v.Set(with)
		try(path)
		v.Set(saved)
	}
	switch x := v.Interface().(type) {
	case bool:
		replace(reflect.ValueOf(!x))
	case int, int64:
		replace(reflect.ValueOf(v.Int() + 1).Convert(v.Type()))
	case *big.Rat:
		x.Add(x, big.NewRat(1, 1))
		try(path)
		x.Sub(x, big.NewRat(1, 1))
	case cert.Int:
		if x.Big == nil {
			replace(reflect.ValueOf(cert.Int{Small: x.Small + 1}))
			return
		}
		x.Big.Neg(x.Big)
		try(path)
		x.Big.Neg(x.Big)
	default:
		eachChangeInside(v, path, try, replace)
	}
}

func eachChangeInside(v reflect.Value, path string, try func(path string), replace func(reflect.Value)) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			if name := v.Type().Field(i).Name; !strings.HasPrefix(name, "Line") {
				eachChange(v.Field(i), path+"."+name, try)
			}
		}
	case reflect.Pointer:
		if !v.IsNil() {
			replace(reflect.Zero(v.Type()))
			eachChange(v.Elem(), path, try)
		}
	default:
		if v.Kind() == reflect.Slice && v.Len() > 0 {
			replace(v.Slice(0, v.Len()-1))
		}
		for i := range v.Len() {
			eachChange(v.Index(i), path+"[]", try)
		}
	}
}

func TestAReaderThatErrsInAnyFieldIsCaught(t *testing.T) {
	for _, text := range samples(t) {
		c, changes := read(t, text), 0
		if _, canonical, line := compare(text, c); !canonical {
			t.Fatalf("the true reading leaves the layout at line %d of\n%s", line, text)
		}
		eachChange(reflect.ValueOf(&c).Elem(), "", func(path string) {
			if _, canonical, _ := compare(text, c); canonical {
				t.Errorf("a wrong %s is taken for the file", path)
			}
			changes++
		})
		if changes < 4 {
			t.Errorf("only %d changes were tried", changes)
		}
	}
}

func TestAReaderCannotChangeWhatWasCompared(t *testing.T) {
	for _, text := range samples(t) {
		c := read(t, text)
		out, _, _ := compare(text, c)
		eachChange(reflect.ValueOf(&c).Elem(), "", func(path string) {
			if fixture.Canonical(t, out) != text {
				t.Errorf("the reader still holds %s", path)
			}
		})
	}
}

func TestValuesThatPrintAlikeAreMadeAlike(t *testing.T) {
	text := fixture.Edited(t, -23)
	c := read(t, text)
	first := &c.Polarizations.Classes[0]
	first.Form[0][0].U = cert.Int{Small: 7, Big: big.NewInt(1)}
	first.FieldOfModuli.SquareRoots = []int{5}
	out, canonical, _ := compare(text, c)
	if got := out.Polarizations.Classes[0]; !canonical || got.Form[0][0].U != (cert.Int{Small: 1}) || got.FieldOfModuli.SquareRoots != nil {
		t.Errorf("canonical is %t, and the class is %+v", canonical, got)
	}
}

func TestTheLineAtWhichAFileLeavesTheLayout(t *testing.T) {
	text := fixture.Source(t, -40)
	c, lines := read(t, text), strings.Count(text, "\n")
	for file, want := range map[string]int{
		"":                 1,
		"\uFEFF" + text:    1,
		text + "\n":        lines + 1,
		text + "# more":    lines + 1,
		text[:len(text)-1]: lines,
		fixture.Edited(t, -40, "to: 4", "to:  4"): 22,
	} {
		if _, canonical, line := compare(file, c); canonical || line != want {
			t.Errorf("canonical is %t at line %d, want line %d", canonical, line, want)
		}
	}
}

func TestWhatTheCheckerCannotTakeIsNotCanonical(t *testing.T) {
	for name, change := range map[string]func(*cert.Polarizations){
		"no class":       func(p *cert.Polarizations) { p.Classes = nil },
		"past the limit": func(p *cert.Polarizations) { p.Discriminant = -cert.MaxDiscriminant - 3 },
	} {
		c := fixture.Certificate(t, -3)
		change(c.Polarizations)
		if _, canonical, _ := compare(fixture.Canonical(t, c), c); canonical {
			t.Errorf("%s: it is canonical", name)
		}
	}
	for _, c := range []cert.Certificate{
		{Discriminants: &cert.Discriminants{Bound: cert.MaxBound + 1}},
		{Surfaces: &cert.Surfaces{Discriminant: -cert.MaxSurfaceDiscriminant - 3, Classes: make([]cert.Surface, 1)}},
		{Maps: &cert.Maps{Discriminant: -cert.MaxSurfaceDiscriminant - 3, Curves: read(t, sample.Maps).Maps.Curves}},
		{Maps: &cert.Maps{Discriminant: -16}},
	} {
		if _, canonical, _ := compare(fixture.Canonical(t, c), c); canonical {
			t.Errorf("%v is canonical past its limit, or with no entry", c.Subject())
		}
	}
}
