package maps

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves"
)

// omega returns the w of a discriminant, with the given sign of its square root.
func omega(discriminant *big.Int, sign int64, prec int) approx.Complex {
	trace := approx.New(int64(discriminant.Bit(0)), 0, prec)
	return approx.SqrtBig(discriminant, prec).Times(sign).Add(trace).Shift(-1)
}

// A branching is f under one embedding of its field, with its finite roots.
type branching struct {
	w     approx.Complex
	f     approx.Polynomial // of its true degree
	roots []approx.Complex
}

// embed returns f, with no roots yet, under the embedding that gives the square root that sign.
func embed(model cert.MappedModel, sign int64, prec int) branching {
	b := branching{w: omega(model.Field.ToBig(), sign, prec)}
	for i, c := range model.F {
		if i < 6 || c != (cert.Element{}) {
			b.f = append(b.f, approx.FromBig(c.V.ToBig(), prec).Mul(b.w).Add(approx.FromBig(c.U.ToBig(), prec)))
		}
	}
	return b
}

// A pair is a column (x, y), or a linear form with its constant first.
type pair [2]approx.Complex

// bracket returns the determinant of two columns.
func bracket(p, q pair) approx.Complex { return p[0].Mul(q[1]).Sub(p[1].Mul(q[0])) }

// brackets returns those of all pairs of six points of the projective line.
func brackets(points [6]pair) (b [6][6]approx.Complex) {
	for i := range 36 {
		b[i/6][i%6] = bracket(points[i/6], points[i%6])
	}
	return b
}

// An isomorphism from y² = f(x) to the curve of τ has ∏ Gₛ·g(x, 1) = κ·χ₅·det(g)²·f(x).
type isomorphism struct {
	g     [2]pair // its two coordinates, as linear forms in x
	kappa approx.Complex
}

// isomorphismTo finds one, and fails if the cross-ratios of the roots match in no order.
func (b branching) isomorphismTo(curve curves.Analytic) (isomorphism, bool) {
	prec := b.w.Precision()
	var roots, zeros [6]pair
	roots[5] = pair{approx.New(1, 0, prec), approx.New(0, 0, prec)} // ∞, unless there are six others
	for i, r := range b.roots {
		roots[i] = pair{r, approx.New(1, 0, prec)}
	}
	for s, g := range curve.Gradients {
		zeros[s] = pair{g[1], g[0].Neg()}
	}
	r, z := brackets(roots), brackets(zeros)
	order := match(&r, &z, nil)
	if order == nil {
		return isomorphism{}, false
	}
	// g(R) = Z₀·α·[R, R₁] + Z₁·β·[R, R₀] takes R₀ and R₁ to their places, and α and β see to R₂.
	alpha, beta := z[2][1].Mul(r[order[2]][order[0]]), z[0][2].Mul(r[order[2]][order[1]])
	vanishing := func(root pair) approx.Polynomial { return approx.Polynomial{root[0].Neg(), root[1]} }
	var to isomorphism
	for k := range to.g {
		to.g[k] = pair(vanishing(roots[order[1]]).Times(zeros[0][k].Mul(alpha)).Plus(zeros[1][k].Mul(beta), 0, vanishing(roots[order[0]])))
	}
	product := approx.Polynomial{approx.New(1, 0, prec)}
	for _, g := range curve.Gradients {
		form := to.pullBack(g)
		product = product.Mul(form[:])
	}
	det, n := bracket(to.g[0], to.g[1]), len(b.f)-1
	to.kappa = product[n].Quo(curve.Chi5.Mul(det).Mul(det).Mul(b.f[n]))
	return to, true
}

// pullBack returns c·g(x, 1).
func (to isomorphism) pullBack(c pair) pair {
	return pair(approx.Polynomial(to.g[0][:]).Times(c[0]).Plus(c[1], 0, to.g[1][:]))
}

// match extends an order of the points with the brackets r to one in which they have the same
// cross-ratios as those with the brackets z. It returns nil if there is none.
func match(r, z *[6][6]approx.Complex, order []int) []int {
	k := len(order)
	if k == 6 {
		return order
	}
	for i := range 6 {
		if slices.Contains(order, i) {
			continue
		}
		if k >= 3 {
			left := z[0][2].Mul(z[1][k]).Mul(r[order[1]][order[2]]).Mul(r[order[0]][i])
			right := z[1][2].Mul(z[0][k]).Mul(r[order[0]][order[2]]).Mul(r[order[1]][i])
			if !left.Sub(right).Negligible(left.Size()) {
				continue
			}
		}
		if whole := match(r, z, append(order, i)); whole != nil {
			return whole
		}
	}
	return nil
}
