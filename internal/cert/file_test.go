package cert

import (
	"io"
	"io/fs"
	"strings"
	"syscall"
	"testing"
)

// A slowPipe has nothing to give at every other read, as a pipe that does not block.
type slowPipe struct {
	io.Reader
	ready bool
}

func (p *slowPipe) Read(b []byte) (int, error) {
	if p.ready = !p.ready; p.ready {
		return 0, &fs.PathError{Op: "read", Err: syscall.EAGAIN}
	}
	return p.Reader.Read(b[:1])
}

func TestASlowPipeIsReadToItsEnd(t *testing.T) {
	if data, err := drain(&slowPipe{Reader: strings.NewReader("format: 1")}); string(data) != "format: 1" || err != nil {
		t.Errorf("read %q, %v", data, err)
	}
}
