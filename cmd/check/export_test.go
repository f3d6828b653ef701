package main

import (
	"encoding/json"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

func TestPARIConfirmsTheAutomorphismsAndConjugates(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs no Go code worth the race detector")
	}
	script, _ := check(t, 0, "export", "--to", "gp", certs)
	out, err := fixture.GP(t, script+fixture.Text(t, fixture.Path("ci", "crosscheck.gp")))
	fixture.Must(t, err)
	fixture.Contains(t, out, "1487 classes for 65 discriminants", "qfisom confirmed 9932 conjugates")
}

// throughRead returns a script that gives the other to gp's read(), and again if it asks for that.
func throughRead(t *testing.T, script string) string {
	t.Helper()
	read := fmt.Sprintf("read(%q);\n", fixture.Write(t, t.TempDir(), "export.gp", script))
	return strings.Repeat(read, 1+strings.Count(script, "read the file again"))
}

func requireGPFailure(t *testing.T, script, want string) {
	t.Helper()
	for _, script := range []string{script, throughRead(t, script)} {
		if out, err := fixture.GP(t, script); err == nil || !strings.Contains(out, "FAILED") || !strings.Contains(out, want) {
			t.Errorf("gp says %q, want a failure with %q", out, want)
		}
	}
}

func TestPARIReadsTheExport(t *testing.T) {
	script, _ := check(t, 0, "export", "--to", "gp", certs)
	out, err := fixture.GP(t, throughRead(t, script)+`print(mapget(mapget(certificates[1], "classes")[1], "form"));`)
	fixture.Must(t, err)
	fixture.Contains(t, out, "classes for 65 discriminants.\n[1, 0; 0, 1]\n")

	script, _ = check(t, 1, "export", "--to", "gp", edit(t, t.TempDir(), "a.yaml", -40, "discriminant: -40", "discriminant: -41"))
	requireGPFailure(t, script, "discriminant -41")

	// A large discriminant needs a larger stack, which only a second read() can use.
	script, _ = check(t, 1, "export", "--to", "gp", edit(t, t.TempDir(), "a.yaml", -40, "discriminant: -40", "discriminant: -20003"))
	out, _ = fixture.GP(t, throughRead(t, script))
	fixture.Contains(t, out, "read the file again.\nFAILED: discriminant -20003")
}

func TestPARIRejectsAFalseCertificate(t *testing.T) {
	for want, edits := range map[string][]string{
		"not Hermitian":       {"[[1, 0], [0, 1]]", "[[1, 0], [0, 2]]"},
		"not an automorphism": {"- [[0, 1], [1, 0]]", "- [[0, 1], [1, 1]]"},
		"qfauto":              {"      - [[0, 1], [1, 0]]\n", ""},
		"not in the ideal":    {"to: 4, P: [[w, -4], [2, w]]", "to: 1, P: [[1, 1], [1, -1]]"},
		"not the norm times":  {"to: 4", "to: 2"},
	} {
		script, stderr := check(t, 1, "export", "--to", "gp", edit(t, t.TempDir(), hostile(), -40, edits...))
		fixture.Contains(t, script, "WARNING: these certificates FAILED")
		fixture.Contains(t, stderr, "class 1")
		fixture.Lacks(t, script, "[a](b)")
		requireGPFailure(t, script, want)
	}
	for want, edits := range map[string][]string{"do not span an ideal": {"[2, w]", "[2, 1+w]"}, "id is not its position": {"- id: 3", "- id: 2"}} {
		script, _ := check(t, 1, "export", "--to", "gp", edit(t, t.TempDir(), "a.yaml", -40, edits...))
		requireGPFailure(t, script, want)
	}
	script, _ := check(t, 1, "export", "--to", "gp", edit(t, t.TempDir(), "a.yaml", -40, "to: 4", "to: 2"))
	script = fixture.Replace(t, script, "if(!truth, error(what))", "0")
	if out, err := fixture.GP(t, script+fixture.Text(t, fixture.Path("ci", "crosscheck.gp"))); err == nil || !strings.Contains(out, "class 1, ideal 2") {
		t.Errorf("the cross-check says %q of a false conjugate", out)
	}
}

func TestJSONExportLosesNothing(t *testing.T) {
	out, _ := check(t, 0, "export", "--to", "json", certs)
	var export struct {
		Verified     bool
		Certificates []json.RawMessage
	}
	fixture.Must(t, json.Unmarshal([]byte(out), &export))
	if !export.Verified || len(export.Certificates) != 65 {
		t.Fatalf("%d certificates", len(export.Certificates))
	}
	for _, raw := range export.Certificates {
		var value any // every number passes through a float64
		fixture.Must(t, json.Unmarshal(raw, &value))
		again, err := json.Marshal(value)
		fixture.Must(t, err)
		c, err := certfile.Read("export", again)
		if fixture.Must(t, err); fixture.Canonical(t, c) != fixture.Source(t, c.Polarizations.Discriminant) {
			t.Errorf("Δ = %d comes back changed", c.Polarizations.Discriminant)
		}
	}
}

func TestSageAndMagmaExports(t *testing.T) {
	file := filepath.Join(certs, "disc-0040.yaml")
	out, _ := check(t, 0, "export", "--to", "magma", file)
	fixture.Contains(t, out, "form := Matrix(K, 2, 2, [K | 3, 1+w, 1-w, 4])", "Rationals()!(5793891921051101/136687500)", "to_id := 3")
	out, _ = check(t, 0, "export", "--to", "sage", file)
	fixture.Contains(t, out, `"form": matrix(K, 2, 2, [3, 1+w, 1-w, 4])`, `QQ("5793891921051101/136687500")`)
	if out, _ = check(t, 2, "export", "--to", "sage", file, file+".absent"); out != "" {
		t.Errorf("an unreadable file leaves the export %.100q", out)
	}
}

func TestSageLoadsTheExport(t *testing.T) {
	if os.Getenv("CMSQUARES_SAGE") == "" {
		t.Skip("set CMSQUARES_SAGE to run Sage")
	}
	script, _ := check(t, 0, "export", "--to", "sage", certs)
	script += `
print(sum(j["P"].conjugate_transpose() * c["form"] * j["P"] == a["norm"] * C["classes"][j["to"] - 1]["form"]
          for C in certificates.values() for c in C["classes"] for j, a in zip(c["conjugates"], C["ideals"])))
`
	out, err := exec.Command("sage", fixture.Write(t, t.TempDir(), "certs.sage", script)).CombinedOutput()
	if err != nil || string(out) != "9932\n" {
		t.Errorf("Sage says %s, %v", out, err)
	}
}

func TestSageLoadsTheSurfacesAndTheLinesOfTheCatalogue(t *testing.T) {
	if os.Getenv("CMSQUARES_SAGE") == "" {
		t.Skip("set CMSQUARES_SAGE to run Sage")
	}
	python, _ := check(t, 0, "export", "--to", "sage", filepath.Join(certs, "surfaces"))
	page, _ := check(t, 0, "report", filepath.Join(certs, "surfaces"))
	script := fmt.Sprintf("load(%q)", fixture.Write(t, t.TempDir(), "export.py", python)) + `
def invariants(C: object) -> list:
    I2, I4, I6, I10 = C.igusa_clebsch_invariants()
    J2, J10 = I2 / 8, I10 / 4096
    J4 = (4 * J2^2 - I4) / 96
    return [J2^5 / J10, J2^3 * J4 / J10, J2^2 * (8 * J2^3 - 160 * J2 * J4 - I6) / 576 / J10]

stated = [surfaces[D]["classes"][k - 1]["curve"]["invariants"] for D, k in curves]
copied = []
`
	for _, line := range regexp.MustCompile(`<b>Sage</b><code>(.*?)</code>`).FindAllStringSubmatch(page, -1) {
		script += html.UnescapeString(line[1]) + "\ncopied.append(C)\n"
	}
	script += "print(len(stated), [invariants(C) for C in curves.values()] == stated, [invariants(C) for C in copied] == stated)\n"
	out, err := exec.Command("sage", fixture.Write(t, t.TempDir(), "surfaces.sage", script)).CombinedOutput()
	if err != nil || string(out) != "210 True True\n" {
		t.Errorf("Sage says %s, %v", out, err)
	}
}

func TestExportTakesDirectoriesAndFilesTogether(t *testing.T) {
	first, second := t.TempDir(), t.TempDir()
	edit(t, first, "a.yaml", -3)
	edit(t, second, "a.yaml", -4)
	out, _ := check(t, 0, "export", "--to", "sage", first, surfacesFile(-15), second)
	fixture.Contains(t, out, "certificates[-3] = ", "certificates[-4] = ", "surfaces[-15] = ")
	_, stderr := check(t, 2, "export", "--to", "sage", first, t.TempDir())
	fixture.Contains(t, stderr, "holds no certificate")
}

func TestExportReplacesAFileOnlyWithAWholeExport(t *testing.T) {
	dir := t.TempDir()
	input, path := edit(t, dir, "a.yaml", -3), fixture.Write(t, dir, "a.gp", "old")
	check(t, 2, "export", "--to", "gp", "--out", path, input, input+".absent")
	_, stderr := check(t, 2, "export", "--to", "gp", "--out", input, dir)
	fixture.Contains(t, stderr, "the export will not replace it")
	if fixture.Text(t, path) != "old" || fixture.Text(t, input) != fixture.Source(t, -3) {
		t.Error("a file is lost")
	}
	want, _ := check(t, 0, "export", "--to", "gp", input)
	if out, _ := check(t, 0, "export", "--to", "gp", "--out", path, input); out != "" || fixture.Text(t, path) != want {
		t.Error("the file is not the export")
	}
}
