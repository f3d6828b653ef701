// Package formula reads mathematics as people type it, and as Sage, Magma,
// PARI/GP, Oscar and LaTeX print it: "x^5 + 5x³ − 3·2 x", "\frac{19^5}{2^2}",
// "[4, 1+w; 1-w, 3]". One tokenizer feeds this grammar, which yields a Node.
//
//	relation = sum ["=" sum]
//	sum      = ["+" | "-"] product {("+" | "-") product}
//	product  = factor {["*" | "/"] factor}
//	factor   = ["-"] atom ["^" exponent]
//	atom     = integer | quoted | list | ("√" | "∛") atom | "\frac" atom atom | name {list} ["!" factor]
//	list     = open [name "|"] {relation [separator]} close
//
// What could be read in two ways is refused: "010", "2.5", "2 3", "1/2x", "2^3^2", "1 // 4".
// An Evaluator turns a Node into a Polynomial. What the names in it mean is the caller's affair.
package formula

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// The limits that keep a short formula from asking for much work.
const (
	MaxLength   = 100_000 // bytes of text
	MaxDigits   = 10_000  // digits of any number, typed or computed
	MaxDegree   = 24      // in each variable
	MaxDepth    = 50      // nested parentheses
	MaxBrackets = 8       // nested lists
)

var tooLong = fmt.Sprintf("the formula is longer than the limit of %d bytes", MaxLength)

// A fraction is the coefficient of a plain polynomial.
type fraction struct{ r *big.Rat }

func (x fraction) Add(y fraction) fraction { return fraction{new(big.Rat).Add(x.r, y.r)} }
func (x fraction) Mul(y fraction) fraction { return fraction{new(big.Rat).Mul(x.r, y.r)} }
func (x fraction) Quo(y fraction) fraction { return fraction{new(big.Rat).Quo(x.r, y.r)} }
func (x fraction) Times(k int64) fraction  { return x.Mul(fraction{new(big.Rat).SetInt64(k)}) }
func (x fraction) IsZero() bool            { return x.r.Sign() == 0 }
func (x fraction) Size() (bits, n int)     { return max(x.r.Num().BitLen(), x.r.Denom().BitLen()), 1 }

// A Plain is a polynomial over Q.
type Plain struct{ Polynomial[fraction] }

// Coefficient returns a copy of the coefficient of the monomial with exponents i and j in the first two variables.
func (f Plain) Coefficient(i, j int) *big.Rat {
	for _, t := range f.Polynomial {
		if t.Monomial == (Monomial{uint8(i), uint8(j)}) {
			return new(big.Rat).Set(t.Coefficient.r)
		}
	}
	return new(big.Rat)
}

// Parse reads a plain polynomial over Q in at most three variables, each a single
// letter. It knows no comments, lists, functions or commands of LaTeX, and no sign
// before a factor or an exponent.
func (b *Budget) Parse(text string, variables ...string) (Plain, error) {
	if len(text) > MaxLength {
		return Plain{}, Span{}.Errorf("%s", tooLong)
	}
	p := start(lexer{source: text, plain: true})
	n := p.sum()
	if p.Kind != End {
		p.Want("an operator")
	}
	if p.err != nil {
		return Plain{}, p.err.quoting(text)
	}
	e := Evaluator[fraction]{Budget: b, One: fraction{big.NewRat(1, 1)}}
	e.Integer = func(n *big.Int) fraction { return fraction{new(big.Rat).SetInt(n)} }
	e.Other = func(n Node) (Polynomial[fraction], error) {
		if i := slices.Index(variables, n.Text); i >= 0 && n.Kind == Name {
			return e.Variable(i), nil
		}
		return nil, n.Errorf("want %s", strings.Join(append([]string{"a number"}, variables...), " or "))
	}
	f, err := e.Value(n)
	if err != nil {
		return Plain{}, n.Place(err).quoting(text)
	}
	return Plain{f}, nil
}

// Rational reads a plain formula without variables.
func (b *Budget) Rational(text string) (*big.Rat, error) {
	f, err := b.Parse(text)
	if err != nil {
		return nil, err
	}
	return f.Coefficient(0, 0), nil
}
