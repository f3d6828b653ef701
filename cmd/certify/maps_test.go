package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func someMaps(t *testing.T, discriminants ...int) map[string]string {
	t.Helper()
	files := map[string]string{}
	for _, d := range discriminants {
		files[fixture.Name(d)] = fixture.Text(t, fixture.Path("certs", "maps", fixture.Name(d)))
	}
	return files
}

func TestAllIsAFreshRun(t *testing.T) {
	if testing.Short() {
		t.Skip("it finds all the maps")
	}
	dir := t.TempDir()
	out, _ := certify(t, 0, "--all", "--out", dir)
	fixture.Contains(t, out, "discriminants: 86\ncurves with field of moduli Q: 210\nmaps: 579\n")
	for _, folder := range []string{".", "surfaces", "maps"} {
		holds(t, filepath.Join(dir, folder), contents(t, fixture.Path("certs", folder)))
	}
}

func TestMapsAreTheSameOnAnyNumberOfCores(t *testing.T) {
	for _, jobs := range []string{"1", "8"} {
		dir := t.TempDir()
		certify(t, 0, "--maps", "-D", "-163", "--range", "7:16", "-D", "36", "--out", dir, "--jobs", jobs)
		holds(t, dir, someMaps(t, -8, -11, -12, -15, -16, -36, -163))
	}
}

func TestMapsAreSmall(t *testing.T) {
	size, fields := 0, 0
	short := regexp.MustCompile(`^\[(-?\d{1,15}, )+1\]$`)
	for name, text := range contents(t, fixture.Path("certs", "maps")) {
		size += len(text)
		for _, m := range regexp.MustCompile(`number_field: (.*)`).FindAllStringSubmatch(text, -1) {
			if fields++; !short.MatchString(m[1]) {
				t.Errorf("%s has the field %s, want integers of at most 15 digits", name, m[1])
			}
		}
	}
	if size > 6_000_000 || fields != 210 {
		t.Errorf("certs/maps has %d bytes and %d fields, want at most 6 MB and 210", size, fields)
	}
}

func TestWrongUsesOfMapsAndAllWriteNothing(t *testing.T) {
	for args, want := range map[string]string{
		"--maps -D 23":       "-23 has no curve",
		"--maps -D 5":        "-D: ",
		"--maps --range 3:7": "none has maps",
		"--maps --surfaces":  "give one of them",
		"--all --maps":       "without --surfaces and --maps",
		"--all -D 8":         "give -D and --range without it",
	} {
		dir := t.TempDir()
		_, stderr := certify(t, 2, append(strings.Fields(args), "--out", dir)...)
		fixture.Contains(t, stderr, want)
		holds(t, dir, map[string]string{})
	}
}

func TestAllWritesNothingIfItWouldReplaceAnotherKind(t *testing.T) {
	dir := t.TempDir()
	certify(t, 0, "-D", "8", "--out", filepath.Join(dir, "maps"))
	_, stderr := certify(t, 2, "--all", "--out", dir)
	fixture.Contains(t, stderr, "is a certificate of polarizations, which one of maps would replace")
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("%s now has %v", dir, entries)
	}
}
