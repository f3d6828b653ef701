package diff

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
	"sync"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
)

// A repository reads from the one around the working directory. All its files come
// through one git process, which starts with the first. Its zero value is ready.
type repository struct {
	busy     sync.Mutex // while a request is answered
	process  *exec.Cmd
	requests io.WriteCloser
	answers  *bufio.Reader
}

// open lists what REV:path names.
func (r *repository) open(arg string) (source, error) {
	kind, err := git("cat-file", "-t", "--end-of-options", arg)
	if err != nil {
		return source{}, fmt.Errorf("no such file, and %w", err)
	}
	if string(kind) == "blob\n" {
		size, err := git("cat-file", "-s", "--end-of-options", arg)
		id, idErr := git("rev-parse", "--verify", "--end-of-options", arg)
		return source{files: []input{r.blob(arg, string(bytes.TrimSpace(id)), string(size))}}, errors.Join(err, idErr)
	}
	prefix := arg
	if !strings.HasSuffix(arg, ":") && !strings.HasSuffix(arg, "/") {
		prefix += "/"
	}
	files, err := r.list(arg, prefix, false)
	return source{files, true}, err
}

// list returns the certificates of a tree, and those of its folders.
func (r *repository) list(tree, prefix string, inFolder bool) (files []input, err error) {
	listing, err := git("ls-tree", "-z", "--long", "--full-tree", "--end-of-options", tree)
	for _, entry := range strings.Split(string(listing), "\x00") {
		details, name, _ := strings.Cut(entry, "\t")
		switch f := strings.Fields(details); { // mode, kind, id and size
		case len(f) != 4:
		case f[1] == "blob" && certfile.IsFileName(name):
			files = append(files, r.blob(prefix+name, f[2], f[3]))
		case f[1] == "tree" && slices.Contains(folders, name) && !inFolder:
			more, err := r.list(f[2], prefix+name+"/", true)
			if err != nil {
				return nil, err
			}
			files = append(files, more...)
		}
	}
	return files, err
}

func (r *repository) blob(name, id, size string) input {
	return input{name, func() ([]byte, error) {
		var length int64
		if _, err := fmt.Sscan(size, &length); err != nil {
			return nil, fmt.Errorf("git gives its size as %q", size)
		}
		if length > cert.MaxFileSize {
			return nil, fmt.Errorf("the file is larger than the limit of %d MiB", cert.MaxFileSize>>20)
		}
		return r.read(id, length)
	}}
}

func (r *repository) read(id string, size int64) ([]byte, error) {
	r.busy.Lock()
	defer r.busy.Unlock()
	if r.process == nil {
		if err := r.start(); err != nil {
			return nil, err
		}
	}
	fmt.Fprintln(r.requests, id)
	if header, _ := r.answers.ReadString('\n'); header != fmt.Sprintln(id, "blob", size) {
		return nil, fmt.Errorf("git cannot read the object %s", id)
	}
	data := make([]byte, size+1) // a newline follows
	_, err := io.ReadFull(r.answers, data)
	return data[:size], err
}

func (r *repository) start() error {
	process := exec.Command("git", "cat-file", "--batch")
	requests, inErr := process.StdinPipe()
	answers, outErr := process.StdoutPipe()
	err := errors.Join(inErr, outErr, process.Start())
	if err == nil {
		r.process, r.requests, r.answers = process, requests, bufio.NewReader(answers)
	}
	return err
}

// close ends the process. If that failed, a read has said so.
func (r *repository) close() {
	if r.process != nil {
		_ = r.requests.Close()
		_, _ = io.Copy(io.Discard, r.answers)
		_ = r.process.Wait()
	}
}

func git(args ...string) ([]byte, error) {
	out, err := exec.Command("git", args...).Output()
	var failed *exec.ExitError
	if errors.As(err, &failed) {
		return nil, fmt.Errorf("git says: %s", strings.Join(strings.Fields(string(failed.Stderr)), " "))
	}
	return out, err
}
