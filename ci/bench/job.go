//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A job is a command and its measurements.
type job struct {
	name          string
	argv, env     []string
	dir           string // where it runs, or empty for here
	stdin, stdout string // files, or empty for none
	writes        string // a folder that is removed before each run: certify must not find its work done

	wall, processor []time.Duration
	peak            int64 // bytes
}

// command returns a job for certify or check.
func (b *bench) command(version, program string, args ...string) *job {
	return &job{name: "`" + strings.Join(append([]string{program}, args...), " ") + "`", argv: append([]string{b.path(version, program)}, args...)}
}

// pair returns the job that writes certificates with the given flags, and the job that checks those.
func (b *bench) pair(version string, flags ...string) (certify, check *job) {
	folder := b.path(version, "certs"+strings.Join(flags, ""))
	certify, check = b.command(version, "certify", flags...), b.command(version, "check")
	certify.writes, certify.argv = folder, append(certify.argv, "--out", folder)
	check.argv = append(check.argv, folder)
	return certify, check
}

// script returns a job for a PARI/GP script of this folder. Its output is kept.
func (b *bench) script(file string, env ...string) *job {
	return &job{
		name: "PARI/GP, " + file, argv: []string{"gp", "-q", "-f", "ci/bench/" + file},
		env: env, dir: b.root, stdout: b.path(file + ".txt"),
	}
}

func (j *job) run() error {
	cmd := exec.Command(j.argv[0], j.argv[1:]...)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Env, cmd.Stderr = j.dir, append(os.Environ(), j.env...), &stderr
	if j.stdin != "" {
		file, err := os.Open(j.stdin)
		if err != nil {
			return err
		}
		defer file.Close() //nolint:errcheck // only read
		cmd.Stdin = file
	}
	if j.stdout != "" {
		file, err := os.Create(j.stdout)
		if err != nil {
			return err
		}
		defer file.Close() //nolint:errcheck // the command writes it, not this process
		cmd.Stdout = file
	}
	if err := os.RemoveAll(j.writes); err != nil {
		return err
	}

	start := time.Now()
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("%s: %w: %s", cmd, err, &stderr)
	}
	j.wall = append(j.wall, time.Since(start))
	if j.argv[0] == "gp" && stderr.Len() > 0 { // gp goes on after an error, and exits with 0
		return fmt.Errorf("%s: %s", cmd, &stderr)
	}
	j.processor = append(j.processor, cmd.ProcessState.UserTime()+cmd.ProcessState.SystemTime())
	if usage, ok := cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		unit := int64(1024)
		if runtime.GOOS == "darwin" {
			unit = 1
		}
		j.peak = max(j.peak, unit*int64(usage.Maxrss)) //nolint:unconvert // int32 on 32-bit machines
	}
	return nil
}

// measure takes the jobs in turn, so that a slow spell of the machine touches them all.
func measure(rounds int, jobs ...*job) error {
	for _, j := range slices.Repeat(jobs, rounds) {
		if err := j.run(); err != nil {
			return err
		}
	}
	return nil
}
