package cert

import (
	"math/big"
	"slices"
)

// The functions of this file make copies that share no memory with the reader, so
// that a value cannot change once it is compared. They also restore the invariants
// of Int and big.Rat, without which two values could print alike.

// ownHead copies all but the classes. It returns nothing for a head that is past
// one of the two limits on which the checker's machine integers rely.
func (c Certificate) ownHead() Certificate {
	if d := c.Discriminants; d != nil && within(d.Bound, MaxBound) {
		return Certificate{Discriminants: &Discriminants{d.Bound, slices.Clone(d.List), d.Lines}}
	}
	if p := c.Polarizations; p != nil && within(p.Discriminant, MaxDiscriminant) {
		return Certificate{Polarizations: &Polarizations{p.Discriminant, ownEach(p.Ideals, (*Ideal).own), nil, p.Lines}}
	}
	if m := c.Maps; m != nil && within(m.Discriminant, MaxSurfaceDiscriminant) {
		return Certificate{Maps: &Maps{m.Discriminant, nil, m.Lines}}
	}
	return c.ownSurfacesHead()
}

func within(n, limit int) bool { return -limit <= n && n <= limit }

func (c Class) own() Class {
	c.Form.own()
	c.Automorphisms = ownEach(c.Automorphisms, (*Matrix).own)
	c.Conjugates = ownEach(c.Conjugates, func(j *Conjugate) { j.P.own() })
	if c.FieldOfModuli.SquareRoots = slices.Clone(c.FieldOfModuli.SquareRoots); !c.FieldOfModuli.HasSquareRoots {
		c.FieldOfModuli.SquareRoots = nil
	}
	c.Curve = ownOptional(c.Curve, (*Curve).own)
	return c
}

func (c *Curve) own() {
	c.Invariants = [3]*big.Rat(ownFractions(c.Invariants[:]))
	c.Denominators = [3][]PrimePower(ownEach(c.Denominators[:], func(f *[]PrimePower) { *f = slices.Clone(*f) }))
	c.Omega1.own()
	c.Omega2.own()
	c.Obstruction = ownOptional(c.Obstruction, func(o *Obstruction) { o.P0.own() })
	c.Model = ownOptional(c.Model, func(m *Model) {
		m.F, m.J, m.Involution.Radicand = ownFractions(m.F), ownFractions(m.J), ownFraction(m.Involution.Radicand)
		m.Cubic = [4][]*big.Rat(ownEach(m.Cubic[:], func(f *[]*big.Rat) { *f = ownFractions(*f) }))
	})
}

func (a *Ideal) own() { a.Norm.own(); a.Generators[0].own(); a.Generators[1].own() }

func (m *Matrix) own() { m[0][0].own(); m[0][1].own(); m[1][0].own(); m[1][1].own() }

func (x *Element) own() { x.U.own(); x.V.own() }

func (n *Int) own() {
	if n.Big != nil {
		*n = FromBig(new(big.Int).Set(n.Big))
	}
}

func ownFraction(x *big.Rat) *big.Rat { return new(big.Rat).SetFrac(x.Num(), x.Denom()) }

func ownFractions(list []*big.Rat) []*big.Rat {
	return ownEach(list, func(x **big.Rat) { *x = ownFraction(*x) })
}

func ownEach[T any](list []T, own func(*T)) []T {
	list = slices.Clone(list)
	for i := range list {
		own(&list[i])
	}
	return list
}

func ownOptional[T any](x *T, own func(*T)) *T {
	if x == nil {
		return nil
	}
	return &ownEach([]T{*x}, own)[0]
}
