//go:build js

// Command page is the program that looks curves up in the web page. The page's checker is
// a second program, in the folder verify, so that it shares no mathematics with this one, and
// an answer does not wait for it to load. Both are built into the page by go run ./ci/page.
package main

import (
	"cmsquares/cmd/page/bridge"
	"cmsquares/cmd/page/lookup"
)

func main() {
	finder, err := lookup.New()
	if err != nil {
		panic(err)
	}
	bridge.Serve(finder.Handle)
}
