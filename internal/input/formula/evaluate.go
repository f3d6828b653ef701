package formula

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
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
	X       func(*Node) int                   // if not nil, gives the index of the variable that this x is known to be, or −1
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
	case Sum:
		return e.sum(n.Args)
	case Product, Negative, Inverse, Power:
	default:
		return e.Other(*n)
	}
	for i := range n.Args {
		g, err := e.Value(n.Args[i])
		switch {
		case err != nil:
		case n.Kind == Negative:
			f, err = slices.Clone(g), e.Spend(int64(len(g)))
			for j := range f {
				f[j].Coefficient = f[j].Coefficient.Times(-1)
			}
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

func (e *Evaluator[T]) sum(terms []Node) (total Polynomial[T], err error) {
	total = make(Polynomial[T], 0, min(len(terms), 8))
	for i := range terms {
		term, sign := &terms[i], int64(1)
		if term.Kind == Negative {
			term, sign = &term.Args[0], -1
		}
		t, ok := e.monomial(term, sign)
		f := Polynomial[T]{t}
		if ok {
			sign = 1
		} else if f, err = e.Value(*term); err != nil {
			return nil, err
		}
		if len(f) == 1 && total.precedes(f[0].Monomial) {
			if total, err = append(total, f[0]), e.Spend(100); sign < 0 {
				total[len(total)-1].Coefficient = f[0].Coefficient.Times(-1)
			}
		} else {
			total, err = e.AddProduct(total, Polynomial[T]{{Coefficient: e.One.Times(sign)}}, f)
		}
		if err != nil {
			return nil, err
		}
	}
	return total, nil
}

// monomial is a short cut to k times the value of a term such as 12*x^3, which most of a file of curves is.
func (e *Evaluator[T]) monomial(n *Node, k int64) (t Term[T], ok bool) {
	if e.X == nil {
		return t, false
	}
	exponent := 1
	isSmall := func(n *Node) bool { return n.Kind == Number && len(n.Text) < 10 && n.Text != "0" }
	times := func(n *Node) { c, _ := strconv.Atoi(n.Text); k *= int64(c) }
	if isSmall(n) {
		times(n)
	} else {
		if n.Kind == Product && len(n.Args) == 2 && isSmall(&n.Args[0]) {
			times(&n.Args[0])
			n = &n.Args[1]
		}
		if n.Kind == Power {
			exponent, _ = strconv.Atoi(n.Text)
			n = &n.Args[0]
		}
		if n.Kind != Name || n.Text != "x" || exponent < 1 || exponent > MaxDegree {
			return t, false
		}
		i := e.X(n)
		if i < 0 {
			return t, false
		}
		t.Monomial[i] = uint8(exponent)
	}
	t.Coefficient = e.One.Times(k)
	return t, true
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
