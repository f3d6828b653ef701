package main

import (
	"io"
	"testing"
)

// BenchmarkCertify is for profiles.
func BenchmarkCertify(b *testing.B) {
	for range b.N {
		if code := run([]string{"--out", b.TempDir()}, nil, io.Discard, io.Discard); code != 0 {
			b.Fatal("exit", code)
		}
	}
}
