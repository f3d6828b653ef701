package diff

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"strconv"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/strict"
)

// A source is one side of a comparison.
type source struct {
	names     []string
	read      func(name string) ([]byte, error)
	directory bool
}

// open understands a file, a directory, and REV:path. Git passes /dev/null for
// a file that one side lacks.
func open(arg string) (source, error) {
	if arg == "/dev/null" || strings.EqualFold(arg, os.DevNull) {
		return source{}, nil
	}
	info, err := os.Stat(arg)
	switch {
	case err == nil && info.IsDir():
		names, err := certfile.Files(arg)
		return source{names, strict.ReadFile, true}, err
	case err == nil:
		return source{[]string{arg}, strict.ReadFile, false}, nil
	case strings.Contains(arg, ":") && !errors.Is(err, fs.ErrPermission):
		s, err := openRevision(arg)
		return s, strict.InFile(arg, err)
	}
	return source{}, strict.InFile(arg, err)
}

func openRevision(arg string) (source, error) {
	kind, err := git("cat-file", "-t", "--end-of-options", arg)
	if err != nil {
		return source{}, fmt.Errorf("no such file, and %w", err)
	}
	if string(kind) == "blob\n" {
		return source{[]string{arg}, readBlob, false}, nil
	}
	listing, err := git("ls-tree", "-z", "--full-tree", "--end-of-options", arg)
	s := source{read: readBlob, directory: true}
	if !strings.HasSuffix(arg, ":") && !strings.HasSuffix(arg, "/") {
		arg += "/"
	}
	for _, entry := range strings.Split(string(listing), "\x00") {
		details, name, _ := strings.Cut(entry, "\t")
		if strings.Contains(details, " blob ") && certfile.IsFileName(name) {
			s.names = append(s.names, arg+name)
		}
	}
	return s, err
}

func readBlob(name string) ([]byte, error) {
	text, err := git("cat-file", "-s", "--end-of-options", name)
	if err != nil {
		return nil, err
	}
	if size, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err != nil || size > strict.MaxFileSize {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", strict.MaxFileSize>>20)
	}
	return git("cat-file", "blob", "--end-of-options", name)
}

func git(args ...string) ([]byte, error) {
	out, err := exec.Command("git", args...).Output()
	var failed *exec.ExitError
	if errors.As(err, &failed) {
		return nil, fmt.Errorf("git says: %s", bytes.TrimSpace(failed.Stderr))
	}
	return out, err
}

// certificates reads every file, and reports all that are unreadable.
func (s source) certificates() (map[subject]cert.Certificate, error) {
	all, names := map[subject]cert.Certificate{}, map[subject]string{}
	var errs []error
	for _, name := range s.names {
		var c cert.Certificate
		data, err := s.read(name)
		if err == nil {
			c, err = certfile.Read(name, data)
		}
		if err != nil {
			errs = append(errs, strict.InFile(name, err))
			continue
		}
		key := subject{list: true}
		if c.Polarizations != nil {
			key = subject{discriminant: c.Polarizations.Discriminant}
		}
		if twin, ok := names[key]; ok {
			errs = append(errs, fmt.Errorf("%s: it is a second certificate for the subject of %s", name, twin))
		}
		all[key], names[key] = c, name
	}
	return all, errors.Join(errs...)
}

// A subject is what a certificate is about: the list of discriminants, or one of them.
type subject struct {
	list         bool
	discriminant int
}
