//go:build unix

package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// The two builds. The baseline is the commit of the release that the ratios refer to.
const (
	current  = "current"
	baseline = "3016596"
)

func (b *bench) path(names ...string) string { return filepath.Join(b.dir, filepath.Join(names...)) }

// build builds both programs from a source tree, as the releases are built.
func (b *bench) build(version, source string) error {
	return prepare("go", "build", "-C", source, "-o", b.path(version)+"/", "./cmd/...")
}

func (b *bench) buildBaseline() error {
	archive, source := b.path("source.tar"), b.path("source")
	if err := prepare("git", "archive", "-o", archive, baseline); err != nil {
		return fmt.Errorf("the baseline needs the history, which a shallow clone lacks: %w", err)
	}
	if err := errors.Join(os.Mkdir(source, 0o750), prepare("tar", "-C", source, "-xf", archive)); err != nil {
		return err
	}
	return b.build(baseline, source)
}

// prepare runs a command that is not measured.
func prepare(name string, args ...string) error {
	cmd := exec.Command(name, args...)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w: %s", cmd, err, out)
	}
	return nil
}
