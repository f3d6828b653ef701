package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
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
		if err := maps.MaySave(o.out); err != nil {
			return fmt.Errorf("--out: %w", err)
		}
	}
	return nil
}

// answer prints the answer for a curve of the list with its maps, and writes their certificate if it is
// wanted. If that fails, the maps have still been printed.
func (o *mapsOptions) answer(cmd *cobra.Command, id *identify.Identifier, a *identify.Answer) error {
	ctx, stop := interruptible(cmd)
	defer stop()
	found, err := findMaps(ctx, cmd, a)
	if ctx.Err() != nil {
		cli.Complain(cmd, errors.New("interrupted; nothing is written"))
		return cli.Interrupted
	} else if err != nil {
		return fmt.Errorf("--maps: %w; --surfaces gives the rest of the answer", err)
	}
	if o.out != "" {
		err = found.Save(o.out)
	}
	text := id.AppendAnswer(nil, *a)
	if id.JSON {
		text = found.AppendJSON(text)
	} else {
		text = found.AppendScript(append(text, '\n'))
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%s", text)
	return err
}

// findMaps shows its progress. Once the context is done it does not wait for a step to end, which can take seconds.
func findMaps(ctx context.Context, cmd *cobra.Command, a *identify.Answer) (*maps.Maps, error) {
	const steps = 1000
	advance, erase := cli.Progress(cmd.ErrOrStderr(), "finding the maps", steps)
	defer erase()
	var found *maps.Maps
	done := make(chan error, 1)
	go func() {
		var err error
		found, err = maps.Find(ctx, a, func(share float64) { advance(int64(share * steps)) })
		done <- err
	}()
	select {
	case err := <-done:
		return found, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
