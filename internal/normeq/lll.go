package normeq

import "cmsquares/internal/arith/integer"

// A Vector is an element of a Z-module, such as O² or Z⁴. Its zero value is 0.
type Vector[V any] interface {
	AddMultiple(k integer.Int, y V) V
}

// A Basis is an LLL-reduced Z-basis of a lattice of rank 4, with its
// Gram–Schmidt data in integers, as in Cohen, A Course in Computational
// Algebraic Number Theory, §2.6.3.
type Basis[V Vector[V]] struct {
	Vectors [4]V
	d       [5]integer.Int    // d[i] is the Gram determinant of the first i vectors
	lambda  [4][4]integer.Int // lambda[i][j] = d[j+1]·μᵢⱼ, for j < i
}

// Reduce reduces a Z-basis z of a lattice with a positive integral quadratic
// form Q, exactly. For j ≤ i, gram[i][j] is Q(zᵢ + zⱼ) − Q(zᵢ) − Q(zⱼ).
func Reduce[V Vector[V]](z *[4]V, gram *[4][4]integer.Int) Basis[V] {
	b := Basis[V]{Vectors: *z}
	b.orthogonalize(gram)
	for k := 1; k < 4; {
		b.shorten(k, k-1)
		// Lovász's condition: a swap must shrink d[k] to less than 3/4 of itself.
		lambda := b.lambda[k][k-1]
		swapped := integer.DotQuo(b.d[k-1], b.d[k+1], lambda, lambda, b.d[k])
		if integer.Dot(integer.New(4), swapped, integer.New(-3), b.d[k]).Sign() < 0 {
			b.swap(k, swapped)
			k = max(k-1, 1)
			continue
		}
		for j := k - 2; j >= 0; j-- {
			b.shorten(k, j)
		}
		k++
	}
	return b
}

func (b *Basis[V]) orthogonalize(gram *[4][4]integer.Int) {
	b.d[0] = integer.New(1)
	for i := range 4 {
		for j := range i + 1 {
			u := gram[i][j]
			for k := range j {
				u = integer.DotQuo(b.d[k+1], u, b.lambda[i][k].Neg(), b.lambda[j][k], b.d[k])
			}
			if j < i {
				b.lambda[i][j] = u
			} else {
				b.d[i+1] = u
			}
		}
	}
}

// shorten subtracts from vector k the multiple of vector j that leaves |μₖⱼ| ≤ 1/2.
func (b *Basis[V]) shorten(k, j int) {
	q := b.lambda[k][j].Round(b.d[j+1]).Neg()
	if q.Is(0) {
		return
	}
	b.Vectors[k] = b.Vectors[k].AddMultiple(q, b.Vectors[j])
	b.lambda[k][j] = b.lambda[k][j].Add(q.Mul(b.d[j+1]))
	for i := range j {
		b.lambda[k][i] = b.lambda[k][i].Add(q.Mul(b.lambda[j][i]))
	}
}

// swap exchanges vectors k−1 and k, after which d[k] is swapped.
func (b *Basis[V]) swap(k int, swapped integer.Int) {
	b.Vectors[k-1], b.Vectors[k] = b.Vectors[k], b.Vectors[k-1]
	for j := range k - 1 {
		b.lambda[k-1][j], b.lambda[k][j] = b.lambda[k][j], b.lambda[k-1][j]
	}
	lambda := b.lambda[k][k-1]
	for i := k + 1; i < 4; i++ {
		t := b.lambda[i][k]
		b.lambda[i][k] = integer.DotQuo(b.d[k+1], b.lambda[i][k-1], lambda.Neg(), t, b.d[k])
		b.lambda[i][k-1] = integer.DotQuo(swapped, t, lambda, b.lambda[i][k], b.d[k+1])
	}
	b.d[k] = swapped
}
