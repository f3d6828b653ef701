package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/cli/atomicfile"
	"cmsquares/internal/report"
	"cmsquares/internal/report/document"
)

func reportCommand() *cobra.Command {
	format := choice{"html", []string{"html", "latex"}}
	var out string
	cmd := &cobra.Command{
		Use:   "report [DIR | FILE...]",
		Short: "Write the referee's report: the verdict, the tables and all the curves",
		Long: `Write the referee's report: the verdict, the tables and all the curves.

It runs the whole check, and has its exit code. A failure is shown first.`,
		Example: `  check report --out report.html
  check report --format latex --out tables.tex && pdflatex tables.tex`,
		RunE: func(cmd *cobra.Command, args []string) error {
			verdict, err := judge(cmd, args, true)
			if err != nil {
				return err
			}
			summary, err := report.Summarize(verdict, cli.Version(), false)
			if err != nil {
				return err
			}
			write := document.HTML
			if format.value == "latex" {
				write = document.LaTeX
			}
			var page bytes.Buffer
			if err := write(&page, verdict, summary); err != nil {
				return err
			}
			if out == "" || out == "-" {
				cmd.Print(page.String())
			} else if err := save(out, page.Bytes(), summary.Inputs()); err != nil {
				return err
			}
			return outcome(cmd, summary, everyFailure)
		},
	}
	cmd.Flags().Var(&format, "format", "the language of the report")
	cmd.Flags().StringVar(&out, "out", "", "write to this `FILE` in place of standard output")
	addClaimsFlag(cmd)
	addStrictFlag(cmd)
	return cmd
}

// save replaces a file whole, unless it is one of the inputs.
func save(path string, page []byte, inputs []report.File) error {
	if target, err := os.Stat(path); err == nil && slices.ContainsFunc(inputs, func(f report.File) bool {
		input, err := os.Stat(f.Path)
		return err == nil && os.SameFile(input, target)
	}) {
		return fmt.Errorf("%s is one of the files checked: the report will not replace it", path)
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := w.Write(page)
		return err
	})
}
