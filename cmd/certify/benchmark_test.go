package main

import (
	"io"
	"testing"
)

// BenchmarkCertify is for profiles.
func BenchmarkCertify(b *testing.B) {
	for name, args := range map[string][]string{"paper": nil, "surfaces": {"--surfaces"}, "maps": {"--maps"}, "19631": {"--surfaces", "-D", "19631"}} {
		b.Run(name, func(b *testing.B) {
			for range b.N {
				if code := run(append(args, "--out", b.TempDir()), nil, io.Discard, io.Discard); code != 0 {
					b.Fatal("exit", code)
				}
			}
		})
	}
}
