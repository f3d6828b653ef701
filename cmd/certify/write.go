package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"syscall"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/generate"
	"cmsquares/internal/input/notation"
)

type writeOptions struct {
	out                   string
	discriminants, ranges []string
	jobs                  int
}

func writeCommand() *cobra.Command {
	var options writeOptions
	cmd := &cobra.Command{
		Use:   "certify",
		Short: "Write certificates of the principal polarizations on E²",
		Long: `Write certificates of the principal polarizations on E², for check to verify.

With neither -D nor --range, certify writes those of the paper: the list of the
65 discriminants and a file for each. Files are replaced atomically, and Ctrl-C
keeps those that are finished.`,
		Example: `  certify                             the paper, into certs/
  certify -D -163 -D -9931 --out more
  certify --range 3:3000 --jobs 4 --out more`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return options.run(cmd) },
	}
	flags := cmd.Flags()
	flags.StringVar(&options.out, "out", "certs", "write into the folder `DIR`")
	flags.StringArrayVarP(&options.discriminants, "discriminant", "D", nil, "a fundamental discriminant `Δ`, with or without its sign; repeatable")
	flags.StringArrayVar(&options.ranges, "range", nil, "every fundamental discriminant in `A:B`, ends included; repeatable")
	flags.IntVar(&options.jobs, "jobs", 0, "use at most `N` processors (default all)")
	return cmd
}

func (o *writeOptions) run(cmd *cobra.Command) error {
	if o.out == "" {
		return errors.New("--out: want the name of a folder")
	}
	if cmd.Flags().Changed("jobs") {
		if o.jobs < 1 {
			return fmt.Errorf("--jobs: want at least 1, not %d", o.jobs)
		}
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(min(o.jobs, runtime.NumCPU())))
	}
	discriminants, err := o.chosen()
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends the process at once

	wholePaper := len(o.discriminants)+len(o.ranges) == 0
	if wholePaper {
		discriminants = generate.PaperDiscriminants()
	}
	step, erase := progress(cmd.ErrOrStderr(), len(discriminants))
	tally, err := generate.WriteDirectory(ctx, o.out, discriminants, step)
	erase()
	if err == nil && wholePaper {
		err = generate.WriteList(o.out, discriminants)
	}
	if err != nil && ctx.Err() != nil {
		cli.Complain(cmd, fmt.Errorf("interrupted; %d of %d discriminants are finished in %s", tally.Discriminants, len(discriminants), o.out))
		return cli.Interrupted
	}
	if err != nil {
		return err
	}
	printFields(cmd.OutOrStdout(),
		field{"written to", o.out},
		field{"discriminants", tally.Discriminants},
		field{"indecomposable classes", tally.Indecomposable},
		field{"decomposable classes", tally.Decomposable},
		field{"curves with field of moduli Q", tally.Curves})
	return nil
}

// chosen returns the discriminants of -D and --range, once each, by increasing |Δ|.
func (o *writeOptions) chosen() ([]int, error) {
	var all []int
	for _, text := range o.discriminants {
		d, err := notation.Discriminant(text)
		if err != nil {
			return nil, fmt.Errorf("-D: %w", err)
		}
		all = append(all, d)
	}
	for _, text := range o.ranges {
		some, err := notation.Range(text)
		if err != nil {
			return nil, fmt.Errorf("--range: %w", err)
		}
		all = append(all, some...)
	}
	slices.Sort(all)
	slices.Reverse(all)
	return slices.Compact(all), nil
}

// progress returns functions that advance and erase a progress bar. They do
// nothing unless stderr is a terminal, and a bar that cannot be drawn is no
// reason to stop.
func progress(stderr io.Writer, total int) (step, erase func()) {
	if !cli.IsTerminal(stderr) || total == 0 {
		return func() {}, func() {}
	}
	bar := progressbar.NewOptions(total,
		progressbar.OptionSetWriter(stderr),
		progressbar.OptionSetDescription("discriminants"),
		progressbar.OptionShowCount(),
		progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish())
	return func() { _ = bar.Add(1) }, func() { _ = bar.Clear() }
}
