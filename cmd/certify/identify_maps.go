package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/cli/atomicfile"
	"cmsquares/internal/generate"
	"cmsquares/internal/identify"
	"cmsquares/internal/identify/maps"
)

// mapsOptions are the flags of identify that ask for maps.
type mapsOptions struct {
	wanted bool
	out    string
}

func (o *mapsOptions) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.wanted, "maps", false, "as --surfaces, and then the elliptic curve and the maps for this equation")
	cmd.Flags().StringVar(&o.out, "out", "", "with --maps, write their certificate into the file `F`")
}

// check refuses what the flags cannot be given with.
func (o *mapsOptions) check(cmd *cobra.Command, options identify.Options, manyCurves bool) error {
	switch hasOut := cmd.Flags().Changed("out"); {
	case hasOut && !o.wanted:
		return errors.New("--out writes a certificate of maps: give --maps too")
	case hasOut && (o.out == "" || o.out == "-"):
		return errors.New("--out: want the name of a file")
	case o.wanted && manyCurves:
		return errors.New("--maps takes one curve in quotes, and not a file of them")
	case o.wanted && options.Convention != nil:
		return fmt.Errorf("--maps wants an equation, since --%s does not choose among the twists of a curve", options.Convention.Flag)
	case hasOut:
		return generate.Maps.MayReplace(o.out)
	}
	return nil
}

// appendMaps adds the maps of a curve to its printed answer, and writes their certificate if it is wanted.
func (o *mapsOptions) appendMaps(cmd *cobra.Command, answer []byte, a *identify.Answer, inJSON bool) ([]byte, error) {
	const steps = 1000
	ctx, stop := interruptible(cmd)
	defer stop()
	advance, erase := cli.Progress(cmd.ErrOrStderr(), "finding the maps", steps)
	found, err := maps.Find(ctx, a, func(share float64) { advance(int64(share * steps)) })
	erase()
	switch {
	case ctx.Err() != nil:
		cli.Complain(cmd, errors.New("interrupted; nothing is written"))
		return nil, cli.Interrupted
	case err != nil:
		return nil, fmt.Errorf("--maps: %w; --surfaces gives the rest of the answer", err)
	case o.out != "":
		err = atomicfile.Write(o.out, found.Certificate().Write)
	}
	if inJSON {
		return found.AppendJSON(answer), err
	}
	return found.AppendScript(append(answer, '\n')), err
}
