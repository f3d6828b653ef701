package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/identify"
	"cmsquares/internal/identify/moduli"
)

func identifyCommand() *cobra.Command {
	var options identify.Options
	var format string
	var paths []string
	var maps mapsOptions
	invariants := make([][]string, len(moduli.Conventions))
	cmd := &cobra.Command{
		Use:   "identify [--surfaces|--maps] CURVE|-|--file PATH",
		Short: "Tell whether a curve is one of the paper's 46, or one of all 210",
		Long: `Tell whether a genus-2 curve is, over the algebraic closure of Q, one of the 46 with
field of moduli Q whose Jacobian is E². With --surfaces, tell whether it is one of the
210 whose Jacobian is isogenous to the square of a CM curve. The exit code is 0 if it
is, and 1 if not.

CURVE is y^2 = f(x), y^2 + h(x)*y = f(x), [f, h] or the LMFDB's [[f0, f1, …], [h0, h1, …]],
over Q or a number field, as Sage, Magma, gp, Oscar, SymPy or LaTeX writes it, or a script
that makes one curve. Put -- before one that starts with a minus sign. In place of CURVE
a flag can give invariants.

With - in place of either, each record of standard input is answered, and with --file each
record of that file: a list of curves, a table, a script, or a download from the LMFDB.
Then the exit code is 2 if a record was unreadable or an answer withdrawn, and otherwise 0.

With --maps, one equation over Q or a quadratic field also gets its elliptic curve and the
maps to it, as lines for gp after a blank one. Its integers may have 100 digits, or 30 if
it is over a quadratic field and has more than 4 automorphisms.`,
		Example: `  certify identify 'y^2 = x^5 + 5x^3 + 5x'
  certify identify --surfaces '[x^6 + 1, 0]'
  certify identify --surfaces --format json --file curves.csv
  certify identify --igusa - --file invariants.txt
  certify identify --maps 'y^2 = x^6 + 1' --out maps.yaml
  certify identify --g2 '2^4*5^5, 2*3*5^4, -5^3'
  certify identify --igusa-clebsch '[40, -80, -320, 256]'`,
		RunE: func(cmd *cobra.Command, args []string) error {
			for i, texts := range invariants {
				if texts != nil {
					args, options.Convention = append(args, texts...), &moduli.Conventions[i]
				}
			}
			if len(paths) == 1 && len(args) == 0 {
				args = []string{"-"}
			}
			if len(args) != 1 || len(paths) > 1 || len(paths) == 1 && args[0] != "-" {
				return errors.New("want one curve in quotes, or -, or one --file, or one flag with invariants; see 'certify identify --help'")
			}
			if options.JSON = format == "json"; !options.JSON && format != "text" {
				return fmt.Errorf("--format: want text or json, not %.30q", format)
			}
			if err := maps.check(cmd, options, args[0] == "-"); err != nil {
				return err
			}
			options.Surfaces = options.Surfaces || maps.wanted
			id, err := identify.New(options)
			if err != nil {
				return err
			}
			if len(paths) == 1 && paths[0] != "-" {
				file, err := os.Open(paths[0])
				if err != nil {
					return fmt.Errorf("--file: %w", err)
				}
				defer file.Close() //nolint:errcheck // it is only read
				return identifyFile(cmd, id, "--file", file)
			}
			if args[0] == "-" {
				return identifyFile(cmd, id, "standard input", cmd.InOrStdin())
			}
			return identifyOne(cmd, id, args[0], maps)
		},
	}
	maps.register(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&options.Surfaces, "surfaces", false, "look among all 210 curves of certs/surfaces")
	flags.StringArrayVar(&paths, "file", nil, "answer for each record of the file `PATH`; for invariants, give their flag with -")
	flags.StringVar(&format, "format", "text", "`text`, or json for one object a line")
	for i, c := range moduli.Conventions {
		flags.StringArrayVar(&invariants[i], c.Flag, nil, fmt.Sprintf("%s `%s`%s", c.Title, strings.Join(c.Names, ","), c.Note))
	}
	return cmd
}

var fileName = regexp.MustCompile(`^[^=^*+\n]*\.(txt|csv|tsv|dat|json|m|mag|magma|sage|py|gp|g|jl|tex|md)$`)

func looksLikeFile(text string) bool {
	_, err := os.Stat(text)
	return err == nil || fileName.MatchString(text)
}

// identifyOne answers for one curve.
func identifyOne(cmd *cobra.Command, id *identify.Identifier, text string, maps mapsOptions) error {
	a, err := id.Text(text)
	if err != nil && looksLikeFile(text) {
		if id.Convention != nil {
			return fmt.Errorf("%.200q looks like the name of a file: give --%s - --file PATH", text, id.Convention.Flag)
		}
		return fmt.Errorf("%.200q looks like the name of a file: give --file before it", text)
	} else if err != nil {
		return err
	}
	if maps.wanted && a.Curve != nil {
		err = maps.answer(cmd, id, &a)
	} else {
		fmt.Fprintf(cmd.OutOrStdout(), "%s", id.AppendAnswer(nil, a))
	}
	for _, remark := range a.Remarks() {
		cli.Complain(cmd, errors.New(remark))
	}
	if a.Curve == nil {
		return cli.No
	}
	return err
}

// identifyFile answers for each record of a file.
func identifyFile(cmd *cobra.Command, id *identify.Identifier, name string, from io.Reader) (exit error) {
	out := bufio.NewWriterSize(cmd.OutOrStdout(), 1<<16)
	defer out.Flush() //nolint:errcheck // package cli reports a failed write
	waiting := out.Flush
	if file, ok := from.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			waiting = nil
		}
	}
	for r, err := range id.Records(from, waiting) {
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if _, err := out.Write(id.AppendRecord(out.AvailableBuffer(), r)); err != nil {
			return cli.Unusable
		}
		for _, complaint := range r.Complaints() {
			if out.Flush() == nil {
				cli.Complain(cmd, complaint)
			}
		}
		if r.Err != nil {
			exit = cli.Unusable
		}
	}
	return exit
}
