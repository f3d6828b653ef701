package equation

import (
	"errors"
	"fmt"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves/equation/binary"
	"cmsquares/internal/curves/equation/conic"
	"cmsquares/internal/curves/equation/ring"
	"cmsquares/internal/curves/igusa"
)

// mestre returns the equation of a curve with two automorphisms, and its ring. The curve
// is the double cover of Mestre's conic that is branched where his cubic meets it.
func mestre(g [3]rational.Q) (binary.Form, *ring.Ring, *cert.SurfaceObstruction, error) {
	j := integralInvariants(g)
	matrix := j.IgusaClebsch().Clebsch().Conic()
	entries := cleared(slices.Concat(matrix[0][:], matrix[1][:], matrix[2][:])...)
	gram := conic.Matrix{[3]integer.Int(entries), [3]integer.Int(entries[3:]), [3]integer.Int(entries[6:])}
	det := gram.Det()
	if det.Is(0) {
		return nil, nil, nil, errors.New("the curve has more")
	}
	primes, err := withPrimesOf([]int64{2, 3, 5}, det, j.J10.Num(), j.J4.Denom(), j.J6.Denom(), j.J10.Denom())
	if err != nil {
		return nil, nil, nil, err
	}
	c := conic.New(gram, primes)
	r, obstruction, err := field(c.Obstructions())
	if err != nil {
		return nil, nil, nil, err
	}
	f, err := branched(r, c, cubicOf(j), primes)
	return f, r, obstruction, err
}

// cubicOf returns a multiple of Mestre's cubic, as the coefficients of the powers of X₃. It
// computes in integers, which is much quicker: multiplying J₂ by λ makes Clebsch's invariants
// integral, and changes the coordinates of the conic to (λ²X₁, λX₂, X₃).
func cubicOf(j igusa.Igusa[rational.Q]) (cubic []binary.Form) {
	const lambda = 450
	scaled := igusa.Igusa[rational.Q]{J2: j.J2.Times(lambda), J4: j.J4.Times(lambda * lambda), J6: j.J6.Times(lambda * lambda * lambda), J10: j.J10.Times(lambda * lambda * lambda * lambda * lambda)}
	rows := scaled.IgusaClebsch().Clebsch().Cubic()
	all := binary.Of(cleared(slices.Concat(rows[:]...)...)...)
	for k, row := range rows {
		for i := range row {
			all[i] = all[i].Scale(integer.New(lambda).Pow(3 - k + i))
		}
		cubic, all = append(cubic, all[:len(row)]), all[len(row):]
	}
	return cubic
}

// integralInvariants scales J₂, J₄, J₆, J₁₀ to the smallest integers with J₂ > 0. Then
// J₂⁵/J₁₀ = g₁, so if J₁₀ has only small primes, the numerator of g₁ shows the large ones of J₂.
func integralInvariants(g [3]rational.Q) igusa.Igusa[rational.Q] {
	_, large := g[0].Num().SmallPrimes()
	j2 := rational.FromInt(large.Root(5))
	j := igusa.FromCardonaQuer(g, j2)
	scale := integer.New(1)
	for i, x := range []rational.Q{j.J4, j.J6, j.J10} {
		primes, _ := x.Denom().SmallPrimes()
		needed := leastRoot(x.Denom(), []int{2, 3, 5}[i], primes)
		scale = scale.Mul(needed.Div(integer.GCD(scale, needed)))
	}
	return igusa.FromCardonaQuer(g, j2.Mul(rational.FromInt(scale)))
}

// field returns the first ring over whose field a conic with these obstructions has a
// point: Z if there are none, and otherwise one in which no obstructed prime splits.
func field(places []int64) (*ring.Ring, *cert.SurfaceObstruction, error) {
	if len(places) == 0 {
		return ring.Z, nil, nil
	}
	for _, r := range ring.Quadratic {
		if !slices.ContainsFunc(places, func(p int64) bool { return p != cert.Real && len(r.Above(p)) == 2 }) {
			return r, &cert.SurfaceObstruction{Place: int(places[0])}, nil
		}
	}
	return nil, nil, fmt.Errorf("the conic has a point over none of the %d quadratic fields", len(ring.Quadratic))
}

// branched returns a small equation for the double cover of a conic that is branched along
// the cubic Σ cubic[k](X, Y)·Zᵏ. Outside the given primes, they must meet in six distinct points.
func branched(r *ring.Ring, c *conic.Conic, cubic []binary.Form, primes []int64) (binary.Form, error) {
	coordinates, degenerate, err := c.Parametrise(r)
	if err != nil {
		return nil, err
	}
	if primes, err = withPrimesOf(primes, degenerate); err != nil {
		return nil, err
	}
	x, y, z := coordinates[0], coordinates[1], coordinates[2]
	f := cubic[len(cubic)-1].At(r, x, y)
	for k := len(cubic) - 2; k >= 0; k-- {
		f = binary.AddProduct(r, cubic[k].At(r, x, y), f, z)
	}
	return f.Small(r, primes), nil
}
