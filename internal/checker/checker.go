// Package checker is one run of the checker: it finds the certificates in a file system, gives
// the trusted base its readers, and returns the verdict. The command and the web page both call it.
package checker

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"sync"

	"cmsquares/internal/input/certfile"
	"cmsquares/internal/paper"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/theorems"
)

// A Request says what to check.
type Request struct {
	Files  fs.FS    // cert.Disk, or any other
	Paths  []string // one directory, or files; none stands for the directory certs
	All    bool     // take the directory with its folders of surfaces and of maps
	Strict bool     // refuse a file that is not canonical
	Keep   bool     // keep each certificate whole in the verdict
	Claims string   // a claims file on the disk, or empty for the embedded one

	// Progress, if it is not nil, is told how many bytes there are to check. Then advance is
	// called from several goroutines as they are read, and finish once at the end.
	Progress func(total int64) (advance func(bytes int64), finish func())
}

// Judge checks files by themselves, and a directory as the paper. A directory that is
// named may also be the whole classification, or hold only maps: see theorems.ScopeOf.
func (r Request) Judge() (*claims.Verdict, error) {
	dir, paths, err := r.Resolve()
	switch {
	case err != nil:
		return nil, err
	case dir == "" && r.All:
		return nil, r.notADirectory()
	case dir == "" && r.Claims != "":
		return nil, errors.New("--claims applies to a directory of certificates, not to single files")
	case dir == "":
		return theorems.JudgeFiles(r.gather(paths)), nil
	}
	in := theorems.Folders{Paper: dir, Surfaces: dir, Maps: dir}
	if r.All {
		in.Surfaces, in.Maps = filepath.Join(dir, certfile.SurfacesFolder), filepath.Join(dir, certfile.MapsFolder)
		for _, folder := range []string{in.Surfaces, in.Maps} {
			if _, err := fs.Stat(r.Files, folder); errors.Is(err, fs.ErrNotExist) {
				continue // the verdict names what is missing
			}
			more, err := certfile.FilesIn(r.Files, folder)
			if err != nil {
				return nil, err
			}
			paths = append(paths, more...)
		}
	}
	load := sync.OnceValues(func() (*claims.Printed, error) { return paper.Load(r.Claims) })
	go load() //nolint:errcheck // the second call has its result
	evidence := r.gather(paths)
	printed, err := load()
	if err != nil {
		return nil, err
	}
	scope := claims.Paper
	if r.All {
		scope = claims.All
	} else if len(r.Paths) > 0 {
		scope = theorems.ScopeOf(&evidence)
	}
	if r.Claims != "" && (scope == claims.Surfaces || scope == claims.Maps) {
		return nil, fmt.Errorf("--claims applies to the paper's certificates: the %s prove only a part of its tables", scope)
	}
	return theorems.Judge(evidence, scope, in, printed), nil
}

// JudgeEach checks, each by itself, the certificates of any number of directories and files.
func (r Request) JudgeEach() (*claims.Verdict, error) {
	var all []string
	for i := range max(len(r.Paths), 1) {
		one := r
		one.Paths = r.Paths[i:min(i+1, len(r.Paths))]
		dir, paths, err := one.Resolve()
		if err != nil {
			return nil, err
		}
		if len(paths) == 0 {
			return nil, fmt.Errorf("%s holds no certificate", dir)
		}
		all = append(all, paths...)
	}
	return theorems.JudgeFiles(r.gather(all)), nil
}

// Resolve returns the paths of the certificates, and their directory unless they were named one by one.
func (r Request) Resolve() (dir string, paths []string, err error) {
	if len(r.Paths) == 0 {
		if _, err := fs.Stat(r.Files, "certs"); errors.Is(err, fs.ErrNotExist) {
			return "", nil, errors.New("there is no directory certs here: name one, or run certify to make it")
		}
		r.Paths = []string{"certs"}
	}
	for _, path := range r.Paths {
		if info, err := fs.Stat(r.Files, path); err != nil || !info.IsDir() {
			continue // reading it will say what is wrong
		}
		if len(r.Paths) > 1 {
			return "", nil, fmt.Errorf("%s is a directory: give one directory, or only files", path)
		}
		paths, err = certfile.FilesIn(r.Files, path)
		return path, paths, err
	}
	return "", r.Paths, nil
}

func (r Request) notADirectory() error {
	name := "certs"
	if len(r.Paths) > 0 {
		name = r.Paths[0]
	}
	return fmt.Errorf("%s is no directory: --all takes the one that holds the folders %s and %s", name, certfile.SurfacesFolder, certfile.MapsFolder)
}
