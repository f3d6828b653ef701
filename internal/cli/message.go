package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli/printable"
)

// Complain writes err on the error stream, after the name of the program, with
// its control characters escaped. It takes several lines only if it joins
// several errors, or if it has a method Lines() []string.
func Complain(cmd *cobra.Command, err error) {
	text := cmd.Root().Name() + ": "
	for _, line := range lines(err) {
		text += printable.Text(line) + "\n"
	}
	fmt.Fprint(cmd.ErrOrStderr(), text)
}

// lines splits a message at the line ends that the program put there. Any
// other came with the input, and stays inside its line.
func lines(err error) []string {
	var last []string
	switch e := err.(type) { //nolint:errorlint // each level of the chain is looked at by itself
	case interface{ Lines() []string }:
		last = slices.Clone(e.Lines())
	case interface{ Unwrap() []error }:
		for _, part := range e.Unwrap() {
			last = append(last, lines(part)...)
		}
	default:
		if cause := errors.Unwrap(err); cause != nil {
			last = lines(cause)
		}
	}
	prefix, ok := strings.CutSuffix(err.Error(), strings.Join(last, "\n"))
	if !ok || len(last) == 0 {
		return []string{err.Error()}
	}
	last[0] = prefix + last[0]
	return last
}
