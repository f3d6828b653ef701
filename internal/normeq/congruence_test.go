package normeq

import (
	"maps"
	"testing"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

func TestMinusOneAgreesWithTryingEveryResidue(t *testing.T) {
	for _, d := range []int{-3, -4, -7, -8, -15, -120, -163, -999983} {
		o := quadratic.NewOrder(d)
		for a := int64(1); a <= 50; a++ {
			want := map[quadratic.Element]int{}
			for i := range a * a {
				if b := quadratic.NewElement(i/a, i%a); (o.Norm(b).Int64()+1)%a == 0 {
					want[b] = 1
				}
			}
			got, modulus := map[quadratic.Element]int{}, quadratic.UnitIdeal().Scale(integer.New(a))
			for _, b := range MinusOne(o, a) {
				if got[b]++; modulus.Residue(b.Neg()) != b {
					got[modulus.Residue(b.Neg())]++
				}
			}
			if !maps.Equal(got, want) {
				t.Errorf("Δ = %d, a = %d: got %v, want %v", d, a, got, want)
			}
		}
	}
}
