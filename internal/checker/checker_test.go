package checker_test

import (
	"archive/zip"
	"bytes"
	"os"
	"sync/atomic"
	"testing"

	"cmsquares/internal/checker"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
)

func TestProgressCountsEachByteOnce(t *testing.T) {
	var all, done, finished atomic.Int64
	v, err := checker.Request{
		Files: os.DirFS(fixture.Path("certs")),
		Paths: []string{"disc-0040.yaml", "surfaces/disc-0040.yaml", "surfaces/orders.yaml"},
		Progress: func(total int64) (func(int64), func()) {
			all.Store(total)
			return func(n int64) { done.Add(n) }, func() { finished.Add(1) }
		},
	}.Judge()
	fixture.Must(t, err)
	if !v.OK() || all.Load() == 0 || done.Load() != all.Load() || finished.Load() != 1 {
		t.Errorf("OK is %t; %d of %d bytes were counted, and it finished %d times", v.OK(), done.Load(), all.Load(), finished.Load())
	}
}

// A file of an archive can be read only from its start.
func TestAnArchiveIsCheckedLikeTheDisk(t *testing.T) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	fixture.Must(t, w.AddFS(os.DirFS(fixture.Certs(t))))
	fixture.Must(t, w.Close())
	files, err := zip.NewReader(bytes.NewReader(archive.Bytes()), int64(archive.Len()))
	fixture.Must(t, err)
	v, err := checker.Request{Files: files, Paths: []string{"."}, Strict: true}.Judge()
	fixture.Must(t, err)
	if !v.OK() || v.Scope != claims.Paper || v.Totals().Curves != 46 {
		t.Errorf("OK is %t, for the scope %s, with %+v", v.OK(), v.Scope, v.Totals())
	}
}
