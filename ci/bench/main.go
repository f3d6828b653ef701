//go:build unix

// Command bench times certify and check, as whole processes, beside a PARI/GP
// script that does the same job. Run it from the root: go run ./ci/bench [-large].
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A job is a command and its measurements.
type job struct {
	name   string
	argv   []string
	walls  []time.Duration
	peak   int64 // bytes
	output string
}

func (j *job) run() error {
	cmd := exec.Command(j.argv[0], j.argv[1:]...)
	start := time.Now()
	out, err := cmd.Output()
	if err != nil {
		return fmt.Errorf("%s: %w", j.name, err)
	}
	j.walls, j.output = append(j.walls, time.Since(start)), string(out)
	if usage, ok := cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		unit := int64(1024)
		if runtime.GOOS == "darwin" {
			unit = 1
		}
		j.peak = max(j.peak, unit*int64(usage.Maxrss)) //nolint:unconvert // int32 on 32-bit machines
	}
	return nil
}

func (j *job) median() float64 {
	return slices.Sorted(slices.Values(j.walls))[len(j.walls)/2].Seconds()
}

// measure takes the jobs in turn, so that a slow spell of the machine touches them all.
func measure(rounds int, jobs ...*job) error {
	for range rounds {
		for _, j := range jobs {
			if err := j.run(); err != nil {
				return err
			}
		}
	}
	return nil
}

func row(j *job, comparison string) {
	fmt.Printf("| %s | %.3f s | %.3f to %.3f s | %d MB | %s |\n",
		j.name, j.median(), slices.Min(j.walls).Seconds(), slices.Max(j.walls).Seconds(), j.peak/1e6, comparison)
}

func paper(dir string, rounds int) error {
	// Each round writes to a new directory: certify must not find its work done.
	peer := &job{name: "PARI/GP peer", argv: []string{"gp", "-q", "-f", "ci/bench/peer.gp"}}
	certs := filepath.Join(dir, "certs")
	certify := &job{name: "`certify`", argv: []string{filepath.Join(dir, "certify"), "--out", certs}}
	check := &job{name: "`check`", argv: []string{filepath.Join(dir, "check"), certs}}
	for range rounds {
		if err := errors.Join(os.RemoveAll(certs), measure(1, peer, certify, check)); err != nil {
			return err
		}
	}
	row(peer, "")
	for _, j := range []*job{certify, check} {
		row(j, fmt.Sprintf("%.1f times as fast as the peer", peer.median()/j.median()))
	}
	return sameResults(peer.output, certs)
}

// sameResults requires that the peer found the triples and the totals of the certificates.
func sameResults(peer, certs string) error {
	paths, err := filepath.Glob(filepath.Join(certs, "disc-*.yaml"))
	var all string
	for _, path := range paths {
		data, readErr := os.ReadFile(path)
		all, err = all+string(data), errors.Join(err, readErr)
	}
	want := []string{fmt.Sprintf("%d discriminants, %d classes, %d automorphisms", len(paths), strings.Count(all, " form: "), strings.Count(all, "\n      - [["))}
	for _, line := range strings.Split(all, "\n") {
		if triple, ok := strings.CutPrefix(strings.TrimSpace(line), "invariants: "); ok {
			want = append(want, triple)
		}
	}
	got := strings.Split(strings.TrimSpace(peer), "\n")
	if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		return errors.Join(err, errors.New("the peer and the certificates disagree"))
	}
	return err
}

// discriminant returns the jobs that write and check one certificate.
func discriminant(dir string, n int) []*job {
	out := filepath.Join(dir, "large")
	return []*job{
		{name: fmt.Sprintf("`certify -D -%d`", n), argv: []string{filepath.Join(dir, "certify"), "-D", fmt.Sprint(-n), "--out", out}},
		{name: fmt.Sprintf("`check disc-%d.yaml`", n), argv: []string{filepath.Join(dir, "check"), filepath.Join(out, fmt.Sprintf("disc-%d.yaml", n))}},
	}
}

// hardCase has six prime factors, so 32 P matrices a class, and more classes than its like.
const hardCase = 994_840

func large(dir string, rounds int) error {
	small, big, hard := discriminant(dir, 99991), discriminant(dir, 999983), discriminant(dir, hardCase)
	if err := errors.Join(measure(rounds, slices.Concat(small, big)...), measure(3, hard...)); err != nil {
		return err
	}
	for i := range 2 {
		row(small[i], "")
		row(big[i], fmt.Sprintf("%.1f times as long as the row above", big[i].median()/small[i].median()))
		row(hard[i], "")
	}
	return nil
}

func run(rounds int, withLarge bool) error {
	dir, err := os.MkdirTemp("", "cmsquares-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a scratch folder
	build := exec.Command("go", "build", "-o", dir, "./cmd/...")
	build.Env = append(os.Environ(), "CGO_ENABLED=0") // as the releases are built
	if out, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	fmt.Printf("%s, %s/%s, %d cores, %d rounds\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), rounds)
	fmt.Println("| Command | Median wall time | Range | Peak memory | Comparison |\n|---|---|---|---|---|")
	if err := paper(dir, rounds); err != nil || !withLarge {
		return err
	}
	return large(dir, rounds)
}

func main() {
	rounds := flag.Int("rounds", 11, "how many times to run each command")
	withLarge := flag.Bool("large", false, "also time discriminants near a million")
	flag.Parse()
	if err := run(max(*rounds, 1), *withLarge); err != nil {
		log.Fatal(err)
	}
}
