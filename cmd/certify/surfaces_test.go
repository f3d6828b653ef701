package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func TestSurfacesIsAFreshRunOnAnyNumberOfCores(t *testing.T) {
	want := contents(t, fixture.Path("certs", "surfaces"))
	for _, jobs := range []string{"1", "8"} {
		dir := t.TempDir()
		out, stderr := certify(t, 0, "--surfaces", "--out", dir, "--jobs", jobs)
		fixture.Contains(t, out, "discriminants: 142", "indecomposable classes: 16709", "\ndecomposable classes: 2606", "moduli Q: 210")
		if stderr != "" {
			t.Errorf("without a terminal the error stream has %q", stderr)
		}
		holds(t, dir, want)
	}
	size := 0
	for _, text := range want {
		size += len(text)
	}
	if size >= 10_000_000 {
		t.Errorf("certs/surfaces has %d bytes, want under 10 MB", size)
	}
}

func TestWaysToNameOrders(t *testing.T) {
	want := map[string]string{}
	for _, name := range []string{"disc-0012.yaml", "disc-0015.yaml", "disc-0016.yaml"} {
		want[name] = fixture.Text(t, fixture.Path("certs", "surfaces", name))
	}
	for _, args := range []string{"-D -12 -D 15 -D=-16", "--range 12:18", "--range -16:-13 -D 12 -D 16"} {
		dir := t.TempDir()
		certify(t, 0, append(strings.Fields(args), "--surfaces", "--out", dir)...)
		holds(t, dir, want)
	}
}

func TestEachKindHasItsOwnDefaultFolder(t *testing.T) {
	dir := t.TempDir()
	want := map[string]string{"certs": fixture.Source(t, -15), "certs/surfaces": fixture.Text(t, fixture.Path("certs", "surfaces", "disc-0015.yaml"))}
	before, err := os.Getwd()
	fixture.Must(t, err)
	fixture.Must(t, os.Chdir(dir))
	defer func() { fixture.Must(t, os.Chdir(before)) }()
	certify(t, 0, "-D", "15")
	certify(t, 0, "-D", "15", "--surfaces")
	for folder, text := range want {
		if fixture.Text(t, filepath.Join(folder, "disc-0015.yaml")) != text {
			t.Errorf("%s has another certificate of −15", folder)
		}
	}
}

func TestNeitherKindReplacesTheOther(t *testing.T) {
	for _, flags := range [][2]string{{"--surfaces", "--surfaces=false"}, {"--surfaces=false", "--surfaces"}} {
		dir := t.TempDir()
		certify(t, 0, flags[0], "-D", "-15", "--out", dir)
		before := contents(t, dir)
		_, stderr := certify(t, 2, flags[1], "-D", "-3", "-D", "-15", "--out", dir)
		fixture.Contains(t, stderr, "disc-0015.yaml is a certificate of", "its own folder")
		holds(t, dir, before)
	}
}
