package rows

import (
	"slices"

	"cmsquares/internal/arith/integer"
)

// Reduce returns an LLL-reduced basis for the Euclidean length of the first width entries,
// which must be independent. The other entries are carried along. Shorten does most of the
// work, and the rest is exact, as in package normeq, which is tuned for rank 4.
func (m Matrix) Reduce(width int) Matrix {
	r := reduction{basis: m.Shorten(width), d: Row{integer.New(1)}}
	for k := 0; k < len(m); {
		if k == len(r.lambda) {
			r.orthogonalize(k, width)
		}
		if k > 0 {
			r.shorten(k, k-1)
			lambda := r.lambda[k][k-1]
			swapped := integer.DotQuo(r.d[k-1], r.d[k+1], lambda, lambda, r.d[k])
			if integer.Dot(integer.New(16), swapped, integer.New(-15), r.d[k]).Sign() < 0 {
				r.swap(k, swapped)
				k--
				continue
			}
		}
		for j := k - 2; j >= 0; j-- {
			r.shorten(k, j)
		}
		k++
	}
	return r.basis
}

// A reduction has the Gram–Schmidt data of the rows that it has reached.
type reduction struct {
	basis  Matrix
	d      Row   // d[i] is the Gram determinant of the first i rows
	lambda []Row // lambda[i][j] = d[j+1]·μᵢⱼ, for j < i
}

func (r *reduction) orthogonalize(k, width int) {
	row := make(Row, k+1)
	r.lambda = append(r.lambda, row)
	for j := range row {
		row[j] = r.basis[k][:width].Dot(r.basis[j])
		for i := range j {
			row[j] = integer.DotQuo(r.d[i+1], row[j], row[i].Neg(), r.lambda[j][i], r.d[i])
		}
	}
	r.lambda[k], r.d = row[:k], append(r.d, row[k])
}

func (r *reduction) shorten(k, j int) {
	if q := r.lambda[k][j].Round(r.d[j+1]).Neg(); !q.Is(0) {
		r.basis[k] = r.basis[k].Plus(q, r.basis[j])
		copy(r.lambda[k], r.lambda[k][:j+1].Plus(q, append(slices.Clip(r.lambda[j]), r.d[j+1])))
	}
}

func (r *reduction) swap(k int, swapped integer.Int) {
	mu := r.lambda[k][k-1]
	r.basis[k-1], r.basis[k] = r.basis[k], r.basis[k-1]
	r.lambda[k-1], r.lambda[k] = r.lambda[k][:k-1], r.lambda[k-1]
	r.lambda[k] = append(r.lambda[k], mu)
	for _, row := range r.lambda[k+1:] {
		old := row[k]
		row[k] = integer.DotQuo(r.d[k+1], row[k-1], mu.Neg(), old, r.d[k])
		row[k-1] = integer.DotQuo(swapped, old, mu, row[k], r.d[k+1])
	}
	r.d[k] = swapped
}
