package maps

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/models"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/short"
)

// text returns a file of testdata, after replacements given in pairs. The files were computed with PARI/GP.
func text(t testing.TB, name string, edits ...string) string {
	t.Helper()
	text := fixture.Text(t, fixture.Path("internal", "verify", "maps", "testdata", name+".yaml"))
	for ; len(edits) > 0; edits = edits[2:] {
		text = fixture.Replace(t, text, edits[0], edits[1])
	}
	return text
}

func parse(t testing.TB, text string) *cert.Maps {
	t.Helper()
	c, err := certfile.Read("maps", []byte(text))
	fixture.Must(t, err)
	return c.Maps
}

func read(t testing.TB, name string, edits ...string) *cert.Maps {
	t.Helper()
	return parse(t, text(t, name, edits...))
}

func prove(c *cert.Maps) (*Proved, rule.Log) { return Prove(c, slices.Values(c.Curves)) }

// rejects requires that the certificate breaks that rule and no other, with the given words in the first message.
func rejects(t *testing.T, c *cert.Maps, name, words string) {
	t.Helper()
	proved, log := prove(c)
	if proved != nil || len(log) == 0 {
		t.Fatal("it is accepted")
	}
	for _, f := range log {
		if f.Rule != name || f.Line == 0 {
			t.Errorf("it breaks %s on line %d, want only %s: %s", f.Rule, f.Line, name, f.Message)
		}
	}
	fixture.Contains(t, log[0].Where+": "+log[0].Message, words)
}

func TestRulesAdmitTrueCertificates(t *testing.T) {
	for name, c := range map[string]*cert.Maps{
		"example": read(t, "example"), "gaussian": read(t, "gaussian"), "real field": read(t, "real-field"),
		"quintic": read(t, "quintic"), "one good place": read(t, "one-good-place"),
		"a quintic that ends in 0":      read(t, "quintic", "]}\n    number", ", 0]}\n    number"),
		"the other embedding":           read(t, "gaussian", "model_w: [0, 1]", "model_w: [0, -1]", "12*w", "-12*w", "-28*w", "28*w", "-6*w", "6*w"),
		"an order of the model's field": read(t, "gaussian", "field: -4", "field: -16", "model_w: [0, 1]", "model_w: [0, 2]", "12*w", "6*w", "-28*w", "-14*w", "-6*w", "-3*w"),
	} {
		proved, log := prove(c)
		if len(log) > 0 {
			t.Fatalf("%s: %+v", name, log[0])
		}
		if got := proved.Curves; proved.Discriminant != -16 || len(got) != 1 || !slices.Equal(got[0].Degrees, []int{2, 3}) || got[0].Polarization.D != 3 {
			t.Errorf("%s proves %+v", name, proved)
		}
	}
}

// Each file says what is false in it. All else is consistent.
func TestRulesEachCatchAFalseCertificateAlone(t *testing.T) {
	for _, c := range [][3]string{
		{"larger-order", "maps/curve", "the ring class field of the order has degree 4"},
		{"maximal-order", "maps/curve", "class polynomial of discriminant -4"},
		{"reducible", "maps/degree", "curve 1: no place"},
		{"infinity", "maps/degree", "no place"},
		{"common-factor", "maps/degree", "no place"},
		{"other-pairings", "maps/pairing", "curve 1, map 1: the map does not pair"},
		{"one-map", "maps/generate", "determinant 0"},
		{"wrong-w", "maps/roots", "w is not a root"},
	} {
		t.Run(c[0], func(t *testing.T) { rejects(t, read(t, c[0]), c[1], c[2]) })
	}
}

// withItsInvariants states the invariants that the model has.
func withItsInvariants(t *testing.T, c *cert.Maps) *cert.Maps {
	t.Helper()
	curve := &c.Curves[0]
	g, _ := invariants.CardonaQuer([7]models.Quadratic(models.Quadratics(exact.Int(curve.Model.Field), curve.Model.F)))
	for i := range g {
		var rational bool
		if curve.Invariants[i], rational = new(big.Rat).SetString(g[i].String()); !rational {
			t.Fatal("an invariant is", g[i])
		}
	}
	return c
}

func TestRuleIdentityCatchesAnotherCurve(t *testing.T) {
	rejects(t, withItsInvariants(t, read(t, "example", "3, 0, 2]", "3, 1, 2]")), "maps/identity", "curve 1, map 1: f·")
}

// The curve y² = f + wx has rational invariants, as f is even. With model_w = 0 it has the maps of y² = f.
func TestRuleRootsCatchesAnotherCurve(t *testing.T) {
	c := read(t, "example", "field: 1, f: [-2, 0,", "field: 8, f: [-2, w,", "    elliptic", "    model_w: [0, 0]\n    elliptic")
	rejects(t, withItsInvariants(t, c), "maps/roots", "model_w is not a root of the quadratic polynomial with trace 0 and norm -2")
}

// The rules surface and length end the proof of a curve, so here the later ones are tried without them.
// Each time the map of degree 2 stands for both vectors, which pair to 2.
func TestEarlyRulesEachCatchAFalseCertificateAlone(t *testing.T) {
	for _, test := range [][3]string{
		{"a: 2, d: 2, b: [2, 0]", "maps/surface", "ad − T(b) is 0"},
		{"a: 1, d: 5, b: [2, 0]", "maps/length", "Q(v) = 1, so U and V need 2 coefficients"}, // a product
	} {
		c := read(t, "example", "a: 2, d: 3, b: [1, 1]", test[0])
		curve := &c.Curves[0]
		curve.Maps[1] = curve.Maps[0]
		curve.Maps[0].Vector, curve.Maps[1].Vector = [4]int64{0: 1}, [4]int64{2: 1}
		rejects(t, c, test[1], test[2])

		o, _ := newOrder(c.Discriminant)
		s := &surface{order: o.Order}
		s.E, s.W = short.Surface(c.Discriminant, curve.T, curve.Polarization)
		k, _ := newWitness(s, curve)
		log := k.checkIdentities(o, s, curve)
		if log.Add(checkModel(curve.Model, curve.Invariants), s.checkGenerated(curve.Maps), k.checkDegrees()); len(log) > 0 {
			t.Errorf("%s is not alone: %+v", test[1], log[0])
		}
	}
}

// The third map is the negative of the second, and has the same vector.
func TestRulePairingTriesEachPair(t *testing.T) {
	c := read(t, "example")
	c.Curves[0].Maps = append(c.Curves[0].Maps, read(t, "example", "[[-1, 0], [1, -1]]", "[[1, 0], [-1, 1]]").Curves[0].Maps[1])
	rejects(t, c, "maps/pairing", "curve 1, map 1")
	if _, log := prove(c); len(log) != 2 {
		t.Errorf("%d maps fail, want the first two", len(log))
	}
}

// In the ring Q[t]/(1) every identity holds.
func TestRuleRingCatchesTheZeroRing(t *testing.T) {
	c := read(t, "other-pairings")
	curve := &c.Curves[0]
	curve.NumberField, curve.W, curve.EllipticCurve = curve.NumberField[2:], nil, [2]cert.Algebraic{}
	for i := range curve.Maps {
		curve.Maps[i].Differential = [2]cert.Algebraic{}
		clear(curve.Maps[i].Numerator)
		clear(curve.Maps[i].Denominator)
	}
	rejects(t, c, "maps/ring", "must have degree 1 to 192")
}

func TestRulesOfShape(t *testing.T) {
	example := text(t, "example")
	_, curve, _ := strings.Cut(example, "curves:\n")
	_, both, _ := strings.Cut(example, "    maps:\n")
	first, second, _ := strings.Cut(both, "      - vector: [2,")
	for _, c := range [][4]string{
		{"-16", "-14", "maps/discriminant", "is -14"},
		{"-16", "0", "maps/discriminant", "is 0"},
		{"-16", "5", "maps/discriminant", "is 5"},
		{"\n" + curve, " []", "maps/empty", "empty"},
		{curve, curve + curve, "maps/distinct", "curve 2: curve 1 has the same invariants"},
		{"T: [1, 0, 4]", "T: [1, 0, 5]", "maps/surface", "has discriminant -20"},
		{"T: [1, 0, 4]\n    polarization: {a: 2, d: 3", "T: [-1, 0, -4]\n    polarization: {a: 2, d: -2", "maps/surface", "want a positive form"},
		{"a: 2, d: 3", "a: -2, d: -3", "maps/surface", "a is -2"},
		{"a: 2, d: 3", "a: 2, d: 4", "maps/surface", "ad − T(b) is 3"},
		{"[1, 0, 1]", "[2, 0, 2]", "maps/ring", "end in the coefficient 1"},
		{"[1, 0, 1]", "[1, 0, 1, 0]", "maps/ring", "end in the coefficient 1"},
		{"[1, 0, 1]", "[]", "maps/ring", "degree 1 to"},
		{"w: [0, 2]", "w: [0, 2, 0]", "maps/element", "w has an element with 3 coefficients, want 2"},
		{"[-378, 0]", "[-378]", "maps/element", "elliptic_curve has"},
		{"[[0, -1], [1, 0]]", "[[0, -1], [1]]", "maps/element", "differential has"},
		{"[-5, 0]", "[-5]", "maps/element", "numerator has"},
		{"[2, 0]]", "[2, 0, 0]]", "maps/element", "denominator has"},
		{"    elliptic", "    model_w: [1, 0]\n    elliptic", "maps/present", "model_w must"},
		{"field: 1", "field: -4", "maps/present", "model_w must"},
		{"f: [-2,", "f: [-2+w,", "maps/field", "not rational"},
		{"3, 0, 2]", "3, 0, 2, 0]", "maps/model", "f has 8 coefficients"},
		{"3, 0, 2]", "3]", "maps/model", "f has 5 coefficients"},
		{"3295407616/2187", "0", "maps/model", "g₁ is 0"},
		{"/2187", "/2188", "maps/model", "g1 is given as"},
		{"/6561", "/6563", "maps/model", "g2 is given as"},
		{"/59049", "/59051", "maps/model", "g3 is given as"},
		{"[1, -1, -2, 0]", "[0, 0, 0, 0]", "maps/length", "Q(v) = 0, want 1 to 64"},
		{"[1, -1, -2, 0]", "[999999999999999999, 0, 0, 0]", "maps/length", "want 1 to 64"},
		{"[-5, 0]]", "[-5, 0], [0, 0]]", "maps/length", "need 3 coefficients, but they have 4 and 3"},
		{", [2, 0]]", "]", "maps/length", "they have 4 and 3"},
		{both, "      - vector: [2," + second + first, "maps/sorted", "increasing degree"},
		{"\n" + both, " []", "maps/generate", "determinant 0"},
	} {
		t.Run(c[2]+" "+c[3], func(t *testing.T) { rejects(t, read(t, "example", c[0], c[1]), c[2], c[3]) })
	}
	for _, field := range []string{"0", "4", "9", "-1", "6", "1" + strings.Repeat("0", 100)} {
		rejects(t, read(t, "gaussian", "field: -4", "field: "+field), "maps/field", "no square")
	}
	rejects(t, read(t, "gaussian", "model_w: [0, 1]", "model_w: [0]"), "maps/element", "model_w has")
}

func TestRuleModelCatchesARepeatedRoot(t *testing.T) {
	for _, f := range []string{"[0, 0, 1, 0, 0, 1, 1]", "[1, 1, 0, 0, 1, 0, 0]", "[0, 0, 0, 0, 0, 0]"} {
		_, log := prove(read(t, "example", "[-2, 0, -3, 0, 3, 0, 2]", f))
		if len(log) == 0 || !strings.Contains(log[0].Message, "does not have genus 2") {
			t.Errorf("%s: %v", f, log)
		}
	}
}

// Here W takes (x, y, z, t) to (−4y, x, −4t, z), so the first and third coordinates generate over O.
func TestRuleGenerateFindsTheIndex(t *testing.T) {
	o, _ := newOrder(-16)
	s, _ := newSurface(o.Order, [3]int64{1, 0, 4}, cert.Polarization{A: 1, D: 1})
	for index, vectors := range map[int][][4]int64{
		1: {{6, 0, 0, 0}, {-10, 0, 0, 0}, {15, 0, 0, 0}, {7, -3, -1, 0}}, 4: {{1, 0, 1, 0}, {1, 0, -1, 0}},
		2: {{2, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}, 5: {{1, 1, 0, 0}, {9, 9, 1, 0}},
	} {
		var list []cert.Map
		for _, v := range vectors {
			list = append(list, cert.Map{Vector: v})
		}
		if f := s.checkGenerated(list); (f == nil) != (index == 1) || f != nil && !strings.Contains(f.Message, fmt.Sprintf("determinant %d,", index)) {
			t.Errorf("%v has index %d: %v", vectors, index, f)
		}
	}
}

// padded returns the example over the ring of m, with zeros after the coefficients of each element.
func padded(t *testing.T, m []*big.Rat) *cert.Maps {
	t.Helper()
	c := read(t, "example")
	curve, zeros := &c.Curves[0], slices.Repeat([]*big.Rat{new(big.Rat)}, len(m)-3)
	longer := func(list []cert.Algebraic) {
		for i := range list {
			list[i] = append(list[i], zeros...)
		}
	}
	curve.NumberField, curve.W = m, append(curve.W, zeros...)
	longer(curve.EllipticCurve[:])
	for i := range curve.Maps {
		longer(curve.Maps[i].Differential[:])
		longer(curve.Maps[i].Numerator)
		longer(curve.Maps[i].Denominator)
	}
	return c
}

func TestRuleLimitFailsClosed(t *testing.T) {
	// Here m = t⁴² + 10⁻⁴⁰⁰⁰⁰, and w = t⁴¹. So w² may have 41 such denominators, though no element is long.
	m := slices.Repeat([]*big.Rat{new(big.Rat)}, 43)
	m[0], m[42] = new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Exp(big.NewInt(10), big.NewInt(40_000), nil)), big.NewRat(1, 1)
	c := padded(t, m)
	c.Curves[0].W[41] = m[42]
	rejects(t, c, "maps/limit", "could not decide")

	rejects(t, read(t, "example", "f: [-2,", "f: ["+strings.Repeat("7", 10_000)+","), "maps/limit", "could not decide")
}

// With f times c² and each ℓ times c, the certificate is as true.
func TestALongModelWithItsMapsIsWithinTheBudget(t *testing.T) {
	c, zeros := read(t, "example"), strings.Repeat("0", 5000)
	curve := &c.Curves[0]
	curve.Model = read(t, "example", "[-2, 0, -3, 0, 3, 0, 2]", strings.ReplaceAll("[-2Z, 0, -3Z, 0, 3Z, 0, 2Z]", "Z", zeros+zeros)).Curves[0].Model
	factor, _ := new(big.Rat).SetString("1" + zeros)
	for _, m := range curve.Maps {
		for _, x := range slices.Concat(m.Differential[:]...) {
			x.Mul(x, factor)
		}
	}
	if _, log := prove(c); len(log) > 0 {
		t.Fatal(log[0])
	}
}

// A false curve is not kept, so a true one with its invariants is no duplicate.
func TestOnlyTrueCurvesAreRemembered(t *testing.T) {
	c := read(t, "example", "3, 0, 2]", "3]")
	c.Curves = append(c.Curves, read(t, "example").Curves...)
	rejects(t, c, "maps/model", "curve 1: f has 5 coefficients")
}
