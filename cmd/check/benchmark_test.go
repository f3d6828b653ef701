package main

import (
	"cmp"
	"io"
	"os"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

// BenchmarkCheck is for profiles. CMSQUARES_BENCH names what to check in place of certs/.
func BenchmarkCheck(b *testing.B) {
	for range b.N {
		if code := run([]string{cmp.Or(os.Getenv("CMSQUARES_BENCH"), fixture.Path("certs"))}, io.Discard, io.Discard); code != 0 {
			b.Fatal("exit", code)
		}
	}
}
