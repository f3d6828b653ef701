package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"sync"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/paper"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/surfaces/classification"
)

// resolve turns DIR or FILE… into the paths of certificates. dir is empty for FILE….
func resolve(args []string) (dir string, paths []string, err error) {
	if len(args) == 0 {
		if _, err := os.Stat("certs"); errors.Is(err, fs.ErrNotExist) {
			return "", nil, errors.New("there is no directory certs here: name one, or run certify to make it")
		}
		args = []string{"certs"}
	}
	for _, arg := range args {
		info, err := os.Stat(arg)
		if err != nil || !info.IsDir() {
			continue // reading it will say what is wrong
		}
		if len(args) > 1 {
			return "", nil, fmt.Errorf("%s is a directory: give one directory, or only files", report.Printable(arg))
		}
		paths, err = certfile.Files(arg)
		return arg, paths, err
	}
	return "", args, nil
}

// judge checks files by themselves, and a directory as the paper; or, if it is
// named and holds only orders and surfaces, as their whole classification.
func judge(cmd *cobra.Command, args []string, keep bool) (*claims.Verdict, error) {
	dir, paths, err := resolve(args)
	if err != nil {
		return nil, err
	}
	flag := cmd.Flags().Lookup("claims")
	switch {
	case flag.Changed && flag.Value.String() == "":
		return nil, errors.New("--claims needs the name of a file")
	case flag.Changed && dir == "":
		return nil, errors.New("--claims applies to a directory of certificates, not to single files")
	case dir == "":
		return classification.JudgeFiles(gather(cmd, paths, keep)), nil
	}
	load := sync.OnceValues(func() (*claims.Printed, error) { return paper.Load(flag.Value.String()) })
	go load() //nolint:errcheck // the second call has its result
	evidence := gather(cmd, paths, keep)
	printed, err := load()
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(evidence.Files, func(f claims.File) bool { return f.Orders != nil || f.Surfaces != nil }) {
		return claims.JudgePaper(evidence, dir, printed), nil // which needs no code for surfaces
	}
	if _, papers := classification.Kinds(&evidence); papers || len(args) == 0 {
		return classification.Extend(claims.JudgePaper(evidence, dir, printed)), nil
	}
	if flag.Changed {
		return nil, errors.New("--claims applies to the paper's certificates: the surfaces prove only a part of its tables")
	}
	return classification.Judge(evidence, dir, printed), nil
}

func addClaimsFlag(cmd *cobra.Command) {
	cmd.Flags().String("claims", "", "hold the certificates against this `FILE` in place of the embedded claims")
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
