//go:build unix

package atomicfile

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func writeNew(to io.Writer) error {
	_, err := io.WriteString(to, "new")
	return err
}

func mode(t *testing.T, path string) fs.FileMode {
	t.Helper()
	info, err := os.Lstat(path)
	fixture.Must(t, err)
	return info.Mode()
}

func TestLinksAndModesAreKept(t *testing.T) {
	for _, want := range []fs.FileMode{0o600, 0o666, 0o444, 0} { // 0: the link dangles
		dir := t.TempDir()
		target := fixture.Write(t, filepath.Join(dir, "a"), strings.Repeat("x", 250), "old")
		fixture.Must(t, os.Chmod(target, want))
		if want == 0 {
			fixture.Must(t, os.Remove(target))
		}
		link := filepath.Join(dir, "link")
		fixture.Must(t, os.Mkdir(filepath.Join(dir, "a", "b"), 0o777))
		fixture.Must(t, os.Symlink("a/b", filepath.Join(dir, "short")))
		fixture.Must(t, os.Symlink("../"+filepath.Base(target), filepath.Join(dir, "short", "next")))
		fixture.Must(t, os.Symlink("short/next", link))
		fixture.Must(t, Write(link, writeNew))
		if fixture.Text(t, target) != "new" || mode(t, link).Type() != fs.ModeSymlink || want != 0 && mode(t, target) != want {
			t.Errorf("the link is %v, and its target %v, want %v", mode(t, link), mode(t, target), want)
		}
	}
}

func TestALoopOfLinksIsAnError(t *testing.T) {
	link := filepath.Join(t.TempDir(), "link")
	fixture.Must(t, os.Symlink("link", link))
	if err := Write(link, writeNew); err == nil || mode(t, link).Type() != fs.ModeSymlink {
		t.Errorf("got %v, and the link is %v", err, mode(t, link))
	}
}

func TestAPipeIsWrittenTo(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	fixture.Must(t, syscall.Mkfifo(path, 0o600))
	reader, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	fixture.Must(t, err)
	fixture.Must(t, Write(path, writeNew))
	if got, _ := io.ReadAll(reader); string(got) != "new" || mode(t, path).Type() != fs.ModeNamedPipe {
		t.Errorf("read %q, and the pipe is %v", got, mode(t, path))
	}
	fixture.Must(t, reader.Close())
}

func TestAFileBehindStandardOutputIsAppendedTo(t *testing.T) {
	path := fixture.Write(t, t.TempDir(), "log", "old ")
	log, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	fixture.Must(t, err)
	stdout := os.Stdout
	os.Stdout = log
	err = Write(path, writeNew)
	os.Stdout = stdout
	if fixture.Must(t, log.Close()); err != nil || fixture.Text(t, path) != "old new" {
		t.Errorf("got %v and %q", err, fixture.Text(t, path))
	}
}
