package main

import (
	"bufio"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"cmsquares/internal/cert"
	"cmsquares/internal/cli"
	"cmsquares/internal/report"
	"cmsquares/internal/report/export"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/surfaces/classification"
)

func exportCommand() *cobra.Command {
	target := choice{allowed: export.Targets}
	cmd := &cobra.Command{
		Use:   "export --to gp|sage|magma|json [DIR | FILE...]",
		Short: "Write the certificates for a computer algebra system",
		Long: `Write the certificates for a computer algebra system, on standard output.

The certificates are checked first, without the paper's tables. If one is false the
export is still written, says so in its first line, and the exit code is 1.`,
		Example: `  check export --to gp > certs.gp && gp -q certs.gp < /dev/null
  check export --to sage certs/disc-0040.yaml > disc40.sage`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if target.value == "" {
				return fmt.Errorf("export needs --to %s", target.Type())
			}
			dir, paths, err := resolve(args)
			if err != nil {
				return err
			}
			if len(paths) == 0 {
				return fmt.Errorf("%s holds no certificate", dir)
			}
			return exportFiles(cmd, target.value, classification.JudgeFiles(gather(cmd, paths, true)))
		},
	}
	cmd.Flags().Var(&target, "to", "the system to write for")
	return cmd
}

func exportFiles(cmd *cobra.Command, target string, verdict *claims.Verdict) error {
	summary, err := report.Summarize(verdict, cli.Version(), false)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(summary.Failures, report.Failure.Unreadable) {
		out := bufio.NewWriter(cmd.OutOrStdout())
		var certificates []cert.Certificate
		for _, f := range verdict.Files {
			certificates = append(certificates, f.Certificate)
		}
		if err := errors.Join(export.Write(out, target, certificates, summary.Verified), out.Flush()); err != nil {
			return err
		}
	}
	return outcome(cmd, summary, everyFailure)
}
