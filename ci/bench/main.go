//go:build unix

// Command bench times certify and check, as whole processes, beside PARI/GP scripts
// that do the same jobs and beside an earlier release. It prints Markdown for
// docs/performance.md, and fails if a script and the programs disagree. Run it from
// the root of a clone that has its history: go run ./ci/bench [-parts LIST] [-rounds N].
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"runtime"
	"strings"
)

// A bench is one run of the benchmark.
type bench struct {
	root   string // of the repository
	dir    string // for the programs and all that they write
	rounds int

	// The comparisons of results wait until all is measured. They take memory, and
	// Linux counts the peak of this process in the peak of each that it starts.
	comparisons []func() error
}

// slowRounds is the number of rounds for commands that take seconds.
func (b *bench) slowRounds() int { return min(b.rounds, 3) }

const allParts = "paper,large,surfaces,growth,maps,identify,page"

var parts = map[string]func(*bench) error{
	"paper":    (*bench).paper,
	"large":    (*bench).large,
	"surfaces": (*bench).surfaces,
	"growth":   (*bench).growth,
	"maps":     (*bench).maps,
	"identify": (*bench).identify,
	"page":     (*bench).page,
}

func run(chosen []string, rounds int) error {
	for _, name := range chosen {
		if parts[name] == nil {
			return fmt.Errorf("-parts: want some of %s, not %q", allParts, name)
		}
	}
	dir, err := os.MkdirTemp("", "cmsquares-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a scratch folder
	b := &bench{root: ".", dir: dir, rounds: rounds}
	if err := b.build(current, b.root); err != nil {
		return err
	}
	if err := b.buildBaseline(); err != nil {
		return err
	}
	fmt.Printf("%s, %s/%s, %d cores\n\n%s\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), heading)
	for _, name := range chosen {
		if err := parts[name](b); err != nil {
			return err
		}
	}
	for _, compare := range b.comparisons {
		if err := compare(); err != nil {
			return err
		}
	}
	return nil
}

func main() {
	rounds := flag.Int("rounds", 11, "how many times to run each quick command; slow ones run at most 3 times, and the slow peers once")
	chosen := flag.String("parts", allParts, "what to measure, separated by commas")
	flag.Bool("large", true, "changes nothing: the large discriminant is a part, and among those measured by default")
	flag.Parse()
	if err := run(strings.Split(*chosen, ","), max(*rounds, 1)); err != nil {
		log.Fatal(err)
	}
}
