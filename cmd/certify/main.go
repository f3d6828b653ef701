// Certify is the generator: it computes the principal polarizations on E² and
// writes them as certificates for check to verify. Nothing that it says is
// trusted. See docs/using/certify.md.
package main

import (
	"io"
	"os"
	"runtime/debug"

	"cmsquares/internal/cli"
)

func main() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(200) // little stays alive, so the default would collect too often
	}
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := writeCommand()
	root.AddCommand(reduceCommand(), identifyCommand())
	return cli.Run(root, args, stdin, stdout, stderr)
}
