package judge

import (
	"archive/zip"
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"cmsquares/cmd/page/bridge"
	"cmsquares/internal/testkit/fixture"
)

// paper returns the paper's certificates, as if they were in the given folder.
func paper(t *testing.T, folder string) (files []bridge.File) {
	t.Helper()
	paths, err := filepath.Glob(fixture.Path("certs", "*.yaml"))
	fixture.Must(t, err)
	for _, path := range paths {
		files = append(files, file(folder+filepath.Base(path), fixture.Text(t, path)))
	}
	return files
}

func file(path, text string) bridge.File { return bridge.File{Path: path, Bytes: []byte(text)} }

func zipped(t *testing.T, files ...bridge.File) []bridge.File {
	t.Helper()
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, f := range files {
		member, err := w.Create(f.Path)
		fixture.Must(t, err)
		_, err = member.Write(f.Bytes)
		fixture.Must(t, err)
	}
	fixture.Must(t, w.Close())
	return []bridge.File{file("a.zip", b.String())}
}

func TestAVerdictCoversAllThatWasGiven(t *testing.T) {
	honest, forged := fixture.Source(t, -40), fixture.Edited(t, -40, "decomposable: true", "decomposable: false")
	with := func(path string) []bridge.File {
		return slices.Concat(paper(t, "a/b/"), []bridge.File{file(path, forged)})
	}
	for _, c := range []struct {
		job   string
		files []bridge.File
		want  string
	}{
		{"files", []bridge.File{file("a.txt", honest)}, "check a.txt: VERIFIED: 1 certificate only"},
		{"files", []bridge.File{file("a.yaml", forged)}, "check a.yaml: FAILED"},
		{"files", []bridge.File{file("a.yaml", forged), file("a.yaml", honest)}, "two files are called a.yaml"},
		{"files", nil, "there is no file"},
		{"folder", paper(t, "a/b/"), "check a/b: VERIFIED: all"},
		{"folder", with("a/b/maps/c.yaml"), "check --all a/b: FAILED"},
		{"folder", with("a/b/old/c.yaml"), "check a/b would not read a/b/old/c.yaml"},
		{"archive", zipped(t, paper(t, "")...), "check .: VERIFIED: all"},
		{"archive", zipped(t, with("__MACOSX/a/b/._disc-0040.yaml")...), "check a/b: VERIFIED: all"},
		{"archive", zipped(t, with("a/b/disc-0040.yaml")...), "two files are called"},
		{"archive", []bridge.File{file("a.zip", "PK")}, "not a valid zip file"},
		{"theorems", zipped(t, paper(t, "certs/")...), "check --all --strict: FAILED"},
	} {
		result, err := Handle(bridge.Request{Job: c.job, Files: c.files}, func(float64) {})
		got := fmt.Sprint(err)
		if v, ok := result.(Verdict); ok {
			got = v.Command + ": " + v.Summary.Conclusion
		}
		fixture.Contains(t, got, c.want)
	}
}

func TestAnArchiveCannotAskForUnlimitedMemory(t *testing.T) {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	_, err := w.CreateRaw(&zip.FileHeader{Name: "a.yaml", UncompressedSize64: mostUnpacked + 1})
	fixture.Must(t, err)
	fixture.Must(t, w.Close())
	_, err = unpack(b.Bytes())
	fixture.Contains(t, fmt.Sprint(err), "limit of 256 MiB")
}
