// Package oracle is the algorithms of §3 of the paper, step by step as printed.
// They are far too slow for certify, which takes other roads. The tests of this
// package hold the two against each other on small discriminants.
package oracle

import (
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/lattice"
)

// OfNorm returns the elements of O of norm n, from (Tr x)² − Δv² = 4n for x = u + v·w.
func OfNorm(o *quadratic.Order, n int64) []quadratic.Element {
	var found []quadratic.Element
	d := int64(o.Discriminant)
	reach := integer.New(4 * n / -d).Sqrt().Int64()
	for v := -reach; v <= reach; v++ {
		root := integer.New(4*n + d*v*v).Sqrt().Int64()
		if root*root != 4*n+d*v*v {
			continue
		}
		for _, trace := range slices.Compact([]int64{root, -root}) {
			found = append(found, quadratic.NewElement((trace-(d&1)*v)/2, v))
		}
	}
	return found
}

// normPairs returns the pairs (u, v) with N(u) + N(v) = n.
func normPairs(o *quadratic.Order, n int64) []quadratic.Vector {
	var pairs []quadratic.Vector
	for k := range n + 1 {
		for _, u := range OfNorm(o, k) {
			for _, v := range OfNorm(o, n-k) {
				pairs = append(pairs, quadratic.Vector{X1: u, X2: v})
			}
		}
	}
	return pairs
}

// Vectors returns the x with x* M x = n by Remark 3.7: N(ax₁ + bx₂) + N(x₂) = an.
func Vectors(m lattice.Form, n int64) []quadratic.Vector {
	var found []quadratic.Vector
	for _, pair := range normPairs(m.O, m.A.Int64()*n) {
		if x1, ok := divide(pair.X1.Sub(m.O.Mul(m.B, pair.X2)), m.A); ok {
			found = append(found, quadratic.Vector{X1: x1, X2: pair.X2})
		}
	}
	return found
}

// primitiveVectors returns those of Vectors whose coordinates generate the unit ideal.
func primitiveVectors(m lattice.Form, n int64) []quadratic.Vector {
	o := m.O
	return slices.DeleteFunc(Vectors(m, n), func(x quadratic.Vector) bool {
		return !integer.GCD(integer.GCD(o.Norm(x.X1), o.Norm(x.X2)), o.Trace(o.Mul(x.X1, o.Conj(x.X2)))).Is(1)
	})
}

// bases returns the matrices (x y), with x in xs and y in ys, whose columns generate O².
func bases(o *quadratic.Order, xs, ys []quadratic.Vector) []quadratic.Matrix {
	var found []quadratic.Matrix
	for _, x := range xs {
		for _, y := range ys {
			if o.Norm(o.Det(x, y)).Is(1) {
				found = append(found, quadratic.Matrix{X: x, Y: y})
			}
		}
	}
	return found
}

// divide returns x/k, if that lies in O.
func divide(x quadratic.Element, k integer.Int) (quadratic.Element, bool) {
	return x.Quo(k), x.Quo(k).Scale(k).Equal(x)
}
