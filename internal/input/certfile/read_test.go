package certfile_test

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"gopkg.in/yaml.v3"

	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/strict"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/sample"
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

// padding returns blank lines that make a file large, if it is UTF-8.
func padding(text string) string {
	if strings.Contains(text, "\x00") {
		return ""
	}
	return strings.Repeat("\n", 300<<10)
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
		"later directive":   "# a comment\n\n%YAML  1.2 # another\n---\n" + clean,
		"U+FFFD":            "# G\uFFFDlin\n" + clean,
		"astral UTF-16":     utf16Text("\uFEFF# \U0001D53D \uFFFD\n"+clean, binary.LittleEndian),
		"escaped slashes":   sub(`(-?\d+)/(\d+)`, `"$1\/$2"`),
		"fitting tags":      strings.NewReplacer("ideals:", "!!str ideals: !!seq", "false", "!!bool false", "{id", "!!map {id").Replace(clean),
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
		readsAs(t, name+", large", text+padding(text), clean)
	}
}

func TestRoundTripsThroughPython(t *testing.T) {
	python := libyaml(t)
	for _, dump := range []string{"yaml.safe_dump(d)", "yaml.safe_dump(d, default_flow_style=True)", `yaml.safe_dump(d, default_style='"')`, "yaml.safe_dump(d, canonical=True)", "json.dumps(d)", `json.dumps(d, indent="\t")`} {
		for _, text := range []string{fixture.Source(t, 0), fixture.Source(t, -40), fixture.Source(t, -163), sample.Orders, sample.Surfaces, sample.Maps} {
			cmd := exec.Command(python, "-c", "import json, sys, yaml; d = yaml.safe_load(sys.stdin); print("+dump+")")
			cmd.Stdin = strings.NewReader(text)
			out, err := cmd.Output()
			fixture.Must(t, err)
			readsAs(t, dump, string(out), text)
			sameInPieces(t, string(out), 1)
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
		{edit("format: 1", "format:\u00A01"), "f:1: not valid YAML: mapping values are not allowed in this context (the line has a tab or a no-break"},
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
		{edit("polarizations", "products"), `found "products", want discriminants, polarizations, orders, surfaces or maps`},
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
		{clean + strings.Repeat(" ", strict.MaxPieceSize), "32 MiB"},
		{edit("ideals:", "# \u202Eideals:"), "f:4: U+202E overrides the direction"},
		{edit("ideals:", "# \u2066\nideals:"), "f:4: U+2066 overrides the direction"},
		{edit("ideals:", "# \x1b[8m\nideals:"), "f:4: U+001B is not a printable"},
		{utf16Text("\uFEFF#\n#", binary.BigEndian) + "\xd8\x00\x00\n", "f:2: not UTF-8 or UTF-16"},
		{edit("-40", "!!bool -40"), `f:3: the tag "!!bool" is not allowed`},
		{edit("-40", "!!int −40"), `f:3: the tag "!!int" is not allowed`},
		{edit("-40", "!!seq -40"), `f:3: the tag "!!seq" is not allowed`},
		{edit("ideals:", "ideals: !!int"), `f:4: the tag "!!int" is not allowed`},
		{edit("ideals:", "ideals: !!str"), `f:4: the tag "!!str" is not allowed`},
		{edit("ideals:", "ideals: !!map"), `f:4: the tag "!!map" is not allowed`},
		{edit("ideals:", "!!int ideals:"), `f:4: the tag "!!int" is not allowed`},
		{edit("[2, w]", "[2, !!int w]"), `f:6: the tag "!!int" is not allowed`},
		{edit("false", "!!int false"), `f:26: the tag "!!int" is not allowed`},
		{edit("false", "false\u00A0"), `f:26: "false\u00a0" has a no-break space`},
		{edit("false", "\u2003false"), `f:26: "\u2003false" has a no-break space`},
		{edit("false", "false\u200B"), `f:26: decomposable: "false\u200b": want true or false`},
		{edit("false", `"false "`), "f:26: decomposable: \"false \": want true or false"},
		{edit("-40", "-40\u202F"), `f:3: "-40\u202f" has a no-break space`},
		{edit("/2187", `\/2187`), `f:41: invariants: "7350422150000\\/2187": want an integer or a fraction`},
		{edit("7350422150000/2187", `'7350422150000\/2187'`), "want an integer or a fraction"},
		{edit("7350422150000/2187", `"7350422150000\\/2187"`), "want an integer or a fraction"},
		{edit("norm: 2", "norm: 2#two"), `f:6: "2#two": a comment must stand`},
		{"```yaml\n" + clean + "```\n", "f:1: a Markdown fence"},
		{"Here it is:\n\n~~~\n" + clean + "~~~\n", "f:3: a Markdown fence"},
		{edit("ideals:", "<<<<<<< HEAD\nideals:"), "f:4: a merge conflict"},
		{strings.Repeat("%TAG !a! b\n", 200) + "---\n" + clean, "the directives are longer"},
	} {
		if _, err := certfile.Read("f", []byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("got the error %v, want one with %q", err, c[1])
		}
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
	f.Add([]byte(sample.Surfaces))
	f.Add([]byte(sample.Maps))
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := certfile.Read("f", data)
		if text, textErr := strict.Text(data); textErr == nil && !bytes.Contains(text, []byte("\t")) {
			// The cuts are a guess, so pieces may refuse what the whole accepts. The converse holds only of a tab
			// among comments, which YAML allows, and yaml.v3 only within 512 bytes of the last.
			if cut, cutErr := inPieces(string(text), 64); cutErr == nil && (err != nil || sample.Diff(c, cut) != "") {
				t.Fatalf("pieces read differently: %v\n%s", err, sample.Diff(c, cut))
			}
		}
		var placed *strict.Error
		if err != nil && (!errors.As(err, &placed) || placed.File != "f") {
			t.Fatalf("the error %v does not name the file", err)
		}
		if err != nil {
			return
		}
		// The writer leaves an empty list of classes blank, which is null.
		text := fixture.Canonical(t, c)
		if again, err := certfile.Read("f", []byte(text)); err == nil && fixture.Canonical(t, again) != text || err != nil && !strings.Contains(err.Error(), "null") {
			t.Errorf("the canonical text reads differently: %v", err)
		}
	})
}

// A tool that holds numbers as doubles must not change a certificate.
func TestRoundTripThroughDoubles(t *testing.T) {
	for _, text := range []string{fixture.Source(t, -232), fixture.Source(t, -163), sample.Surfaces, sample.Maps} {
		var tree, doubles any
		fixture.Must(t, yaml.Unmarshal([]byte(text), &tree))
		data, err := json.Marshal(tree)
		fixture.Must(t, err)
		fixture.Must(t, json.Unmarshal(data, &doubles))
		data, err = json.MarshalIndent(doubles, "", "  ")
		fixture.Must(t, err)
		readsAs(t, "JSON", string(data), text)
		readsAs(t, "unquoted", strings.ReplaceAll(text, `"`, ""), text)
	}
}

func TestRefusalsOfSurfaces(t *testing.T) {
	for _, c := range [][3]string{
		{"-15", "-20003", "f:3: discriminant: -20003 is past the limit of 20000"},
		{", r: -1", "", `f:5: ideals: missing key "r"`},
		{"[2, 1, 2]", "[2, 1]", "f:8: T: the list has length 2, want 3"},
		{"[2, 1, 2]", "[2, 1, 1000000000000000000]", "f:8: T: \"1000000000000000000\": longer than the limit of 18 digits"},
		{"a: 3", "a: w", `f:9: a: "w": want an integer`},
		{"a: 3", "c: 1, a: 3", `f:9: polarization: unknown key "c"`},
		{"[9, 10, 11, 12], ", "", "f:16: P: the list has length 3, want 4"},
		{"ideal: complex", "ideal: real", "f:17: ideal: \"real\": want an integer or the word complex"},
		{"ideal: complex", "ideal: complex\u00A0", "want an integer or the word complex"},
		{"ideal: complex", "ideal: -2147483648", "past the limit"},
		{"place: real", "place: -2147483648", "past the limit"},
		{"place: real", "place: .inf", "f:23: place: \".inf\": want an integer or the word real"},
		{"{degree: 1}", "{degree: 1, square_roots: []}", `f:18: field_of_moduli: unknown key "square_roots"`},
		{"    conjugates: []", "    automorphisms: []\n    conjugates: []", "f:29: automorphisms: the list is empty"},
		{"    conjugates: []\n", "", `f:24: classes: missing key "conjugates"`},
		{"f: [1+w", "f: [1/2", `f:22: f: "1/2": want u+v*w`},
	} {
		_, err := certfile.Read("f", []byte(fixture.Replace(t, sample.Surfaces, c[0], c[1])))
		fixture.Contains(t, fmt.Sprint(err), c[2])
	}
}
