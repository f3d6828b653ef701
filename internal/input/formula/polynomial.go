package formula

import (
	"errors"
	"fmt"
	"math/big"
)

// A Monomial holds the exponents of the first and the second variable.
type Monomial [2]int

// A Polynomial maps its monomials to their coefficients, none of them zero.
type Polynomial map[Monomial]*big.Rat

func constant(c *big.Rat) Polynomial {
	if c.Sign() == 0 {
		return Polynomial{}
	}
	return Polynomial{{}: c}
}

// Coefficient returns the coefficient of the monomial with exponents i and j.
func (f Polynomial) Coefficient(i, j int) *big.Rat {
	if c, ok := f[Monomial{i, j}]; ok {
		return c
	}
	return new(big.Rat)
}

// Degree returns the degree in variable 0 or 1, and −1 for the zero polynomial.
func (f Polynomial) Degree(variable int) int {
	degree := -1
	for m := range f {
		degree = max(degree, m[variable])
	}
	return degree
}

func (f Polynomial) inverse() (Polynomial, error) {
	if len(f) == 0 {
		return nil, errors.New("division by zero")
	}
	if f.Degree(0) > 0 || f.Degree(1) > 0 {
		return nil, errors.New("division by a variable: want a polynomial")
	}
	return constant(new(big.Rat).Inv(f.Coefficient(0, 0))), nil
}

// bits returns the size of the largest coefficient.
func (f Polynomial) bits() int64 {
	n := 0
	for _, c := range f {
		n = max(n, c.Num().BitLen(), c.Denom().BitLen())
	}
	return int64(n)
}

var errTooManyDigits = fmt.Errorf("a number is longer than the limit of %d digits", MaxDigits)

// A Budget limits the work spent on all the formulas that it reads, counted in
// products of 64-bit words. The zero value has spent nothing.
type Budget struct{ spent int64 }

const (
	maxWork = 20_000_000
	maxBits = MaxDigits*10/3 + 1
)

// addProduct adds f·g to total, unless that passes a limit.
func (b *Budget) addProduct(total, f, g Polynomial) error {
	if f.Degree(0)+g.Degree(0) > MaxDegree || f.Degree(1)+g.Degree(1) > MaxDegree {
		return fmt.Errorf("the degree is above the limit of %d", MaxDegree)
	}
	// Adding fractions lengthens them, so a sum of n products costs as one n times as long.
	words := 10 + (total.bits()+(f.bits()+g.bits())*int64(min(len(f), len(g))))/64
	if b.spent += int64(len(f)*len(g)) * words * words; b.spent > maxWork {
		return errors.New("too much work to expand, in this formula and any before it")
	}
	for m, x := range f {
		for n, y := range g {
			k := Monomial{m[0] + n[0], m[1] + n[1]}
			c := new(big.Rat).Mul(x, y)
			if total[k] = c.Add(c, total.Coefficient(k[0], k[1])); c.Sign() == 0 {
				delete(total, k)
			}
		}
	}
	if total.bits() > maxBits {
		return errTooManyDigits
	}
	return nil
}

func (b *Budget) mul(f, g Polynomial) (Polynomial, error) {
	product := Polynomial{}
	return product, b.addProduct(product, f, g)
}

func (b *Budget) pow(f Polynomial, n uint64) (Polynomial, error) {
	if n == 0 {
		return constant(big.NewRat(1, 1)), nil
	}
	g, err := b.pow(f, n/2)
	if err == nil {
		g, err = b.mul(g, g)
	}
	if err == nil && n%2 == 1 {
		g, err = b.mul(g, f)
	}
	return g, err
}
