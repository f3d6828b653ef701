// Command check proves the paper's claims from certificates.
package main

import (
	"io"
	"os"
	"runtime"

	"cmsquares/internal/cli"
)

func main() {
	// The collector runs each time the heap doubles. This block is never touched,
	// so it takes no memory, but it spares a short run most of its collections.
	// A larger one costs more in fresh pages than it saves.
	ballast := make([]byte, 8<<20)
	code := run(os.Args[1:], os.Stdout, os.Stderr)
	runtime.KeepAlive(ballast)
	os.Exit(code)
}

func run(args []string, stdout, stderr io.Writer) int {
	root := verifyCommand()
	root.AddCommand(claimsCommand(), diffCommand(), reportCommand(), exportCommand())
	return cli.Run(root, args, os.Stdin, stdout, stderr)
}
