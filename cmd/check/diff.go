package main

import (
	"errors"

	"github.com/spf13/cobra"

	"cmsquares/internal/cli"
	"cmsquares/internal/report"
	"cmsquares/internal/report/diff"
)

func diffCommand() *cobra.Command {
	format := choice{"text", []string{"text", "json", "markdown"}}
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Say how two sets of certificates differ, in mathematical terms",
		Long: `Say how two sets of certificates differ, in mathematical terms.

OLD and NEW are files, directories, or REV:path inside a git repository. They need
not verify. Exit 0: the same facts, perhaps with other witnesses. Exit 1: the facts
differ. Exit 2: wrong usage or unreadable input. A directory includes its folders
surfaces and maps.

It also takes the arguments that git gives to a diff driver. Then it exits with 0
whatever the facts, since git would stop at any other code.`,
		Example: `  check diff old/certs certs
  check diff HEAD:certs certs
  check diff --format markdown origin/main:certs HEAD:certs
  git difftool -y -x 'check diff' -- certs
  GIT_EXTERNAL_DIFF='check diff --' git diff`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if call, ok := diff.FromGit(args); ok {
				if format.value != "text" {
					return errors.New("as git's diff driver, diff writes only text")
				}
				text, err := call.Text()
				cmd.Print(text)
				return err
			}
			if len(args) != 2 {
				return errors.New("diff takes two arguments, OLD and NEW")
			}
			result, err := diff.Compare(args[0], args[1])
			if err != nil {
				return err
			}
			var text string
			switch format.value {
			case "json":
				text, err = report.JSON(result)
			case "markdown":
				text = result.Markdown()
			default:
				text = result.Text()
			}
			if cmd.Print(text); err == nil && !result.Same {
				return cli.No
			}
			return err
		},
	}
	cmd.Flags().Var(&format, "format", "how to write the differences")
	return cmd
}
