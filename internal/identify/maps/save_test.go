package maps

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"cmsquares/internal/identify"
	"cmsquares/internal/testkit/fixture"
)

func TestACertificateThatCheckCannotReadIsNotWritten(t *testing.T) {
	id, err := identify.New(identify.Options{Surfaces: true})
	fixture.Must(t, err)
	a, err := id.Text("y^2 = x^6 + 1")
	fixture.Must(t, err)
	m, err := Find(context.Background(), &a, func(float64) {})
	fixture.Must(t, err)
	m.curve.W = slices.Repeat(m.curve.W, 50_000)
	path := filepath.Join(t.TempDir(), "maps.yaml")
	fixture.Contains(t, fmt.Sprint(m.Save(path)), "more than check reads")
	if _, err := os.Stat(path); err == nil {
		t.Error("it is written")
	}
}
