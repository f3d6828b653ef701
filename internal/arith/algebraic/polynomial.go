package algebraic

import "slices"

// A coefficient is a Number or a residue.
type coefficient[T any] interface {
	Add(T) T
	Mul(T) T
	Quo(T) T
	Times(int64) T
	IsZero() bool
}

// A polynomial has its constant first, and no zero last.
type polynomial[T coefficient[T]] []T

func (f polynomial[T]) degree() int { return len(f) - 1 }

func (f polynomial[T]) trim() polynomial[T] {
	for len(f) > 0 && f[len(f)-1].IsZero() {
		f = f[:len(f)-1]
	}
	return f
}

func (f polynomial[T]) plus(g polynomial[T]) polynomial[T] {
	if len(f) < len(g) {
		f, g = g, f
	}
	sum := slices.Clone(f)
	for i, c := range g {
		sum[i] = sum[i].Add(c)
	}
	return sum.trim()
}

func (f polynomial[T]) minus(g polynomial[T]) polynomial[T] {
	return f.plus(apply(g, func(c T) T { return c.Times(-1) }))
}

func (f polynomial[T]) scale(k T) polynomial[T] { return apply(f, k.Mul) }

func apply[S any, T coefficient[T]](f []S, image func(S) T) polynomial[T] {
	g := make(polynomial[T], len(f))
	for i, c := range f {
		g[i] = image(c)
	}
	return g.trim()
}

func (f polynomial[T]) times(g polynomial[T]) polynomial[T] {
	if len(f) == 0 || len(g) == 0 {
		return nil
	}
	product := make(polynomial[T], 0, len(f)+len(g)-1)
	for i, a := range f {
		for j, b := range g {
			if i+j == len(product) {
				product = append(product, a.Mul(b))
			} else {
				product[i+j] = product[i+j].Add(a.Mul(b))
			}
		}
	}
	return product.trim()
}

// reduce overwrites f with its remainder by the monic g. If there is room for the quotient, it writes that there.
func (f polynomial[T]) reduce(g, quotient polynomial[T]) polynomial[T] {
	for i := len(f) - len(g); i >= 0; i-- {
		lead := f[len(f)-1]
		if f = f[:len(f)-1]; quotient != nil {
			quotient[i] = lead
		}
		lead = lead.Times(-1)
		for j, c := range g[:len(g)-1] {
			f[i+j] = f[i+j].Add(lead.Mul(c))
		}
	}
	return f.trim()
}

// divide returns the quotient and the remainder by the monic g.
func (f polynomial[T]) divide(g polynomial[T]) (quotient, remainder polynomial[T]) {
	quotient = make(polynomial[T], max(len(f)-g.degree(), 0))
	return quotient, slices.Clone(f).reduce(g, quotient)
}

// gcd returns the monic greatest common divisor d of the monic f and of g, and an s with s·g ≡ d mod f.
func (f polynomial[T]) gcd(g polynomial[T]) (d, s polynomial[T]) {
	one := f[len(f)-1]
	for next := (polynomial[T]{one}); len(g) > 0; {
		inverse := one.Quo(g[len(g)-1])
		g, next = g.scale(inverse), next.scale(inverse)
		if len(g) == 1 {
			return g, next
		}
		quotient, remainder := f.divide(g)
		f, g, s, next = g, remainder, next, s.minus(quotient.times(next))
	}
	return f, s
}

func (f polynomial[T]) isSquarefree() bool {
	derivative := slices.Clone(f[1:])
	for i, c := range derivative {
		derivative[i] = c.Times(int64(i + 1))
	}
	d, _ := f.gcd(derivative.trim())
	return d.degree() == 0
}
