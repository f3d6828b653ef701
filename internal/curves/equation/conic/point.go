package conic

import (
	"fmt"
	"iter"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/curves/equation/binary"
	"cmsquares/internal/curves/equation/ring"
)

// maxLine bounds the coefficients of the lines on which a point is sought.
const maxLine = 64

// Parametrise returns three quadratic forms over r that map the line onto the conic, and
// an integer. The map is an isomorphism modulo each prime that divides neither that
// integer nor twice the determinant of the given matrix.
func (c *Conic) Parametrise(r *ring.Ring) (coordinates [3]binary.Form, degenerate integer.Int, err error) {
	point, ok := c.point(r)
	if !ok {
		return coordinates, degenerate, fmt.Errorf("found no point on the conic %v over the field of discriminant %d", c.gram, r.Field)
	}
	i := -1
	for l, x := range point {
		if norm := r.Norm(x); !norm.Is(0) && (i < 0 || norm.Cmp(degenerate) < 0) {
			i, degenerate = l, norm
		}
	}
	// The line through the point P and V = x·eⱼ + y·eₖ meets the conic again in Q(V)·P − 2·B(P, V)·V.
	j, k, g := (i+1)%3, (i+2)%3, &c.gram
	value := binary.Of(g[k][k], g[j][k].Add(g[j][k]), g[j][j])
	tangent := binary.Form{combine(point, g[k]), combine(point, g[j])}.
		Map(func(x ring.Element) ring.Element { return x.Scale(integer.New(-2)) })
	for l := range coordinates {
		column := vector{c.basis[0][l], c.basis[1][l], c.basis[2][l]}
		coordinates[l] = binary.AddProduct(r, binary.AddProduct(r, nil, value, binary.Form{combine(point, column)}),
			tangent, binary.Of(column[k], column[j]))
	}
	return coordinates, degenerate, nil
}

// combine returns Σ vᵢ·xᵢ.
func combine(x [3]ring.Element, v vector) ring.Element {
	return x[0].Scale(v[0]).Add(x[1].Scale(v[1])).Add(x[2].Scale(v[2]))
}

// point returns a primitive point over r, on the reduced basis. It and its conjugate lie
// on a rational line, on which the form has δ times a square as its discriminant.
func (c *Conic) point(r *ring.Ring) (point [3]ring.Element, ok bool) {
	delta := integer.New(int64(r.Field))
	for u, v := range lines {
		gu := c.gram.apply(u)
		a, b := dot(gu, u), dot(gu, v)
		square := integer.Dot(b, b, a.Neg(), dot(c.gram.apply(v), v)).Mul(delta)
		if square.Sign() < 0 {
			continue
		}
		root := square.Sqrt()
		if root.Mul(root).Cmp(square) != 0 {
			continue
		}
		// x/y = (−b + root/√δ)/a solves ax² + 2bxy + cy² = 0.
		x, y := r.Sqrt().Scale(root).Sub(ring.Element{U: b.Mul(delta)}), ring.Element{U: a.Mul(delta)}
		if a.Is(0) {
			x = ring.Int(1)
		}
		var common ring.Element
		for l := range point {
			point[l] = x.Scale(u[l]).Add(y.Scale(v[l]))
			common = r.GCD(common, point[l])
		}
		return [3]ring.Element(binary.Form(point[:]).Map(func(x ring.Element) ring.Element { return r.Quo(x, common) })), true
	}
	return point, false
}

// lines yields two points of each line iX + jY + kZ = 0, by increasing max(|i|, |j|, |k|).
// The first line is Z = 0, and its first point is (1, 0, 0).
var lines iter.Seq2[vector, vector] = func(yield func(u, v vector) bool) {
	of := func(x, y, z int64) vector { return vector{integer.New(x), integer.New(y), integer.New(z)} }
	if !yield(of(1, 0, 0), of(0, 1, 0)) {
		return
	}
	for n := int64(1); n <= maxLine; n++ {
		for i := -n; i <= n; i++ {
			for j := -n; j <= n; j++ {
				if !yield(of(n, 0, -i), of(0, n, -j)) || !yield(of(n, -i, 0), of(0, -j, n)) || !yield(of(-i, n, 0), of(-j, 0, n)) {
					return
				}
			}
		}
	}
}
