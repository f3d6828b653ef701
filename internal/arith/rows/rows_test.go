package rows_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
	"cmsquares/internal/testkit/fixture"
)

var integers = rapid.Map(fixture.Integers(), integer.FromBig)

func TestReductionUndoesAnyChangeOfBasis(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		const n = 4
		var m rows.Matrix
		for i := range n {
			m = append(m, rows.Unit(n, i, integer.New(1<<(4*i))))
		}
		for step, k := range rapid.SliceOfN(integers, 0, 12).Draw(t, "steps") {
			m[step%n] = m[step%n].Plus(k, m[(step+1)%n])
		}
		for i, row := range m.Reduce(n) {
			if row.Dot(row).Cmp(integer.New(1<<(8*i))) != 0 {
				t.Fatalf("row %d is %v", i, row)
			}
		}
	})
}

func TestKernelAndEchelonHaveComplementaryIndices(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		row := func(label string) rows.Row { return rapid.SliceOfN(integers, 3, 3).Draw(t, label) }
		m, d := rows.Matrix{row("x"), row("y")}, integers.Draw(t, "d").Abs().Add(integer.New(1))
		echelon, index := m.Echelon(d), integer.New(1)
		for i, x := range m.Kernel(d) {
			if index = index.Mul(x[i]).Mul(echelon[i][i]); !x.Dot(m[0]).Residue(d).Is(0) || !x.Dot(m[1]).Residue(d).Is(0) {
				t.Fatalf("%v is not in the kernel", x)
			}
		}
		if index.Cmp(d.Pow(3)) != 0 || fmt.Sprint(echelon.Combine(echelon.Coordinates(m[0]))) != fmt.Sprint(m[0]) {
			t.Fatalf("%v, with the index %v", echelon, index)
		}
	})
}
