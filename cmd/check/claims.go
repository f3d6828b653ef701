package main

import (
	"github.com/spf13/cobra"

	"cmsquares/internal/paper"
)

func claimsCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "claims",
		Short: "Print the paper's claims, to compare with its pages",
		Example: `  check claims | less
  check claims > mine.yaml && check --claims mine.yaml`,
		Args: cobra.NoArgs,
		Run:  func(cmd *cobra.Command, _ []string) { cmd.Print(string(paper.Text)) },
	}
}
