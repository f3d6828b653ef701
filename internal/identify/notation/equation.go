package notation

import (
	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/input/formula"
)

// equation reads c·y² + h(x)·y = f(x) with its terms on either side, that polynomial
// without "= 0", or f alone. Each may be homogeneous in x, y and z.
func (s *scope) equation(n formula.Node) (c Curve, err error) {
	p, err := s.difference(n)
	if err != nil {
		return c, err
	}
	x, y, z := s.slot("x"), s.slot("y"), s.slot("z")
	count, alone := len(s.variables), n.Kind != formula.Equation
	switch {
	case alone && y < 0 && count <= 1:
		return Curve{F: coefficients(p, 0, 1, 0)}, nil
	case alone && count == 2 && x >= 0 && max(y, z) >= 0 && weight(p, y, 1) == 6: // a binary sextic
		return Curve{F: coefficients(p, x, 2, 0)}, nil
	case count == 3 && min(x, y, z) >= 0 && (weight(p, y, 3) == 6 || weight(p, y, 1) > 0): // put z = 1
	case count == 3 || alone && y < 0:
		return c, s.undefined(s.stranger())
	case y < 0 || count == 2 && p.Degree(y) > 2 && p.Degree(1-y) == 2:
		if x, y = 0, 1; p.Degree(0) == 2 {
			x, y = 1, 0
		}
	default:
		x = 1 - y
	}
	leading := coefficients(p, x, y, 2)
	if p.Degree(y) != 2 || len(leading) != 1 {
		return c, n.Errorf("want an equation y^2 = f(x) or y^2 + h(x)*y = f(x)")
	}
	c.F, c.H = coefficients(p, x, y, 0), coefficients(p, x, y, 1)
	inverse, err := s.Power(formula.Constant(leading[0]), -1)
	if err != nil {
		return c, err
	}
	for i, a := range c.F {
		c.F[i] = a.Mul(inverse[0].Coefficient).Times(-1)
	}
	for i, a := range c.H {
		c.H[i] = a.Mul(inverse[0].Coefficient)
	}
	return c, nil
}

// weight returns the weight that all terms of p have, or else 0. The variable y has weight k, and the others 1.
func weight(p polynomial, y, k int) (common int) {
	for i, t := range p {
		w := 0
		for v, exponent := range t.Monomial[:formula.Variables] {
			if w += int(exponent); v == y {
				w += (k - 1) * int(exponent)
			}
		}
		if i > 0 && w != common {
			return 0
		}
		common = w
	}
	return common
}

// coefficients returns those of yᵏ in p, by the powers of x. Any third variable is 1.
func coefficients(p polynomial, x, y int, k uint8) []algebraic.Number {
	f := make([]algebraic.Number, 0, p.Degree(x)+1)
	for j := len(p) - 1; j >= 0; j-- {
		t := &p[j]
		if t.Monomial[y] != k {
			continue
		}
		i := int(t.Monomial[x])
		for len(f) < i {
			f = append(f, algebraic.Zero)
		}
		if len(f) == i {
			f = append(f, t.Coefficient)
		} else {
			f[i] = f[i].Add(t.Coefficient)
		}
	}
	return f
}
