package invariants

import (
	"math/big"
	"testing"

	"cmsquares/internal/verify/ball"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/forms"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/theta"
)

// On a product of elliptic curves a theta constant is 0, which no precision can show.
func TestRuleUndecidedIsNotSuccess(t *testing.T) {
	o, _ := field.NewOrder(-163)
	one, w := field.Scalar(o.Int(exact.N(1))), field.Scalar(o.Element(exact.N(0), exact.N(1)))
	f, _ := forms.New(one)
	τ, failure := theta.NewPeriod(f, one, w)
	if failure != nil {
		t.Fatal(failure)
	}
	g := big.NewRat(1, 1)
	cm := &theta.CM{Order: o, Group: ideals.ClassGroup(-163)}
	if _, failure := Prove(τ, [2]*theta.CM{cm, cm}, [3]*big.Rat{g, g, g}); failure == nil || failure.Rule != "invariants/undecided" {
		t.Errorf("the failure is %v", failure)
	}
}

// With B = 1000, an enclosure of 1/3 proves it only from within 1/3000.
func TestAnEnclosureMustBeWithinTheGap(t *testing.T) {
	const p ball.Precision = 64
	g := big.NewRat(1, 3)
	for radius, want := range map[int64]bool{1000: false, 3000: false, 3001: true} {
		for wide := range 3 {
			proof := Proof{Bound: big.NewInt(1000), Precision: p, Enclosures: [3]ball.Ball{p.Rat(g), p.Rat(g), p.Rat(g)}}
			proof.Enclosures[wide] = p.Rat(g).Widen(p.Rat(big.NewRat(1, radius)))
			if decided, failure := proof.compare([3]*big.Rat{g, g, g}); decided != want || failure != nil {
				t.Errorf("radius 1/%d on g%d: decided is %t with the failure %v", radius, wide+1, decided, failure)
			}
		}
	}
}

func TestInvariantsOfAKnownCurve(t *testing.T) {
	o, l := exact.Q(0, 1), exact.Q(1, 1)
	// x⁵ + x, and the same after x ↦ x + 1 and a twist by 3.
	shifted := [7]exact.Rat{exact.Q(6, 1), exact.Q(18, 1), exact.Q(30, 1), exact.Q(30, 1), exact.Q(15, 1), exact.Q(3, 1), o}
	for _, f := range [][7]exact.Rat{{o, l, o, o, o, l, o}, shifted} {
		if g, ok := CardonaQuer(f); !ok || g[0].String()+" "+g[1].String()+" "+g[2].String() != "50000 3750 -125" {
			t.Errorf("%v has invariants %v", f, g)
		}
	}
}
