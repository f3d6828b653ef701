package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/curves/known"
	"cmsquares/internal/curves/moduli"
	"cmsquares/internal/input/notation"
)

func identifyCommand() *cobra.Command {
	var id identifier
	var format string
	invariants := make([][]string, len(moduli.Conventions))
	cmd := &cobra.Command{
		Use:   "identify [--surfaces] CURVE|-",
		Short: "Tell whether a curve is one of the paper's 46, or one of all 210",
		Long: `Tell whether a genus-2 curve is, over the algebraic closure of Q, one of the 46 with
field of moduli Q whose Jacobian is E². With --surfaces, tell whether it is one of the
210 whose Jacobian is isogenous to the square of a CM curve. The exit code is 0 if it
is, and 1 if not.

CURVE is y^2 = f(x), y^2 + h(x)*y = f(x), [f, h] or the LMFDB's [[f0, f1, …], [h0, h1, …]],
over Q or a quadratic field, as Sage, Magma, gp, Oscar or LaTeX writes it. Put -- before
one that starts with a minus sign. In place of CURVE a flag can give invariants.

With - in place of either, each line of standard input is answered. Then the exit code
is 2 if a line was unreadable, and otherwise 0.`,
		Example: `  certify identify 'y^2 = x^5 + 5x^3 + 5x'
  certify identify --surfaces '[x^6 + 1, 0]'
  certify identify --surfaces --format json - < curves.txt
  certify identify --g2 '2^4*5^5, 2*3*5^4, -5^3'
  certify identify --igusa-clebsch '[40, -80, -320, 256]'`,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			for i, texts := range invariants {
				if texts != nil {
					args, id.convention = append(args, texts...), &moduli.Conventions[i]
				}
			}
			if len(args) != 1 {
				return errors.New("want one curve in quotes, or -, or one flag with invariants; see 'certify identify --help'")
			}
			if id.json = format == "json"; !id.json && format != "text" {
				return fmt.Errorf("--format: want text or json, not %.30q", format)
			}
			if id.list, err = known.Load(); err != nil {
				return err
			}
			if args[0] == "-" {
				return id.file(cmd)
			}
			return id.one(cmd, notation.Argument(args[0]))
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&id.surfaces, "surfaces", false, "look among all 210 curves of certs/surfaces")
	flags.StringVar(&format, "format", "text", "`text`, or json for one object a line")
	for i, c := range moduli.Conventions {
		flags.StringArrayVar(&invariants[i], c.Flag, nil, fmt.Sprintf("%s `%s`%s", c.Title, strings.Join(c.Names, ","), c.Note))
	}
	return cmd
}

var errNoCurve = errors.New("there is no curve in the input")

// one answers for one curve.
func (id *identifier) one(cmd *cobra.Command, in notation.Input) error {
	a, err := id.answer(in)
	if errors.Is(err, notation.ErrEmpty) {
		if err = errNoCurve; id.convention != nil {
			_, err = id.convention.Point(nil)
		}
	}
	if err != nil {
		return in.Explain(err)
	}
	switch out := cmd.OutOrStdout(); {
	case id.json:
		fmt.Fprintf(out, "%s", id.appendJSON(nil, a))
	case a.curve != nil:
		printFields(out, id.fields(a.curve)...)
	default:
		fmt.Fprintln(out, id.none())
	}
	if a.curve != nil {
		return nil
	}
	cli.Complain(cmd, fmt.Errorf("read %s", a.appendReading(nil)))
	for _, hint := range a.hints {
		cli.Complain(cmd, errors.New(hint))
	}
	return cli.No
}

// file answers for each line of standard input.
func (id *identifier) file(cmd *cobra.Command) (exit error) {
	out := bufio.NewWriterSize(cmd.OutOrStdout(), 1<<16)
	defer out.Flush() //nolint:errcheck // package cli reports a failed write
	complain := func(err error) {
		if out.Flush() == nil {
			cli.Complain(cmd, err)
		}
	}
	file := notation.NewFile(flushingReader{cmd.InOrStdin(), out}, id.convention == nil)
	empty, passed := true, false
	for in := range file.All() {
		a, err := id.answer(in)
		empty = empty && errors.Is(err, notation.ErrEmpty)
		switch {
		case err == nil:
			out.Write(id.appendLine(out.AvailableBuffer(), a))
			for _, hint := range a.hints {
				complain(fmt.Errorf("line %d: %s", in.Line, hint))
			}
		case errors.Is(err, notation.ErrEmpty):
		case file.Program() > 0:
			if !passed {
				complain(fmt.Errorf("line %d: the functions at the end of the download are passed over", file.Program()))
			}
			passed = true
		default:
			explained := in.Explain(err)
			out.Write(id.appendUnreadable(out.AvailableBuffer(), in.Line, explained.Cause))
			complain(explained)
			exit = cli.Unusable
		}
	}
	if err := file.Err(); err != nil {
		return fmt.Errorf("standard input: %w", err)
	}
	if empty {
		complain(errNoCurve)
	}
	return exit
}

// A flushingReader sends the answers so far before it waits for more input.
type flushingReader struct {
	from io.Reader
	out  *bufio.Writer
}

func (r flushingReader) Read(p []byte) (int, error) {
	if err := r.out.Flush(); err != nil {
		return 0, err
	}
	return r.from.Read(p)
}
