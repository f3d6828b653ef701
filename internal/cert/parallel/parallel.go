// Package parallel spreads independent work over the processors.
package parallel

import (
	"iter"
	"runtime"
	"sync"
	"sync/atomic"
)

// Map returns f(0), …, f(n−1), in that order whatever the order of the calls.
func Map[T any](n int, f func(i int) T) []T {
	results := make([]T, n)
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) {
		workers.Add(1)
		go func() {
			defer workers.Done()
			for i := next.Add(1) - 1; i < int64(n); i = next.Add(1) - 1 {
				results[i] = f(int(i))
			}
		}()
	}
	workers.Wait()
	return results
}

// Batches yields all the values, in order, size at a time. It gathers each batch
// while the one before is in use. The caller must not leave its loop early.
func Batches[T any](values iter.Seq[T], size int) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		full := make(chan []T)
		go func() {
			defer close(full)
			var batch []T
			for x := range values {
				if batch = append(batch, x); len(batch) == size {
					full <- batch
					batch = nil
				}
			}
			full <- batch
		}()
		for batch := range full {
			yield(batch)
		}
	}
}
