package equation

import (
	"errors"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves"
	"cmsquares/internal/curves/equation/binary"
	"cmsquares/internal/curves/equation/ring"
	"cmsquares/internal/curves/igusa"
)

// trinomial returns the equation of a curve with 8 or 48 automorphisms, from
// ax⁵ + bx³ + cx, or with 12 or 24, from ax⁶ + bx³ + c. The curve depends only on
// z = b²/ac, which is 0 for the two largest groups.
func trinomial(g [3]rational.Q, automorphisms int) (binary.Form, error) {
	parameters := []rational.Q{rational.New(0)}
	if automorphisms <= 12 {
		parameters = slices.DeleteFunc(curves.Parameters(automorphisms, g), func(z rational.Q) bool { return z.Sign() == 0 })
	}
	for _, z := range parameters {
		shape := func(a, b, c integer.Int) binary.Form {
			if automorphisms == 8 || automorphisms == 48 {
				return binary.Form{1: {U: c}, 3: {U: b}, 5: {U: a}, 6: {}}
			}
			return binary.Form{0: {U: c}, 3: {U: b}, 6: {U: a}}
		}
		one := integer.New(1)
		if z.Sign() == 0 {
			if f := shape(one, z.Num(), one); hasInvariants(f, g) {
				return f, nil
			}
			continue
		}
		if !hasInvariants(shape(z.Num(), z.Num(), z.Denom()), g) {
			continue
		}
		primes, err := withPrimesOf([]int64{2, 3}, z.Num(), z.Denom(), z.Sub(rational.New(4)).Num())
		if err != nil {
			return nil, err
		}
		// The twist with the least b, and with a and c as close as can be.
		b := leastRoot(z.Num(), 2, primes)
		ac := b.Mul(b).Div(z.Num()).Mul(z.Denom())
		a := middleDivisor(ac.Abs(), primes)
		f := shape(a, b, ac.Div(a))
		return smallest([]binary.Form{f.Normal(ring.Z), f.Small(ring.Z, primes)}), nil
	}
	return nil, errors.New("the curve has another number")
}

// middleDivisor returns the greatest divisor of n up to √n, among the first maxDivisors
// that the increasing primes give.
func middleDivisor(n integer.Int, primes []int64) integer.Int {
	const maxDivisors = 1 << 16
	root, divisors := n.Sqrt(), []integer.Int{integer.New(1)}
	for _, p := range primes {
		for i := 0; i < len(divisors) && len(divisors) < maxDivisors; i++ {
			if d := divisors[i].Mul(integer.New(p)); d.Cmp(root) <= 0 && n.Div(divisors[i]).Mod(p) == 0 {
				divisors = append(divisors, d)
			}
		}
	}
	return slices.MaxFunc(divisors, integer.Int.Cmp)
}

// hasInvariants reports whether a sextic over Z is squarefree, with the invariants g.
func hasInvariants(f binary.Form, g [3]rational.Q) bool {
	var sextic [7]rational.Q
	for i, c := range f {
		sextic[i] = rational.FromInt(c.U)
	}
	return igusa.HasInvariants(sextic, g)
}
