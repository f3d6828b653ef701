// Package formula reads polynomials over Q as people type them:
// "x^5 + 5x³ − 3·2 x", "(x^2+1)*(x-1/2)", "19^5/(2^2*3^7)".
//
//	sum     = [sign] product {sign product}
//	product = power {["*" | "/"] power}
//	power   = atom ["^" integer]
//	atom    = integer | variable | "(" sum ")"
//
// What could be read in two ways is refused: "010", "2.5", "2 3", "1/2x", "2^3^2".
package formula

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The limits that keep a short formula from asking for much work.
const (
	MaxLength = 100_000 // bytes of text
	MaxDigits = 10_000  // digits of any number, typed or computed
	MaxDegree = 24      // in each variable
	MaxDepth  = 50      // nested parentheses
)

var (
	spellings    = strings.NewReplacer("−", "-", "–", "-", "·", "*", "⋅", "*", "×", "*", "**", "^", "ω", "w", "{", "(", "}", ")")
	superscripts = regexp.MustCompile(`[⁰¹²³⁴⁵⁶⁷⁸⁹]+`)
	lowered      = strings.NewReplacer("⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	tokens       = regexp.MustCompile(`[0-9]+|[^\s\p{Zs}]`)
)

// Parse reads a polynomial in at most two variables, each a single letter.
func (b *Budget) Parse(text string, variables ...string) (Polynomial, error) {
	if len(text) > MaxLength {
		return nil, fmt.Errorf("the formula is longer than the limit of %d bytes", MaxLength)
	}
	text = superscripts.ReplaceAllStringFunc(spellings.Replace(text), func(s string) string {
		return "^" + lowered.Replace(s) + " "
	})
	p := parser{rest: tokens.FindAllString(text, -1), variables: variables, Budget: b}
	f, err := p.sum(0)
	if err == nil && p.peek() != "" {
		return nil, p.unexpected("an operator")
	}
	return f, err
}

// Rational reads a formula without variables.
func (b *Budget) Rational(text string) (*big.Rat, error) {
	f, err := b.Parse(text)
	if err != nil {
		return nil, err
	}
	return f.Coefficient(0, 0), nil
}

type parser struct {
	rest      []string // the tokens not yet read
	variables []string
	*Budget
}

func (p *parser) peek() string {
	if len(p.rest) == 0 {
		return ""
	}
	return p.rest[0]
}

func (p *parser) accept(token string) bool {
	if p.peek() != token {
		return false
	}
	p.rest = p.rest[1:]
	return true
}

func (p *parser) unexpected(want string) error {
	if p.peek() == "" {
		return fmt.Errorf("the formula ends where %s should be", want)
	}
	if p.peek() == "." {
		return errors.New("a decimal point is not exact: write a fraction such as 5/2")
	}
	return fmt.Errorf("want %s at %.20q", want, strings.Join(p.rest, ""))
}

func (p *parser) sum(depth int) (Polynomial, error) {
	if depth > MaxDepth {
		return nil, fmt.Errorf("parentheses nest deeper than the limit of %d", MaxDepth)
	}
	total := Polynomial{}
	for first := true; ; first = false {
		sign := big.NewRat(1, 1)
		if p.accept("-") {
			sign.Neg(sign)
		} else if !p.accept("+") && !first {
			return total, nil
		}
		term, err := p.product(depth)
		if err == nil {
			err = p.addProduct(total, constant(sign), term)
		}
		if err != nil {
			return nil, err
		}
	}
}

func (p *parser) product(depth int) (Polynomial, error) {
	f, err := p.power(depth)
	for divided := false; err == nil; {
		switch {
		case p.accept("*"):
			divided = false
		case p.accept("/"):
			divided = true
		case p.peek() != "(" && !slices.Contains(p.variables, p.peek()):
			return f, nil
		case divided:
			return nil, errors.New("a product after / is ambiguous: write 1/2*x or (1/2)x, not 1/2x")
		}
		var g Polynomial
		if g, err = p.power(depth); err == nil && divided {
			g, err = g.inverse()
		}
		if err == nil {
			f, err = p.mul(f, g)
		}
	}
	return nil, err
}

func (p *parser) power(depth int) (Polynomial, error) {
	base, err := p.atom(depth)
	if err != nil || !p.accept("^") {
		return base, err
	}
	bracketed := p.accept("(")
	n, err := strconv.ParseUint(p.peek(), 10, 15)
	if err != nil || strconv.FormatUint(n, 10) != p.peek() {
		return nil, p.unexpected("a whole exponent from 0 to 32767")
	}
	p.rest = p.rest[1:]
	if bracketed && !p.accept(")") {
		return nil, p.unexpected(`")"`)
	}
	return p.pow(base, n)
}

func (p *parser) atom(depth int) (Polynomial, error) {
	token := p.peek()
	if i := slices.Index(p.variables, token); i >= 0 && p.accept(token) {
		var m Monomial
		m[i] = 1
		return Polynomial{m: big.NewRat(1, 1)}, nil
	}
	if p.accept("(") {
		f, err := p.sum(depth + 1)
		if err == nil && !p.accept(")") {
			return nil, p.unexpected(`")"`)
		}
		return f, err
	}
	if len(token) > MaxDigits {
		return nil, errTooManyDigits
	}
	n, ok := new(big.Int).SetString(token, 10)
	if !ok {
		return nil, p.unexpected(strings.Join(append([]string{"a number"}, p.variables...), " or "))
	}
	if len(token) > 1 && token[0] == '0' {
		return nil, fmt.Errorf("%.20q has a leading zero, which some readers take for octal", token)
	}
	p.rest = p.rest[1:]
	return constant(new(big.Rat).SetInt(n)), nil
}
