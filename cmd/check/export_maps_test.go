package main

import (
	"encoding/json"
	"io"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

// sampleMaps returns the path of one of the checker's own samples.
func sampleMaps(name string) string {
	return fixture.Path("internal", "verify", "maps", "testdata", name+".yaml")
}

// trueMaps names those of them that are true. All are for one surface and one curve.
var trueMaps = []string{"example", "gaussian", "real-field", "quintic", "one-good-place"}

// falseMaps gives the rule that each of the others breaks.
var falseMaps = map[string]string{
	"larger-order": "curve", "maximal-order": "curve", "reducible": "degree", "infinity": "degree",
	"common-factor": "degree", "other-pairings": "pairing", "one-map": "generate", "wrong-w": "roots",
}

// editedMaps writes a sample after replacements given in pairs.
func editedMaps(t *testing.T, name string, edits ...string) string {
	t.Helper()
	text := fixture.Text(t, sampleMaps(name))
	for ; len(edits) > 0; edits = edits[2:] {
		text = fixture.Replace(t, text, edits[0], edits[1])
	}
	return fixture.Write(t, t.TempDir(), "new.yaml", text)
}

func TestPARIAcceptsTrueMaps(t *testing.T) {
	for _, name := range trueMaps {
		out, err := fixture.GP(t, exported(t, "gp", sampleMaps(name)))
		fixture.Must(t, err)
		fixture.Contains(t, out, "verified the maps of 1 curves")
	}
}

func TestPARIRejectsFalseMaps(t *testing.T) {
	rejects := func(path, want string) {
		script, _ := check(t, 1, "export", "--to", "gp", path)
		requireGPFailure(t, script, want)
	}
	for name, rule := range falseMaps {
		rejects(sampleMaps(name), "error: "+rule+": ")
	}
	_, curve, _ := strings.Cut(fixture.Text(t, sampleMaps("example")), "curves:\n")
	_, maps, _ := strings.Cut(curve, "    maps:\n")
	first, second, _ := strings.Cut(maps, "      - vector: [2,")
	for want, edits := range map[string][]string{
		"not negative":                {"-16", "5"},
		"no curve":                    {"\n" + curve, " []"},
		"one twice":                   {curve, curve + curve},
		"T is not":                    {"T: [1, 0, 4]", "T: [1, 0, 5]"},
		"not positive and principal":  {"a: 2, d: 3", "a: -2, d: -3"},
		"a coefficient has a w":       {"[-2, 0, -3, 0, 3, 0, 2]", "[-2*w, 0, -3*w, 0, 3*w, 0, 2*w]"},
		"six or seven":                {"3, 0, 2]", "3, 0, 2, 0]"},
		"first invariant":             {"[-2, 0, -3, 0, 3, 0, 2]", "[1, 0, 0, 0, 0, 1]"},
		"the stated invariants":       {"/2187", "/2188"},
		"ring: ":                      {"[1, 0, 1]", "[2, 0, 2]"},
		"deg m coefficients":          {"w: [0, 2]", "w: [0, 2, 0]"},
		"roots: w":                    {"w: [0, 2]", "w: [0, 1]"},
		"roots: model_w":              {"    elliptic", "    model_w: [1, 0]\n    elliptic"},
		"length: the degrees":         {maps, "      - vector: [2," + second + first},
		"length: U and V":             {"[-5, 0]]", "[-5, 0], [0, 0]]"},
		"identity: ":                  {"[-5, 0]]", "[-6, 0]]"},
		"the vectors do not generate": {"\n" + maps, " []"},
	} {
		rejects(editedMaps(t, "example", edits...), want)
	}
	rejects(editedMaps(t, "gaussian", "model_w: [0, 1]", "model_w: [0, 0]"), "roots: model_w")

	// In the zero ring every identity holds.
	zero := regexp.MustCompile(`\[-?\d+, -?\d+\]([],\n])`).ReplaceAllString(fixture.Text(t, editedMaps(t, "example", "[1, 0, 1]", "[1]")), "[]$1")
	rejects(fixture.Write(t, t.TempDir(), "zero.yaml", zero), "ring: ")
}

func TestPARIAgreesWithCheckOnChangedMaps(t *testing.T) {
	dir, verdicts := t.TempDir(), map[bool]int{}
	for _, m := range fixture.Mutants(t, fixture.Text(t, sampleMaps("gaussian")), 1) {
		var script strings.Builder
		code := run([]string{"export", "--to", "gp", fixture.Write(t, dir, "a.yaml", m.Text)}, &script, io.Discard)
		if code == 2 {
			continue
		}
		if out, err := fixture.GP(t, script.String()); (err == nil) != (code == 0) {
			t.Errorf("%s: check exits with %d, and gp says %s", m.Kind, code, out)
		}
		verdicts[code == 0]++
	}
	if verdicts[false] < 50 {
		t.Errorf("only %d changes are false", verdicts[false])
	}
}

func TestPARIConfirmsTheMaps(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs no Go code worth the race detector")
	}
	// At each x, the image of a point with y² = f(x) lies on E.
	out, err := fixture.GP(t, throughRead(t, exported(t, "gp", filepath.Join(certs, "maps")))+`
on(c, phi) = my(P = phi(1009, 1), E = mapget(c, "E")); P[2]^2 * subst(mapget(c, "f"), x, 1009) == P[1]^3 + E.a4 * P[1] + E.a6;
count = 0; for(i = 1, #maps, foreach(mapget(maps[i], "curves"), c, count += on(c, mapget(c, "morphisms")[1]))); print(count);`)
	fixture.Must(t, err)
	fixture.Contains(t, out, "verified the maps of 210 curves", "discriminants.\n210\n")
}

func TestExportsOfMaps(t *testing.T) {
	for _, name := range trueMaps {
		var parsed struct{ Maps []any } // every number passes through a float64
		fixture.Must(t, json.Unmarshal([]byte(exported(t, "json", sampleMaps(name))), &parsed))
		again, err := json.Marshal(parsed.Maps[0])
		fixture.Must(t, err)
		got, err := certfile.Read("export", again)
		fixture.Must(t, err)
		want, err := certfile.Read(name, []byte(fixture.Text(t, sampleMaps(name))))
		if fixture.Must(t, err); fixture.Canonical(t, got) != fixture.Canonical(t, want) {
			t.Errorf("%s comes back changed", name)
		}
	}
	fixture.Contains(t, exported(t, "sage", sampleMaps("gaussian")), `([1, 0, 1]), "w")`+"\nw = K.gen()\nclasses.append(with_objects({", `"model_w": [QQ("0"), QQ("1")]`, "maps[-16] = ")
	fixture.Contains(t, exported(t, "magma", sampleMaps("example")), "K := Rationals();\nAppend(~classes, with_objects(rec<", "vector := [* 1, -1, -2, 0 *]", "maps[-16] := ")
	out, err := fixture.GP(t, exported(t, "gp", sampleMaps("example"))+`print(lift(mapget(mapget(maps[1], "curves")[1], "morphisms")[1](x, y)[1]));`)
	fixture.Must(t, err)
	fixture.Contains(t, out, "(-5*x^2 - 12*t*x + 5)/(x^2 + 2*t*x - 1)")
}
