package export_test

import (
	"regexp"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/report/export"
	"cmsquares/internal/testkit/fixture"
)

func toCoq(t *testing.T, verified bool, texts ...string) (string, error) {
	t.Helper()
	var certificates []cert.Certificate
	for _, text := range texts {
		c, err := certfile.Read("a.yaml", []byte(text))
		fixture.Must(t, err)
		certificates = append(certificates, c)
	}
	var out strings.Builder
	err := export.Write(&out, "coq", certificates, verified)
	return out.String(), err
}

func TestCoqGetsTheClassesAndTheCurves(t *testing.T) {
	out, err := toCoq(t, true, fixture.Source(t, 0), fixture.Source(t, -3), fixture.Source(t, -15), fixture.FrozenSurfaces(t, -16))
	fixture.Must(t, err)
	fixture.Contains(t, out,
		"check verified these certificates",
		"Definition class_1_1 : class := (2, mat 4 0 (-1) 2 1 (-2) 4 0, true,\n  [mat 1 0 0 0 0 0 1 0;\n   mat 0 0 1 0 (-1) 0 0 0;\n",
		"  [(2, mat 1 0 0 0 0 0 1 0);\n   (1, mat 0 1 2 0 (-2) 0 0 1)]).\n",
		"[\n  (-3, [(1, 0)],\n   [class_0_0]);\n  (-15, [(1, 0); (2, 0)],\n   [class_1_0; class_1_1])].\n",
		"[\n  (-16, (1, 0, 4), (2, 3, (1, 1)))",
	)
	fixture.Lacks(t, out, "(-16, (1, 0, 4), (1, 1, (0, 0)))") // a product, with no curve
}

func TestCoqGetsEveryMatrix(t *testing.T) {
	text := fixture.Source(t, -420)
	out, err := toCoq(t, true, text)
	fixture.Must(t, err)
	want := len(regexp.MustCompile(`(form:|-| P:) \[\[`).FindAllString(text, -1))
	if got := len(regexp.MustCompile(`mat( -?\d+| \(-\d+\)){8}`).FindAllString(out, -1)); got != want {
		t.Errorf("%d matrices, want %d", got, want)
	}
}

func TestCoqGetsWhatIsFalseAsItStands(t *testing.T) {
	huge := strings.Repeat("9", 30)
	out, err := toCoq(t, false, fixture.Edited(t, -15, "to: 2, P: [[w, -2]", `to: 7, P: [[w, "-`+huge+`"]`))
	fixture.Must(t, err)
	fixture.Contains(t, out, "WARNING: these certificates FAILED", "(7, mat 0 1 (-"+huge+") 0 2 0 0 1)", "(Z * Z))) := [].")
}

func TestCoqRefusesWhatItWouldMisread(t *testing.T) {
	for _, c := range []struct{ old, replacement, want string }{
		{"[2, w]}", "[w, 2]}", "discriminant -15, ideal 2: the generators are [w, 2]"},
		{"[2, w]}", "[2, -w]}", "ideal 2: the generators are [2, -w]"},
		{"norm: 2", "norm: 4", "needs [4, r+w]"},
		{"{ideal: 2, to: 1", "{ideal: 1, to: 1", "class 2: conjugate 2 names ideal 1"},
	} {
		out, err := toCoq(t, false, fixture.Edited(t, -15, c.old, c.replacement))
		if err == nil || !strings.Contains(err.Error(), c.want) || out != "" {
			t.Errorf("%s: error %v after %d bytes, want %q and no output", c.replacement, err, len(out), c.want)
		}
	}
}
