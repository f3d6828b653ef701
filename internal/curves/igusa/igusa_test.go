package igusa

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/testkit/fixture"
)

var integers = rapid.Map(fixture.Integers(), integer.FromBig)

var numbers = rapid.Map(integers, rational.FromInt)

func same(t rapid.TB, what string, got, want any) {
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func TestTable3(t *testing.T) {
	var f [7]rational.Q
	for i, c := range []int64{0, 1, 0, 0, 0, 1, 0} {
		f[i] = rational.New(c)
	}
	same(t, "y² = x⁵ + x", OfSextic(f).IgusaClebsch().Igusa().CardonaQuer(), "[50000 3750 -125]")
}

func TestI10IsTheDiscriminant(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		roots := rapid.SliceOfN(numbers, 6, 6).Draw(t, "roots")
		f, discriminant := slices.Repeat([]rational.Q{rational.New(0)}, 7), rational.New(1)
		f[6] = rational.New(1)
		for k, root := range roots {
			for i := range 6 {
				f[i] = f[i].Sub(root.Mul(f[i+1]))
			}
			for _, other := range roots[:k] {
				discriminant = discriminant.Mul(root.Sub(other)).Mul(root.Sub(other))
			}
		}
		same(t, "I10", OfSextic([7]rational.Q(f)).IgusaClebsch().I10, discriminant)
	})
}

func TestInvarianceAndConversions(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		f, shift := rapid.SliceOfN(numbers, 7, 7).Draw(t, "f"), numbers.Draw(t, "shift")
		c := OfSextic([7]rational.Q(f))
		for k := range 6 { // f(x + shift)
			for i := 5; i >= k; i-- {
				f[i] = f[i].Add(shift.Mul(f[i+1]))
			}
		}
		slices.Reverse(f)
		same(t, "after x ↦ 1/x + shift", OfSextic([7]rational.Q(f)), c)
		j := c.IgusaClebsch().Igusa()
		same(t, "back from Igusa", j.IgusaClebsch().Clebsch(), c)
		if j.J2.Sign() != 0 && j.J10.Sign() != 0 {
			same(t, "back from Cardona–Quer", FromCardonaQuer(j.CardonaQuer(), j.J2), j)
		}
	})
}

func TestConicOfACurveWithAnInvolutionIsSingular(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		f := rapid.SliceOfN(numbers, 7, 7).Draw(t, "f")
		f[1], f[3], f[5] = rational.New(0), rational.New(0), rational.New(0)
		same(t, "the determinant", OfSextic([7]rational.Q(f)).ConicMinors()[2], 0)
	})
}
