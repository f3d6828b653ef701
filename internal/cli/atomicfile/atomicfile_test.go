package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestFileIsWhollyOldOrWhollyNew(t *testing.T) {
	for want, failure := range map[string]error{"new": nil, "old": syscall.ENOSPC} {
		dir := t.TempDir()
		path := filepath.Join(dir, "a b.yaml")
		if err := os.WriteFile(path, []byte("old"), 0o666); err != nil {
			t.Fatal(err)
		}
		err := Write(path, func(to io.Writer) error {
			if _, err := io.WriteString(to, "new"); err != nil {
				t.Fatal(err)
			}
			during, _ := os.ReadFile(path)
			hidden, _ := filepath.Glob(filepath.Join(dir, ".*.tmp"))
			if string(during) != "old" || len(hidden) != 1 {
				t.Errorf("during the write the file holds %q, beside %v", during, hidden)
			}
			return failure
		})
		after, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(dir)
		if !errors.Is(err, failure) || string(after) != want || len(entries) != 1 {
			t.Errorf("got %v, %q and the files %v, want %v and %q alone", err, after, entries, failure, want)
		}
	}
}

func TestErrorsNameTheFileAskedFor(t *testing.T) {
	dir := t.TempDir()
	if err := os.Mkdir(filepath.Join(dir, "folder"), 0o777); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"folder", "missing/file"} {
		path := filepath.Join(dir, name)
		err := Write(path, func(io.Writer) error { return nil })
		if err == nil || !strings.Contains(err.Error(), path) || strings.Contains(err.Error(), ".tmp") {
			t.Errorf("%s: got %v", name, err)
		}
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("left behind: %v", entries)
	}
}
