package numberfield

import (
	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// Orbit returns the places that belong to the same field as the first. The number t must generate
// a product of fields, and each place must give √discriminant its value with Im > 0.
//
// This is van Hoeij's knapsack. If M is the polynomial of t, then x = M(a)/(a − t) is an algebraic
// integer. For a general integer a, a combination of its values is an integer of Q(√discriminant)
// only if it is made of sums over whole orbits. LLL finds those.
func Orbit(t Conjugates, discriminant int) (orbit []int, ok bool) {
	m, ok := t.polynomial()
	if !ok {
		return nil, false
	}
	const shortBits = 8 // the other combinations have about 12
	n, prec := len(t), t.precision()
	a := approx.New(int64(100+prec/64), 0, prec) // so that an a that is not general is not tried again
	value, root := approximate(m, prec).At(a).Shift(1), approx.Sqrt(int64(discriminant), prec)
	places := 6*n + 32
	unit := one.Shift(places)
	basis := rows.Matrix{rows.Unit(n+2, n, unit), rows.Unit(n+2, n+1, unit)}
	for i := range t {
		x := value.Quo(a.Sub(t[i]))
		row := rows.Unit(n+2, i, one)
		for k, y := range []approx.Complex{x, x.Mul(root)} {
			if y.Size()+places > prec*3/4 {
				return nil, false
			}
			trace, _ := y.Fixed(places)
			row[n+k] = integer.FromBig(trace).Residue(unit)
		}
		basis = append(basis, row)
	}
	apart, found := make([]bool, n), false
	for _, row := range basis.Reduce(n + 2) {
		if row.BitLen() <= shortBits {
			found = true
			for i := range apart {
				apart[i] = apart[i] || row[i].Cmp(row[0]) != 0
			}
		}
	}
	for i := range apart {
		if !apart[i] {
			orbit = append(orbit, i)
		}
	}
	return orbit, found
}
