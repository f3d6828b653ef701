package theorems_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/input/quick"
	"cmsquares/internal/paper"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/maps"
	"cmsquares/internal/verify/theorems"
)

// evidence proves the three files of −40, and lets the test alter what the maps prove.
func evidence(alter func(*maps.Proved)) claims.Evidence {
	var paths []string
	for _, folder := range []string{"maps", "", "surfaces"} {
		paths = append(paths, fixture.Path("certs", folder, fixture.Name(-40)))
	}
	e := claims.Gather(paths, claims.Options{Quick: quick.Scan, Branch: theorems.Prove})
	alter(e.Files[0].Branch.(*maps.Proved))
	return e
}

// Two true files cannot differ on the invariants of one surface, so the test alters what was proved.
func TestRuleEachCurveHasItsMaps(t *testing.T) {
	for want, alter := range map[string]func(*maps.Proved){
		"":                                      func(*maps.Proved) {},
		"missing paper, missing surfaces":       func(p *maps.Proved) { p.Curves = p.Curves[1:] },
		"missing surfaces":                      func(p *maps.Proved) { p.Curves[len(p.Curves)-1].Polarization.A++ },
		"invariants paper, invariants surfaces": func(p *maps.Proved) { p.Curves[0].Invariants[2] = big.NewRat(1, 2) },
	} {
		var got []string
		e := evidence(alter)
		for _, f := range theorems.Complete(&e) {
			of := map[bool]string{true: " paper", false: " surfaces"}[strings.Contains(f.Message, "paper")]
			got = append(got, strings.TrimPrefix(f.Rule, "maps-complete/")+of)
		}
		if len(e.Log) > 0 || strings.Join(got, ", ") != want {
			t.Errorf("it fails as %q, want %q; the files fail as %v", got, want, e.Log)
		}
	}
}

func TestAPartProvesNoTheorem(t *testing.T) {
	printed, err := paper.Load("")
	fixture.Must(t, err)
	v := theorems.Judge(evidence(func(*maps.Proved) {}), claims.All, theorems.Folders{}, printed)
	if v.OK() || slices.ContainsFunc(theorems.Of(v), func(t theorems.Theorem) bool { return t.Verified }) {
		t.Errorf("the claims are %v", v.Claims)
	}
}
