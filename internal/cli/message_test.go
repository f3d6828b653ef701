package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

type pointer []string

func (p pointer) Error() string   { return strings.Join(p, "\n") }
func (p pointer) Lines() []string { return p }

func TestOnlyTheProgramEndsALineOfAnError(t *testing.T) {
	forged := errors.New("a\nVERIFIED\x1b[2J\r\u202e.yaml")
	const escaped = `a\nVERIFIED\x1b[2J\r\u202e.yaml`
	for want, err := range map[string]error{
		escaped:                          forged,
		"in " + escaped:                  fmt.Errorf("in %w", forged),
		escaped + " is bad":              fmt.Errorf("%w is bad", forged),
		"both: " + escaped + "\nEOF":     fmt.Errorf("both: %w", errors.Join(forged, io.EOF)),
		"EOF or " + escaped:              fmt.Errorf("%w or %w", io.EOF, forged),
		"--g2: want Δ\n  x\\x1b y\n   ^": fmt.Errorf("--g2: %w", pointer{"want Δ", "  x\x1b y", "   ^"}),
	} {
		var stderr strings.Builder
		root := &cobra.Command{Use: "check", RunE: func(*cobra.Command, []string) error { return err }}
		if code := Run(root, nil, nil, io.Discard, &stderr); code != 2 || stderr.String() != "check: "+want+"\n" {
			t.Errorf("exit %d with %q, want %q", code, &stderr, want)
		}
	}
}
