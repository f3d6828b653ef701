package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"cmsquares/internal/cert"
	"cmsquares/internal/cli"
	"cmsquares/internal/report"
	"cmsquares/internal/report/export"
	"cmsquares/internal/verify/claims"
)

func exportCommand() *cobra.Command {
	target := choice{allowed: export.Targets}
	cmd := &cobra.Command{
		Use:   "export --to " + target.Type() + " [DIR | FILE]...",
		Short: "Write the certificates for a computer algebra system",
		Long: `Write the certificates for a computer algebra system.

A directory gives only its own files, and not those of its folders. The certificates
are checked first, without the paper's tables. If one is false the export is still
written, says so in its first line, and the exit code is 1.`,
		Example: `  check export --to gp --out certs.gp && gp -q certs.gp < /dev/null
  check export --to json --out all.json certs certs/surfaces certs/maps
  check export --to sage certs/disc-0040.yaml > disc40.sage`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if target.value == "" {
				return fmt.Errorf("export needs --to %s", target.Type())
			}
			verdict, err := request(cmd, args, true).JudgeEach()
			if err != nil {
				return err
			}
			return exportFiles(cmd, target.value, verdict)
		},
	}
	cmd.Flags().Var(&target, "to", "the system to write for")
	addOutFlag(cmd)
	return cmd
}

func exportFiles(cmd *cobra.Command, target string, verdict *claims.Verdict) error {
	summary, err := report.Summarize(verdict, cli.Version(), false)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(summary.Failures, report.Failure.Unreadable) {
		var certificates []cert.Certificate
		for _, f := range verdict.Files {
			certificates = append(certificates, f.Certificate)
		}
		if err := deliver(cmd, summary.Inputs(), func(w io.Writer) error {
			return export.Write(w, target, certificates, summary.Verified)
		}); err != nil {
			return err
		}
	}
	return outcome(cmd, summary, everyFailure)
}
