// Command collect copies the licences of all that cmd/ links, for some targets, into a
// folder for each library: go run ./ci/licence/collect DIRECTORY linux/amd64 js/wasm.
package main

import (
	"errors"
	"log"
	"os"
	"path/filepath"

	"cmsquares/ci/licence"
)

func main() {
	if len(os.Args) < 3 {
		log.Fatal("usage: collect DIRECTORY SYSTEM/PROCESSOR...")
	}
	for _, target := range os.Args[2:] {
		packages := "cmsquares/cmd/..."
		if target == "js/wasm" {
			packages = "cmsquares/cmd/page/..."
		}
		notices, err := licence.Linked(target, packages)
		for _, n := range notices {
			dir := filepath.Join(os.Args[1], n.Library)
			err = errors.Join(err, os.MkdirAll(dir, 0o755), os.WriteFile(filepath.Join(dir, n.Name), []byte(n.Text), 0o644))
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}
