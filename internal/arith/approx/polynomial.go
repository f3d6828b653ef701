package approx

import "slices"

// A Polynomial has its constant first, and at least that.
type Polynomial []Complex

// At returns p(x).
func (p Polynomial) At(x Complex) Complex {
	_, value := p.Divide(x)
	return value
}

// Divide returns the quotient of p by X − x, and p(x).
func (p Polynomial) Divide(x Complex) (quotient Polynomial, value Complex) {
	quotient, value = make(Polynomial, len(p)-1), p[len(p)-1]
	for i := len(p) - 2; i >= 0; i-- {
		quotient[i], value = value, x.Mul(value).Add(p[i])
	}
	return quotient, value
}

// Translate returns p(X + x).
func (p Polynomial) Translate(x Complex) Polynomial {
	translated := make(Polynomial, len(p))
	for i := range translated {
		p, translated[i] = p.Divide(x)
	}
	return translated
}

// Coefficient returns that of Xᵏ in p·q.
func (p Polynomial) Coefficient(q Polynomial, k int) Complex {
	first, last := max(0, k-len(q)+1), min(k, len(p)-1)
	if first > last {
		return New(0, 0, p[0].prec)
	}
	reversed := slices.Clone(q[k-last : k-first+1])
	slices.Reverse(reversed)
	return Dot(p[first:last+1], reversed)
}

// SquareCoefficient returns that of Xᵏ in p², for k < len(p), with half of the products.
func (p Polynomial) SquareCoefficient(k int) Complex {
	if k == 0 {
		return p[0].Mul(p[0])
	}
	sum := p[:(k+1)/2].Coefficient(p, k).Shift(1)
	if k%2 == 0 {
		sum = sum.Add(p[k/2].Mul(p[k/2]))
	}
	return sum
}

// Mul returns p·q.
func (p Polynomial) Mul(q Polynomial) Polynomial {
	product := make(Polynomial, len(p)+len(q)-1)
	for k := range product {
		product[k] = p.Coefficient(q, k)
	}
	return product
}

// Plus returns p + c·Xᵏ·q.
func (p Polynomial) Plus(c Complex, k int, q Polynomial) Polynomial {
	sum := slices.Clone(p)
	for len(sum) < k+len(q) {
		sum = append(sum, New(0, 0, c.prec))
	}
	for i, x := range q {
		sum[k+i] = sum[k+i].Add(c.Mul(x))
	}
	return sum
}

// Times returns c·p.
func (p Polynomial) Times(c Complex) Polynomial { return Polynomial{}.Plus(c, 0, p) }

// Derivative returns p′, for a p that is not constant.
func (p Polynomial) Derivative() Polynomial {
	derivative := make(Polynomial, len(p)-1)
	for i := range derivative {
		derivative[i] = p[i+1].Times(int64(i + 1))
	}
	return derivative
}

// Refine returns the simple root of p that x approximates to at least half of its precision, with
// the precision of p, by Newton's method.
func (p Polynomial) Refine(x Complex) Complex {
	prec := p[0].prec
	if x.prec >= prec {
		return x.WithPrecision(prec)
	}
	step := func(bits int) {
		rounded := make(Polynomial, len(p))
		for i, c := range p {
			rounded[i] = c.WithPrecision(bits)
		}
		x = x.WithPrecision(bits)
		quotient, value := rounded.Divide(x)
		x = x.Sub(value.Quo(quotient.At(x)))
	}
	// Evaluating p may cost half of the first precision, so the steps do a little less than double it.
	for lost := x.prec / 2; x.prec < prec; {
		step(min(2*x.prec-lost, prec))
	}
	step(prec)
	return x
}

// Roots returns the roots of a p with a leading coefficient that is not 0, by Weierstrass's
// iteration. It fails if the precision does not tell them apart.
func (p Polynomial) Roots() (roots []Complex, ok bool) {
	n, prec := len(p)-1, p[0].prec
	size := 0 // of the greatest root, about
	for i, c := range p[:n] {
		size = max(size, (c.Size()-p[n].Size())/(n-i)+1)
	}
	spiral := New(4, 9, prec).Over(10)
	for x := New(1, 0, prec).Shift(size); len(roots) < n; roots = append(roots, x) {
		x = x.Mul(spiral)
	}
	// Near a cluster each round gains only a fraction of a bit. The one after a negligible step doubles the correct bits.
	for round, settled := 0, false; round < 4*prec; round++ {
		last := settled
		settled = true
		for i, x := range roots {
			slope := p[n]
			for k, y := range roots {
				if k != i {
					slope = slope.Mul(x.Sub(y))
				}
			}
			step := p.At(x).Quo(slope)
			roots[i], settled = x.Sub(step), settled && step.Negligible(size)
		}
		if last {
			return roots, true
		}
	}
	return nil, false
}
