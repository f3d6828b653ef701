package certfile_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/strict"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/sample"
)

// libyaml returns a Python whose yaml module is built on libyaml, as Debian's is.
func libyaml(t *testing.T) string {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, "-c", "from yaml import CSafeLoader").Run() == nil {
			return python
		}
	}
	return fixture.Tool(t, "python3-yaml")
}

// loadEach prints, for each text of a JSON list, what libyaml makes of it: the tree with its
// integers and flags converted, as JSON, or else the error. Tags, octal and the like take effect.
const loadEach = `
import json, sys, yaml
def load(text: str) -> str:
    try:
        return json.dumps(yaml.load(text.encode(), yaml.CSafeLoader), ensure_ascii=False)
    except Exception as e:
        return "error: " + repr(e)
json.dump([load(text) for text in json.load(sys.stdin)], sys.stdout)
`

// Whatever we accept, whole or in pieces, libyaml reads as the same certificate.
func TestLibyamlReadsAlike(t *testing.T) {
	python, count := libyaml(t), 900
	if testing.Short() {
		count = 200
	}
	sources := []string{fixture.Source(t, -11), fixture.Source(t, -40), sample.Orders, sample.Surfaces}
	var texts []string
	var ours []cert.Certificate
	for seed := range count {
		source := sources[seed%len(sources)]
		s := &speller{Rand: rand.New(rand.NewPCG(10, uint64(seed))), anchors: map[string]string{}}
		text, harmless := s.respell(t, source), seed%3 == 0
		if !harmless {
			text = s.damage(text)
		}
		whole, err := certfile.Read("f", []byte(text))
		if harmless && (err != nil || fixture.Canonical(t, whole) != source) {
			t.Fatalf("seed %d: a mere re-spelling is not read as its source: %v\n%s", seed, err, text)
		}
		if err == nil {
			texts, ours = append(texts, text), append(ours, whole)
		}
		if plain, textErr := strict.Text([]byte(text)); textErr == nil && !strings.Contains(text, "\t") { // see FuzzRead
			cut, cutErr := inPieces(string(plain), 1+s.IntN(600))
			if (cutErr == nil && err != nil) || (cutErr == nil || harmless) && sample.Diff(whole, cut) != "" {
				t.Fatalf("seed %d: whole: %v; in pieces: %v\n%s", seed, err, cutErr, text)
			}
		}
	}
	if len(texts) < count/2 || len(texts) > count*9/10 {
		t.Errorf("we accept %d of %d, so the damage is too little or too much", len(texts), count)
	}
	input, err := json.Marshal(texts)
	fixture.Must(t, err)
	cmd := exec.Command(python, "-c", loadEach)
	cmd.Stdin = bytes.NewReader(input)
	output, err := cmd.Output()
	fixture.Must(t, err)
	var theirs []string
	fixture.Must(t, json.Unmarshal(output, &theirs))
	for i, text := range texts {
		c, err := certfile.Read("libyaml", []byte(theirs[i]))
		if err != nil || fixture.Canonical(t, c) != fixture.Canonical(t, ours[i]) {
			t.Fatalf("libyaml reads %.300s (%v) in\n%q", theirs[i], err, text)
		}
	}
}

// With a U+FEFF at a refill of its buffer, yaml.v3 drops the 9 at the start of a line,
// and the false file reads as the true one. So each position in the buffer is tried.
func TestADigitIsNeverDropped(t *testing.T) {
	for pad := range 1100 {
		comment := fmt.Sprintf("# %s\uFEFF\n", strings.Repeat("-", pad))
		text := fixture.Edited(t, -40, "      invariants: [5793", comment+"      invariants: [\n95793")
		_, err := certfile.Read("f", []byte(text))
		fixture.Contains(t, fmt.Sprint(err), "f:62: U+FEFF")
		c, err := certfile.Read("f", []byte(strings.ReplaceAll(text, "\uFEFF", "\uFFFD")))
		fixture.Must(t, err)
		fixture.Contains(t, c.Polarizations.Classes[2].Curve.Invariants[0].String(), "95793891921051101/")
	}
}
