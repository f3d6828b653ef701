package certfile

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/strict"
)

// IsFileName reports whether a file of that name, in a directory, is taken for a certificate.
func IsFileName(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return !strings.HasPrefix(name, ".") && slices.Contains([]string{".yaml", ".yml", ".json"}, extension)
}

// Files is FilesIn, on the disk.
func Files(dir string) ([]string, error) { return FilesIn(cert.Disk, dir) }

// FilesIn returns the paths of the certificates in a directory, sorted.
func FilesIn(files fs.FS, dir string) (paths []string, err error) {
	entries, err := fs.ReadDir(files, dir)
	for _, entry := range entries {
		if IsFileName(entry.Name()) && !entry.IsDir() {
			paths = append(paths, filepath.Join(dir, entry.Name()))
		}
	}
	return paths, strict.InFile(dir, err)
}
