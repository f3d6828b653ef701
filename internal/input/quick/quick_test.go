package quick_test

import (
	"bytes"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/sample"
)

// read takes the road of the checker: it returns what the comparison hands out, and its verdict.
func read(file, again io.Reader) (c cert.Certificate, canonical bool, line int) {
	comparison := cert.Compare(again, quick.Scan(file))
	if c = comparison.Head; c.Polarizations != nil {
		for class := range comparison.Classes {
			c.Polarizations.Classes = append(c.Polarizations.Classes, class)
		}
	} else if c.Surfaces != nil {
		for s := range comparison.Surfaces {
			c.Surfaces.Classes = append(c.Surfaces.Classes, s)
		}
	}
	canonical, line = comparison.Finish()
	return c, canonical, line
}

// agree holds the two readers against each other, and returns the verdict of the comparison.
func agree(t *testing.T, data []byte) (canonical bool, line int) {
	t.Helper()
	quickly, canonical, line := read(bytes.NewReader(data), bytes.NewReader(data))
	slowly, err := certfile.Read("f", data)
	if canonical && err != nil {
		t.Fatalf("the comparison passes a file that is refused: %v", err)
	}
	if diff := sample.Diff(slowly, quickly); canonical && diff != "" {
		t.Fatalf("the readers differ:\n%s", diff)
	}
	if !canonical && err == nil && len(data) < 64<<10 && fixture.Canonical(t, slowly) == string(data) {
		t.Fatalf("the scan of a canonical file stops at line %d", line)
	}
	return canonical, line
}

func TestEveryCertificateIsCanonicalAndReadAlike(t *testing.T) {
	paths, err := filepath.Glob(fixture.Path("certs", "*.yaml"))
	if err != nil || len(paths) == 0 {
		t.Fatal("no certificates", err)
	}
	texts := []string{sample.Orders, sample.Surfaces}
	for _, path := range paths {
		texts = append(texts, fixture.Text(t, path))
	}
	for _, text := range texts {
		if canonical, line := agree(t, []byte(text)); !canonical {
			t.Errorf("%q leaves the layout at line %d", strings.SplitAfterN(text, "\n", 4)[:3], line)
		}
	}
}
