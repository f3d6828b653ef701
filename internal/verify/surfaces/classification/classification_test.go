package classification

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/paper"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/verdicts"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/surfaces"
)

func gather(dir string) claims.Evidence {
	paths, _ := certfile.Files(dir)
	return claims.Gather(paths, claims.Options{Quick: quick.Scan, YAML: certfile.Read, Branch: Prove, Keep: true})
}

// Judge holds the certificates of the directory dir to be the whole classification.
func Judge(e claims.Evidence, dir string, printed *claims.Printed) *claims.Verdict {
	v := &claims.Verdict{Evidence: e, Scope: claims.Surfaces, Printed: printed}
	Require(v, dir)
	return v.Judge(Questions(v)...)
}

func judgeFiles(e claims.Evidence) *claims.Verdict {
	v := &claims.Verdict{Evidence: e, Scope: claims.Files}
	return v.Judge(Questions(v)...)
}

var all = sync.OnceValue(func() claims.Evidence { return gather(fixture.Path("certs", "surfaces")) })

func printed(t *testing.T) *claims.Printed {
	t.Helper()
	p, err := paper.Load("")
	fixture.Must(t, err)
	return p
}

var failed = verdicts.Failed

func TestTheClassification(t *testing.T) {
	v := Judge(all(), "", printed(t))
	r, classes, overQ, stabiliserOrders := Of(&v.Evidence), 0, 0, map[int]bool{}
	for _, p := range r.Proved {
		classes += p.Count
		for _, order := range p.Stabilisers {
			stabiliserOrders[order] = true
		}
	}
	for _, c := range r.Curves {
		if c.Curve.Model.Field == 1 {
			overQ++
		}
	}
	got := fmt.Sprint(len(r.Orders.List), classes, len(r.Curves), overQ, slices.Sorted(maps.Keys(stabiliserOrders)))
	if want := "142 19315 210 114 [1 2 3 4 6]"; got != want || failed(t, v) != "" {
		t.Errorf("it proves %s, want %s; the failures are %q", got, want, failed(t, v))
	}
}

// The verdict reads only the paper's tables. Here the two sets of certificates meet, class by class.
func TestThePrincipalTGiveThePapersClasses(t *testing.T) {
	e, orders := all(), 0
	for _, p := range Of(&e).Proved {
		if !p.Fundamental() {
			continue
		}
		var got, want []string
		for _, c := range p.Classes {
			if form, ok := (surfaces.Curve{Surface: c, Of: p}).Form(); ok {
				if got = append(got, fmt.Sprint(form, c.Decomposable, c.AutomorphismOrder, c.Degree)); c.Curve != nil {
					got = append(got, fmt.Sprint(c.Curve.Invariants, c.Curve.Model.Field == 1))
				}
			}
		}
		for _, c := range fixture.Certificate(t, p.Discriminant).Polarizations.Classes {
			if want = append(want, fmt.Sprint(c.Form, c.Decomposable, len(c.Automorphisms), c.FieldOfModuli.Degree)); c.Curve != nil {
				want = append(want, fmt.Sprint(c.Curve.Invariants, c.Curve.Model != nil))
			}
		}
		slices.Sort(got)
		slices.Sort(want)
		if orders++; !slices.Equal(got, want) {
			t.Errorf("D = %d (-paper +surfaces):\n%s", p.Discriminant, cmp.Diff(want, got))
		}
	}
	if orders != 51 {
		t.Errorf("%d orders were compared", orders)
	}
}

// By Hilbert's reciprocity a conic has no point at an even number of places.
func TestObstructionsComeInPairs(t *testing.T) {
	e := all()
	for _, c := range Of(&e).Curves {
		if c.Of.Discriminant < -200 {
			break
		}
		places := append(slices.Compact(exact.Primes(-30030*c.Of.Discriminant)), cert.Real)
		obstructed := slices.DeleteFunc(places, func(p int) bool { return surfaces.CheckObstruction(p, c.Curve.Invariants) != nil })
		if len(obstructed)%2 != 0 || (len(obstructed) == 0) != (c.Curve.Model.Field == 1) {
			t.Errorf("%s, with a model over the field %d, is obstructed at %v", name(c), c.Curve.Model.Field, obstructed)
		}
	}
}

func TestCandidatesAgainstReducedForms(t *testing.T) {
	var want []cert.Discriminant
	for D := -3; D >= -9000; D-- {
		if D&3 > 1 {
			continue
		}
		if h := len(ideals.ClassGroup(D)); h <= 6 && h != 5 && ideals.ExponentTwo(ideals.ClassGroup(field.Fundamental(D))) {
			want = append(want, cert.Discriminant{Discriminant: D, ClassNumber: h})
		}
	}
	if got, failure := candidates(); failure != nil || !slices.Equal(got, want) {
		t.Errorf("the failure is %v (-want +got):\n%s", failure, cmp.Diff(want, got))
	}
}

func TestRuleOrders(t *testing.T) {
	for _, c := range [][3]string{
		{"member", "  - {discriminant: -24,", "  - {discriminant: -23, class_number: 3}\n  - {discriminant: -24,"},
		{"class-number", "-12, class_number: 1", "-12, class_number: 2"},
		{"sorted", "  - {discriminant: -4,", "  - {discriminant: -3, class_number: 1}\n  - {discriminant: -4,"},
		{"complete", "  - {discriminant: -4075, class_number: 6}\n", ""},
	} {
		dir := t.TempDir()
		fixture.Write(t, dir, "orders.yaml", fixture.FrozenSurfaces(t, 0, c[1], c[2]))
		if got := failed(t, judgeFiles(gather(dir))); got != "surface-orders:surface-orders/"+c[0] {
			t.Errorf("it fails as %q, want the rule %s", got, c[0])
		}
	}
}

func TestMutantsOfTheOrdersAreRejected(t *testing.T) {
	falseOnes := 0
	for _, m := range fixture.Mutants(t, fixture.FrozenSurfaces(t, 0), 0) {
		if c, err := certfile.Read("mutant", []byte(m.Text)); err == nil {
			if falseOnes++; len(checkOrders(c.Orders)) == 0 {
				t.Errorf("%s is accepted", m.Kind)
			}
		}
	}
	if falseOnes < 10 {
		t.Errorf("only %d mutants got as far as the mathematics", falseOnes)
	}
}

func TestFrozenCertificatesVerify(t *testing.T) {
	if v := judgeFiles(gather(fixture.Path("testdata", "format1", "surfaces"))); len(v.Files) < 7 || failed(t, v) != "" {
		t.Errorf("%d files, failures %q", len(v.Files), failed(t, v))
	}
}

func TestFalseTablesFail(t *testing.T) {
	row := func(p *claims.Printed, Δ int) int {
		return slices.IndexFunc(p.Table2, func(c claims.Counts) bool { return c.Discriminant == Δ })
	}
	for _, c := range []struct {
		want   string
		change func(p *claims.Printed)
	}{
		{"surface-table-2:paper/value", func(p *claims.Printed) { p.Table2[row(p, -1435)].Polarizations++ }},
		{"surface-table-2:paper/value", func(p *claims.Printed) { p.Table2[row(p, -163)].Curves-- }},
		{"surface-table-2:paper/extra", func(p *claims.Printed) { p.Table2[row(p, -5460)].Curves++ }},
		{"surface-table-2:paper/extra", func(p *claims.Printed) { p.Table2[row(p, -5460)].ClassNumber = 4 }},
		{"surface-table-2:paper/missing", func(p *claims.Printed) { p.Table2 = slices.Delete(p.Table2, row(p, -163), row(p, -163)+1) }},
		{"surface-table-3:paper/value", func(p *claims.Printed) { p.Table3[0].G = p.Table3[1].G }},
		{"surface-table-3:paper/extra", func(p *claims.Printed) { p.Table3[0].Discriminant = -1435 }},
		{"surface-table-4:models/invariants", func(p *claims.Printed) { p.Table4[0].F = p.Table4[1].F }},
		{"surface-table-4:paper/missing", func(p *claims.Printed) { p.Table4 = p.Table4[1:] }},
		{"surface-totals:paper/value", func(p *claims.Printed) { p.Totals.Curves++ }},
		{"surface-totals:paper/value", func(p *claims.Printed) { p.Totals.CurvesOverQ++ }},
		{"surface-totals:paper/value", func(p *claims.Printed) { p.Totals.ClassNumbers = []int{1, 2} }},
	} {
		p := printed(t)
		if c.change(p); failed(t, Judge(all(), "", p)) != c.want {
			t.Errorf("it fails as %q, want %q", failed(t, Judge(all(), "", p)), c.want)
		}
	}
}

func TestEachFileIsRequired(t *testing.T) {
	for _, gone := range []string{"orders.yaml", "disc-0003.yaml", "disc-0163.yaml", "disc-4075.yaml"} {
		e := all()
		e.Files = slices.DeleteFunc(slices.Clone(e.Files), func(f claims.File) bool { return strings.HasSuffix(f.Path, gone) })
		v := Judge(e, "", printed(t))
		if got := failed(t, v); got != "files:files/missing" || slices.ContainsFunc(v.Claims, func(c claims.Claim) bool { return c.Status == claims.Verified }) {
			t.Errorf("without %s it fails as %q, and the claims are %v", gone, got, v.Claims)
		}
	}
}

// No true certificate can break these rules, so the test alters what was proved.
func TestRuleTheorems(t *testing.T) {
	for want, change := range map[string]func(p *surfaces.Proved){
		"surface-distinct:surface-distinct/twins":      func(p *surfaces.Proved) { p.Curves = append(p.Curves, p.Curves[len(p.Curves)-1]) },
		"surface-products:surface-products/count":      func(p *surfaces.Proved) { p.RationalProducts++ },
		"classification:classification/lemma":          func(p *surfaces.Proved) { p.Stabilisers = []int{1, 5} },
		"surface-prop-4.1:surface-prop-4.1/definition": func(p *surfaces.Proved) { p.Curves[0].AutomorphismOrder = 2 },
		"surface-formula:denominator-formula/power":    func(p *surfaces.Proved) { p.Curves[2].Product.Factors[0].Exponent++ },
	} {
		c, err := certfile.Read("", []byte(fixture.FrozenSurfaces(t, -52)))
		fixture.Must(t, err)
		proved, _ := surfaces.Prove(c.Surfaces, c.Stream().Surfaces)
		change(proved)
		e := all()
		e.Files = slices.Clone(e.Files)
		e.Files[slices.IndexFunc(e.Files, func(f claims.File) bool { return f.Subject() == c.Subject() })].Branch = proved
		if got := failed(t, Judge(e, "", printed(t))); got != want {
			t.Errorf("it fails as %q, want %q", got, want)
		}
	}
}
