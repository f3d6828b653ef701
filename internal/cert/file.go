package cert

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"syscall"
	"time"
)

// The limits on the length of an input, in bytes.
const (
	MaxFileSize = 1 << 30
	MaxPipeSize = 32 << 20 // a pipe can be read only once, so it is held in memory
)

// Disk is the machine's own file system. It takes paths as a user writes them.
var Disk fs.FS = disk{}

type disk struct{}

func (disk) Open(path string) (fs.File, error)          { return os.OpenFile(path, os.O_RDONLY|nonblocking, 0) }
func (disk) Stat(path string) (fs.FileInfo, error)      { return os.Stat(path) }
func (disk) ReadDir(path string) ([]fs.DirEntry, error) { return os.ReadDir(path) }

// Open is OpenIn, on the disk.
func Open(path string, use func(content io.ReaderAt, size int64) error) error {
	return OpenIn(Disk, path, use)
}

// OpenIn calls use with the bytes of a file or a pipe, which it may read any number of times.
func OpenIn(files fs.FS, path string, use func(content io.ReaderAt, size int64) error) error {
	file, err := files.Open(path)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // it was only read
	info, err := file.Stat()
	switch {
	case err != nil:
		return err
	case info.Size() > MaxFileSize:
		return fmt.Errorf("the file is larger than the limit of %d MiB", MaxFileSize>>20)
	}
	read := drain
	if info.Mode().IsRegular() {
		if content, ok := file.(io.ReaderAt); ok {
			return use(content, info.Size())
		}
		read = io.ReadAll // as for a file in an archive
	}
	data, err := read(file)
	if err != nil {
		return err
	}
	return use(bytes.NewReader(data), int64(len(data)))
}

// drain reads a pipe to its end. On macOS the runtime does not wait for a named
// pipe that was opened without blocking, so drain does.
func drain(pipe io.Reader) ([]byte, error) {
	buffer := bytes.NewBuffer(make([]byte, 0, MaxPipeSize+2*bytes.MinRead)) // by doubling it would take four times as much
	limited := io.LimitReader(pipe, MaxPipeSize+1)
	_, err := buffer.ReadFrom(limited)
	for ; errors.Is(err, syscall.EAGAIN); _, err = buffer.ReadFrom(limited) {
		time.Sleep(time.Millisecond)
	}
	if buffer.Len() > MaxPipeSize {
		return nil, fmt.Errorf("the stream is longer than the limit of %d MiB", MaxPipeSize>>20)
	}
	return buffer.Bytes(), err
}
