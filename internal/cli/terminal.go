package cli

import (
	"io"
	"os"

	"github.com/mattn/go-isatty"
)

// IsTerminal reports whether w, a command's output or error stream, is a terminal.
func IsTerminal(w io.Writer) bool { return terminal(w) != nil }

// Colour reports whether w is a terminal that is to show colour. It makes the
// terminal ready for that, where it has to be asked.
func Colour(w io.Writer) bool {
	file := terminal(w)
	return file != nil && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && enableEscapes(file)
}

// terminal returns the terminal behind w, or nil.
func terminal(w io.Writer) *os.File {
	if watched, ok := w.(*watchedWriter); ok {
		w = watched.to
	}
	if file, ok := w.(*os.File); ok && isatty.IsTerminal(file.Fd()) {
		return file
	}
	return nil
}
