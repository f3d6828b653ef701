package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/report"
	"cmsquares/internal/report/document"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/theorems"
)

func reportCommand() *cobra.Command {
	format := choice{"html", []string{"html", "latex"}}
	cmd := &cobra.Command{
		Use:   "report [DIR | FILE...]",
		Short: "Write the referee's report on the paper, or the catalogue of all the curves",
		Long: `Write the referee's report on the paper, or the catalogue of all the curves.

It runs the whole check, and has its exit code. A failure is shown first.

With --all it writes the catalogue, with each curve's maps, and the paper's tables.
Otherwise certificates of surfaces or maps give the catalogue, and any others the
report on the paper. If the paper's directory has a folder surfaces, that is checked
too, and if it verifies the report has the equations of the curves that are not
defined over Q.`,
		Example: `  check report --out report.html
  check report --all --out catalogue.html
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
			doc, inputs := compose(cmd, args, verdict, summary)
			write := doc.HTML
			if format.value == "latex" {
				write = doc.LaTeX
			}
			if err := deliver(cmd, inputs, write); err != nil {
				return err
			}
			return outcome(cmd, summary, everyFailure)
		},
	}
	cmd.Flags().Var(&format, "format", "the language of the report")
	addOutFlag(cmd)
	addAllFlag(cmd)
	addClaimsFlag(cmd)
	addStrictFlag(cmd)
	return cmd
}

// compose chooses the document, and returns it with the files that it comes from.
func compose(cmd *cobra.Command, args []string, v *claims.Verdict, s *report.Summary) (document.Document, []report.File) {
	if v.Scope == claims.All {
		return document.All(v, s), s.Inputs()
	}
	if k := theorems.KindsOf(&v.Evidence); (k.Surfaces || k.Maps) && !k.Paper && v.Scope != claims.Paper {
		return document.Catalogue(document.SurfacesOf(v, s)), s.Inputs()
	}
	beside, err := surfacesBeside(cmd, args, v.Printed)
	if err != nil {
		cli.Complain(cmd, fmt.Errorf("the report has no equations over quadratic fields: %w", err))
	}
	if beside == nil {
		return document.Paper(v, s, nil), s.Inputs()
	}
	return document.Paper(v, s, beside), slices.Concat(s.Inputs(), beside.Inputs())
}

// surfacesBeside checks the folder surfaces of the paper's directory, if there is one.
// What is wrong with it has no bearing on the verdict.
func surfacesBeside(cmd *cobra.Command, args []string, printed *claims.Printed) (*document.Surfaces, error) {
	r := request(cmd, args, false)
	dir, _, err := r.Resolve()
	folder := filepath.Join(dir, certfile.SurfacesFolder)
	if info, _ := os.Stat(folder); printed == nil || info == nil || !info.IsDir() {
		return nil, err
	}
	r.Paths, r.Claims = []string{folder}, ""
	v, err := r.Judge()
	if err != nil {
		return nil, err
	}
	s, err := report.Summarize(v, cli.Version(), false)
	if err == nil && (!s.Verified || v.Scope != claims.Surfaces) {
		err = fmt.Errorf("%s does not verify, and 'check %[1]s' says why", folder)
	}
	beside := document.SurfacesOf(v, s)
	return &beside, err
}
