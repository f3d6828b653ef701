// Certify is the generator: it computes the principal polarizations on E² and
// writes them as certificates for check to verify. Nothing that it says is
// trusted. See docs/certify.md.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
)

func main() {
	os.Exit(cli.Run(newCommand(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func newCommand() *cobra.Command {
	root := newWriteCommand()
	root.SetVersionTemplate("certify version {{.Version}}\n")
	for _, sub := range []*cobra.Command{newReduceCommand(), newIdentifyCommand()} {
		sub.Version = cli.Version()
		root.AddCommand(sub)
	}
	return root
}
