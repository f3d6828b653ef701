package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

func surfacesFile(d int) string { return filepath.Join(certs, "surfaces", fixture.Name(d)) }

// changedSurfaces writes a changed copy of a certificate of surfaces.
func changedSurfaces(t *testing.T, d int, change func(*cert.Surfaces)) string {
	t.Helper()
	c, err := certfile.Read("", []byte(fixture.Text(t, surfacesFile(d))))
	fixture.Must(t, err)
	change(c.Surfaces)
	return fixture.Write(t, t.TempDir(), "new.yaml", fixture.Canonical(t, c))
}

func negate(m *cert.Matrix4) {
	for i := range 16 {
		m[i/4][i%4] *= -1
	}
}

// otherGenerator puts 𝔞̄ for 𝔞 = (2, w), where D = −15. As 𝔞̄ = 𝔞·w̄/2, each P becomes (1 − W)P/2.
func otherGenerator(s *cert.Surfaces) {
	s.Ideals[0].R = 1
	for _, c := range s.Classes {
		α, β, γ := c.T[0], c.T[1], c.T[2]
		bar := cert.Matrix4{{1, 4}, {-1, 0}, {2: (1 + β) / 2, 3: γ}, {2: -α, 3: (1 - β) / 2}}
		P := c.Conjugates[0].P
		for i := range 16 {
			row, j := bar[i/4], i%4
			c.Conjugates[0].P[i/4][j] = (row[0]*P[0][j] + row[1]*P[1][j] + row[2]*P[2][j] + row[3]*P[3][j]) / 2
		}
	}
}

func TestDiffOfSurfaces(t *testing.T) {
	const class, witness = "surfaces of D = −15, class (2, 1, 2; 2, 2; 1, -1)", "(another witness for the same fact)\nThe same facts, with 1 other witness.\n"
	type surfaces = *cert.Surfaces
	for _, c := range []struct {
		code   int
		change func(surfaces)
		want   string
	}{
		{0, func(s surfaces) {
			slices.Reverse(s.Classes)
			s.Ideals[0].ID = 7
			for i := range s.Classes {
				c := &s.Classes[i]
				c.ID, c.Conjugates[0].To, c.Conjugates[1].To, c.Conjugates[0].Ideal = c.ID+9, c.Conjugates[0].To+9, c.Conjugates[1].To+9, 7
				slices.Reverse(c.Conjugates)
				slices.Reverse(c.Automorphisms)
			}
		}, "The same facts.\n"},
		{0, otherGenerator, "generators of the class group [(2, w)] → [(2, 1+w)] " + witness},
		{0, func(s surfaces) { negate(&s.Classes[3].Conjugates[0].P) }, witness},
		{0, func(s surfaces) { negate(&s.Classes[3].Conjugates[1].P) }, witness},
		{0, func(s surfaces) { negate(&s.Classes[3].Curve.Basis) }, witness},
		{0, func(s surfaces) {
			for i := range s.Classes[3].Curve.Model.F {
				s.Classes[3].Curve.Model.F[i].U.Small *= 7 // a twist
			}
		}, witness},
		{1, func(s surfaces) { s.Classes = slices.Delete(s.Classes, 1, 2) }, "class (1, 1, 4; 4, 4; -1, 2) removed\nThe facts differ: 1 change.\n"},
		{1, func(s surfaces) { s.Classes[3].Degree = 2 }, class + ": degree of the field of moduli 1 → 2\n"},
		{1, func(s surfaces) { s.Classes[3].Decomposable = true }, "decomposable false → true"},
		{1, func(s surfaces) { s.Classes[3].AutomorphismOrder = 6 }, "number of automorphisms 12 → 6"},
		{1, func(s surfaces) { s.Classes[3].Automorphisms[0][0][0] = 5 }, "automorphism [[5, 0"},
		{1, func(s surfaces) { s.Classes[3].Curve = nil }, class + ": curve removed"},
		{1, func(s surfaces) { s.Classes[3].Curve.Invariants[1].SetInt64(7) }, "invariant g2 3125/9 → 7"},
		{1, func(s surfaces) { s.Classes[3].Curve.Basis[0][0]++ }, "the new one is false"},
		{1, func(s surfaces) { s.Classes[3].Curve.Model.F[0].U.Small++ }, "the new one is false"},
		{1, func(s surfaces) { s.Classes[3].Curve.Model.Field = -3 }, "model: over Q true → false"},
		{1, func(s surfaces) { s.Classes[3].Conjugates[0].P[0][0]++ }, "the new one is false"},
		{1, func(s surfaces) { s.Classes[3].Conjugates[1].P[0][0]++ }, "the new one is false"},
		{1, func(s surfaces) { s.Classes[0].Conjugates[0].To = 1 }, "conjugate by (2, w) (1, 1, 4; 4, 4; -1, 2) → (1, 1, 4; 1, 1; 0, 0)"},
		{1, func(s surfaces) { s.Classes[3].Conjugates = s.Classes[3].Conjugates[1:] }, "generators without a conjugate 0 → 1\nThe facts differ: 1 change."},
		{1, func(s surfaces) { s.Classes[3].Conjugates[1] = s.Classes[3].Conjugates[0] }, "extra conjugate by ideal 1 added"},
		{1, func(s surfaces) { otherGenerator(s); s.Classes[3].Conjugates[0].P[0][0]++ }, class + ": conjugate by (2, 1+w) added (it is false)"},
		{1, func(s surfaces) { s.Ideals[0].Norm = 7 }, "[(7, w)] (the new one is false)"},
		{1, func(s surfaces) { // true conjugates, but by an ideal that generates too little
			s.Ideals[0].Norm = 1
			for _, c := range s.Classes {
				c.Conjugates[0].To, c.Conjugates[0].P = c.ID, cert.Matrix4{{0: 1}, {1: 1}, {2: 1}, {3: 1}}
			}
		}, "[(1, w)] (the new one is false)\nThe facts differ: 1 change.\n"},
	} {
		changed := changedSurfaces(t, -15, c.change)
		out, _ := check(t, c.code, "diff", surfacesFile(-15), changed)
		fixture.Contains(t, out, c.want)
		check(t, c.code, "diff", changed, surfacesFile(-15))
	}
	check(t, 0, changedSurfaces(t, -15, otherGenerator))
}

func TestDiffCountsMissingConjugates(t *testing.T) {
	changed := changedSurfaces(t, -15, func(s *cert.Surfaces) {
		for id := 2; id <= 1000; id++ {
			s.Ideals = append(s.Ideals, cert.Generator{ID: id, Norm: 1, R: id})
		}
	})
	out, _ := check(t, 1, "diff", surfacesFile(-15), changed)
	fixture.Contains(t, out, "generators without a conjugate 0 → 999\nThe facts differ: 4 changes.")
}

// By reciprocity a conic with no real point has none at some prime too, though at most primes it has one.
func TestDiffOfObstructedPlaces(t *testing.T) {
	var all strings.Builder
	for _, place := range []int{2, 3, 5, 7, 9} {
		changed := changedSurfaces(t, -40, func(s *cert.Surfaces) { s.Classes[2].Curve.Obstruction.Place = place })
		verdict := run([]string{changed}, new(strings.Builder), new(strings.Builder))
		out, _ := check(t, verdict, "diff", surfacesFile(-40), changed)
		all.WriteString(out)
	}
	fixture.Contains(t, all.String(), "(another witness", "obstructed place real → 9 (the new one is false)")
}

func TestDiffOfDirectoriesIncludesTheirSurfaces(t *testing.T) {
	dir := fixture.Certs(t)
	folder := filepath.Join(dir, "surfaces")
	fixture.Must(t, os.Remove(filepath.Join(folder, fixture.Name(-40))))
	orders := fixture.Text(t, filepath.Join(folder, "orders.yaml"))
	fixture.Write(t, folder, "orders.yaml", "# not canonical\n"+fixture.Replace(t, orders, "-15, class_number: 2", "-15, class_number: 3"))
	const want = "the list of orders: D = −15 class number 2 → class number 3\nsurfaces of D = −40 removed\nThe facts differ: 2 changes.\n"
	if out, _ := check(t, 1, "diff", certs, dir); out != want {
		t.Error(out)
	}
	check(t, 0, "diff", dir, surfacesFile(-15))
}
