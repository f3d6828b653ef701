//go:build unix

package main

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

const heading = `| Command | Rounds | Median wall time | Range | Processor time | Peak memory | Comparison |
|---|---|---|---|---|---|---|`

func median(times []time.Duration) float64 {
	return slices.Sorted(slices.Values(times))[len(times)/2].Seconds()
}

// row prints the measurements of a job.
func (j *job) row(comparisons ...string) {
	fmt.Printf("| %s | %d | %.3f s | %.3f to %.3f s | %.3f s | %d MB | %s |\n",
		j.name, len(j.wall), median(j.wall), slices.Min(j.wall).Seconds(), slices.Max(j.wall).Seconds(),
		median(j.processor), j.peak/1e6, strings.Join(comparisons, "; "))
}

// beside compares the wall time with that of another job, which the row calls by the given name.
func (j *job) beside(other *job, name string) string {
	return fmt.Sprintf("%.2f times as fast as %s", median(other.wall)/median(j.wall), name)
}
