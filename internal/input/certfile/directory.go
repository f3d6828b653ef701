package certfile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cmsquares/internal/input/strict"
)

// IsFileName reports whether a file of that name, in a directory, is taken for a certificate.
func IsFileName(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return !strings.HasPrefix(name, ".") && slices.Contains([]string{".yaml", ".yml", ".json"}, extension)
}

// Files returns the paths of the certificates in a directory, sorted.
func Files(dir string) (paths []string, err error) {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if IsFileName(entry.Name()) && !entry.IsDir() {
			paths = append(paths, filepath.Join(dir, entry.Name()))
		}
	}
	return paths, strict.InFile(dir, err)
}
