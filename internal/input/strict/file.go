package strict

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"syscall"
)

// ReadFile returns the bytes of a file or a pipe, within the limits on size.
func ReadFile(path string) (data []byte, err error) {
	defer func() { err = InFile(path, err) }()
	file, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0) // a pipe with no writer must not hang
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it was only read
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	size := info.Size()
	if !info.Mode().IsRegular() { // a pipe has no size
		size = MaxPieceSize
	}
	if size > MaxFileSize {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", MaxFileSize>>20)
	}
	limit, buffer := max(size, MaxPieceSize), bytes.NewBuffer(make([]byte, 0, size+2*bytes.MinRead))
	n, err := buffer.ReadFrom(io.LimitReader(file, limit+1))
	if n > limit {
		return nil, fmt.Errorf("the stream is longer than the limit of %d MiB", limit>>20)
	}
	return buffer.Bytes(), err
}
