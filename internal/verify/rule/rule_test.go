package rule_test

import (
	"testing"

	"cmsquares/internal/verify/rule"
)

func TestALogCountsWhatItDoesNotKeep(t *testing.T) {
	var part, all rule.Log
	for i := range 2500 {
		part.Add(rule.Broken("a/b", "").At(i+1), nil)
	}
	all.Add(part...)
	all.Add(part...)
	if len(all) != rule.Kept || all[rule.Kept-1].Line != rule.Kept || all.Count() != 5000 || part.Count() != 2500 {
		t.Errorf("it keeps %d and counts %d, from two times %d", len(all), all.Count(), part.Count())
	}
}
