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

// An Evaluator does the arithmetic of formulas. It changes no polynomial but those that it is making.
type Evaluator[T Coefficient[T]] struct {
	*Budget
	One     T
	Integer func(*big.Int) T
	Other   func(Node) (Polynomial[T], error) // gives the value of whatever is not arithmetic
}

// Variable returns the variable with this index.
func (e *Evaluator[T]) Variable(i int) Polynomial[T] {
	f := Constant(e.One)
	f[0].Monomial[i] = 1
	return f
}

// Value returns the value of n. An error is an *Error.
func (e *Evaluator[T]) Value(n Node) (f Polynomial[T], err error) {
	if err = e.Spend(4); err == nil {
		f, err = e.value(&n)
	}
	if err != nil {
		return nil, n.Place(err)
	}
	return f, nil
}

func (e *Evaluator[T]) value(n *Node) (f Polynomial[T], err error) {
	switch n.Kind {
	case Number:
		return e.integer(n.Text)
	case Bad:
		return nil, n.Err()
	case Sum, Negative:
		return e.sum(n)
	case Product, Inverse, Power:
	default:
		return e.Other(*n)
	}
	for i := range n.Args {
		g, err := e.Value(n.Args[i])
		switch {
		case err != nil:
		case n.Kind == Inverse:
			f, err = e.Power(g, -1)
		case n.Kind == Power:
			exponent, _ := strconv.Atoi(n.Text) // the parser has seen to it
			f, err = e.Power(g, exponent)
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

func (e *Evaluator[T]) sum(n *Node) (Polynomial[T], error) {
	total := make(Polynomial[T], 0, min(len(n.Args), 8))
	for _, term := range n.Args {
		minus := n.Kind == Negative
		if term.Kind == Negative {
			term, minus = term.Args[0], !minus
		}
		f, err := e.Value(term)
		if err != nil {
			return nil, err
		}
		sign := [1]Term[T]{{Coefficient: e.One}}
		if minus {
			sign[0].Coefficient = e.One.Times(-1)
		}
		if last := len(total) - 1; len(f) == 1 && (last < 0 || total[last].Monomial.key() > f[0].Monomial.key()) {
			total, err = append(total, Term[T]{f[0].Monomial, f[0].Coefficient.Mul(sign[0].Coefficient)}), e.Spend(100)
		} else {
			total, err = e.AddProduct(total, sign[:], f)
		}
		if err != nil {
			return nil, err
		}
	}
	return total, nil
}

func (e *Evaluator[T]) integer(digits string) (Polynomial[T], error) {
	if n, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return Constant(e.One.Times(n)), nil
	}
	if len(digits) > MaxDigits {
		return nil, errTooManyDigits
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return Constant(e.Integer(n)), nil
}

// AddProduct adds f·g to total, in place, unless that passes a limit.
func (e *Evaluator[T]) AddProduct(total, f, g Polynomial[T]) (Polynomial[T], error) {
	a, m := f.size()
	b, n := g.size()
	c, _ := total.size()
	// Adding fractions lengthens them, so a sum of n products costs as one n times as long.
	words := 10 + (c+(a+b)*int64(min(len(f), len(g))))/64
	if err := e.Spend(m * n * words * words); err != nil {
		return nil, err
	}
	for _, s := range f {
		for _, t := range g {
			for i, exponent := range s.Monomial {
				if t.Monomial[i] += exponent; t.Monomial[i] > MaxDegree {
					return nil, errDegree
				}
			}
			t.Coefficient = s.Coefficient.Mul(t.Coefficient)
			if total = total.plus(t); len(total) > maxTerms {
				return nil, errTooMuchWork
			}
		}
	}
	if bits, _ := total.size(); bits > maxBits {
		return nil, errTooManyDigits
	}
	return total, nil
}

// Power returns fⁿ.
func (e *Evaluator[T]) Power(f Polynomial[T], n int) (g Polynomial[T], err error) {
	switch {
	case n == 0:
		return Constant(e.One), nil
	case n == 1:
		return f, nil
	case n < 0 && len(f) == 0:
		return nil, errors.New("division by zero")
	case n < 0 && !f.IsConstant():
		return nil, errors.New("division by a variable: want a polynomial")
	case n < 0:
		// An inverse is longer by a factor that goes with the number of fractions.
		bits, m := f.size()
		if words := 1 + bits*m/64; m > 1 && e.Spend(m*m*words*words) != nil {
			return nil, errTooMuchWork
		}
		return e.Power(Constant(e.One.Quo(f[0].Coefficient)), -n)
	case n <= MaxDegree && len(f) == 1 && f[0].Monomial == Monomial{1} && f[0].Coefficient.Add(e.One.Times(-1)).IsZero():
		return Polynomial[T]{{Monomial{uint8(n)}, e.One}}, nil
	}
	if g, err = e.Power(f, n/2); err == nil {
		g, err = e.AddProduct(nil, g, g)
	}
	if err == nil && n%2 == 1 {
		g, err = e.AddProduct(nil, g, f)
	}
	return g, err
}
