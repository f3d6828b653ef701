// Package licence finds the licences and notices that must go with a build of our programs.
package licence

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A Notice is a licence, or a file that goes with one.
type Notice struct {
	Library string // "go", or the path of a module
	Name    string // of its file
	Text    string
}

var (
	licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying)`)
	noticeName  = regexp.MustCompile(`(?i)^(notice|patents)`)
)

// Linked returns the notices of Go, and of each module that the packages link for a target such as js/wasm.
func Linked(target string, packages ...string) ([]Notice, error) {
	root, err := Go(target, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	notices, err := read("go", root)
	if err != nil { // some distributions move it, but leave the same text with the libraries that Go vendors
		if notices, _ = read("go", filepath.Join(root, "src", "vendor", "golang.org", "x", "text")); notices == nil {
			return nil, err
		}
	}
	listing, err := Go(target, append([]string{"list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"}, packages...)...)
	if err != nil {
		return nil, err
	}
	for _, line := range slices.Compact(slices.Sorted(slices.Values(strings.Split(listing, "\n")))) {
		if module, dir, ok := strings.Cut(line, " "); ok {
			more, err := read(module, dir)
			if err != nil {
				return nil, err
			}
			notices = append(notices, more...)
		}
	}
	return notices, nil
}

// read returns the notices at the top of a library's source. One of them must be a licence.
func read(library, dir string) (notices []Notice, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	licensed := false
	for _, entry := range entries {
		name := entry.Name()
		if entry.IsDir() || filepath.Ext(name) == ".go" || !licenceName.MatchString(name) && !noticeName.MatchString(name) {
			continue
		}
		text, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return nil, err
		}
		notices, licensed = append(notices, Notice{library, name, string(text)}), licensed || len(text) > 0 && licenceName.MatchString(name)
	}
	if !licensed {
		return nil, fmt.Errorf("found no licence for %s in %s", library, dir)
	}
	return notices, nil
}

// Go runs the go command for a target, as the releases are built, and returns what it prints.
func Go(target string, args ...string) (string, error) {
	system, processor, _ := strings.Cut(target, "/")
	cmd := exec.Command("go", args...)
	var stderr bytes.Buffer
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), &stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", cmd, err, &stderr)
	}
	return strings.TrimSpace(string(out)), nil
}
