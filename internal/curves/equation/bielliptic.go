package equation

import (
	"errors"
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/curves/equation/binary"
	"cmsquares/internal/curves/equation/conic"
	"cmsquares/internal/curves/equation/ring"
)

// maxTwist bounds the search for a twist.
const maxTwist = 1 << 12

// A quotient is the line of x², for a curve y² = x⁶ + px⁴ + qx² + 1, in a coordinate over Q.
// The norm vanishes at x² = 0 and ∞, and the cubic at the branch points. For each q, the curve
// is the double cover of the conic norm(X, Y) = qZ² that is branched along the cubic.
type quotient struct{ norm, cubic binary.Form }

// bielliptic returns the equation of a curve with four automorphisms, in the twist with the least |q|.
func bielliptic(g [3]rational.Q) (binary.Form, error) {
	u, v, ok := dihedralInvariants(g)
	if !ok {
		return nil, errors.New("the curve has another number")
	}
	line, primes, err := quotientOf(u, v)
	if err != nil {
		return nil, err
	}
	for _, p := range primes {
		line = line.minimise(ring.Z.Above(p)[0])
	}
	a, b, c := line.norm[2].U, line.norm[1].U, line.norm[0].U
	var candidates []binary.Form
	for n := int64(1); n < maxTwist && len(candidates) == 0; n++ {
		if !integer.New(n).Squarefree().Is(int32(n)) {
			continue
		}
		all, _ := withPrimesOf(primes, integer.New(n)) // n is too small to fail
		for _, q := range []int64{n, -n} {
			twist := conic.New(conic.Matrix{{a.Add(a), b}, {b, c.Add(c)}, {2: integer.New(-2 * q)}}, all)
			if len(twist.Obstructions()) > 0 {
				continue
			}
			f, err := branched(ring.Z, twist, []binary.Form{line.cubic}, all)
			if err != nil {
				return nil, err
			}
			candidates = append(candidates, f)
		}
	}
	if len(candidates) == 0 {
		return nil, errors.New("found no small twist")
	}
	return smallest(candidates), nil
}

// quotientOf returns the quotient, and primes outside which its five points are distinct.
func quotientOf(u, v rational.Q) (quotient, []int64, error) {
	uu, zero, one := u.Mul(u), integer.Int{}, integer.New(1)
	square := v.Mul(v).Sub(uu.Mul(u).Times(4))                                // (p³ − q³)²
	discriminant := v.Times(4).Sub(uu).Sub(u.Times(18)).Add(rational.New(27)) // of the cubic in x², but for its sign
	if square.Sign() == 0 {
		return quotient{}, nil, errors.New("the curve has another number")
	}
	primes, err := withPrimesOf([]int64{2, 3}, square.Num(), discriminant.Num(), u.Denom(), v.Denom())
	if err != nil {
		return quotient{}, nil, err
	}
	if u.Sign() == 0 { // q = 0, and x² = pX/Y
		return quotient{binary.Of(zero, one, zero), binary.Of(cleared(rational.New(1), u, v, v)...)}, primes, nil
	}
	// With p³ = λ = (v + k√d)/2 and P = X + Y√d, the cubic is λ̄P³ + u²PP̄(P + P̄) + λP̄³.
	n := square.Num().Mul(square.Denom())
	root := leastRoot(n, 2, primes)
	d := root.Mul(root).Div(n)
	k, _ := square.Quo(rational.FromInt(d)).Sqrt()
	D := rational.FromInt(d)
	kd := k.Mul(D).Times(-1)
	line := quotient{
		norm:  binary.Of(d.Neg(), zero, one),
		cubic: binary.Of(cleared(kd.Mul(D), v.Times(3).Sub(uu.Times(2)).Mul(D), kd.Times(3), v.Add(uu.Times(2)))...),
	}
	// The other primes of u, with the product m, go away on the ideal (λ, m) = (m, v/k + √d).
	m := u.Num().Abs()
	for _, p := range primes {
		_, m = m.Valuation(p)
	}
	slope := v.Quo(k)
	shift := slope.Num().Mul(integer.FromBig(new(big.Int).ModInverse(slope.Denom().Big(), m.Big())))
	return line.transform(quadratic.ByRows(ring.Element{U: m}, ring.Element{U: shift}, ring.Element{}, ring.Int(1))), primes, nil
}

func (l quotient) transform(m quadratic.Matrix) quotient {
	return quotient{l.norm.Transform(ring.Z, m).Primitive(), l.cubic.Transform(ring.Z, m).Primitive()}
}

// minimise zooms in on roots of the norm modulo p for as long as that makes the discriminant
// of the cubic smaller: a zoom adds 6 to its valuation, and dividing by p takes 4 away.
func (l quotient) minimise(p ring.Prime) quotient {
	for {
		zooms := l.cubic.Zooms(ring.Z, p, 2)
		i := slices.IndexFunc(zooms, func(zoom quadratic.Matrix) bool {
			_, ofNorm := l.norm.Transform(ring.Z, zoom).Remove(ring.Z, p)
			_, ofCubic := l.cubic.Transform(ring.Z, zoom).Remove(ring.Z, p)
			return ofNorm >= 1 && ofCubic >= 2
		})
		if i < 0 {
			return l
		}
		l = l.transform(zooms[i])
	}
}
