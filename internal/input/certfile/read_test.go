package certfile_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/strict"
	"cmsquares/internal/testkit/fixture"
)

func TestWritingWhatWasReadChangesNoByte(t *testing.T) {
	paths, err := filepath.Glob(fixture.Path("certs", "*.yaml"))
	if err != nil || len(paths) == 0 {
		t.Fatal("no certificates", err)
	}
	for _, path := range paths {
		readsAs(t, path, fixture.Text(t, path), fixture.Text(t, path))
	}
}

func readsAs(t *testing.T, name, text, canonical string) {
	t.Helper()
	c, err := certfile.Read(name, []byte(text))
	if err != nil {
		t.Error(err)
	} else if diff := cmp.Diff(canonical, fixture.Canonical(t, c)); diff != "" {
		t.Errorf("%s reads as something else:\n%s", name, diff)
	}
}

func utf16Text(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestOrdinaryFiles(t *testing.T) {
	clean := fixture.Source(t, -40)
	sub := func(pattern, with string) string { return regexp.MustCompile(pattern).ReplaceAllString(clean, with) }
	for name, text := range map[string]string{
		"byte-order mark":   "\uFEFF" + clean,
		"UTF-16LE":          utf16Text("\uFEFF"+sub("\n", "\r\n"), binary.LittleEndian),
		"UTF-16BE":          utf16Text("\uFEFF"+clean, binary.BigEndian),
		"UTF-16 unmarked":   utf16Text(clean, binary.LittleEndian),
		"CRLF":              sub("\n", "\r\n"),
		"CR":                sub("\n", "\r"),
		"comments":          "# Δ = −40\n" + sub("\n", " # seen\n\n"),
		"document markers":  "---\n" + clean + "...\n",
		"directive":         "%YAML 1.2\n---\n" + clean,
		"no last newline":   strings.TrimSpace(clean),
		"key order":         sub("format: 1\n", "") + "format: 1\n",
		"quoted numbers":    sub(`: (-?\d+)\b`, `: "$1"`),
		"standard tags":     sub(`to: (\d+)`, `to: !!int "$1"`),
		"reordered terms":   sub(`\b1\+w`, "w + 1"),
		"no star":           sub(`\*w`, "w"),
		"omega":             sub(`\bw\b`, "ω"),
		"Unicode minus":     sub(`-(\S)`, "−$1"),
		"aliases":           strings.Replace(sub(`\[\[1, 0\], \[0, 1\]\]`, "*one "), "*one ", "&one [[1, 0], [0, 1]]", 1),
		"capital booleans":  sub("false", "False"),
		"trailing commas":   sub(`\]\]`, "],]"),
		"unindented dashes": sub(`\n  `, "\n"),
	} {
		if text == clean {
			t.Errorf("%s changes nothing", name)
		}
		readsAs(t, name, text, clean)
	}
}

func TestRoundTripsThroughPython(t *testing.T) {
	python := fixture.Tool(t, "python3")
	if exec.Command(python, "-c", "import yaml").Run() != nil {
		python = fixture.Tool(t, "/usr/bin/python3")
	}
	if exec.Command(python, "-c", "import yaml").Run() != nil {
		fixture.Tool(t, "PyYAML")
	}
	for _, dump := range []string{"yaml.safe_dump(d)", "yaml.safe_dump(d, default_flow_style=True)", `yaml.safe_dump(d, default_style='"')`, "json.dumps(d)", `json.dumps(d, indent="\t")`} {
		for _, d := range []int{0, -40, -163} {
			cmd := exec.Command(python, "-c", "import json, sys, yaml; d = yaml.safe_load(sys.stdin); print("+dump+")")
			cmd.Stdin = strings.NewReader(fixture.Source(t, d))
			out, err := cmd.Output()
			fixture.Must(t, err)
			readsAs(t, dump, string(out), fixture.Source(t, d))
		}
	}
}

func TestRefusals(t *testing.T) {
	clean := fixture.Source(t, -40)
	edit := func(old, with string) string { return fixture.Replace(t, clean, old, with) }
	bomb := "a0: &a0 [1, 1]\n"
	for i := 1; i < 14; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [%s1]\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	for _, c := range [][2]string{
		{edit("norm: 2", "norm: 2.9"), `f:6: norm: "2.9": want an integer`},
		{edit("norm: 2", "norm: 010"), `f:6: norm: "010": a leading zero`},
		{edit("norm: 2", "norm: 0x2"), "want an integer"},
		{edit("  - id: 1", "\t- id: 1"), "a tab or a no-break space"},
		{edit("norm: 2", "norm: "), "f:6: norm: the value is null"},
		{edit("[2, w]", "[2, null, w]"), "length 3, want 2"},
		{edit("[2, w]", "[2, ~]"), "null"},
		{edit("[2, w]", "2"), "generators: want a list"},
		{edit("square_roots: []", "square_roots: "), "null"},
		{edit("norm: 2", "norm: [2]"), "want a single value"},
		{edit("norm: 2, ", ""), `f:6: ideals: missing key "norm"`},
		{edit("norm: 2", "norm: 2, norm: 2"), `duplicate key "norm"`},
		{edit("norm: 2", "norm: 2, note: x"), `unknown key "note"`},
		{edit("norm: 2", "<<: {norm: 2}"), `unknown key "<<"`},
		{edit("norm: 2", "norm: !!binary 2"), "tag"},
		{edit("decomposable: false", "decomposable: no"), "want true or false"},
		{clean + "---\n" + clean, "a second document"},
		{clean + "---\n", "a second document"},
		{clean + "...\n]", "not valid YAML"},
		{edit("format: 1", "format: 2\nnews: 1"), "f:1: format: 2 is newer"},
		{edit("format: 1", "format: 0"), "no format 0"},
		{edit("polarizations", "products"), `found "products", want discriminants or polarizations`},
		{edit("ideals:", "# \u2028ideals:"), "f:4: U+2028 ends a line in YAML 1.1"},
		{edit("ideals:", "# G\xe9lin\nideals:"), "f:4: not UTF-8"},
		{utf16Text("\uFEFF"+clean, binary.LittleEndian) + "#", "not UTF-8 or UTF-16"},
		{"", "f: the file is empty"},
		{"- 1", "want a mapping"},
		{clean[:len(clean)-3], "not valid YAML"},
		{edit("-40", "-1000003"), "past the limit of 1000000"},
		{edit("to: 1", "to: 4294967297"), "past the limit"},
		{edit("[2, w]", "[1"+strings.Repeat("0", 50)+", w]"), "limit of 50 digits"},
		{edit("invariants: [", "invariants: ["+strings.Repeat("1", 2000)), "limit of 2000 digits"},
		{fixture.Replace(t, fixture.Source(t, 0), "20000000", "1000000001"), "past the limit of 1000000000"},
		{strings.Repeat("[", 100) + strings.Repeat("]", 100), "nested deeper"},
		{strings.Repeat("[", 1e6), "max depth"},
		{"&a [*a]", "nested deeper"},
		{bomb, "aliases expand"},
		{clean + strings.Repeat("#", strict.MaxPieceSize), "32 MiB"},
	} {
		if _, err := certfile.Read("f", []byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("got the error %v, want one with %q", err, c[1])
		}
	}
}

// sameInPieces requires that cutting changes neither a value, nor a line number, nor an error.
func sameInPieces(t *testing.T, text []byte, size int) {
	t.Helper()
	whole, wholeErr := certfile.ReadInPieces(text, 1<<29)
	cut, cutErr := certfile.ReadInPieces(text, size)
	if fmt.Sprint(wholeErr) != fmt.Sprint(cutErr) {
		t.Fatalf("whole: %v; in pieces of %d: %v", wholeErr, size, cutErr)
	}
	byValue := cmp.Options{cmp.Comparer(func(x, y *big.Rat) bool { return x.Cmp(y) == 0 }), cmp.Comparer(func(x, y cert.Int) bool { return x.String() == y.String() })}
	if diff := cmp.Diff(whole, cut, byValue); diff != "" {
		t.Fatalf("pieces of %d read differently:\n%s", size, diff)
	}
}

func TestPiecesReadAsTheWhole(t *testing.T) {
	clean := fixture.Source(t, -120)
	if n := certfile.Pieces([]byte(clean), 100); n < 9 {
		t.Fatalf("the test has only %d pieces", n)
	}
	texts := []string{clean, strings.ReplaceAll(clean, "\n  ", "\n"), strings.ReplaceAll(clean, "\n", " # c\n\n")}
	for _, id := range []string{"\n  - id: 2", "\n  - id: 5", "\n  - id: 9"} {
		for _, insert := range []string{"\n...", "\n---\nclasses:", "\nclasses:", "\nother:", "\nideals:", "\n  - end", "\n  - \"", "\n  - [", "\n  - |", "\n  -", "\n  - *a", "\n - id: 1"} {
			texts = append(texts, fixture.Replace(t, clean, id, insert+id))
		}
	}
	anchored := strings.Replace(strings.ReplaceAll(clean, "false", "*no"), "*no", "&no false", 1)
	// An alias means the latest anchor of its name, and a directive holds for the whole document.
	redefined := strings.NewReplacer("format: 1", "format: &n 1", "- id: 5", "- id: &n 5", "- id: 9", "- id: *n").Replace(clean)
	directed := "%TAG !! tag:other,2000:\n---\n" + fixture.Replace(t, clean, "- id: 5", "- id: !!int 5")
	for _, text := range append(texts, anchored, redefined, directed) {
		for _, size := range []int{1, 100, 1500} {
			sameInPieces(t, []byte(text), size)
		}
	}
}

func TestThePapersCertificatesAreReadWhole(t *testing.T) {
	if n := certfile.Pieces([]byte(fixture.Source(t, -5460)), certfile.PieceSize); n != 1 {
		t.Errorf("the largest is cut into %d pieces", n)
	}
}

func TestAnEmptyFileTakesNoLargeBuffer(t *testing.T) {
	data, err := strict.ReadFile(fixture.Write(t, t.TempDir(), "empty.yaml", ""))
	if fixture.Must(t, err); cap(data) > 1<<16 {
		t.Errorf("it takes %d bytes", cap(data))
	}
}

func FuzzRead(f *testing.F) {
	for _, d := range []int{0, -3, -8, -23, -40} {
		f.Add([]byte(fixture.Source(f, d)))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, err := strict.Text(data); err == nil {
			sameInPieces(t, text, 64)
		}
		c, err := certfile.Read("f", data)
		var placed *strict.Error
		if err != nil && (!errors.As(err, &placed) || placed.File != "f") {
			t.Fatalf("the error %v does not name the file", err)
		}
		if err != nil {
			return
		}
		// The writer leaves an empty list blank, which is null.
		text := fixture.Canonical(t, c)
		if again, err := certfile.Read("f", []byte(text)); err == nil && fixture.Canonical(t, again) != text || err != nil && !strings.Contains(err.Error(), "null") {
			t.Errorf("the canonical text reads differently: %v", err)
		}
	})
}
