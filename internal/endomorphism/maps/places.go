package maps

import (
	"math/big"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/curves"
	"cmsquares/internal/surface"
)

// A place is a complex conjugate, over K, of the curve with its maps. It comes from an embedding of
// the field of f, an ideal class 𝔞, and an isomorphism P from the surface to its conjugate by 𝔞.
type place struct {
	sign        int64 // of the square root in the field of f
	class       int   // the index of 𝔞
	model       branching
	isomorphism isomorphism
	e           [2]surface.Vector // Pe₁ and Pe₂
	w, j        approx.Complex
	twist       approx.Complex // E₆/(3κ·E₄·(j − 1728)), of the lattice 𝔞
}

func (at place) orderW() approx.Complex { return at.w }
func (at place) modelW() approx.Complex { return at.model.w }

// places returns all the conjugates. Galois permutes them, but need not do so transitively.
func (p *problem) places(prec int) (places []place, ok bool) {
	d := p.surface.T.Discriminant()
	curve, w := curves.AnalyticCurve(p.surface, prec), omega(big.NewInt(d), 1, prec)
	var models []place
	for _, sign := range p.signs() {
		at := place{sign: sign, model: embed(p.model, sign, prec), w: w}
		if at.model.roots, ok = at.model.f.Roots(); !ok {
			return nil, false
		}
		if at.isomorphism, ok = at.model.isomorphismTo(curve); !ok {
			return nil, false
		}
		models = append(models, at)
	}
	for class, form := range quadratic.PrimitiveForms(int(d)) {
		j, twist := ellipticCurve(form, prec)
		for _, P := range p.surface.Isomorphisms(form) {
			for _, at := range models {
				at.class, at.e, at.j = class, [2]surface.Vector{P.Apply(curve.E[0]), P.Apply(curve.E[1])}, j
				at.twist = twist.Quo(at.isomorphism.kappa)
				places = append(places, at)
			}
		}
	}
	return places, true
}

// differential returns λ, where the map of v pulls dz back to a fixed multiple of λ·dx/y.
func (at place) differential(l *surface.Lattice, v surface.Vector) pair {
	var c pair
	for i, e := range at.e {
		row := l.E.Row(e)
		c[i] = at.w.Times(-row.Dot(v)).Add(approx.New(row.Dot(l.W.Apply(v)), 0, at.w.Precision())) // ⟨e, v⟩
	}
	return at.isomorphism.pullBack(c)
}

// coefficients returns the A and B for which the differential of a map is λ/s.
func (at place) coefficients(s approx.Complex) (a, b approx.Complex) {
	c := at.twist.Mul(s).Mul(s)
	k := approx.New(1728, 0, c.Precision()).Sub(at.j).Mul(c)
	jck := at.j.Mul(c).Mul(k)
	return jck.Times(3), jck.Mul(k).Times(2)
}

// ellipticCurve returns j and E₆/(3·E₄·(j − 1728)) for the ideal of a reduced form, which is α·(Z + τZ).
// No curve has an order with j = 0 or 1728.
func ellipticCurve(form quadratic.BinaryForm, prec int) (j, twist approx.Complex) {
	d := form.Discriminant()
	guarded := prec + 5*int(integer.New(-d).Sqrt().Int64()) // E₄³ − E₆² cancels the bits of j
	one := approx.New(1, 0, guarded)
	tau := approx.Sqrt(d, guarded).Add(one.Times(form.Beta)).Over(2 * form.Alpha)
	q := tau.Mul(approx.Pi(guarded)).Mul(approx.New(0, 2, guarded)).Exp()
	e4, e6 := one, one
	for n, power := int64(1), q; power.Size() > -guarded-64; n, power = n+1, power.Mul(q) {
		var cubes, fifths integer.Int
		for k := int64(1); k <= n; k++ {
			if n%k == 0 {
				cubes, fifths = cubes.Add(integer.New(k*k*k)), fifths.AddMul(integer.New(k*k*k), integer.New(k*k))
			}
		}
		e4 = e4.Add(power.Mul(approx.FromBig(cubes.Big(), guarded)).Times(240))
		e6 = e6.Sub(power.Mul(approx.FromBig(fifths.Big(), guarded)).Times(504))
	}
	cube := e4.Mul(e4).Mul(e4)
	j = cube.Times(1728).Quo(cube.Sub(e6.Mul(e6)))
	twist = e6.Quo(e4.Mul(j.Sub(one.Times(1728)))).Over(3 * form.Alpha * form.Alpha)
	return j.WithPrecision(prec), twist.WithPrecision(prec)
}
