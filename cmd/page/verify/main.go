//go:build js

// Command verify is the checker in the web page.
package main

import (
	"runtime"

	"cmsquares/cmd/page/bridge"
	"cmsquares/cmd/page/judge"
)

func main() {
	// The collector runs each time the heap doubles, and here it has no processor of
	// its own. This block is never touched, and spares a run most of its collections.
	ballast := make([]byte, 32<<20)
	bridge.Serve(judge.Handle)
	runtime.KeepAlive(ballast)
}
