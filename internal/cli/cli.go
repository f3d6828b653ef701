// Package cli holds the conventions that certify and check share: exit codes,
// the version, and the rule that lost output is never success.
package cli

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// An Exit is an error that only sets the exit code: the command has already
// said what there is to say.
type Exit int

// The exit codes other than 0.
const (
	No          Exit = 1   // false, missing, different, or none of the 46
	Unusable    Exit = 2   // wrong usage, unreadable input or a failed write
	Interrupted Exit = 130 // stopped by a signal
)

func (e Exit) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

// release is set by the linker in release builds.
var release string

// Version names this build.
func Version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

// Run executes a command and returns its exit code. Commands write to
// cmd.OutOrStdout(); if any such write fails, the code is Unusable. So it is
// for any error other than an Exit, which Run prints.
func Run(root *cobra.Command, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	out := &watchedWriter{to: stdout}
	root.PersistentFlags().Bool("version", false, "print the version")
	root.SetVersionTemplate("{{.Root.Name}} version {{.Version}}\n")
	for _, cmd := range append([]*cobra.Command{root}, root.Commands()...) {
		cmd.Version = Version()
	}
	root.SilenceErrors, root.SilenceUsage = true, true
	root.CompletionOptions.DisableDefaultCmd = true
	root.SetArgs(append([]string{}, args...)) // given nil, cobra would read os.Args
	root.SetIn(stdin)
	root.SetOut(out)
	root.SetErr(stderr)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see '%s --help'", err, cmd.CommandPath())
	})
	err := root.Execute()
	if out.err != nil {
		err = fmt.Errorf("writing to standard output: %w", out.err)
	}
	var code Exit
	if err != nil && !errors.As(err, &code) {
		Complain(root, err)
		code = Unusable
	}
	return int(code)
}

// A watchedWriter remembers the first write that failed.
type watchedWriter struct {
	to  io.Writer
	err error
}

func (w *watchedWriter) Write(p []byte) (int, error) {
	if w.err != nil {
		return 0, w.err
	}
	var n int
	n, w.err = w.to.Write(p)
	return n, w.err
}
