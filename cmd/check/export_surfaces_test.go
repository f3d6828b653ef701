package main

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

func TestPARIConfirmsTheSurfaces(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs no Go code worth the race detector")
	}
	script, _ := check(t, 0, "export", "--to", "gp", filepath.Join(certs, "surfaces"))
	out, err := fixture.GP(t, throughRead(t, script)+`print([#curves, #surfaces, #mapget(order_list, "orders"), hyperelldisc(mapget(curves, [-12, 2]))]);`)
	fixture.Must(t, err)
	fixture.Contains(t, out, "equations and obstructions of 19315 classes for 142 discriminants.\n[210, 142, 142, -11943936]\n")
}

func TestPARIRejectsFalseSurfaces(t *testing.T) {
	type class = *cert.Surface
	for want, change := range map[string]func(class){
		"T is not":                    func(c class) { c.T[2]++ },
		"not positive and principal":  func(c class) { c.Polarization.D++ },
		"order of the group":          func(c class) { c.AutomorphismOrder = 4 },
		"not an automorphism":         func(c class) { c.Automorphisms[0][0][1]++ },
		"not the group":               func(c class) { c.Automorphisms[0] = c.Automorphisms[1] },
		"one conjugate for each":      func(c class) { c.Conjugates = c.Conjugates[1:] },
		"conjugate by the ideal":      func(c class) { c.Conjugates[0].P[0][0]++ },
		"complex conjugate":           func(c class) { c.Conjugates[1].P[0][0]++ },
		"size of the orbit":           func(c class) { c.Degree = 2 },
		"the stated invariants":       func(c class) { c.Curve.Model.F[0].V.Small++ },
		"has no equation":             func(c class) { c.Curve.Model = nil },
		"not one of the seven":        func(c class) { c.Curve.Model.Field = 5 },
		"a curve must come exactly":   func(c class) { c.Curve = nil },
		"listed exactly for degree 1": func(c class) { c.Automorphisms = nil },
		"and a complex one":           func(c class) { c.Conjugates = append(c.Conjugates, c.Conjugates[0]) },
		"id is not its position":      func(c class) { c.ID = 2 },
		"must come exactly":           func(c class) { c.Curve.Obstruction = nil },
		"neither real nor a prime":    func(c class) { c.Curve.Obstruction.Place = 9 },
		"has a point":                 func(c class) { c.Curve.Obstruction.Place = 1009 },
	} {
		script, _ := check(t, 1, "export", "--to", "gp", changedSurfaces(t, -40, func(s *cert.Surfaces) { change(&s.Classes[2]) }))
		requireGPFailure(t, script, want)
	}
	script, _ := check(t, 1, "export", "--to", "gp", changedSurfaces(t, -40, func(s *cert.Surfaces) { s.Ideals[0].Norm = 3 }))
	requireGPFailure(t, script, "not invertible")
	script, _ = check(t, 1, "export", "--to", "gp", changedSurfaces(t, -40, func(s *cert.Surfaces) { s.Ideals[0].Norm = 1 }))
	requireGPFailure(t, script, "do not generate")

	// The factor w does not change the invariants.
	script, _ = check(t, 1, "export", "--to", "gp", changedSurfaces(t, -40, func(s *cert.Surfaces) {
		for i, c := range s.Classes[1].Curve.Model.F {
			s.Classes[1].Curve.Model.F[i] = cert.Element{V: c.U}
		}
	}))
	requireGPFailure(t, script, "the field is 1, but a coefficient has a w")
}

func TestExportsOfSurfaces(t *testing.T) {
	files := []string{surfacesFile(-40), surfacesFile(-52), surfacesFile(-3), filepath.Join(certs, "surfaces", "orders.yaml"), filepath.Join(certs, "disc-0040.yaml")}
	export := func(target string) string {
		out, _ := check(t, 0, slices.Concat([]string{"export", "--to", target}, files)...)
		return out
	}
	var parsed struct {
		Certificates, Surfaces []any                  // every number passes through a float64
		List                   struct{ Orders []any } `json:"order_list"`
	}
	fixture.Must(t, json.Unmarshal([]byte(export("json")), &parsed))
	if len(parsed.Certificates) != 1 || len(parsed.Surfaces) != 3 || len(parsed.List.Orders) != 142 {
		t.Fatalf("%d, %d and %d", len(parsed.Certificates), len(parsed.Surfaces), len(parsed.List.Orders))
	}
	for i, value := range parsed.Surfaces {
		again, err := json.Marshal(value)
		fixture.Must(t, err)
		c, err := certfile.Read("export", again)
		if fixture.Must(t, err); fixture.Canonical(t, c) != fixture.Text(t, files[i]) {
			t.Errorf("%s comes back changed", files[i])
		}
	}
	fixture.Contains(t, export("sage"), "K = QQ\ncurves[-40, 2] = HyperellipticCurve(", `([1, -1, 1]), "w")`+"\nw = K.gen()\ncurves[-40, 3] = ",
		`"ideal": "complex"`, `"place": "real"`, "matrix(ZZ, [[1, 0, 0, 0], [0, 1, 0, 0], ", "surfaces[-3] = ", "certificates[-40] = ")
	fixture.Contains(t, export("magma"), "K := Rationals();\ncurves[[-40, 2]] := HyperellipticCurve(", "[1, -1, 1]));\ncurves[[-40, 3]] := ",
		`ideal_id := "complex"`, "Matrix(Integers(), 4, 4, [1, 0, 0, 0, 0, 1, ", "surfaces[-3] := ", "certificates[D] := ")
	out, err := fixture.GP(t, export("gp"))
	fixture.Must(t, err)
	fixture.Contains(t, out, "P matrices of 4 classes for 1 discriminants", "classes for 3 discriminants")
}
