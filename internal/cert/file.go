package cert

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"
	"time"
)

// The limits on the length of an input, in bytes.
const (
	MaxFileSize = 1 << 30
	MaxPipeSize = 32 << 20 // a pipe can be read only once, so it is held in memory
)

// Open calls use with the bytes of a file or a pipe, which it may read any number of times.
func Open(path string, use func(content io.ReaderAt, size int64) error) error {
	file, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0) // a pipe with no writer must not hang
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
	case info.Mode().IsRegular():
		return use(file, info.Size())
	}
	data, err := drain(file)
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
