package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/generate"
	"cmsquares/internal/identify/notation"
)

type writeOptions struct {
	out                   string
	discriminants, ranges []string
	jobs                  int
	surfaces              bool
}

func writeCommand() *cobra.Command {
	var options writeOptions
	cmd := &cobra.Command{
		Use:   "certify",
		Short: "Write certificates of the principal polarizations on E²",
		Long: `Write certificates of the principal polarizations on E², for check to verify.

With neither -D nor --range, certify writes those of the paper: the list of the
65 fundamental discriminants and a file for each. With --surfaces it classifies
instead the principally polarized surfaces isogenous to the square of a CM curve,
for every order that can have one with field of moduli Q, or for those named.

Files are replaced atomically, and Ctrl-C keeps those that are finished.`,
		Example: `  certify                             the paper, into certs/
  certify --surfaces                  all surfaces, into certs/surfaces/
  certify -D -163 -D -9931 --out more
  certify --range 3:3000 --jobs 4 --out more
  certify --surfaces -D -12 --range 100:200 --out orders`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return options.run(cmd) },
	}
	flags := cmd.Flags()
	flags.BoolVar(&options.surfaces, "surfaces", false, "classify surfaces; Δ need not be fundamental then")
	flags.StringVar(&options.out, "out", "", "write into the folder `DIR` (default certs, or certs/surfaces)")
	flags.StringArrayVarP(&options.discriminants, "discriminant", "D", nil, "a fundamental discriminant `Δ`, with or without its sign; repeatable")
	flags.StringArrayVar(&options.ranges, "range", nil, "every fundamental discriminant in `A:B`, ends included; repeatable")
	flags.IntVar(&options.jobs, "jobs", 0, "use at most `N` processors (default all)")
	return cmd
}

func (o *writeOptions) run(cmd *cobra.Command) error {
	kind, domain, dir := generate.Polarizations, notation.Fundamental, "certs"
	if o.surfaces {
		kind, domain, dir = generate.Surfaces, notation.AnyOrder, filepath.Join("certs", "surfaces")
	}
	if !cmd.Flags().Changed("out") {
		o.out = dir
	} else if o.out == "" {
		return errors.New("--out: want the name of a folder")
	}
	if cmd.Flags().Changed("jobs") {
		if o.jobs < 1 {
			return fmt.Errorf("--jobs: want at least 1, not %d", o.jobs)
		}
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(min(o.jobs, runtime.NumCPU())))
	}
	discriminants, err := o.chosen(domain)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends the process at once

	complete := len(o.discriminants)+len(o.ranges) == 0
	if complete {
		discriminants = kind.Complete()
	}
	advance, erase := cli.Progress(cmd.ErrOrStderr(), "certifying", kind.Work(discriminants))
	tally, err := kind.WriteDirectory(ctx, o.out, discriminants, advance)
	erase()
	if err == nil && complete {
		err = kind.WriteList(o.out, discriminants)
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
func (o *writeOptions) chosen(domain notation.Domain) ([]int, error) {
	var all []int
	for _, text := range o.discriminants {
		d, err := domain.Discriminant(text)
		if err != nil {
			if _, asOrder := notation.AnyOrder.Discriminant(text); asOrder == nil {
				err = fmt.Errorf("%w; --surfaces takes any order", err)
			}
			return nil, fmt.Errorf("-D: %w", err)
		}
		all = append(all, d)
	}
	for _, text := range o.ranges {
		some, err := domain.Range(text)
		if err != nil {
			return nil, fmt.Errorf("--range: %w", err)
		}
		all = append(all, some...)
	}
	slices.Sort(all)
	slices.Reverse(all)
	return slices.Compact(all), nil
}
