package document

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"cmsquares/internal/cert"
)

// A notation typesets mathematics in one language. Its input is numbers only,
// so its output is safe as markup. Strings with %s are formats for fmt.
type notation struct {
	plus, minus, negative, times, omega string
	variable, power, fraction, root     string
	matrix, composite                   string
	by                                  string // between a coefficient and its symbol
}

var htmlNotation = notation{
	plus: " + ", minus: " − ", negative: "−", times: "·<wbr>", omega: "<i>ω</i>",
	variable: "<i>%s</i>", power: "%s<sup>%s</sup>", root: `√<span class="radicand">%s</span>`,
	fraction:  `<span class="fraction"><span>%s</span><span>%s</span></span>`,
	matrix:    `<span class="matrix"><b>%s</b><b>%s</b><b>%s</b><b>%s</b></span>`,
	composite: "[%s]",
}

var latexNotation = notation{
	plus: "+", minus: "-", negative: "-", times: `\cdot `, omega: `\omega`,
	variable: "%s", power: "%s^{%s}", root: `\sqrt{%s}`,
	fraction:  `%s\mathbin{\big/}(%s)`, // a fraction with a bar could not break across lines
	matrix:    `\left(\begin{smallmatrix}%s&%s\\%s&%s\end{smallmatrix}\right)`,
	composite: "[%s]",
}

// typedNotation is for polynomials in gp, Sage and Magma.
var typedNotation = notation{plus: " + ", minus: " - ", negative: "-", by: "*", variable: "%s", power: "%s^%s"}

// sum writes Σ coefficients[i]·symbols[i] in that order, without zero terms or coefficients 1.
func (n notation) sum(coefficients []*big.Rat, symbols []string) string {
	var b strings.Builder
	for i, c := range coefficients {
		switch {
		case c.Sign() == 0:
			continue
		case c.Sign() < 0 && b.Len() == 0:
			b.WriteString(n.negative)
		case c.Sign() < 0:
			b.WriteString(n.minus)
		case b.Len() > 0:
			b.WriteString(n.plus)
		}
		size := new(big.Rat).Abs(c).RatString()
		if !c.IsInt() && symbols[i] != "" {
			size = "(" + size + ")"
		}
		if size == "1" && symbols[i] != "" {
			size = ""
		}
		b.WriteString(n.juxtapose(size, symbols[i]))
	}
	if b.Len() == 0 {
		return "0"
	}
	return b.String()
}

// juxtapose writes the product of two factors. An empty one stands for 1.
func (n notation) juxtapose(x, y string) string {
	if x == "" || y == "" {
		return x + y
	}
	return x + n.by + y
}

func (n notation) number(x *big.Rat) string { return n.sum([]*big.Rat{x}, []string{""}) }

func (n notation) integer(k int) string { return n.number(big.NewRat(int64(k), 1)) }

// integers writes a tuple.
func (n notation) integers(list []int64) string {
	texts := make([]string, len(list))
	for i, k := range list {
		texts[i] = n.number(big.NewRat(k, 1))
	}
	return "(" + strings.Join(texts, ", ") + ")"
}

func (n notation) element(x cert.Element) string { return n.elementIn(n.omega, x) }

func (n notation) elementIn(generator string, x cert.Element) string {
	return n.sum([]*big.Rat{rational(x.U), rational(x.V)}, []string{"", generator})
}

func rational(k cert.Int) *big.Rat { return new(big.Rat).SetInt(k.ToBig()) }

func (n notation) matrixOf(m cert.Matrix) string {
	return fmt.Sprintf(n.matrix, n.element(m[0][0]), n.element(m[0][1]), n.element(m[1][0]), n.element(m[1][1]))
}

// raise writes a power, without an exponent 1.
func (n notation) raise(base string, exponent int) string {
	if exponent == 1 {
		return base
	}
	return fmt.Sprintf(n.power, base, strconv.Itoa(exponent))
}

// monomials returns the powers of a letter, from the 0th, which is empty.
func (n notation) monomials(letter string, count int) []string {
	symbols := make([]string, count)
	for i := 1; i < count; i++ {
		symbols[i] = n.raise(fmt.Sprintf(n.variable, letter), i)
	}
	return symbols
}

// descending is sum in the other order.
func (n notation) descending(coefficients []*big.Rat, symbols []string) string {
	coefficients, symbols = slices.Clone(coefficients), slices.Clone(symbols)
	slices.Reverse(coefficients)
	slices.Reverse(symbols)
	return n.sum(coefficients, symbols)
}

// polynomial writes Σ coefficients[i]·letterⁱ, highest power first.
func (n notation) polynomial(letter string, coefficients []*big.Rat) string {
	return n.descending(coefficients, n.monomials(letter, len(coefficients)))
}

// sextic writes the right side of an equation whose coefficients are u + v·w.
func (n notation) sextic(f []cert.Element) string {
	w, symbols := fmt.Sprintf(n.variable, "w"), n.monomials("x", len(f))
	coefficients := make([]*big.Rat, len(f))
	for i, c := range f {
		switch (cert.Int{}) {
		case c.V:
			coefficients[i] = rational(c.U)
		case c.U:
			coefficients[i], symbols[i] = rational(c.V), n.juxtapose(w, symbols[i])
		default:
			coefficients[i], symbols[i] = big.NewRat(1, 1), n.juxtapose("("+n.elementIn(w, c)+")", symbols[i])
		}
	}
	return n.descending(coefficients, symbols)
}

// overField writes a polynomial in x whose coefficients are polynomials in t.
func (n notation) overField(p []cert.Algebraic) string {
	return n.algebraicSum(p, n.monomials("x", len(p)))
}

// cubic writes X³ + AX + B.
func (n notation) cubic(ab [2]cert.Algebraic) string {
	return n.algebraicSum([]cert.Algebraic{ab[1], ab[0], nil, {big.NewRat(1, 1)}}, n.monomials("X", 4))
}

// algebraicSum is descending, for coefficients in Q[t]. One with several terms stands in brackets.
func (n notation) algebraicSum(p []cert.Algebraic, symbols []string) string {
	nonzero := func(c *big.Rat) bool { return c.Sign() != 0 }
	coefficients := make([]*big.Rat, len(p))
	for i, c := range p {
		switch k := slices.IndexFunc(c, nonzero); {
		case k < 0:
			coefficients[i] = new(big.Rat)
		case slices.ContainsFunc(c[k+1:], nonzero):
			coefficients[i], symbols[i] = big.NewRat(1, 1), n.juxtapose("("+n.polynomial("t", c)+")", symbols[i])
		default:
			coefficients[i], symbols[i] = c[k], n.juxtapose(n.monomials("t", k+1)[k], symbols[i])
		}
	}
	return n.descending(coefficients, symbols)
}

// radical writes the d of an involution.
func (n notation) radical(d cert.Involution) string {
	switch d.Degree {
	case 1:
		return n.number(d.Radicand)
	case 2:
		return fmt.Sprintf(n.root, n.number(d.Radicand))
	default:
		return fmt.Sprintf(n.power, "("+n.number(d.Radicand)+")", fmt.Sprint("1/", d.Degree))
	}
}
