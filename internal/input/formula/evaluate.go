package formula

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
)

// A Budget limits the work spent on all the formulas that it reads, counted in
// products of 64-bit words. The zero value has spent nothing.
type Budget struct{ spent int64 }

const (
	maxWork  = 20_000_000
	maxBits  = MaxDigits*10/3 + 1
	maxTerms = 2 * (MaxDegree + 1) * (MaxDegree + 1)
)

var (
	errTooManyDigits = fmt.Errorf("a number is longer than the limit of %d digits", MaxDigits)
	errTooMuchWork   = errors.New("too much work to expand, in this formula and any before it")
	errDegree        = fmt.Errorf("the degree is above the limit of %d", MaxDegree)
)

// Spend counts some work, and fails once there has been too much.
func (b *Budget) Spend(work int64) error {
	if b.spent += work; b.spent > maxWork {
		return errTooMuchWork
	}
	return nil
}

// An Evaluator does the arithmetic of formulas, over Q or one quadratic field.
type Evaluator struct {
	*Budget
	Radicand *big.Rat                       // the square of the Root, and no square itself; nil while no Root is in use
	Other    func(Node) (Polynomial, error) // gives the value of whatever is not arithmetic
}

// Value returns the value of n. An error is an *Error.
func (e *Evaluator) Value(n Node) (f Polynomial, err error) {
	if err = e.Spend(4); err == nil {
		f, err = e.value(n)
	}
	if err != nil {
		return nil, n.Place(err)
	}
	return f, nil
}

func (e *Evaluator) value(n Node) (f Polynomial, err error) {
	switch n.Kind {
	case Number:
		return integer(n.Text)
	case Bad:
		return nil, n.Err()
	case Sum:
		return e.sum(n.Args)
	case Product, Negative, Inverse, Power:
	default:
		return e.Other(n)
	}
	for i := range n.Args {
		g, err := e.Value(n.Args[i])
		switch {
		case err != nil:
		case n.Kind == Negative:
			f, err = g.Negative(), e.Spend(int64(len(g)))
		case n.Kind == Inverse:
			f, err = e.inverse(g)
		case n.Kind == Power:
			exponent, _ := strconv.Atoi(n.Text) // the parser has seen to it
			f, err = e.power(g, exponent)
		case i == 0:
			f = g
		default:
			f, err = e.AddProduct(nil, f, g)
		}
		if err != nil {
			return nil, err
		}
	}
	return f, nil
}

func (e *Evaluator) sum(terms []Node) (Polynomial, error) {
	total := make(Polynomial, 0, min(len(terms), 8))
	for _, term := range terms {
		minus := term.Kind == Negative
		if minus {
			term = term.Args[0]
		}
		f, err := e.Value(term)
		switch {
		case err != nil:
		case len(f) == 1 && total.precedes(f[0]): // as the systems print them
			if total = append(total, f[0]); minus {
				total[len(total)-1].Coefficient = negative(f[0].Coefficient)
			}
			err = e.Spend(100)
		case minus:
			total, err = e.AddProduct(total, minusOne, f)
		default:
			total, err = e.AddProduct(total, plusOne, f)
		}
		if err != nil {
			return nil, err
		}
	}
	return total, nil
}

var plusOne, minusOne = Constant(one), Constant(big.NewRat(-1, 1))

func integer(digits string) (Polynomial, error) {
	if n, err := strconv.Atoi(digits); err == nil && 0 < n && n <= maxSmall {
		return small()[maxSmall+n:][:1:1], nil
	}
	if len(digits) > MaxDigits {
		return nil, errTooManyDigits
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return Constant(new(big.Rat).SetInt(n)), nil
}

// AddProduct adds f·g to total, in place, unless that passes a limit.
func (e *Evaluator) AddProduct(total, f, g Polynomial) (Polynomial, error) {
	// Adding fractions lengthens them, so a sum of n products costs as one n times as long.
	size := f.bits() + g.bits()
	if e.Radicand != nil && f.Degree(Root) > 0 && g.Degree(Root) > 0 {
		size += Constant(e.Radicand).bits()
	}
	words := 10 + (total.bits()+size*int64(min(len(f), len(g))))/64
	if err := e.Spend(int64(len(f)*len(g)) * words * words); err != nil {
		return nil, err
	}
	for _, s := range f {
		for _, t := range g {
			for i, exponent := range s.Monomial {
				if t.Monomial[i] += exponent; t.Monomial[i] > MaxDegree {
					return nil, errDegree
				}
			}
			if t.Coefficient = times(s.Coefficient, t.Coefficient); t.Monomial[Root] == 2 {
				t.Monomial[Root], t.Coefficient = 0, times(t.Coefficient, e.Radicand)
			}
			if total = total.plus(t); len(total) > maxTerms {
				return nil, errTooMuchWork
			}
		}
	}
	if total.bits() > maxBits {
		return nil, errTooManyDigits
	}
	return total, nil
}

func times(x, y *big.Rat) *big.Rat {
	switch {
	case x == one:
		return y
	case y == one:
		return x
	}
	return new(big.Rat).Mul(x, y)
}

func (e *Evaluator) inverse(f Polynomial) (Polynomial, error) {
	switch {
	case len(f) == 0:
		return nil, errors.New("division by zero")
	case !f.IsConstant():
		return nil, errors.New("division by a variable: want a polynomial")
	case f.Degree(Root) == 0:
		return Constant(new(big.Rat).Inv(f[0].Coefficient)), nil
	}
	norm, err := e.AddProduct(nil, f, f.Conjugate())
	if err != nil {
		return nil, err
	}
	return e.AddProduct(nil, f.Conjugate(), Constant(new(big.Rat).Inv(norm[0].Coefficient)))
}

func (e *Evaluator) power(f Polynomial, n int) (g Polynomial, err error) {
	switch {
	case n == 0:
		return Constant(one), nil
	case n == 1:
		return f, nil
	case 0 < n && n <= MaxDegree && len(f) == 1 && f[0] == powers[0][1]:
		return powers[0][n:][:1:1], nil
	case n < 0:
		if f, err = e.inverse(f); err != nil {
			return nil, err
		}
		return e.power(f, -n)
	}
	if g, err = e.power(f, n/2); err == nil {
		g, err = e.AddProduct(nil, g, g)
	}
	if err == nil && n%2 == 1 {
		g, err = e.AddProduct(nil, g, f)
	}
	return g, err
}
