package claims_test

import (
	"io"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/claims"
)

func TestRuleStrictRefusesAnotherLayout(t *testing.T) {
	dir, strict := t.TempDir(), claims.Options{Quick: quick.Scan}
	paths := []string{fixture.Write(t, dir, "spaced.yaml", fixture.Edited(t, -40, "to: 4", "to:  4"))}
	v := claims.JudgeFiles(claims.Gather(paths, strict))
	if got := failed(t, v); got != "files:files/unreadable" || v.Log[0].Line != 22 || v.Files[0].Canonical {
		t.Errorf("it fails as %q, with %v", got, v.Log)
	}
	if v = checkFiles(paths); !v.OK() || v.Files[0].Canonical {
		t.Errorf("with yaml.v3, OK is %t and Canonical is %t", v.OK(), v.Files[0].Canonical)
	}
}

// The reader yields the true certificate of a file that has a false invariant.
func TestAQuickReaderThatLiesProvesNothing(t *testing.T) {
	liar := readers
	liar.Quick = func(io.Reader) cert.Scan { return quick.Scan(strings.NewReader(fixture.Source(t, -40))) }
	paths := []string{fixture.Write(t, t.TempDir(), "false.yaml", fixture.Edited(t, -40, "[5793891921051101/", "[95793891921051101/"))}
	if got := failed(t, claims.JudgeFiles(claims.Gather(paths, liar))); got != "invariants:invariants/enclosure" {
		t.Errorf("it fails as %q", got)
	}
	liar.YAML = nil
	if got := failed(t, claims.JudgeFiles(claims.Gather(paths, liar))); got != "files:files/unreadable" {
		t.Errorf("with no other reader it fails as %q", got)
	}
}

func TestAFalseFileMayBeCanonical(t *testing.T) {
	for edit, want := range map[[2]string]string{{"-40", "-160"}: "ideals:ideals/discriminant", {"degree: 2", "degree: 1"}: "fields:fields/degree"} {
		v := checkFiles([]string{fixture.Write(t, t.TempDir(), "false.yaml", fixture.Edited(t, -40, edit[:]...))})
		if got := failed(t, v); got != want || !v.Files[0].Canonical {
			t.Errorf("it fails as %q, want %q; Canonical is %t", got, want, v.Files[0].Canonical)
		}
	}
}
