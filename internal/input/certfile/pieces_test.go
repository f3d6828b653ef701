package certfile_test

import (
	"encoding/json"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/strict"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/sample"
)

func inPieces(text string, size int) (cert.Certificate, error) {
	return strict.DecodeInPieces([]byte(text), size, certfile.ReadCertificate)
}

// sameInPieces requires that cutting changes neither a value, nor a line, nor whether the file is refused.
func sameInPieces(t *testing.T, text string, size int) {
	t.Helper()
	whole, wholeErr := strict.Decode([]byte(text), certfile.ReadCertificate)
	cut, cutErr := inPieces(text, size)
	if diff := sample.Diff(whole, cut); diff != "" || (wholeErr == nil) != (cutErr == nil) {
		t.Fatalf("whole: %v; in pieces of %d: %v\n%s", wholeErr, size, cutErr, diff)
	}
}

// layouts returns a certificate with sorted keys: in block style, and as JSON on many lines and on one.
func layouts(t *testing.T, text string) []string {
	t.Helper()
	var tree any
	fixture.Must(t, yaml.Unmarshal([]byte(text), &tree))
	block, err := yaml.Marshal(tree)
	fixture.Must(t, err)
	indented, err := json.MarshalIndent(tree, "", "\t")
	fixture.Must(t, err)
	compact, err := json.Marshal(tree)
	fixture.Must(t, err)
	return []string{string(block), string(indented), string(compact)}
}

func TestPiecesReadAsTheWhole(t *testing.T) {
	clean := fixture.Source(t, -120)
	texts := append(layouts(t, clean), clean, sample.Surfaces, strings.ReplaceAll(clean, "\n  ", "\n"), strings.ReplaceAll(clean, "\n", " # R&D! [\n\n  # 'c\n#\n"))
	for _, id := range []string{"\n  - id: 2", "\n  - id: 5", "\n  - id: 9"} {
		for _, insert := range []string{"\n...", "\n---\nclasses:", "\nclasses:", "\nother:", "\nideals:", "\n  - end", "\n  - \"", "\n  - [", "\n  - |", "\n  -", "\n  - *a", "\n - id: 1"} {
			texts = append(texts, fixture.Replace(t, clean, id, insert+id))
		}
	}
	for _, insert := range []string{`],"other":[`, `]},{"classes":[`, `"`, `",`, `,`, `[`, `]`, `{`, `}`, "#\n", `"\u202a0",`, `["\u202a0"],`} {
		texts = append(texts, fixture.Replace(t, texts[2], `},{"automorphisms"`, `},`+insert+`{"automorphisms"`))
	}
	texts = append(texts,
		strings.Replace(strings.ReplaceAll(clean, "false", "*no"), "*no", "&no false", 1),
		// An alias means the latest anchor of its name, and a directive holds for the whole document.
		strings.NewReplacer("format: 1", "format: &n 1", "- id: 3", "- id: *n", "- id: 5", "- id: &n 5", "- id: 7", "- id: *n", "- id: 9", "- id: *n").Replace(clean),
		"%TAG !! tag:other,2000:\n---\n"+fixture.Replace(t, clean, "- id: 5", "- id: !!int 5"),
		"%TAG !y! tag:yaml.org,2002:\n---\n"+fixture.Replace(t, clean, "- id: 5", "- id: !y!int 5"),
		// These only look like comments.
		fixture.Replace(t, clean, "- id: 5", "- id: | # one\n      # two\n      5"),
		fixture.Replace(t, clean, "- id: 5", "- id: \"5 #\n      \""),
	)
	for _, text := range texts {
		for _, size := range []int{1, 100, 1500} {
			sameInPieces(t, text, size)
		}
	}
}

// repeated returns a certificate with its classes as many times over as make it that large.
func repeated(text string, size int) string {
	head, classes, _ := strings.Cut(text, "classes:\n")
	return head + "classes:\n" + strings.Repeat(classes, size/len(classes)+1)
}

// Each of these has more values than may be parsed at once.
func TestLargeFilesInEveryLayout(t *testing.T) {
	for _, small := range []string{fixture.Source(t, -120), sample.Surfaces} {
		clean := repeated(small, 700<<10)
		aliased := strings.Replace(strings.ReplaceAll(clean, "false", "*no"), "*no", "&no false", 1)
		for _, text := range append(layouts(t, clean), "# R&D!\n"+clean, strings.ReplaceAll(clean, "id: ", "id: !!int "), aliased,
			strings.ReplaceAll(clean, "false", "&no false"), strings.Repeat("# [old], {text}\n", 200_000)+clean) {
			c, err := certfile.Read("f", []byte(text))
			if err != nil || fixture.Canonical(t, c) != clean {
				t.Errorf("%.40q reads as something else: %v", text, err)
			}
		}
	}
}

func TestLargeBadFilesAreRefusedCheaply(t *testing.T) {
	const size = 8 << 20
	head, many := "format: 1\nkind: polarizations\ndiscriminant: -40\nideals: []\n", strings.Repeat
	for _, c := range [][2]string{
		{"[" + many("0,", size/2) + "0]", "f:1: want a mapping"},
		{head + "classes: [" + many("0,", size/2) + "0]", "f:5: classes: want a mapping"},
		{head + "classes: &all [" + many("0,", size/2) + "0]", "f:5: classes: want a mapping"},
		{head + "classes:\n" + many("- 0\n", size/4), "f:6: classes: want a mapping"},
		{head + "notes: [" + many("0,", size/2) + "0]", `f:5: unknown key "notes"`},
		{head + "classes:\n- form: &a [" + many("0,", size/2) + "0]\n- 1", "f:6: one class or curve, or what stands outside the lists, is larger"},
		{head + "classes: {" + many("a,", size/2) + "}", "f:5: one class"},
		{head + "classes: " + many("x", size), "f:5: one class"},
		{head + "classes: " + many("7", size), "f:5: classes: want a list"},
		{head + "classes: [{id: 1, {id: 2}" + many(", {id: 2}", size/9) + "]", "f:5: one class"},
		{head + "classes: [\n{id: 1},\n{id: [2},\n" + many("{id: 2},\n", size/9) + "]", "f:7: not valid YAML"},
	} {
		text := []byte(c[0])
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := certfile.Read("f", text)
		runtime.ReadMemStats(&after)
		fixture.Contains(t, fmt.Sprint(err), c[1])
		// Each processor may start a piece before the first has failed.
		if total, most := (after.TotalAlloc-before.TotalAlloc)>>20, 100+20*uint64(runtime.GOMAXPROCS(0)); total > most {
			t.Errorf("%s: %d MB were allocated in all", c[1], total)
		}
	}
}
