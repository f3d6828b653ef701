// Package formula reads mathematics as people type it, and as Sage, Magma,
// PARI/GP, Oscar and LaTeX print it: "x^5 + 5x³ − 3·2 x", "\frac{19^5}{2^2}",
// "[4, 1+w; 1-w, 3]". One tokenizer feeds this grammar, which yields a Node.
//
//	relation = sum ["=" sum]
//	sum      = ["+" | "-"] product {("+" | "-") product}
//	product  = factor {["*" | "/"] factor}
//	factor   = ["-"] atom ["^" exponent]
//	atom     = integer | quoted | list | "√" atom | "\frac" atom atom | name {list} ["!" factor]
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

// Parse reads a plain polynomial over Q in at most three variables, each a single
// letter. It knows no comments, lists, functions or commands of LaTeX, and no sign
// before a factor or an exponent.
func (b *Budget) Parse(text string, variables ...string) (Polynomial, error) {
	if len(text) > MaxLength {
		return nil, Span{}.Errorf("%s", tooLong)
	}
	p := start(lexer{source: text, plain: true})
	n := p.sum()
	if p.Kind != End {
		p.Want("an operator")
	}
	if p.err != nil {
		return nil, p.err.quoting(text)
	}
	e := Evaluator{Budget: b, Other: func(n Node) (Polynomial, error) {
		if i := slices.Index(variables, n.Text); i >= 0 && n.Kind == Name {
			return Variable(i), nil
		}
		return nil, n.Errorf("want %s", strings.Join(append([]string{"a number"}, variables...), " or "))
	}}
	f, err := e.Value(n)
	if err != nil {
		return nil, n.Place(err).quoting(text)
	}
	return f, nil
}

// Rational reads a plain formula without variables.
func (b *Budget) Rational(text string) (*big.Rat, error) {
	f, err := b.Parse(text)
	if err != nil {
		return nil, err
	}
	return f.Coefficient(0, 0), nil
}
