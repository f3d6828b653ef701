//go:build !windows

package cli

import "os"

// enableEscapes has nothing to do: these terminals always obey ANSI escapes.
func enableEscapes(*os.File) bool { return true }
