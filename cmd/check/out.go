package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli/atomicfile"
	"cmsquares/internal/report"
)

func addOutFlag(cmd *cobra.Command) {
	cmd.Flags().String("out", "", "write to this `FILE` in place of standard output")
}

// deliver writes to standard output, or replaces the file of --out whole, unless that is one of the inputs.
func deliver(cmd *cobra.Command, inputs []report.File, write func(io.Writer) error) error {
	buffered := func(w io.Writer) error {
		out := bufio.NewWriter(w)
		if err := write(out); err != nil {
			return err
		}
		return out.Flush()
	}
	path := cmd.Flags().Lookup("out").Value.String()
	if path == "" || path == "-" {
		return buffered(cmd.OutOrStdout())
	}
	if target, err := os.Stat(path); err == nil && slices.ContainsFunc(inputs, func(f report.File) bool {
		input, err := os.Stat(f.Path)
		return err == nil && os.SameFile(input, target)
	}) {
		return fmt.Errorf("%s is one of the files checked: the %s will not replace it", path, cmd.Name())
	}
	return atomicfile.Write(path, buffered)
}
