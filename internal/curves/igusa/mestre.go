package igusa

// Conic returns the symmetric matrix of Mestre's conic. It is singular exactly
// when the curve has an involution besides the hyperelliptic one.
func (c Clebsch[T]) Conic() [3][3]T {
	a11 := c.C.Times(2).Add(c.A.Mul(c.B).Over(3))
	a12 := c.B.Mul(c.B).Add(c.A.Mul(c.C)).Times(2).Over(3)
	a23 := c.B.Mul(a12).Over(2).Add(c.C.Mul(a11).Over(3))
	a33 := c.B.Mul(c.D).Over(2).Add(c.C.Mul(a12).Over(3))
	return [3][3]T{{a11, a12, c.D}, {a12, c.D, a23}, {c.D, a23, a33}}
}

// ConicMinors returns the leading principal minors of the matrix of Mestre's conic.
func (c Clebsch[T]) ConicMinors() [3]T {
	a := c.Conic()
	minor := func(i, j int) T { return a[0][i].Mul(a[1][j]).Sub(a[0][j].Mul(a[1][i])) }
	first := minor(0, 1)
	return [3]T{a[0][0], first, a[2][0].Mul(minor(1, 2)).Sub(a[2][1].Mul(minor(0, 2))).Add(a[2][2].Mul(first))}
}

// Cubic returns 324 times Mestre's cubic Σ aᵢⱼₖXᵢXⱼXₖ, which cuts the six branch
// points out of the conic. Entry [k][i] is the coefficient of X₁ⁱ·X₂^(3−k−i)·X₃ᵏ.
func (c Clebsch[T]) Cubic() [4][]T {
	// A term is k·Aᵃ·Bᵇ·Cᶜ·Dᵈ. Each sum below is 324·aᵢⱼₖ.
	type term struct {
		k          int64
		a, b, c, d int
	}
	sum := func(terms ...term) T {
		total := c.A.Times(0)
		for _, t := range terms {
			var factors []T
			for i, exponent := range []int{t.a, t.b, t.c, t.d} {
				for range exponent {
					factors = append(factors, [...]T{c.A, c.B, c.C, c.D}[i])
				}
			}
			product := factors[0].Times(t.k)
			for _, factor := range factors[1:] {
				product = product.Mul(factor)
			}
			total = total.Add(product)
		}
		return total
	}
	a111 := sum(term{72, 2, 0, 1, 0}, term{-432, 0, 1, 1, 0}, term{648, 0, 0, 0, 1})
	a112 := sum(term{72, 0, 3, 0, 0}, term{144, 1, 1, 1, 0}, term{432, 0, 0, 2, 0}, term{108, 1, 0, 0, 1})
	a113 := sum(term{36, 1, 3, 0, 0}, term{48, 2, 1, 1, 0}, term{144, 0, 2, 1, 0}, term{216, 1, 0, 2, 0}, term{108, 0, 1, 0, 1})
	a122 := a113
	a123 := sum(term{36, 0, 4, 0, 0}, term{72, 1, 2, 1, 0}, term{24, 2, 0, 2, 0}, term{72, 0, 1, 2, 0}, term{54, 1, 1, 0, 1},
		term{216, 0, 0, 1, 1})
	a133 := sum(term{18, 1, 4, 0, 0}, term{24, 2, 2, 1, 0}, term{96, 0, 3, 1, 0}, term{156, 1, 1, 2, 0}, term{144, 0, 0, 3, 0},
		term{54, 0, 2, 0, 1}, term{36, 1, 0, 1, 1})
	a222 := sum(term{108, 0, 4, 0, 0}, term{216, 1, 2, 1, 0}, term{96, 2, 0, 2, 0}, term{72, 0, 1, 2, 0}, term{-108, 0, 0, 1, 1})
	a223 := sum(term{-12, 0, 3, 1, 0}, term{-24, 1, 1, 2, 0}, term{-72, 0, 0, 3, 0}, term{162, 0, 2, 0, 1}, term{144, 1, 0, 1, 1})
	a233 := sum(term{18, 0, 5, 0, 0}, term{36, 1, 3, 1, 0}, term{16, 2, 1, 2, 0}, term{12, 0, 2, 2, 0}, term{-18, 0, 1, 1, 1},
		term{162, 0, 0, 0, 2})
	a333 := sum(term{-18, 0, 4, 1, 0}, term{-36, 1, 2, 2, 0}, term{-16, 2, 0, 3, 0}, term{-12, 0, 1, 3, 0}, term{81, 0, 3, 0, 1},
		term{108, 1, 1, 1, 1}, term{180, 0, 0, 2, 1})
	return [4][]T{
		{a222, a122.Times(3), a112.Times(3), a111},
		{a223.Times(3), a123.Times(6), a113.Times(3)},
		{a233.Times(3), a133.Times(3)},
		{a333},
	}
}
