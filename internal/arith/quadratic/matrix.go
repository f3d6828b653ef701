package quadratic

import (
	"cmsquares/internal/arith/integer"
	"cmsquares/internal/cert"
)

// A Vector is a column in O². The zero value is 0.
type Vector struct{ X1, X2 Element }

// Neg returns −x.
func (x Vector) Neg() Vector { return Vector{x.X1.Neg(), x.X2.Neg()} }

// Add returns x + y.
func (x Vector) Add(y Vector) Vector { return Vector{x.X1.Add(y.X1), x.X2.Add(y.X2)} }

// AddMultiple returns x + k·y.
func (x Vector) AddMultiple(k integer.Int, y Vector) Vector {
	return Vector{x.X1.AddMultiple(k, y.X1), x.X2.AddMultiple(k, y.X2)}
}

// AddMultiple returns x + k·y.
func (x Element) AddMultiple(k integer.Int, y Element) Element {
	one := integer.New(1)
	return Element{integer.Dot(one, x.U, k, y.U), integer.Dot(one, x.V, k, y.V)}
}

// Scale returns c·x.
func (o *Order) Scale(c Element, x Vector) Vector { return Vector{o.Mul(c, x.X1), o.Mul(c, x.X2)} }

// Inner returns x* y.
func (o *Order) Inner(x, y Vector) Element {
	return o.Mul(o.Conj(x.X1), y.X1).Add(o.Mul(o.Conj(x.X2), y.X2))
}

// A Matrix has the columns X and Y.
type Matrix struct{ X, Y Vector }

// ByRows returns the matrix [[p, q], [r, s]].
func ByRows(p, q, r, s Element) Matrix { return Matrix{Vector{p, r}, Vector{q, s}} }

var identity = ByRows(NewElement(1, 0), Element{}, Element{}, NewElement(1, 0))

// Identity returns the identity matrix.
func Identity() Matrix { return identity }

// Neg returns −P.
func (p Matrix) Neg() Matrix { return Matrix{p.X.Neg(), p.Y.Neg()} }

// Quo returns P/k, where k divides P.
func (p Matrix) Quo(k integer.Int) Matrix {
	return ByRows(p.X.X1.Quo(k), p.Y.X1.Quo(k), p.X.X2.Quo(k), p.Y.X2.Quo(k))
}

// ScaleMatrix returns c·P.
func (o *Order) ScaleMatrix(c Element, p Matrix) Matrix {
	return Matrix{o.Scale(c, p.X), o.Scale(c, p.Y)}
}

// Apply returns P·v.
func (o *Order) Apply(p Matrix, v Vector) Vector { return o.Scale(v.X1, p.X).Add(o.Scale(v.X2, p.Y)) }

// Compose returns P·Q.
func (o *Order) Compose(p, q Matrix) Matrix { return Matrix{o.Apply(p, q.X), o.Apply(p, q.Y)} }

// Det returns the determinant of the matrix with columns x and y.
func (o *Order) Det(x, y Vector) Element { return o.Mul(x.X1, y.X2).Sub(o.Mul(x.X2, y.X1)) }

// Inverse returns the matrix Q over O and the integer n with P⁻¹ = Q/n.
func (o *Order) Inverse(p Matrix) (q Matrix, n integer.Int) {
	det := o.Det(p.X, p.Y)
	adjugate := ByRows(p.Y.X2, p.Y.X1.Neg(), p.X.X2.Neg(), p.X.X1)
	return o.ScaleMatrix(o.Conj(det), adjugate), o.Norm(det)
}

// Compare is the order in which docs/format/certificates.md chooses witnesses: the identity
// first, then by entries, row by row.
func Compare(p, q Matrix) int {
	if p == q {
		return 0
	}
	if p == identity {
		return -1
	}
	if q == identity {
		return 1
	}
	xs, ys := p.coordinates(), q.coordinates()
	for i, x := range xs {
		// The integers are ordered 0, 1, −1, 2, −2, ….
		if c := x.Abs().Cmp(ys[i].Abs()); c != 0 {
			return c
		}
		if c := ys[i].Cmp(x); c != 0 {
			return c
		}
	}
	return 0
}

func (p Matrix) coordinates() [8]integer.Int {
	return [...]integer.Int{p.X.X1.U, p.X.X1.V, p.Y.X1.U, p.Y.X1.V, p.X.X2.U, p.X.X2.V, p.Y.X2.U, p.Y.X2.V}
}

// Cert returns P as certificates store it.
func (p Matrix) Cert() cert.Matrix {
	return cert.Matrix{{p.X.X1.Cert(), p.Y.X1.Cert()}, {p.X.X2.Cert(), p.Y.X2.Cert()}}
}

func (p Matrix) String() string { return p.Cert().String() }
