package main

import (
	"errors"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func paperFile(d int) string { return filepath.Join(certs, fixture.Name(d)) }

func exported(t *testing.T, target string, paths ...string) string {
	t.Helper()
	script, _ := check(t, 0, append([]string{"export", "--to", target}, paths...)...)
	return script
}

func TestPARIKeepsEarlierExports(t *testing.T) {
	script := "certificates = List([1]); surfaces = Map(); curves = List([2]);\n" // the user's own, which are replaced
	for _, paths := range [][]string{{paperFile(-3), paperFile(-8)}, {surfacesFile(-15)}, {surfacesFile(-12)}, {paperFile(-4), paperFile(-8)}} {
		script += throughRead(t, exported(t, "gp", paths...))
	}
	out, err := fixture.GP(t, script+`print([[mapget(C, "discriminant") | C <- list] | list <- [certificates, surfaces]], Vec(curves), default(recover));`)
	fixture.Must(t, err)
	fixture.Contains(t, out, "[[-4, -8, -3], [-12, -15]][[-15, 4], [-12, 2]]1\n")

	twice, _ := check(t, 1, "export", "--to", "gp", paperFile(-3), paperFile(-3))
	requireGPFailure(t, twice, "two certificates")
}

// The script that stands for Sage here has only what an export of lists calls.
func TestSageKeepsEarlierExports(t *testing.T) {
	python, dir := fixture.Tool(t, "python3"), t.TempDir()
	fixture.Write(t, filepath.Join(dir, "sage"), "all.py", "CC = QQ = ZZ = HyperellipticCurve = NumberField = PolynomialRing = matrix = None\n")
	script := "certificates = {-3: 0}\nsurfaces = 'a module of Sage'\n" + exported(t, "sage", paperFile(0)) +
		exported(t, "sage", filepath.Join(certs, "surfaces", "orders.yaml")) + "print(certificates, surfaces, len(discriminant_list['discriminants']), len(order_list['orders']))\n"
	if out, err := exec.Command(python, fixture.Write(t, dir, "session.py", script)).CombinedOutput(); err != nil || strings.TrimSpace(string(out)) != "{-3: 0} {} 65 142" {
		t.Errorf("Python says %s, %v", out, err)
	}
}

func TestMagmaKeepsEarlierExports(t *testing.T) {
	script := exported(t, "magma", surfacesFile(-15))
	for _, name := range []string{"certificates", "surfaces", "curves"} {
		fixture.Contains(t, script, "if Type("+name+") ne Assoc then "+name+" := AssociativeArray(")
		fixture.Lacks(t, script, "\n"+name+" := ")
	}
}

// Left to itself gp skips the rest of a file after an error, and ends with 0.
func TestPARIEndsWithOneAfterAnyError(t *testing.T) {
	script := exported(t, "gp", surfacesFile(-15))
	for _, fault := range []string{"1/0", "[1, 2", "vector(10^9)"} {
		broken := fixture.Replace(t, script, "classes[2] = ", fault+"; classes[2] = ")
		for _, script := range []string{broken, throughRead(t, broken)} {
			out, err := exec.Command(fixture.Tool(t, "gp"), "-q", "-f", fixture.Write(t, t.TempDir(), "a.gp", script)).Output()
			if exit := new(exec.ExitError); !errors.As(err, &exit) || exit.ExitCode() != 1 || strings.Contains(string(out), "verified") {
				t.Errorf("after %s gp says %q, %v", fault, out, err)
			}
		}
	}
}

func TestPARIWarnsOfWhatOnlyCheckRejects(t *testing.T) {
	script, _ := check(t, 1, "export", "--to", "gp", edit(t, t.TempDir(), "a.yaml", -40, "5793891921051101/", "7/"))
	out, err := fixture.GP(t, script)
	fixture.Must(t, err)
	fixture.Contains(t, out, "discriminants.\nWARNING: these certificates FAILED check")
}
