package main

import (
	"io"
	"os"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"

	"cmsquares/internal/cert"
	"cmsquares/internal/cli"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/surfaces/classification"
)

// gather checks the files, as --strict says if the command has it. With keep, the evidence
// keeps every class. A terminal shows how much is done.
func gather(cmd *cobra.Command, paths []string, keep bool) claims.Evidence {
	var total int64
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			total += info.Size()
		}
	}
	advance, erase := cli.Progress(cmd.ErrOrStderr(), "checking", total)
	defer erase()
	m := &meter{advance: advance}
	o := claims.Options{Quick: m.scan, YAML: certfile.Read, Surfaces: m.prove, Keep: keep}
	if strict, _ := cmd.Flags().GetBool("strict"); strict {
		o.YAML = nil
	}
	return claims.Gather(paths, o)
}

func addStrictFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("strict", false, "refuse a certificate that is not in the canonical layout, so that no reader is assumed")
}

// A meter counts work in bytes of input. Surfaces are proved only once their file
// is read, so half of its bytes are held back, and counted as its classes are proved.
type meter struct {
	advance func(bytes int64)
	held    sync.Map // from a discriminant to an *atomic.Int64
}

func (m *meter) heldFor(s *cert.Surfaces) *atomic.Int64 {
	held, _ := m.held.LoadOrStore(s.Discriminant, new(atomic.Int64))
	return held.(*atomic.Int64)
}

func (m *meter) scan(file io.Reader) cert.Scan {
	r := &countingReader{file, m.advance}
	scan := quick.Scan(r)
	if s := scan.Head.Surfaces; s != nil {
		held := m.heldFor(s)
		r.advance = func(n int64) { held.Add(n / 2); m.advance(n - n/2) }
	}
	return scan
}

func (m *meter) prove(c cert.Certificate) (any, rule.Log) {
	var share int64
	if s := c.Surfaces; s != nil && len(s.Classes) > 0 {
		share = m.heldFor(s).Swap(0) / int64(len(s.Classes))
	}
	return classification.Prove(c, func() { m.advance(share) })
}

type countingReader struct {
	from    io.Reader
	advance func(bytes int64)
}

func (r *countingReader) Read(p []byte) (int, error) {
	n, err := r.from.Read(p)
	r.advance(int64(n))
	return n, err
}
