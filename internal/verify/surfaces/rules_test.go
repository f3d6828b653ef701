package surfaces

import (
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

type certificate = *cert.Surfaces

func edited(t *testing.T, d int, edits ...string) certificate {
	t.Helper()
	c, err := certfile.Read("forged", []byte(fixture.FrozenSurfaces(t, d, edits...)))
	fixture.Must(t, err)
	return c.Surfaces
}

// breaks requires that a certificate breaks the given rules, named without "surface-", and no
// other. With one rule, that shows that it would get further without that rule.
func breaks(t *testing.T, c certificate, want string) {
	t.Helper()
	var rules []string
	proved, log := Prove(c, slices.Values(c.Classes))
	for _, failure := range log {
		name, ours := strings.CutPrefix(failure.Rule, "surface-")
		if !ours || failure.Line == 0 {
			t.Errorf("%+v belongs to no claim on surfaces, or to no line", failure)
		}
		rules = append(rules, name)
	}
	slices.Sort(rules)
	if got := strings.Join(slices.Compact(rules), " "); got != want || (proved != nil) != (want == "") {
		t.Errorf("it breaks %q, want %q", got, want)
		for _, failure := range log {
			t.Log(failure)
		}
	}
}

func TestRuleEdits(t *testing.T) {
	const (
		identity = "      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]\n"
		first    = "      - {ideal: 1, to: 2, P: [[0, 4, -2, 0], [-1, -1, 0, -2], [2, 0, 0, 4], [0, 2, -1, -1]]}\n"
		basis    = "[[0, 0, 1, -1], [-1, 1, 0, 0], [-1, 2, 0, 0], [0, 0, 0, 1]]"
		sextic   = "f: [1, 0, 0, 0, 0, 0, 1]"
	)
	for _, c := range []struct {
		rules string
		d     int
		edits []string
	}{
		{"ideals/discriminant", -12, []string{"-12", "0"}},
		{"ideals/discriminant", -12, []string{"-12", "12"}},
		{"ideals/discriminant", -12, []string{"-12", "-13"}},
		{"ideals/discriminant", -12, []string{"-12", "-14"}},
		{"ideals/id", -15, []string{"{id: 1", "{id: 2"}},
		{"ideals/ideal", -15, []string{"norm: 2", "norm: 0"}},
		{"ideals/ideal", -15, []string{"norm: 2", "norm: -2"}},
		{"ideals/ideal", -15, []string{"norm: 2", "norm: 2147483647"}},
		{"ideals/invertible", -76, []string{"norm: 4", "norm: 2"}},

		{"forms/id", -12, []string{"- id: 3", "- id: 4"}},
		{"forms/centre", -12, []string{"[2, 2, 2]", "[1, 1, 1]"}},           // a surface of the maximal order
		{"forms/centre", -12, []string{"[2, 2, 2]", "[2, 2, 4294967298]"}},  // right modulo 2³²
		{"forms/centre", -12, []string{"[1, 0, 3]", "[1, -4294967296, 3]"}}, // right modulo 2⁶⁴
		{"forms/binary", -12, []string{"[2, 2, 2]", "[2, -2, 2]"}},
		{"forms/binary", -12, []string{"[2, 2, 2]", "[2, 6, 6]"}},
		{"forms/binary", -12, []string{"[2, 2, 2]", "[3, 0, 1]"}},
		{"forms/binary", -12, []string{"[1, 0, 3]", "[-3, 0, -1]"}},
		{"forms/binary", -12, []string{"[1, 0, 3]", "[1, -2, 4]"}},
		{"forms/binary", -15, []string{"[2, 1, 2]", "[2, -1, 2]"}},
		{"forms/unimodular", -12, []string{"a: 2, d: 2", "a: 2, d: 3"}},
		{"forms/unimodular", -12, []string{"a: 1, d: 1", "a: -1, d: -1"}},
		{"forms/unimodular", -12, []string{"b: [0, 1]", "b: [4294967296, 1]"}},
		{"forms/reduced", -12, []string{"b: [0, 1]", "b: [0, -1]"}},
		{"forms/reduced", -12, []string{"a: 2, d: 2, b: [0, 1]", "a: 2, d: 4, b: [2, 1]"}},
		{"forms/reduced", -12, []string{"a: 2, d: 2, b: [0, 1]", "a: 4, d: 1, b: [0, 1]"}},
		{"forms/decomposable", -23, []string{"decomposable: true", "decomposable: false"}},
		{"forms/decomposable", -12, []string{"decomposable: false", "decomposable: true"}},

		{"automorphisms/order", -15, []string{"order: 8", "order: 4"}},
		{"automorphisms/present", -15, []string{"    conjugates:", "    automorphisms:\n" + identity + "    conjugates:"}},
		{"automorphisms/member", -12, []string{identity, identity + identity}},
		{"automorphisms/member", -12, []string{"[[1, 0, 0, 0], [0, 1,", "[[1, 1, 0, 0], [0, 1,"}}, // it respects only E
		{"automorphisms/member", -12, []string{"[[1, 0, 0, 0], [0, 1,", "[[2, 0, 0, 0], [0, 2,"}}, // it respects only W
		{"automorphisms/complete", -12, []string{identity, ""}},

		{"fields/each-ideal", -15, []string{first, ""}},
		{"fields/each-ideal", -15, []string{"{ideal: 1, to: 2", "{ideal: 2, to: 2"}},
		{"fields/each-ideal", -15, []string{"{ideal: 1, to: 2", "{ideal: complex, to: 2"}},
		{"fields/each-ideal", -15, []string{"ideal: complex", "ideal: 2"}},
		{"fields/target", -15, []string{"to: 2", "to: 5"}},
		{"fields/target", -15, []string{"to: 2", "to: 0"}},
		{"fields/equation", -15, []string{"to: 2", "to: 1"}},
		// This P keeps both equations, and would leave E × E where it is.
		{"fields/entries", -15, []string{first, "      - {ideal: 1, to: 1, P: [[1, 0, 1, 0], [0, 1, 0, 1], [1, 0, -1, 0], [0, 1, 0, -1]]}\n"}},
		{"fields/complex", -15, []string{"complex, to: 1", "complex, to: 2"}},
		{"fields/degree", -23, []string{"degree: 3", "degree: 6"}},

		{"invariants/symplectic", -12, []string{basis, "[[0, 0, -1, 1], [-1, 1, 0, 0], [-1, 2, 0, 0], [0, 0, 0, -1]]"}},
		{"invariants/period-reduced", -12, []string{basis, "[[0, 0, 1, -1], [-1, 1, -5, 0], [-1, 2, -5, 0], [0, 0, 0, 1]]"}},
		{"invariants/nonzero", -12, []string{"[6400000/3", "[0"}},
		{"invariants/enclosure", -12, []string{"-32000/81", "-32001/81"}},
		{"invariants/bound", -12, []string{"6400000/3", "64" + strings.Repeat("0", 604) + "1/3" + strings.Repeat("0", 600)}},

		{"models/present", -12, []string{"      model: {field: 1, " + sextic + "}\n", ""}},
		{"models/field", -52, []string{"field: -7", "field: -43"}},
		{"models/field", -52, []string{"field: -8", "field: -2"}},
		{"models/rational", -12, []string{sextic, "f: [w, 0, 0, 0, 0, 0, 1]"}}, // the same curve, but not over Q
		{"models/degree", -12, []string{sextic, "f: []"}},
		{"models/degree", -12, []string{sextic, "f: [1, 0, 0, 0, 0, 0, 1, 0]"}},
		{"models/degree", -12, []string{sextic, "f: [1, 0, 0, 0, 0, 1, 0]"}},
		{"models/genus", -12, []string{sextic, "f: [1, 0, 0, 2, 0, 0, 1]"}},
		{"models/invariants", -12, []string{sextic, "f: [1, 0, 0, 1, 0, 0, 1]"}},
		{"models/invariants", -52, []string{"-4048,", "-4048+w,"}},
		{"models/invariants", -52, []string{"field: -7", "field: -11"}},
		{"obstructions/present", -52, []string{"      obstruction: {place: 2}\n", ""}},
		{"obstructions/present", -12, []string{sextic + "}", sextic + "}\n      obstruction: {place: real}"}},
		{"obstructions/place", -52, []string{"place: 2", "place: 4"}},
		{"obstructions/place", -52, []string{"place: 2", "place: 1"}},
		{"obstructions/place", -52, []string{"place: 2", "place: 0"}},
		{"obstructions/place", -52, []string{"place: 2", "place: -2"}},
		{"obstructions/conic", -52, []string{"place: 2", "place: 3"}},
		{"obstructions/conic", -52, []string{"place: 2", "place: real"}},
		{"obstructions/conic", -52, []string{"place: 2", "place: 2147483647"}},
	} {
		t.Run(c.rules, func(t *testing.T) { breaks(t, edited(t, c.d, c.edits...), c.rules) })
	}
}

// remove takes classes out, and renumbers the rest and the conjugates that name them.
func remove(s certificate, ids ...int) {
	s.Classes = slices.DeleteFunc(s.Classes, func(c cert.Surface) bool { return slices.Contains(ids, c.ID) })
	renumbered := map[int]int{}
	for i := range s.Classes {
		renumbered[s.Classes[i].ID], s.Classes[i].ID = i+1, i+1
	}
	for _, c := range s.Classes {
		for i := range c.Conjugates {
			c.Conjugates[i].To = renumbered[c.Conjugates[i].To]
		}
	}
}

var (
	plusOne  = cert.Matrix4{{0: 1}, {1: 1}, {2: 1}, {3: 1}}
	minusOne = cert.Matrix4{{0: -1}, {1: -1}, {2: -1}, {3: -1}}
)

// passOff gives a curve to class 8 of −60, which the class group fixes and complex conjugation moves.
func passOff(t *testing.T, s certificate) *cert.Surface {
	c := &s.Classes[7]
	if c.Decomposable || c.Conjugates[0].To != 8 || c.Conjugates[1].To != 9 {
		t.Fatalf("%+v is no such class", c)
	}
	c.Degree, c.Automorphisms, c.Curve = 1, searchAutomorphisms(surfaceOf(t, s, c)), edited(t, -12).Classes[1].Curve
	return c
}

// obstruct says of the first curve, which is over Q, that it is not.
func obstruct(place int) func(certificate) {
	return func(s certificate) {
		c := s.Classes[slices.IndexFunc(s.Classes, func(c cert.Surface) bool { return c.Curve != nil })].Curve
		c.Model.Field, c.Obstruction = -3, &cert.SurfaceObstruction{Place: place, Line: 1}
	}
}

// Each forgery agrees with itself, so that only the mathematics can reject it.
func TestRuleForgeries(t *testing.T) {
	for _, c := range []struct {
		name, rules string
		d           int
		forge       func(s certificate)
	}{
		{"a lost curve", "completeness/identity", -15, func(s certificate) { remove(s, 4) }},
		{"a lost orbit", "completeness/identity", -15, func(s certificate) { remove(s, 1, 2) }},
		{"the class of an imprimitive T lost", "completeness/identity", -12, func(s certificate) { remove(s, 3) }},
		{"no classes", "completeness/identity", -12, func(s certificate) { s.Classes = nil }},
		{"a giant discriminant with one class", "completeness/identity", -12, func(s certificate) {
			s.Discriminant, s.Classes[0].T[2] = -20000, 5000
			remove(s, 2, 3)
		}},
		{"a class twice", "forms/sorted", -12, func(s certificate) {
			s.Classes = append(s.Classes, s.Classes[2])
			s.Classes[3].ID = 4
		}},
		{"a surface of a larger order, with its own witnesses", "forms/centre", -12, func(s certificate) {
			s.Classes = slices.Insert(s.Classes, 2, edited(t, -3).Classes...)
			for i := range s.Classes {
				s.Classes[i].ID, s.Classes[i].Conjugates[0].To = i+1, i+1
			}
		}},
		{"a polarization far from reduced", "forms/reduced", -12, func(s certificate) {
			const x = 3_000_000_000 // the class of E × E, as x² + 1 = a·1
			s.Classes[1].Polarization = cert.Polarization{A: x*x + 1, D: 1, B: [2]int64{x, 0}}
		}},
		{"the ends of an int64", "fields/complex forms/centre forms/unimodular", -12, func(s certificate) {
			s.Classes[0].Conjugates[0].P[0] = [4]int64{math.MinInt64, math.MaxInt64, 1, math.MinInt64}
			s.Classes[1].Polarization.B[0], s.Classes[2].T[0] = math.MinInt64, math.MinInt64
		}},
		{"no ideals", "ideals/generate", -23, func(s certificate) {
			s.Ideals = nil
			for i := range s.Classes {
				s.Classes[i].Conjugates = s.Classes[i].Conjugates[1:]
			}
		}},
		{"one generator of two", "ideals/generate", -84, func(s certificate) {
			s.Ideals = s.Ideals[:1]
			for i := range s.Classes {
				s.Classes[i].Conjugates = slices.Delete(s.Classes[i].Conjugates, 1, 2)
			}
		}},
		{"the unit ideal for a generator", "ideals/generate", -23, func(s certificate) {
			s.Ideals[0].Norm = 1
			for i := range s.Classes {
				s.Classes[i].Conjugates[0].To, s.Classes[i].Conjugates[0].P = i+1, plusOne
			}
		}},
		{"a class that only complex conjugation moves, as a curve", "fields/degree", -60, func(s certificate) { passOff(t, s) }},
		{"the same, said to be fixed", "fields/complex", -60, func(s certificate) {
			c := passOff(t, s)
			c.Conjugates[1].To = c.ID
		}},
		{"no automorphisms", "automorphisms/present", -12, func(s certificate) { s.Classes[0].Automorphisms = nil }},
		{"a subgroup with its order", "automorphisms/order", -12, func(s certificate) {
			s.Classes[1].AutomorphismOrder, s.Classes[1].Automorphisms = 2, []cert.Matrix4{plusOne, minusOne}
		}},
		{"a curve left out", "invariants/present", -12, func(s certificate) { s.Classes[1].Curve = nil }},
		{"a curve on a product", "invariants/present", -12, func(s certificate) { s.Classes[0].Curve = s.Classes[1].Curve }},
		{"another curve, with its equation", "invariants/enclosure", -12, func(s certificate) {
			other := edited(t, -15).Classes[3].Curve
			s.Classes[1].Curve.Invariants, s.Classes[1].Curve.Model = other.Invariants, other.Model
		}},
		{"a curve over Q, as not over R", "obstructions/conic", -76, obstruct(cert.Real)},
		{"a curve over Q, as not over Q₂", "obstructions/conic", -76, obstruct(2)},
		{"a curve whose conic is singular, as not over Q₃", "obstructions/conic", -12, obstruct(3)},
	} {
		t.Run(c.name, func(t *testing.T) {
			forged := edited(t, c.d)
			c.forge(forged)
			breaks(t, forged, c.rules)
		})
	}
}

// A certificate fails on its invariants first, but check diff asks about the obstruction by itself.
func TestRuleAnObstructionNeedsACurve(t *testing.T) {
	zero := new(big.Rat)
	if failure := CheckObstruction(2, [3]*big.Rat{zero, zero, zero}); failure == nil || failure.Rule != "surface-obstructions/nonzero" {
		t.Errorf("the failure is %v", failure)
	}
}

func TestOtherWitnessesPass(t *testing.T) {
	for name, c := range map[string]certificate{
		"another r for the ideal":  edited(t, -15, "r: 0", "r: -2000000000"),
		"another P":                edited(t, -12, "P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]", "P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]"),
		"another basis":            edited(t, -12, "[[0, 0, 1, -1], [-1, 1, 0, 0], [-1, 2, 0, 0], [0, 0, 0, 1]]", "[[0, 0, -1, 1], [1, -1, 0, 0], [1, -2, 0, 0], [0, 0, 0, -1]]"),
		"a twist":                  edited(t, -12, "f: [1, 0, 0, 0, 0, 0, 1]", "f: [-7, 0, 0, 0, 0, 0, 100000000000000000000003]"),
		"a model of degree 5":      edited(t, -12, "f: [1, 0, 0, 0, 0, 0, 1]", "f: [1, 6, 15, 20, 15, 6]"),
		"the conjugate model":      edited(t, -52, "229+170*w, 573-1104*w, -1878+474*w, 163-1296*w, 2202+978*w, 537+780*w, 95+8*w", "229-170*w, 573+1104*w, -1878-474*w, 163+1296*w, 2202-978*w, 537-780*w, 95-8*w"),
		"another obstructed place": edited(t, -52, "place: 2", "place: 13"),
	} {
		t.Run(name, func(t *testing.T) { breaks(t, c, "") })
	}
	spare := edited(t, -12, "ideals: []", "ideals: [{id: 1, norm: 1, r: 0}]")
	for i := range spare.Classes {
		spare.Classes[i].Conjugates = slices.Insert(spare.Classes[i].Conjugates, 0, cert.SurfaceConjugate{Ideal: 1, To: i + 1, P: minusOne})
	}
	breaks(t, spare, "")
}
