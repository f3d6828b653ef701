package main

import (
	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/report"
)

func verifyCommand() *cobra.Command {
	format := choice{"text", []string{"text", "json", "junit", "markdown"}}
	var verbose bool
	cmd := &cobra.Command{
		Use:   "check [DIR | FILE...]",
		Short: "Prove the classification of Gélin, Howe and Ritzenthaler from certificates",
		Long: `Prove the classification of Gélin, Howe and Ritzenthaler from certificates.

With --all, check proves the paper and the classification of all surfaces from a
directory (default: certs) and its folders surfaces and maps, in one verdict.

Without it, it proves every certificate in the directory and every claim of the paper.
Given one that holds only orders and surfaces, it proves their whole classification.
Given one that holds only maps, or given files, it proves those certificates only.

Exit 0: verified. Exit 1: something is false or missing. Exit 2: wrong usage or
unreadable input.`,
		Example: `  check --all --strict
  check
  check --strict
  check certs/surfaces
  check certs/maps
  check -v certs/disc-0040.yaml
  check --format junit > check.xml
  check --claims my-claims.yaml certs`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			verdict, err := judge(cmd, args, false)
			if err != nil {
				return err
			}
			summary, err := report.Summarize(verdict, cli.Version(), verbose)
			if err != nil {
				return err
			}
			text, err := render(cmd, summary, format.value)
			if err != nil {
				return err
			}
			cmd.Print(text)
			return outcome(cmd, summary, report.Failure.Unreadable)
		},
	}
	cmd.Flags().Var(&format, "format", "how to write the verdict")
	cmd.Flags().BoolVarP(&verbose, "verbose", "v", false, "show each claim in full, and the bound, enclosures and R of each curve")
	addAllFlag(cmd)
	addClaimsFlag(cmd)
	addStrictFlag(cmd)
	return cmd
}

func render(cmd *cobra.Command, s *report.Summary, format string) (string, error) {
	switch format {
	case "json":
		return report.JSON(s)
	case "junit":
		return s.JUnit()
	case "markdown":
		return s.Markdown(), nil
	default:
		return s.Text(cli.Colour(cmd.OutOrStdout())), nil
	}
}
