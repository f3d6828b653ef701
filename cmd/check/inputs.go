package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"cmsquares/internal/cert"
	"cmsquares/internal/checker"
	"cmsquares/internal/cli"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/claims"
)

func addAllFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("all", false, "take the directory with its folders surfaces and maps, in one verdict")
}

func addClaimsFlag(cmd *cobra.Command) {
	cmd.Flags().String("claims", "", "hold the certificates against this `FILE` in place of the embedded claims")
}

func addStrictFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("strict", false, "refuse a certificate that is not in the canonical layout, so that no reader is assumed")
}

// request reads those of the three flags that the command has. With keep, the verdict
// keeps every certificate whole. A terminal shows how much is done.
func request(cmd *cobra.Command, args []string, keep bool) checker.Request {
	r := checker.Request{Files: cert.Disk, Paths: cli.Expand(args), Keep: keep}
	r.All, _ = cmd.Flags().GetBool("all")
	r.Strict, _ = cmd.Flags().GetBool("strict")
	r.Claims, _ = cmd.Flags().GetString("claims")
	r.Progress = func(total int64) (func(int64), func()) { return cli.Progress(cmd.ErrOrStderr(), "checking", total) }
	return r
}

// judge runs the check that the arguments and flags ask for.
func judge(cmd *cobra.Command, args []string, keep bool) (*claims.Verdict, error) {
	r := request(cmd, args, keep)
	if cmd.Flags().Changed("claims") && r.Claims == "" {
		return nil, errors.New("--claims needs the name of a file")
	}
	return r.Judge()
}

// outcome lists some of the failures on the error stream, and gives the exit code.
func outcome(cmd *cobra.Command, s *report.Summary, listed func(report.Failure) bool) error {
	for _, f := range s.Failures {
		if listed(f) {
			cmd.PrintErrln(f)
		}
	}
	switch {
	case slices.ContainsFunc(s.Failures, report.Failure.Unreadable):
		return cli.Unusable
	case !s.Verified:
		return cli.No
	}
	return nil
}

func everyFailure(report.Failure) bool { return true }
