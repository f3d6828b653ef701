package ideals

import (
	"slices"
	"testing"

	"cmsquares/internal/verify/field"
)

func TestSieveLosesNothing(t *testing.T) {
	var want []int
	for d := -3; d >= -8000; d-- {
		if d == field.Fundamental(d) && ExponentTwo(ClassGroup(d)) {
			want = append(want, d)
		}
	}
	if got := exponentTwo(8000); len(want) != 65 || !slices.Equal(got, want) {
		t.Errorf("the sieve finds %v, and the definition %v", got, want)
	}
}

func TestClassNumbers(t *testing.T) {
	for d, want := range map[int]int{-3: 1, -4: 1, -15: 2, -23: 3, -47: 5, -71: 7, -5460: 16, -999983: 1171} {
		if got := len(ClassGroup(d)); got != want {
			t.Errorf("h(%d) = %d, want %d", d, got, want)
		}
	}
}
