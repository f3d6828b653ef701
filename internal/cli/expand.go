package cli

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// Expand replaces each pattern such as certs/*.yaml by the files that it matches.
// It does so only on Windows, whose shells leave that to the program.
func Expand(args []string) []string {
	if runtime.GOOS != "windows" {
		return args
	}
	return expand(args)
}

// expand knows only * and ?, as Windows does. Like a POSIX shell it passes over hidden
// files, and leaves a pattern that matches nothing, so that the error names it.
func expand(args []string) (paths []string) {
	for _, arg := range args {
		var matches []string
		if _, err := os.Lstat(arg); err != nil && strings.ContainsAny(arg, "*?") {
			matches, _ = filepath.Glob(strings.ReplaceAll(arg, "[", "[[]")) // a bad pattern matches nothing
			matches = slices.DeleteFunc(matches, func(path string) bool { return hidden(path) && !hidden(arg) })
		}
		if len(matches) == 0 {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	return paths
}

func hidden(path string) bool { return strings.HasPrefix(filepath.Base(path), ".") }
