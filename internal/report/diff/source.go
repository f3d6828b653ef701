package diff

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/input/strict"
)

// A source is one side of a comparison. Its zero value is a file that is absent.
type source struct {
	files     []input
	directory bool
}

// An input is a file on disk or in git.
type input struct {
	name string
	read func() ([]byte, error)
}

// open understands a file, a directory, and REV:path.
func open(arg string, objects *repository) (source, error) {
	info, err := os.Stat(arg)
	switch {
	case err == nil && info.IsDir():
		return directory(arg)
	case err == nil || isNull(arg):
		return file(arg, arg), nil
	case strings.Contains(arg, ":") && !errors.Is(err, fs.ErrPermission):
		s, err := objects.open(arg)
		return s, strict.InFile(arg, err)
	}
	return source{}, strict.InFile(arg, err)
}

// isNull recognises what git passes for a file that one side lacks.
func isNull(path string) bool { return path == "/dev/null" || strings.EqualFold(path, os.DevNull) }

func file(path, name string) source {
	if isNull(path) {
		return source{}
	}
	return source{files: []input{onDisk(path, name)}}
}

func onDisk(path, name string) input {
	return input{name, func() ([]byte, error) { return strict.ReadFile(path) }}
}

// folders are those that a directory includes.
var folders = []string{certfile.SurfacesFolder, certfile.MapsFolder}

func directory(dir string) (source, error) {
	s := source{directory: true}
	paths, err := certfile.Files(dir)
	for _, name := range folders {
		folder := filepath.Join(dir, name)
		if info, _ := os.Stat(folder); err == nil && info != nil && info.IsDir() {
			var more []string
			more, err = certfile.Files(folder)
			paths = append(paths, more...)
		}
	}
	for _, path := range paths {
		s.files = append(s.files, onDisk(path, path))
	}
	return s, err
}

// A shelf keeps what has been read by the hash of its bytes, so that a file
// which is the same on both sides is read once, and is then the same value.
type shelf map[[sha256.Size]byte]cert.Certificate

// certificates reads every file, and reports all that are unreadable.
func (known shelf) certificates(s source) (map[cert.Subject]cert.Certificate, error) {
	all, names := map[cert.Subject]cert.Certificate{}, map[cert.Subject]string{}
	var errs []error
	for i, it := range parallel.Map(len(s.files), func(i int) item { return known.read(s.files[i]) }) {
		f, c := s.files[i], it.Certificate
		if it.err != nil {
			errs = append(errs, strict.InFile(f.name, it.err))
			continue
		}
		known[it.hash] = c
		if twin, ok := names[c.Subject()]; ok {
			errs = append(errs, fmt.Errorf("%s: it is a second certificate for the subject of %s", f.name, twin))
		}
		all[c.Subject()], names[c.Subject()] = c, f.name
	}
	return all, errors.Join(errs...)
}

// An item is what reading one file gave.
type item struct {
	cert.Certificate
	hash [sha256.Size]byte
	err  error
}

// read does not change the shelf, so that many files can be read at once.
func (known shelf) read(f input) item {
	data, err := f.read()
	if err != nil {
		return item{err: err}
	}
	hash := sha256.Sum256(data)
	c, ok := known[hash]
	if !ok {
		c, err = parse(f.name, data)
	}
	return item{c, hash, err}
}

// parse tries the quick reader first, and believes it only as the checker does.
func parse(name string, data []byte) (cert.Certificate, error) {
	if c, canonical, _ := cert.Compare(bytes.NewReader(data), quick.Scan(bytes.NewReader(data)), cert.Stream.Collect); canonical {
		return c, nil
	}
	return certfile.Read(name, data)
}
