package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPatternsAreExpanded(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "copy [2]")
	if err := os.Mkdir(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"a.yaml", "b.yaml", ".c.yaml", "d.txt"} {
		if err := os.WriteFile(filepath.Join(dir, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for pattern, want := range map[string]string{"*.yaml": "a.yaml b.yaml", "?.txt": "d.txt", ".*": ".c.yaml", "*.json": "*.json", "e.yaml": "e.yaml"} {
		var names []string
		for _, path := range expand([]string{filepath.Join(dir, pattern)}) {
			names = append(names, filepath.Base(path))
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%s gives %q, want %q", pattern, got, want)
		}
	}
}
