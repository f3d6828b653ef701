// Command page builds the web page, as one HTML file that needs no network:
// go run ./ci/page --out FILE. It needs only Go. The page's own source is in the
// folder web, and its programs are in cmd/page.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"cmsquares/ci/licence"
	"cmsquares/internal/cli/atomicfile"
)

// mostBytes is the greatest size of the page.
const mostBytes = 12_000_000

func main() {
	out := flag.String("out", "", "write the page to this `FILE`")
	flag.Parse()
	if *out == "" || flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "usage: go run ./ci/page --out FILE")
		os.Exit(2)
	}
	if err := run(*out); err != nil {
		fmt.Fprintln(os.Stderr, "page:", err)
		os.Exit(1)
	}
}

func run(out string) error {
	root, err := licence.Go(target, "list", "-f", "{{.Module.Dir}}", "cmsquares/cmd/page")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(out), 0o755); err != nil {
		return err
	}
	page, err := build(root)
	if err != nil {
		return err
	}
	if len(page) > mostBytes {
		return fmt.Errorf("the page has %d bytes, past the limit of %d", len(page), mostBytes)
	}
	return atomicfile.Write(out, func(w io.Writer) error {
		_, err := w.Write(page)
		return err
	})
}
