package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"cmsquares/internal/report/diff"
	"cmsquares/internal/testkit/fixture"
)

func TestDiffSpeaksMathematics(t *testing.T) {
	const class = "Δ = −40, class [[3, 1+w], [1-w, 4]]"
	old := filepath.Join(certs, "disc-0040.yaml")
	for _, c := range []struct {
		code     int
		old, new string
		want     string
	}{
		{0, "[[3, 1+w]", "[['3', ω + 1]", "The same facts.\n"},
		{1, "degree: 1, square_roots: []", "degree: 2, square_roots: [5]", "[1-w, 6]]: field of moduli Q → Q(√5)\nThe facts differ: 1 change.\n"},
		{1, "degree: 1, square_roots: []", "degree: 2, square_roots: []", "field of moduli Q → Q of degree 2"},
		{1, "5793891921051101/", "7/", class + ", curve: invariant g1 5793891921051101/136687500 → 7/136687500\n"},
		{1, "[[3, 8]]", "[[3, 9]]", "denominator of g2 3^8 → 3^9"},
		{1, "decomposable: true", "decomposable: false", "decomposable true → false"},
		{1, "      - [[0, 1], [1, 0]]\n", "", "automorphism [[0, 1], [1, 0]] removed"},
		{1, "{ideal: 2, to: 3", "{ideal: 2, to: 2", class + ": conjugate by ideal class (2, 0, 5) [[3, 1+w], [1-w, 4]] → [[2, 1+w], [1-w, 6]]"},
		{1, "{ideal: 2, to: 3", "{ideal: 2, to: 9", "class 9, which is not listed"},
		{1, "      obstruction: {P0", "#", "obstruction to a model removed"},
		{1, "[-1, 1, -1]", "[1, 1, 1]", "signs of the conic"},
		{1, "discriminant: -40", "discriminant: -41", "Δ = −40 removed\nΔ = −41 added\n"},
		{0, "[[2-w, 4], [2+w, -2+w]]", "[[-2+w, -4], [-2-w, 2-w]]", "another witness for the same fact)\nThe same facts, with 1 other witness.\n"},
		{0, "[2, w]", "[2, 2+w]", "another witness"},
		{0, "P0: [[1-w, 4], [-3, -1-w]]", "P0: [[-1+w, -4], [3, 1+w]]", "another witness"},
		{0, "[[1, 1+w], [0, -3]], omega2: [[0, -4], [1, 1-w]]", "[[-1, -1-w], [0, 3]], omega2: [[0, 4], [-1, -1+w]]", "another witness"},
		{0, "45, 0, 40, 0, 9]\n        involution: {degree: 2, radicand: 5}\n        quotient: {cubic: [[40, -18], [0, 0], [9,",
			"90, 0, 80, 0, 18]\n        involution: {degree: 2, radicand: 5}\n        quotient: {cubic: [[80, -36], [0, 0], [18,", "another witness"},
		{1, "[[2-w, 4]", "[[2-w, 6]", "the new one is false"},
		{1, "omega2: [[0, -4]", "omega2: [[0, -5]", "the new one is false"},
		{1, "45, 0, 40", "45, 0, 41", "the new one is false"},
		{1, "norm: 2, generators: [2, w]", "norm: 5, generators: [5, w]", "P is still [[2-w, 4], [2+w, -2+w]] (the new one is false)"},
		{1, "norm: 1, generators: [1, w]", "norm: 4, generators: [2, 2*w]", "conjugate by ideal class (1, 0, 10): P is still"},
		{1, "[2, w]", "[2, 1+w]", "ideal class (2, 0, 5) removed"},
	} {
		changed := edit(t, t.TempDir(), "new.yaml", -40, c.old, c.new)
		out, _ := check(t, c.code, "diff", old, changed)
		fixture.Contains(t, out, c.want)
		check(t, c.code, "diff", changed, old)
	}
}

func TestDiffIgnoresOrderAndIds(t *testing.T) {
	c := fixture.Certificate(t, -120)
	p := c.Polarizations
	slices.Reverse(p.Classes)
	for i := range p.Classes {
		class := &p.Classes[i]
		class.ID += 100
		slices.Reverse(class.Automorphisms)
		slices.Reverse(class.Conjugates)
		slices.Reverse(class.FieldOfModuli.SquareRoots)
		for j := range class.Conjugates {
			class.Conjugates[j].To += 100
		}
	}
	if out, _ := check(t, 0, "diff", certs, fixture.Write(t, t.TempDir(), "a.yaml", fixture.Canonical(t, c))); out != "The same facts.\n" {
		t.Error(out)
	}
	// The last class is a conjugate of the first, which still names it.
	lost := p.Classes[0].Form
	p.Classes = p.Classes[1:]
	path := fixture.Write(t, t.TempDir(), "a.yaml", fixture.Canonical(t, c))
	out, _ := check(t, 1, "diff", "--format", "json", certs, path)
	var result diff.Result
	fixture.Must(t, json.Unmarshal([]byte(out), &result))
	if result.Same || len(result.Changes) != 1 || result.Changes[0].Text != "Δ = −120: class "+lost.String()+" removed" {
		t.Error(out)
	}
	out, _ = check(t, 1, "diff", "--format", "markdown", path, certs)
	fixture.Contains(t, out, "**The facts differ: 1 change.**", `- Δ = −120: class \[\[`, "added")
}

func TestDiffOfRevisions(t *testing.T) {
	dir := fixture.Certs(t)
	git := func(args ...string) {
		out, err := exec.Command(fixture.Tool(t, "git"), append([]string{"-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"}, args...)...).CombinedOutput()
		if err != nil {
			t.Fatal(err, string(out))
		}
	}
	back, err := os.Getwd()
	fixture.Must(t, err)
	fixture.Must(t, os.Chdir(filepath.Dir(dir)))
	defer func() { fixture.Must(t, os.Chdir(back)) }()
	git("init", "-q")
	git("add", ".")
	git("commit", "-qm", "first")
	fixture.Must(t, os.Remove("certs/disc-0003.yaml"))
	edit(t, dir, "discriminants.yaml", 0, "class_number: 16", "class_number: 8")
	fixture.Must(t, os.Remove("certs/surfaces/disc-0012.yaml"))

	out, _ := check(t, 1, "diff", "HEAD:certs", "certs")
	fixture.Contains(t, out, "Δ = −3 removed", "Δ = −5460 class number 16 → class number 8", "surfaces of D = −12 removed", "3 changes")
	check(t, 0, "diff", "HEAD:certs/disc-0040.yaml", "certs/disc-0040.yaml")
	check(t, 1, "diff", "/dev/null", "certs/disc-0040.yaml")
	fixture.Must(t, os.Chdir(dir))
	check(t, 0, "diff", "HEAD:./", "disc-0040.yaml")
	_, stderr := check(t, 2, "diff", "nowhere:certs", ".")
	fixture.Contains(t, stderr, "nowhere:certs: no such file, and git says")
	edit(t, dir, "twin.yaml", -4)
	_, stderr = check(t, 2, "diff", ".", ".")
	fixture.Contains(t, stderr, "twin.yaml: it is a second certificate")
}
