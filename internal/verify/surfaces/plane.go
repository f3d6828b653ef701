package surfaces

import (
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/ideals"
)

// A point is (x, y) in the plane Z² of a reduced binary form T = (α, β, γ).
type point [2]exact.Int

// combine returns m·b + n·c.
func combine(m exact.Int, b point, n exact.Int, c point) point {
	return point{m.Mul(b[0]).Add(n.Mul(c[0])), m.Mul(b[1]).Add(n.Mul(c[1]))}
}

func det(b, c point) exact.Int { return b[0].Mul(c[1]).Sub(b[1].Mul(c[0])) }

// value returns T(b).
func value(T ideals.Binary, b point) exact.Int {
	x, y := b[0], b[1]
	return exact.N(T.A).Mul(x).Add(exact.N(T.B).Mul(y)).Mul(x).Add(exact.N(T.C).Mul(y).Mul(y))
}

// trace returns 2αx + βy. So 4α·T(b) = trace² + |D|·y².
func trace(T ideals.Binary, b point) exact.Int {
	return exact.N(2 * T.A).Mul(b[0]).Add(exact.N(T.B).Mul(b[1]))
}

// automorphs returns the number of proper automorphs of T, and one that generates them.
func automorphs(T ideals.Binary) (count int, turn func(point) point) {
	switch {
	case T.A == T.C && T.B == T.A:
		return 6, func(b point) point { return point{b[1].Neg(), b[0].Add(b[1])} }
	case T.A == T.C && T.B == 0:
		return 4, func(b point) point { return point{b[1].Neg(), b[0]} }
	}
	return 2, func(b point) point { return point{b[0].Neg(), b[1].Neg()} }
}

// smallest returns four points of b + aZ², among them all those at which T is least.
//
// We have 4α·T = trace² + |D|·y². Along a row of equal y the trace goes in steps of 2αa, so
// the least points of a row are among the two whose traces lie on either side of 0. There
// trace² ≤ α²a², and some row has |y| ≤ a/2, so the least 4α·T is at most (α² + |D|/4)·a². As T is
// reduced, 3α² ≤ |D|, and that is less than |D|·a². So only the rows with |y| < a matter.
func smallest(T ideals.Binary, b point, a exact.Int) (points [4]point) {
	for row := range 2 {
		c := point{b[0], b[1].Mod(a).Sub(a.Mul(exact.N(row)))} // y in [0, a), and then in [−a, 0)
		steps := trace(T, c).Div(a.Mul(exact.N(2 * T.A)))
		for column := range 2 { // the trace in [0, 2αa), and then in [−2αa, 0)
			points[2*row+column] = point{c[0].Sub(a.Mul(steps.Add(exact.N(column)))), c[1]}
		}
	}
	return points
}
