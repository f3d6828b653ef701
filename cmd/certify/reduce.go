package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/identify"
	"cmsquares/internal/identify/notation"
)

const maxInput = 16 << 20 // bytes of standard input

func reduceCommand() *cobra.Command {
	var discriminants []string
	cmd := &cobra.Command{
		Use:   "reduce -D Δ FORM|-",
		Short: "Find the class of a Hermitian form",
		Long: `Find the class of a positive unimodular Hermitian form M. The answer has its id in
the certificate of Δ, and the least change of basis P for which P* M P is reduced.

FORM is [[a, b], [b̄, d]], the triple [a, d, b], or a matrix as gp, Sage, Magma, Oscar
or LaTeX writes it. Entries are written in radicals or in w, which is √Δ/2 for
even Δ and (1+√Δ)/2 for odd Δ. With - the forms come from standard input, one after
another or as one bracketed list.`,
		Example: `  certify reduce -D -40 '[[4, 1+w], [1-w, 3]]'
  certify reduce -D -40 '[4, 1+w; 1-w, 3]'
  certify reduce -D -40 '[4, 3, w + 1]'
  certify reduce -D -40 - < forms.txt`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(discriminants) != 1 || len(args) != 1 {
				return errors.New("want one -D Δ, and one form in quotes or -; see 'certify reduce --help'")
			}
			d, err := notation.Discriminant(discriminants[0])
			if err != nil {
				return fmt.Errorf("-D: %w", err)
			}
			return reduce(cmd, d, args[0])
		},
	}
	cmd.Flags().StringArrayVarP(&discriminants, "discriminant", "D", nil, "the fundamental discriminant `Δ`, with or without its sign")
	return cmd
}

func reduce(cmd *cobra.Command, discriminant int, text string) (err error) {
	if text == "-" {
		if text, err = notation.ReadAll(cmd.InOrStdin(), maxInput); err != nil {
			return fmt.Errorf("standard input: %w", err)
		}
	}
	answer, errs := identify.Reduce(discriminant, text)
	for _, err := range errs {
		cli.Complain(cmd, err)
	}
	if errs != nil {
		return cli.Unusable
	}
	fmt.Fprint(cmd.OutOrStdout(), answer)
	return nil
}
