package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/testkit/fixture"
)

// onArrangement matches the rules that a file breaks when it says the same in another order, or with other ids.
var onArrangement = regexp.MustCompile(`/(id|sorted|each-ideal|square-roots|primes)$`)

// requireDiffSeesFalsehood holds diff against the checker, on each small change of a true file.
func requireDiffSeesFalsehood(t *testing.T, path string) {
	t.Helper()
	dir, seen := t.TempDir(), 0
	for _, m := range fixture.Mutants(t, fixture.Text(t, path), 1) {
		changed := fixture.Write(t, dir, "new.yaml", m.Text)
		if run([]string{"diff", path, changed}, io.Discard, io.Discard) != 0 {
			seen++
			continue
		}
		var verdict strings.Builder
		var summary report.Summary
		run([]string{"--format", "json", changed}, &verdict, io.Discard)
		fixture.Must(t, json.Unmarshal([]byte(verdict.String()), &summary))
		rearranged := strings.HasSuffix(m.Kind, " swapped") && slices.ContainsFunc(summary.Failures, func(f report.Failure) bool { return onArrangement.MatchString(f.Rule) })
		if !summary.Verified && !rearranged {
			t.Errorf("%s, %s: the same facts, but %v", path, m.Kind, summary.Failures[0])
		}
	}
	if seen == 0 {
		t.Errorf("%s: no change was seen", path)
	}
}

func TestDiffNeverCallsAFalseFileTheSameFacts(t *testing.T) {
	for _, path := range []string{filepath.Join(certs, "disc-0040.yaml"), filepath.Join(certs, "discriminants.yaml"), surfacesFile(-40), filepath.Join(certs, "surfaces", "orders.yaml")} {
		requireDiffSeesFalsehood(t, path)
	}
}

// The minors of the conic then hold each place some hundred thousand times.
func TestDiffOfPlacesWithLongInvariants(t *testing.T) {
	long, _ := new(big.Rat).SetString(fmt.Sprint("1e", cert.MaxInvariantDigits-1))
	at := func(place int) string {
		return changedSurfaces(t, -40, func(s *cert.Surfaces) {
			c := s.Classes[2].Curve
			c.Invariants, c.Obstruction.Place = [3]*big.Rat{long, new(big.Rat).Inv(long), new(big.Rat).Inv(long)}, place
		})
	}
	out, _ := check(t, 1, "diff", at(5), at(2))
	fixture.Contains(t, out, "obstructed place 5 → 2 (the new one is false)")
}
