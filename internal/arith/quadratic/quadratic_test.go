package quadratic

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/testkit/fixture"
)

var integers = rapid.Map(fixture.Integers(), integer.FromBig)

var (
	orders   = rapid.Map(rapid.SampledFrom([]int{-3, -4, -7, -40, -163, -5460, -120120, -999983}), NewOrder)
	elements = rapid.Custom(func(t *rapid.T) Element {
		return Element{integers.Draw(t, "u"), integers.Draw(t, "v")}
	})
	matrices = rapid.Map(rapid.SliceOfN(elements, 4, 4), func(x []Element) Matrix { return ByRows(x[0], x[1], x[2], x[3]) })
)

func holds(t *rapid.T, law string, left, right fmt.Stringer) {
	if left.String() != right.String() {
		t.Fatalf("%s fails: %v ≠ %v", law, left, right)
	}
}

func TestRingLaws(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		o, x, y, z := orders.Draw(t, "O"), elements.Draw(t, "x"), elements.Draw(t, "y"), elements.Draw(t, "z")
		holds(t, "xy = yx", o.Mul(x, y), o.Mul(y, x))
		holds(t, "(xy)z = x(yz)", o.Mul(o.Mul(x, y), z), o.Mul(x, o.Mul(y, z)))
		holds(t, "x(y + z) = xy + xz", o.Mul(x, y.Add(z)), o.Mul(x, y).Add(o.Mul(x, z)))
		holds(t, "N(xy) = N(x)N(y)", o.Norm(o.Mul(x, y)), o.Norm(x).Mul(o.Norm(y)))
		holds(t, "N(x) = x·x̄", Element{U: o.Norm(x)}, o.Mul(x, o.Conj(x)))
		holds(t, "Tr x = x + x̄", Element{U: o.Trace(x)}, x.Add(o.Conj(x)))
		root := NewElement(0, 1).Sub(o.Conj(NewElement(0, 1)))
		holds(t, "(w − w̄)² = Δ", o.Mul(root, root), NewElement(int64(o.Discriminant), 0))
	})
}

func TestMatrixLaws(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		o, p, q := orders.Draw(t, "O"), matrices.Draw(t, "P"), matrices.Draw(t, "Q")
		pq := o.Compose(p, q)
		holds(t, "det PQ = det P · det Q", o.Det(pq.X, pq.Y), o.Mul(o.Det(p.X, p.Y), o.Det(q.X, q.Y)))
		if inverse, n := o.Inverse(p); !n.Is(0) {
			holds(t, "P⁻¹PQ = Q", o.Compose(inverse, pq).Quo(n), q)
		}
		if Compare(p, q) != -Compare(q, p) {
			t.Fatal("Compare is not antisymmetric")
		}
	})
}

func TestOrderOfMatrices(t *testing.T) {
	sorted := []Matrix{Identity()}
	for _, x := range [][2]int64{{0, 0}, {0, 1}, {0, -1}, {1, 0}, {-1, -5}, {2, 0}} {
		sorted = append(sorted, Matrix{Y: Vector{X1: NewElement(x[0], x[1])}}) // the second entry of the first row
	}
	sorted = slices.Insert(sorted, 2, Matrix{X: Vector{X2: NewElement(9, 9)}})
	if !slices.IsSortedFunc(sorted, Compare) {
		t.Errorf("%v is not sorted", sorted)
	}
}

func TestIdealLaws(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		o := orders.Draw(t, "O")
		ideals := rapid.SampledFrom(o.ClassGroup().UpToInverse)
		a, b, x := ideals.Draw(t, "a"), ideals.Draw(t, "b"), elements.Draw(t, "x")
		ab := o.MulIdeals(a, b)
		holds(t, "N(𝔞𝔟) = N𝔞·N𝔟", ab.Norm(), a.Norm().Mul(b.Norm()))
		holds(t, "𝔞𝔟 is an ideal", ab.Residue(o.Mul(x, ab.Alpha)), Element{})
		holds(t, "𝔞𝔟 ⊂ 𝔞", a.Residue(x.Add(ab.Alpha)), a.Residue(x))
		holds(t, "𝔞𝔞̄ = (N𝔞)", o.Norm(o.Shortest(o.MulIdeals(a, o.ConjIdeal(a)))), a.Norm().Mul(a.Norm()))
	})
}

func TestUnitsAndClassNumbers(t *testing.T) {
	for d, want := range map[int][3]int{-3: {6, 1, 1}, -4: {4, 1, 1}, -23: {2, 3, 1}, -56: {2, 4, 2}, -5460: {2, 16, 16}, -999983: {2, 1171, 1}} {
		o := NewOrder(d)
		if got := [3]int{len(o.Units), o.ClassGroup().Size, len(o.ClassGroup().TwoTorsion)}; got != want {
			t.Errorf("Δ = %d: units, classes and classes of order ≤ 2 are %v, want %v", d, got, want)
		}
	}
}

func TestSieveDropsNothing(t *testing.T) {
	var want []int
	for bound := 1; bound <= 20000; bound++ {
		if IsFundamental(-bound) && hasExponentTwo(-bound) {
			want = append(want, -bound)
		}
		if bound < 10 || bound%5460 <= 1 || bound%5460 == 5459 {
			if got := SearchExponentTwo(bound); !slices.Equal(got, want) {
				t.Errorf("up to %d: got %v, want %v", bound, got, want)
			}
		}
	}
}

func TestCheckFundamental(t *testing.T) {
	for d, want := range map[int]string{0: "zero", -1: "3 mod 4", -10: "2 mod 4", -12: "is -3", -16: "is -4", -160: "is -40", -1000000: "is -4"} {
		if err := CheckFundamental(d); err == nil || !strings.Contains(err.Error(), want) || IsFundamental(d) {
			t.Errorf("%d: got %v, want %q", d, err, want)
		}
	}
}
