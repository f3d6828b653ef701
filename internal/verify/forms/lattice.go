package forms

import (
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/short"
)

// A Lattice is O² with a form, as Z⁴ on the basis (1, 0), (w, 0), (0, 1), (0, w).
type Lattice struct {
	Form
	*short.Lattice
}

// NewLattice prepares f for searching. The inner product is Tr x*My.
func NewLattice(f Form) *Lattice {
	m, w := f.Matrix(), f.B.Order.Element(exact.N(0), exact.N(1))
	var G, W exact.Matrix
	for i := 0; i < 4; i += 2 {
		for j := 0; j < 4; j += 2 {
			c := m[i/2][j/2]
			G[i][j], G[i][j+1] = c.Trace(), c.Mul(w).Trace()
			G[i+1][j], G[i+1][j+1] = w.Conj().Mul(c).Trace(), w.Norm().Mul(c.Trace())
		}
		W[i][i+1], W[i+1][i], W[i+1][i+1] = w.Norm().Neg(), exact.N(1), w.Trace()
	}
	return &Lattice{f, short.New(f.B.Order.Discriminant, G, W)}
}

// vector returns the element of O² that has the coordinates v.
func (l *Lattice) vector(v exact.Vector) field.Vector {
	return field.Vector{l.B.Order.Element(v[0], v[1]), l.B.Order.Element(v[2], v[3])}
}
