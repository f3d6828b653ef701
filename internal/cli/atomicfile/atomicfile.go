// Package atomicfile replaces files so that, whenever the process stops or the
// disk fills, each is wholly old or wholly new.
package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// Write replaces the file at path by what write writes, and keeps its
// permissions. A symbolic link stays, and what it points to is replaced. A
// device, a pipe and the standard streams cannot be replaced: they are written to.
func Write(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		err = replace(destination(path), nil, write)
	case err != nil:
	case is(os.Stdout, old): // as /dev/stdout is, even where the shell appends it to a file
		err = write(os.Stdout)
	case is(os.Stderr, old):
		err = write(os.Stderr)
	case old.Mode().IsRegular():
		err = replace(destination(path), old, write)
	default:
		err = writeDirectly(path, write)
	}
	return failure(path, err)
}

func is(stream *os.File, file fs.FileInfo) bool {
	info, err := stream.Stat()
	return err == nil && os.SameFile(info, file)
}

// destination follows symbolic links to a name that need not exist yet. It
// never cleans a path, since ".." after a link does not undo that link.
func destination(path string) string {
	for range 255 { // os.Stat has already refused a loop
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if dir, _ := filepath.Split(path); !filepath.IsAbs(target) {
			target = dir + target
		}
		path = target
	}
	return path
}

// replace sends the bytes to a new hidden file beside path, which is closed and then
// renamed, or removed on any error. Only a killed process leaves that file behind.
func replace(path string, old fs.FileInfo, write func(io.Writer) error) error {
	mode := fs.FileMode(0o666) // not os.CreateTemp, which would make a new file private whatever the umask
	if old != nil {
		mode = old.Mode().Perm()
	}
	dir, name := filepath.Split(path)
	temporary := fmt.Sprintf("%s.%.50s.%016x.tmp", dir, name, rand.Uint64())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if old != nil {
		_ = file.Chmod(mode) // undoes the umask; a file system without modes may refuse
	}
	if err = errors.Join(write(file), file.Close()); err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		return errors.Join(err, os.Remove(temporary))
	}
	return nil
}

func writeDirectly(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(write(file), file.Close())
}

// failure names the file that the user asked for, in place of the temporary one.
func failure(path string, err error) error {
	var pathError *fs.PathError
	var linkError *os.LinkError
	switch {
	case err == nil:
		return nil
	case errors.As(err, &pathError):
		err = pathError.Err
	case errors.As(err, &linkError):
		err = linkError.Err
	}
	return fmt.Errorf("writing %s: %w", path, err)
}
