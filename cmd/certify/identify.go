package main

import (
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"

	"github.com/spf13/cobra"

	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cli"
	"cmsquares/internal/generate"
	"cmsquares/internal/input/notation"
)

// groupNames names the automorphism groups of genus-2 curves that occur, by their orders.
var groupNames = map[int]string{2: "C2", 4: "C2 × C2", 8: "D4", 12: "D6", 48: "GL2(F3)"}

type identifyOptions struct{ g2, igusa, igusaClebsch []string }

func identifyCommand() *cobra.Command {
	var options identifyOptions
	cmd := &cobra.Command{
		Use:   "identify CURVE",
		Short: "Tell whether a curve is one of the paper's 46",
		Long: `Tell whether a genus-2 curve is, over the algebraic closure of Q, one of the 46 with
field of moduli Q whose Jacobian is E². The exit code is 0 if it is, and 1 if not.

CURVE is y^2 = f(x), y^2 + h(x)*y = f(x), or the LMFDB's [[f0, f1, …], [h0, h1, …]].
Put -- before one that starts with a minus sign. In place of CURVE a flag can give
invariants, in any weighted scaling.`,
		Example: `  certify identify 'y^2 = x^5 + 5x^3 + 5x'
  certify identify '[[0, 0, 0, 0, 1, 1], [1, 1, 0, 1]]'
  certify identify --g2 '2^4*5^5, 2*3*5^4, -5^3'
  certify identify --igusa-clebsch '[40, -80, -320, 256]'`,
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := options.invariants(args)
			if err != nil {
				return err
			}
			return identify(cmd.OutOrStdout(), g)
		},
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&options.g2, "g2", nil, "the Cardona–Quer invariants `g1,g2,g3`")
	flags.StringArrayVar(&options.igusa, "igusa", nil, "the Igusa invariants `J2,J4,J6,J8,J10`; J8 may be left out")
	flags.StringArrayVar(&options.igusaClebsch, "igusa-clebsch", nil, "the Igusa–Clebsch invariants `I2,I4,I6,I10`")
	return cmd
}

// invariants returns (g₁, g₂, g₃) for the one curve on the command line. If I₂ = 0
// then g₁ = 0, which rightly matches none of the 46.
func (o *identifyOptions) invariants(args []string) (g [3]rational.Q, err error) {
	var j notation.Invariants
	switch {
	case len(args)+len(o.g2)+len(o.igusa)+len(o.igusaClebsch) != 1:
		return g, errors.New("want one curve in quotes, or one of --g2, --igusa and --igusa-clebsch; see 'certify identify --help'")
	case o.g2 != nil:
		return notation.G2(o.g2[0])
	case o.igusa != nil:
		j, err = notation.Igusa(o.igusa[0])
	case o.igusaClebsch != nil:
		j, err = notation.IgusaClebsch(o.igusaClebsch[0])
	default:
		j, err = notation.Curve(args[0])
	}
	if err != nil {
		return g, err
	}
	return j.CardonaQuer(), nil
}

func identify(to io.Writer, g [3]rational.Q) error {
	catalogue, err := generate.Catalogue()
	if err != nil {
		return err
	}
	for _, e := range catalogue {
		if slices.EqualFunc(g[:], e.Curve.Invariants[:], func(x rational.Q, y *big.Rat) bool { return x.Rat().Cmp(y) == 0 }) {
			order := len(e.Automorphisms)
			printFields(to,
				field{"discriminant", e.Discriminant},
				field{"class", e.ID},
				field{"form", e.Form},
				field{"automorphism group", fmt.Sprintf("%s, of order %d", groupNames[order], order)},
				field{"model over Q", e.Curve.Model != nil})
			return nil
		}
	}
	fmt.Fprintf(to, "none of the %d\n", len(catalogue))
	return cli.No
}
