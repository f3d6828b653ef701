package verify

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

func prove(p *cert.Polarizations) (*Proved, rule.Log) {
	return Polarizations(p, slices.Values(p.Classes))
}

// check runs the checker on a certificate, without the paper's tables.
func check(c cert.Certificate) rule.Log {
	if c.Discriminants != nil {
		return ideals.CheckDiscriminants(c.Discriminants)
	}
	_, log := prove(c.Polarizations)
	return log
}

// breaks requires that a certificate breaks the given rules and no other. With
// one rule, that shows that it would be accepted without that rule.
func breaks(t *testing.T, c cert.Certificate, want string) {
	t.Helper()
	defer func(size int) { batchSize = size }(batchSize)
	for _, batchSize = range []int{1, batchSize} { // with 1, each conjugate to a later class has to wait
		breaksInBatches(t, c, want)
	}
}

func breaksInBatches(t *testing.T, c cert.Certificate, want string) {
	t.Helper()
	var rules []string
	log := check(c)
	for _, failure := range log {
		rules = append(rules, failure.Rule)
	}
	slices.Sort(rules)
	if got := strings.Join(slices.Compact(rules), " "); got != want {
		t.Errorf("it breaks %q, want %q", got, want)
		for _, failure := range log {
			t.Log(failure)
		}
	}
}

func edited(t *testing.T, d int, edits ...string) cert.Certificate {
	t.Helper()
	c, err := certfile.Read("forged", []byte(fixture.Edited(t, d, edits...)))
	fixture.Must(t, err)
	return c
}

func TestRuleEdits(t *testing.T) {
	const third = "[[3, 1+w], [1-w, 4]]"
	for _, c := range []struct {
		rules string
		d     int
		edits []string
	}{
		{"discriminants/bound", 0, []string{"20000000", "19999999"}},
		{"discriminants/member", 0, []string{"  - {discriminant: -24,", "  - {discriminant: -23, class_number: 3}\n  - {discriminant: -24,"}},
		{"discriminants/member", 0, []string{"  - {discriminant: -15,", "  - {discriminant: -12, class_number: 1}\n  - {discriminant: -15,"}},
		{"discriminants/class-number", 0, []string{"class_number: 16", "class_number: 8"}},
		{"discriminants/sorted", 0, []string{"  - {discriminant: -4,", "  - {discriminant: -3, class_number: 1}\n  - {discriminant: -4,"}},
		{"discriminants/complete", 0, []string{"  - {discriminant: -5460, class_number: 16}\n", ""}},

		{"ideals/discriminant", -40, []string{"-40", "0"}},
		{"ideals/discriminant", -40, []string{"-40", "40"}},
		{"ideals/discriminant", -40, []string{"-40", "-10"}},
		{"ideals/discriminant", -40, []string{"-40", "-160"}},
		{"ideals/id", -40, []string{"{id: 2", "{id: 3"}},
		{"ideals/complete ideals/norm", -40, []string{"norm: 2", "norm: -2"}},
		{"ideals/complete ideals/norm", -40, []string{"norm: 2, generators: [2, w]", "norm: 0, generators: [2, 4]"}},
		{"ideals/complete ideals/ideal", -40, []string{"[2, w]", "[2, 1+w]"}},
		{"ideals/order", -23, []string{"classes:", "  - {id: 2, norm: 2, generators: [2, w]}\nclasses:"}},
		{"ideals/distinct", -40, []string{"classes:", "  - {id: 3, norm: 5, generators: [5, w]}\nclasses:"}},

		{"forms/id", -40, []string{"- id: 4", "- id: 5"}},
		{"forms/hermitian", -23, []string{"form: [[1, 0], [0, 1]]", "form: [[1, w], [0, 1]]"}},
		{"forms/positive", -23, []string{"form: [[1, 0], [0, 1]]", "form: [[-1, 0], [0, -1]]"}},
		{"forms/unimodular", -40, []string{third, "[[3, 1+w], [1-w, 5]]"}},
		{"forms/reduced", -40, []string{third, "[[3, 1-w], [1+w, 4]]"}},
		{"forms/reduced", -40, []string{third, "[[3, -1-w], [-1+w, 4]]"}},
		{"forms/reduced", -40, []string{third, "[[3, 2-w], [2+w, 5]]"}},
		{"forms/reduced", -40, []string{third, "[[4, 1+w], [1-w, 3]]"}},
		{"forms/decomposable", -40, []string{"decomposable: true", "decomposable: false"}},
		{"forms/decomposable", -40, []string{"decomposable: false", "decomposable: true"}},
		{"automorphisms/member", -40, []string{"    conjugates:", "      - [[1, 1], [0, 1]]\n    conjugates:"}},
		{"automorphisms/member", -40, []string{"    conjugates:", "      - [[1, 0], [0, 1]]\n    conjugates:"}},
		{"automorphisms/complete", -40, []string{"      - [[0, 1], [1, 0]]\n", ""}},

		{"fields/each-ideal", -40, []string{"      - {ideal: 2, to: 4, P: [[w, -4], [2, w]]}\n", ""}},
		{"fields/each-ideal", -40, []string{"{ideal: 2, to: 4", "{ideal: 1, to: 4"}},
		{"fields/target", -40, []string{"to: 4", "to: 5"}},
		{"fields/target", -40, []string{"to: 4", "to: 0"}},
		{"fields/equation", -40, []string{"to: 4", "to: 2"}},
		// P* P is twice the identity, which would give the product of two curves E the field of moduli Q.
		{"fields/entries", -40, []string{"to: 4, P: [[w, -4], [2, w]]", "to: 1, P: [[1, 1], [1, -1]]", "degree: 2, square_roots: [5]", "degree: 1, square_roots: []"}},
		{"fields/degree", -40, []string{"degree: 2", "degree: 1"}},
		{"fields/square-roots", -40, []string{"square_roots: [5]", "square_roots: [2]"}},
		{"fields/square-roots", -40, []string{", square_roots: []", ""}},
		{"fields/square-roots", -23, []string{"degree: 3", "degree: 3, square_roots: []"}},

		{"invariants/symplectic", -40, []string{"omega2: [[0, -4], [1, 1-w]]", "omega2: [[0, 4], [1, -1+w]]"}},
		{"invariants/period-reduced", -40, []string{"omega2: [[0, -4], [1, 1-w]]", "omega2: [[5, -4], [1, 1-w]]"}},
		{"invariants/nonzero", -8, []string{"[50000,", "[0,"}},
		{"invariants/enclosure", -8, []string{"-125]", "-126]"}},
		{"invariants/enclosure", -40, []string{"5329058604369101/", "5329058604369103/"}},
		{"denominators/primes", -40, []string{"[[3, 8]]", "[[9, 4]]"}},
		{"denominators/primes", -40, []string{"[[3, 8]]", "[[3, 4], [3, 4]]"}},
		{"denominators/primes", -40, []string{"[[3, 8]]", "[[2, 0], [3, 8]]"}},
		{"denominators/product", -40, []string{"[[3, 8]]", "[[3, 2000000000]]"}},
		{"denominators/product", -40, []string{"[[3, 8]]", "[[3, 7]]"}},

		{"models/degree", -40, []string{"40, 0, 9]", "40, 0, 9, 0]"}},
		{"models/degree", -40, []string{"40, 0, 9]", "40]"}},
		{"models/genus", -40, []string{"f: [0, 45,", "f: [0, 0,"}},
		{"models/invariants", -40, []string{"f: [0, 45, 0, 40,", "f: [0, 45, 0, 41,"}},
		{"models/radical", -40, []string{"radicand: 5", "radicand: 0"}},
		{"models/radical", -40, []string{"{degree: 2, radicand", "{degree: 2000000000, radicand"}},
		{"models/involution", -40, []string{"radicand: 5", "radicand: -5"}},
		{"models/cubic", -40, []string{"[40, -18]", "[40, 18]"}},
		{"models/cubic", -40, []string{"[40, -18]", "[40, -18, 0]"}},
		{"models/j", -40, []string{"-95178240]", "95178240]"}}, // the other root of the class polynomial
		{"obstructions/descent", -40, []string{"P0: [[1-w, 4], [-3, -1-w]]", "P0: [[0, 1], [-1, 0]]"}},
		{"obstructions/signs", -40, []string{"conic_signs: [-1, 1, -1]", "conic_signs: [1, 1, 1]"}},
	} {
		t.Run(c.rules, func(t *testing.T) { breaks(t, edited(t, c.d, c.edits...), c.rules) })
	}
}

// remove takes classes out, and renumbers the rest and the conjugates that name them.
func remove(p *cert.Polarizations, ids ...int) {
	p.Classes = slices.DeleteFunc(p.Classes, func(c cert.Class) bool { return slices.Contains(ids, c.ID) })
	renumbered := map[int]int{}
	for i := range p.Classes {
		renumbered[p.Classes[i].ID], p.Classes[i].ID = i+1, i+1
	}
	for _, c := range p.Classes {
		for i := range c.Conjugates {
			c.Conjugates[i].To = renumbered[c.Conjugates[i].To]
		}
	}
}

func curves(p *cert.Polarizations) (list []*cert.Curve) {
	for _, c := range p.Classes {
		if c.Curve != nil {
			list = append(list, c.Curve)
		}
	}
	return list
}

func stored(m field.Matrix) (c cert.Matrix) {
	for i := range 4 {
		c[i/2][i%2] = cert.Element{U: cert.Int(m[i/2][i%2].U), V: cert.Int(m[i/2][i%2].V)}
	}
	return c
}

// twin returns a class on another basis, with automorphisms and a P that are true of it.
func twin(p *cert.Polarizations, of, id int) cert.Class {
	o, _ := field.NewOrder(p.Discriminant)
	c, one := p.Classes[of-1], cert.Element{U: cert.Int{Small: 1}}
	shear := o.ReadMatrix(cert.Matrix{{one, {U: cert.Int{Small: 9}}}, {{}, one}})
	c.ID, c.Form = id, stored(shear.Star().Mul(o.ReadMatrix(c.Form)).Mul(shear))
	c.Automorphisms, c.Conjugates = slices.Clone(c.Automorphisms), []cert.Conjugate{{Ideal: 1, To: id, P: c.Conjugates[0].P}}
	for i, a := range c.Automorphisms {
		c.Automorphisms[i] = stored(shear.Adjugate().Mul(o.ReadMatrix(a)).Mul(shear))
	}
	return c
}

// Each forgery agrees with itself, so that only the mathematics can reject it.
func TestRuleForgeries(t *testing.T) {
	type certificate = *cert.Polarizations
	for _, c := range []struct {
		name, rules string
		d           int
		forge       func(p certificate)
	}{
		{"a class removed", "completeness/identity", -40, func(p certificate) { remove(p, 3) }},
		{"an orbit removed", "completeness/identity", -40, func(p certificate) { remove(p, 1, 4) }},
		{"a class removed where h is odd", "completeness/identity", -23, func(p certificate) { remove(p, 3) }},
		{"no classes", "completeness/identity", -3, func(p certificate) { p.Classes = nil }},
		{"a giant discriminant with one class", "completeness/identity", -23, func(p certificate) {
			p.Discriminant, p.Classes[0].FieldOfModuli.Degree = -999983, 1171
			remove(p, 2, 3)
		}},
		{"no ideals", "ideals/complete", -3, func(p certificate) { p.Ideals, p.Classes[0].Conjugates = nil, nil }},
		{"no automorphisms", "automorphisms/complete", -4, func(p certificate) { p.Classes[0].Automorphisms = nil }},
		{"no conjugates", "fields/each-ideal", -4, func(p certificate) { p.Classes[0].Conjugates = nil }},
		{"an ideal left out everywhere", "ideals/complete", -40, func(p certificate) {
			p.Ideals = p.Ideals[:1]
			for i := range p.Classes {
				p.Classes[i].Conjugates = p.Classes[i].Conjugates[:1]
			}
		}},
		{"two ideals of one class", "ideals/complete ideals/distinct", -40, func(p certificate) {
			p.Ideals[1], p.Ideals[1].ID = p.Ideals[0], 2
			for i := range p.Classes {
				c := &p.Classes[i]
				c.Conjugates[1], c.Conjugates[1].Ideal = c.Conjugates[0], 2
				c.FieldOfModuli = cert.FieldOfModuli{Degree: 1, HasSquareRoots: true}
			}
		}},
		{"an unreduced twin in place of another class", "forms/reduced", -163, func(p certificate) {
			p.Classes[len(p.Classes)-1] = twin(p, len(p.Classes)-1, len(p.Classes))
		}},
		{"a class twice", "forms/sorted", -3, func(p certificate) {
			p.Classes = append(p.Classes, p.Classes[0])
			p.Classes[1].ID = 2
		}},
		{"a proper subgroup", "automorphisms/complete", -8, func(p certificate) {
			c := &p.Classes[1]
			c.Automorphisms = slices.DeleteFunc(c.Automorphisms, func(a cert.Matrix) bool { return a[0][1] != a[1][0] || a[0][0] != a[1][1] || a[0][1] != cert.Element{} })
		}},
		{"a curve left out", "invariants/present", -40, func(p certificate) { p.Classes[2].Curve = nil }},
		{"a curve on a product", "invariants/present", -8, func(p certificate) { p.Classes[0].Curve = p.Classes[1].Curve }},
		{"a model left out", "models/present", -40, func(p certificate) { curves(p)[0].Model = nil }},
		{"a model where there is none", "models/present", -40, func(p certificate) { curves(p)[1].Model = curves(p)[0].Model }},
		{"an obstruction left out", "obstructions/present", -40, func(p certificate) { curves(p)[1].Obstruction = nil }},
		{"an obstruction where there is none", "obstructions/present", -40, func(p certificate) { curves(p)[0].Obstruction = curves(p)[1].Obstruction }},
		{"two curves swapped", "invariants/enclosure", -163, func(p certificate) {
			a, b := curves(p)[5], curves(p)[6]
			a.Invariants, a.Denominators, b.Invariants, b.Denominators = b.Invariants, b.Denominators, a.Invariants, a.Denominators
		}},
		{"an invariant changed by 10⁻⁶⁰⁰", "invariants/bound", -8, func(p certificate) {
			c := curves(p)[0]
			tiny, _ := new(big.Rat).SetString("1e-600")
			c.Invariants[2].Add(c.Invariants[2], tiny)
			c.Denominators[2] = []cert.PrimePower{{Prime: 2, Exponent: 600}, {Prime: 5, Exponent: 600}}
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			forged := fixture.Certificate(t, c.d)
			c.forge(forged.Polarizations)
			breaks(t, forged, c.rules)
		})
	}
}

func TestRuleDiscriminantSaysWhy(t *testing.T) {
	for d, want := range map[int]string{0: "zero", 5: "positive", -10: "2 mod 4", -5: "3 mod 4", -12: "is -3", -160: "is -40", -16: "is -4"} {
		if _, failure := field.NewOrder(d); failure == nil || !strings.Contains(failure.Message, want) {
			t.Errorf("%d gives %v, want a message with %q", d, failure, want)
		}
	}
}

func TestRuleNamesTheExponentThatIsTooLarge(t *testing.T) {
	if log := check(edited(t, -40, "[[3, 8]]", "[[3, 9]]")); len(log) != 1 || !strings.Contains(log[0].Message, "3^9 does not divide") {
		t.Errorf("the failures are %v", log)
	}
}

// Another ideal of the class, another P, another basis and a twist of the model are as good.
func TestOtherWitnessesPass(t *testing.T) {
	breaks(t, edited(t, -40,
		"[2, w]", "[-2+w, 4-w]", "[[2-w, 4], [2+w, -2+w]]", "[[-2+w, -4], [-2-w, 2-w]]",
		"omega1: [[1, 1+w], [0, -3]], omega2: [[0, -4], [1, 1-w]]", "omega1: [[-1, -1-w], [0, 3]], omega2: [[0, 4], [-1, -1+w]]",
		"[0, 45, 0, 40, 0, 9]", "[0, 5, 0, 40/9, 0, 1]", "[[40, -18], [0, 0], [9, 0]", "[[40/9, -2], [0, 0], [1, 0]"), "")
}

// B = 432·R⁶, and R is an integer that was computed apart, in floating point.
func TestDenominatorBounds(t *testing.T) {
	for d, list := range map[int][]int64{-8: {2}, -11: {4}, -19: {36}, -40: {18, 180}} {
		p, _ := prove(fixture.Certificate(t, d).Polarizations)
		for i, r := range list {
			if got, want := p.Curves[i].Proof.Bound, big.NewInt(432*r*r*r*r*r*r); got.Cmp(want) != 0 {
				t.Errorf("Δ = %d: the bound is %v, want %v", d, got, want)
			}
		}
	}
}
