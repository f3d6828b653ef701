package strict

import (
	"io"

	"cmsquares/internal/cert"
)

// ReadFile returns the bytes of a file or a pipe, within the limits on size.
func ReadFile(path string) (data []byte, err error) {
	err = cert.Open(path, func(content io.ReaderAt, size int64) error {
		data = make([]byte, size)
		_, err := io.ReadFull(io.NewSectionReader(content, 0, size), data)
		return err
	})
	return data, InFile(path, err)
}

// Place returns the line and the cause, for the checker, which does not import this package.
func (e *Error) Place() (line int, cause string) { return e.Line, e.Cause }
