package main

import (
	"io"
	"os"

	"github.com/spf13/cobra"

	"cmsquares/internal/cert"
	"cmsquares/internal/cli"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/rule"
)

// options gives a run its readers. With keep, the evidence keeps every class.
func options(keep bool) claims.Options {
	return claims.Options{Quick: quick.Scan, YAML: certfile.Read, Keep: keep, Surfaces: func(cert.Certificate) (any, rule.Log) {
		return nil, rule.Log{rule.Broken("files/unreadable", "this program cannot prove the kinds orders and surfaces")}
	}}
}

// gather checks the files, as --strict says if the command has it. A terminal shows how much is read.
func gather(cmd *cobra.Command, paths []string, keep bool) claims.Evidence {
	var total int64
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			total += info.Size()
		}
	}
	advance, erase := cli.Progress(cmd.ErrOrStderr(), "checking", total)
	defer erase()
	o := options(keep)
	o.Quick = func(file io.Reader) cert.Scan { return quick.Scan(countingReader{file, advance}) }
	if strict, _ := cmd.Flags().GetBool("strict"); strict {
		o.YAML = nil
	}
	return claims.Gather(paths, o)
}

func addStrictFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("strict", false, "refuse a certificate that is not in the canonical layout, so that no reader is assumed")
}

type countingReader struct {
	from    io.Reader
	advance func(bytes int64)
}

func (r countingReader) Read(p []byte) (int, error) {
	n, err := r.from.Read(p)
	r.advance(int64(n))
	return n, err
}
