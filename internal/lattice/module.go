package lattice

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/normeq"
)

// A Module is 𝔞 × 𝔟 inside O², where 𝔞𝔟 is principal, so that it is free.
type Module struct {
	o     *quadratic.Order
	basis [4]quadratic.Vector // over Z
	norms [2]integer.Int      // of 𝔞 and 𝔟
	det   quadratic.Element   // a generator of 𝔞𝔟
}

// NewModule returns 𝔞 × 𝔟.
func NewModule(o *quadratic.Order, a, b quadratic.Ideal) *Module {
	x, y := a.Basis(), b.Basis()
	return &Module{
		o:     o,
		basis: [4]quadratic.Vector{{X1: x[0]}, {X1: x[1]}, {X2: y[0]}, {X2: y[1]}},
		norms: [2]integer.Int{a.Norm(), b.Norm()},
		det:   o.Shortest(o.MulIdeals(a, b)),
	}
}

// hasRamifiedContent reports whether a ramified prime divides x, of the given
// length. That is the usual way not to be primitive, and it shows in the norms.
func (m *Module) hasRamifiedContent(x quadratic.Vector, length integer.Int) bool {
	common := integer.GCD(integer.New(int64(m.o.Discriminant)), length)
	for i, coordinate := range [...]quadratic.Element{x.X1, x.X2} {
		if !common.Is(1) {
			common = integer.GCD(m.o.Norm(coordinate).Div(m.norms[i]), common)
		}
	}
	return !common.Is(1)
}

// A Lattice is a module on which the form H/scale is positive, integral and unimodular.
type Lattice struct {
	module  *Module
	h       Form
	scale   integer.Int
	reduced normeq.Basis[quadratic.Vector]
}

// New returns the module with the form H/scale.
func New(module *Module, h Form, scale integer.Int) Lattice {
	var gram [4][4]integer.Int
	for i, z := range module.basis {
		hz := h.apply(z)
		for j := range i + 1 {
			gram[i][j] = h.O.Trace(h.O.Inner(module.basis[j], hz)).Div(scale)
		}
	}
	return Lattice{module, h, scale, normeq.Reduce(&module.basis, &gram)}
}

// Lattice returns O² with the form M.
func (m Form) Lattice() *Lattice {
	l := New(NewModule(m.O, quadratic.UnitIdeal(), quadratic.UnitIdeal()), m, integer.New(1))
	return &l
}

// complete returns a y for which (x, y) is a basis over O. There is one exactly
// when x is primitive.
func (l *Lattice) complete(x quadratic.Vector) (y quadratic.Vector, primitive bool) {
	o, det := l.module.o, l.module.det
	x, norm := o.Scale(o.Conj(det), x), o.Norm(det)
	return quadratic.PreimageOfOne(&l.reduced.Vectors, func(z quadratic.Vector) quadratic.Element { return o.Det(x, z).Quo(norm) })
}
