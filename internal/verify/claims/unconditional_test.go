package claims_test

import (
	"slices"
	"testing"

	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify"
	"cmsquares/internal/verify/claims"
)

// No true certificate can break these rules, so the tests alter what was proved, or the theorem.
func TestRuleUnconditional(t *testing.T) {
	v := whole().Rejudge(whole().Printed)
	all := v.Proved
	last := checkFiles([]string{fixture.Path("certs", fixture.Name(-5460))}).Proved[0] // h = 16
	last.LeastDegree = 2
	v.Proved = append(slices.Clone(all[:len(all)-1]), last)
	if got := failed(t, v.Rejudge(v.Printed)); got != "unconditional:unconditional/lemma" {
		t.Errorf("a stabiliser of order 8 fails as %q", got)
	}

	v.Proved = slices.DeleteFunc(slices.Clone(all), func(p *verify.Proved) bool { return p.Discriminant == -1435 })
	fixture.Contains(t, failed(t, v.Rejudge(v.Printed)), "unconditional:unconditional/missing")

	defer claims.StopSearchAt(claims.StopSearchAt(1554))
	if got := failed(t, whole().Rejudge(v.Printed)); got != "unconditional:unconditional/watkins" {
		t.Errorf("a search that misses a field fails as %q", got)
	}
}

func TestRuleDenominatorFormula(t *testing.T) {
	// R = 2²·3²·5 and h = 2.
	for want, raised := range map[string][2]int{"power": {2, 1}, "exponents": {2, 4}, "enclosure": {0, 4}} {
		v := checkFiles([]string{fixture.Path("certs", fixture.Name(-40))})
		v.Curves()[1].Product.Factors[raised[0]].Exponent += raised[1]
		if got := failed(t, v.Rejudge(nil)); got != "denominator-formula:denominator-formula/"+want {
			t.Errorf("it fails as %q, want the rule %s", got, want)
		}
	}
}
