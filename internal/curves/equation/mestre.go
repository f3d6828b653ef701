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
	clebsch := j.IgusaClebsch().Clebsch()
	matrix := clebsch.Conic()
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
	rows := clebsch.Cubic()
	cubic := binary.Of(cleared(slices.Concat(rows[:]...)...)...)
	f, err := branched(r, c, []binary.Form{cubic[:4], cubic[4:7], cubic[7:9], cubic[9:]}, primes)
	return f, r, obstruction, err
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
