package maps

import (
	"slices"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

func TestMutantsAreRejected(t *testing.T) {
	for i, name := range []string{"example", "gaussian", "real-field"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			source, falseOnes := text(t, name), 0
			// An automorphism of the surface fixes the first vector, and moves the second by one step.
			var witnesses []string
			for _, text := range []string{source, fixture.Replace(t, source, "[2, 0, -1, -1]", "[3, 0, -1, -1]")} {
				witnesses = append(witnesses, fixture.Canonical(t, cert.Certificate{Maps: parse(t, text)}))
			}
			for _, m := range fixture.Mutants(t, source, uint64(i)) {
				c, err := certfile.Read("mutant", []byte(m.Text))
				if err != nil {
					continue
				}
				if _, log := prove(c.Maps); len(log) > 0 {
					falseOnes++
				} else if !slices.Contains(witnesses, fixture.Canonical(t, c)) && m.Kind != ".curves[].maps[] repeated" {
					t.Errorf("%s is accepted:\n%s", m.Kind, m.Text)
				}
			}
			if falseOnes < 100 {
				t.Errorf("only %d mutants got as far as the mathematics", falseOnes)
			}
		})
	}
}

// No change of a few bytes makes a true certificate of another curve.
func FuzzProve(f *testing.F) {
	for _, name := range []string{"example", "gaussian", "real-field", "reducible", "infinity", "one-map"} {
		f.Add(text(f, name))
	}
	want := read(f, "example").Curves[0]
	f.Fuzz(func(t *testing.T, text string) {
		c, err := certfile.Read("f", []byte(text))
		if err != nil || c.Maps == nil {
			return
		}
		proved, log := prove(c.Maps)
		if (proved == nil) == (len(log) == 0) {
			t.Fatalf("the result is %v, and the log %v", proved, log)
		}
		if proved != nil && (proved.Discriminant != -16 || proved.Curves[0].Invariants[0].Cmp(want.Invariants[0]) != 0 || proved.Curves[0].Polarization.A == 1) {
			t.Fatalf("it proves %+v", proved)
		}
	})
}
