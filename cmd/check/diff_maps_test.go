package main

import (
	"os"
	"path/filepath"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func TestDiffOfMaps(t *testing.T) {
	const curve = "maps of D = −16, curve (1, 0, 4; 2, 3; 1, 1): "
	old := sampleMaps("example")
	for _, name := range trueMaps[1:] {
		out, _ := check(t, 0, "diff", old, sampleMaps(name))
		fixture.Contains(t, out, curve+"maps {degrees = [2, 3], field of degree 2, hash = ", "The same facts, with 1 other witness.")
	}
	for name := range falseMaps {
		check(t, 1, "diff", old, sampleMaps(name))
		check(t, 1, "diff", sampleMaps(name), old)
	}
	for want, edits := range map[string][]string{
		"(the new one is false)\nThe facts differ: 1 change.":                        {"[-5, 0]]", "[-6, 0]]"},
		curve + "invariant g1 3295407616/2187 → 7/2187\nThe facts differ: 1 change.": {"3295407616", "7"},
		"curve (1, 0, 4; 3, 2; 1, 1) added":                                          {"a: 2, d: 3", "a: 3, d: 2"},
	} {
		out, _ := check(t, 1, "diff", old, editedMaps(t, "example", edits...))
		fixture.Contains(t, out, want)
	}
	requireDiffSeesFalsehood(t, sampleMaps("gaussian"))
}

func TestDiffOfDirectoriesIncludesTheirMaps(t *testing.T) {
	with, without := t.TempDir(), t.TempDir()
	fixture.Write(t, filepath.Join(with, "maps"), "a.yaml", fixture.Text(t, sampleMaps("example")))
	fixture.Must(t, os.Mkdir(filepath.Join(without, "maps"), 0o750))
	out, _ := check(t, 1, "diff", with, without)
	fixture.Contains(t, out, "maps of D = −16 removed")
}
