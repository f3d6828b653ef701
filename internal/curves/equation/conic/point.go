package conic

import (
	"fmt"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/curves/equation/binary"
	"cmsquares/internal/curves/equation/ring"
)

// maxLines bounds the search for a point.
const maxLines = 1 << 20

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
	if c.gram[0][0].Is(0) {
		return [3]ring.Element{ring.Int(1)}, true
	}
	delta := integer.New(int64(r.Field))
	for u, v := range c.lines {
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

// lines yields two points of each line n₀X + n₁Y + n₂Z = 0, for n in boxes that double. On a line
// the discriminant of the form is the value at n of the dual form, whose shape the boxes have.
func (c *Conic) lines(yield func(u, v vector) bool) {
	for bound := integer.New(1); ; bound = bound.Mul(integer.New(4)) {
		var side [3]int64
		for i := range side {
			side[i] = bound.Div(c.gram.cofactor(i, i).Abs().Add(integer.New(1))).Sqrt().Int64()
		}
		rows, columns := 2*side[1]+1, 2*side[2]+1
		count := (side[0] + 1) * rows * columns
		if count > maxLines {
			return
		}
		for index := range count {
			n := [3]int64{index / columns / rows, index/columns%rows - side[1], index%columns - side[2]}
			i := slices.IndexFunc(n[:], func(x int64) bool { return x != 0 })
			if i < 0 || n[i] < 0 {
				continue
			}
			var u, v vector
			j, k := (i+1)%3, (i+2)%3
			u[i], u[j], v[i], v[k] = integer.New(-n[j]), integer.New(n[i]), integer.New(-n[k]), integer.New(n[i])
			if !yield(u, v) {
				return
			}
		}
	}
}
