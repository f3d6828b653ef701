package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"cmsquares/ci/licence"
	"cmsquares/internal/cli"
)

const target = "js/wasm"

// compile builds a package as WebAssembly, and compresses it.
func compile(program string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "cmsquares-page")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a scratch folder
	path := filepath.Join(dir, "program.wasm")
	flags := "-s -w -buildid= -X cmsquares/cmd/page/judge.version=" + cli.Version()
	if _, err := licence.Go(target, "build", "-trimpath", "-buildvcs=false", "-ldflags", flags, "-o", path, program); err != nil {
		return nil, err
	}
	code, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err = w.Write(code)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}

// runtimeScript returns the JavaScript that belongs to the compiler's WebAssembly.
func runtimeScript() (string, error) {
	root, err := licence.Go(target, "env", "GOROOT")
	if err != nil {
		return "", err
	}
	text, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	if errors.Is(err, fs.ErrNotExist) { // Go 1.23
		text, err = os.ReadFile(filepath.Join(root, "misc", "wasm", "wasm_exec.js"))
	}
	return string(text), err
}
