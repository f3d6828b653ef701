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

// Write replaces the file at path by what write writes. The bytes go to a new
// hidden file beside it, which is closed and then renamed, or removed on any
// error. Only a killed process leaves that file behind.
func Write(path string, write func(io.Writer) error) error {
	// Not os.CreateTemp, which would make the result private whatever the umask.
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".%s.%016x.tmp", filepath.Base(path), rand.Uint64()))
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return failure(path, err)
	}
	if err = errors.Join(write(file), file.Close()); err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		return errors.Join(failure(path, err), os.Remove(temporary))
	}
	return nil
}

// failure names the file that the user asked for, in place of the temporary one.
func failure(path string, err error) error {
	var pathError *fs.PathError
	var linkError *os.LinkError
	if errors.As(err, &pathError) {
		err = pathError.Err
	} else if errors.As(err, &linkError) {
		err = linkError.Err
	}
	return fmt.Errorf("writing %s: %w", path, err)
}
