package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"runtime/debug"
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
	surfaces, maps, all   bool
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
With --maps it gives each of their curves its maps to the elliptic curve. With
--all it writes all three.

Files are replaced atomically, and Ctrl-C keeps those that are finished.`,
		Example: `  certify                             the paper, into certs/
  certify --surfaces                  all surfaces, into certs/surfaces/
  certify --maps                      all maps, into certs/maps/
  certify --all                       everything in certs/
  certify -D -163 -D -9931 --out more
  certify --range 3:3000 --jobs 4 --out more
  certify --surfaces -D -12 --range 100:200 --out orders`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return options.run(cmd) },
	}
	flags := cmd.Flags()
	flags.BoolVar(&options.surfaces, "surfaces", false, "classify surfaces; Δ need not be fundamental then")
	flags.BoolVar(&options.maps, "maps", false, "find the maps of the curves; Δ is any order that has one")
	flags.BoolVar(&options.all, "all", false, "write the paper into DIR, and DIR/surfaces and DIR/maps")
	flags.StringVar(&options.out, "out", "", "write into the folder `DIR` (default certs, certs/surfaces or certs/maps)")
	flags.StringArrayVarP(&options.discriminants, "discriminant", "D", nil, "a fundamental discriminant `Δ`, with or without its sign; repeatable")
	flags.StringArrayVar(&options.ranges, "range", nil, "every fundamental discriminant in `A:B`, ends included; repeatable")
	flags.IntVar(&options.jobs, "jobs", 0, "use at most `N` processors (default all)")
	return cmd
}

// A folder is what one kind of certificate writes.
type folder struct {
	kind          generate.Kind
	dir           string
	discriminants []int
	complete      bool // whether they are those of the whole theorem
}

func (o *writeOptions) run(cmd *cobra.Command) error {
	if cmd.Flags().Changed("out") && o.out == "" {
		return errors.New("--out: want the name of a folder")
	}
	if cmd.Flags().Changed("jobs") {
		if o.jobs < 1 {
			return fmt.Errorf("--jobs: want at least 1, not %d", o.jobs)
		}
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(min(o.jobs, runtime.NumCPU())))
	}
	ctx, stop := interruptible(cmd)
	defer stop()
	folders, err := o.folders()
	if err != nil {
		return err
	}
	for _, f := range folders[1:] { // so that nothing is written if anything would be refused
		if err := f.kind.MayWrite(f.dir, f.discriminants); err != nil {
			return err
		}
	}
	for i, f := range folders {
		if i > 0 {
			fmt.Fprintln(cmd.OutOrStdout())
		}
		if err := f.write(ctx, cmd); err != nil {
			return err
		}
	}
	return nil
}

// interruptible returns a context that Ctrl-C ends. A second one ends the process at once.
func interruptible(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// folders returns what the flags ask for.
func (o *writeOptions) folders() ([]folder, error) {
	whole := func(kind generate.Kind, dir string) folder { return folder{kind, dir, kind.Complete(), true} }
	named := len(o.discriminants)+len(o.ranges) > 0
	switch {
	case o.all && (o.surfaces || o.maps):
		return nil, errors.New("--all writes the surfaces and the maps already: give it without --surfaces and --maps")
	case o.all && named:
		return nil, errors.New("--all writes both theorems whole: give -D and --range without it")
	case o.surfaces && o.maps:
		return nil, errors.New("--surfaces and --maps each have a folder of their own: give one of them, or --all")
	case o.all:
		dir := cmp.Or(o.out, "certs")
		return []folder{whole(generate.Polarizations, dir), whole(generate.Surfaces, filepath.Join(dir, "surfaces")), whole(generate.Maps, filepath.Join(dir, "maps"))}, nil
	}
	kind, domain, dir := generate.Polarizations, notation.Fundamental, "certs"
	if o.surfaces {
		kind, domain, dir = generate.Surfaces, notation.AnyOrder, filepath.Join("certs", "surfaces")
	} else if o.maps {
		kind, domain, dir = generate.Maps, notation.AnyOrder, filepath.Join("certs", "maps")
	}
	if dir = cmp.Or(o.out, dir); !named {
		return []folder{whole(kind, dir)}, nil
	}
	discriminants, err := o.chosen(domain)
	return []folder{{kind, dir, discriminants, false}}, err
}

func (f folder) write(ctx context.Context, cmd *cobra.Command) error {
	if f.kind.GCPercent > 0 && os.Getenv("GOGC") == "" {
		defer debug.SetGCPercent(debug.SetGCPercent(f.kind.GCPercent))
		const room = 300 << 20 // on many processors more is alive
		defer debug.SetMemoryLimit(debug.SetMemoryLimit(min(debug.SetMemoryLimit(-1), room)))
	}
	advance, erase := cli.Progress(cmd.ErrOrStderr(), "certifying", f.kind.Work(f.discriminants))
	tally, err := f.kind.WriteDirectory(ctx, f.dir, f.discriminants, advance)
	erase()
	if err == nil && f.complete {
		err = f.kind.WriteList(f.dir, f.discriminants)
	}
	if err != nil && ctx.Err() != nil {
		cli.Complain(cmd, fmt.Errorf("interrupted; %d of %d discriminants are finished in %s", tally.Discriminants, len(f.discriminants), f.dir))
		return cli.Interrupted
	}
	if err != nil {
		return err
	}
	curves := field{"curves with field of moduli Q", tally.Curves}
	counts := []field{{"indecomposable classes", tally.Indecomposable}, {"decomposable classes", tally.Decomposable}, curves}
	if tally.Maps > 0 {
		counts = []field{curves, {"maps", tally.Maps}}
	}
	printFields(cmd.OutOrStdout(), append([]field{{"written to", f.dir}, {"discriminants", tally.Discriminants}}, counts...)...)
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
		if o.maps && len(generate.WithCurves([]int{d})) == 0 {
			return nil, fmt.Errorf("-D: the order of discriminant %d has no curve with field of moduli Q, and so no maps", d)
		}
		all = append(all, d)
	}
	for _, text := range o.ranges {
		some, err := domain.Range(text)
		if err != nil {
			return nil, fmt.Errorf("--range: %w", err)
		}
		if o.maps {
			if some = generate.WithCurves(some); len(some) == 0 {
				return nil, fmt.Errorf("--range: no order in %.40q has a curve with field of moduli Q, and so none has maps", text)
			}
		}
		all = append(all, some...)
	}
	slices.Sort(all)
	slices.Reverse(all)
	return slices.Compact(all), nil
}
