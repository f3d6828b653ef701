package document

import (
	"fmt"
	"math/big"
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
		if size != "1" || symbols[i] == "" {
			b.WriteString(size)
		}
		b.WriteString(symbols[i])
	}
	if b.Len() == 0 {
		return "0"
	}
	return b.String()
}

func (n notation) number(x *big.Rat) string { return n.sum([]*big.Rat{x}, []string{""}) }

func (n notation) integer(k int) string { return n.number(big.NewRat(int64(k), 1)) }

func (n notation) element(x cert.Element) string {
	return n.sum([]*big.Rat{new(big.Rat).SetInt(x.U.ToBig()), new(big.Rat).SetInt(x.V.ToBig())}, []string{"", n.omega})
}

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

// polynomial writes Σ coefficients[i]·letterⁱ, highest power first.
func (n notation) polynomial(letter string, coefficients []*big.Rat) string {
	var descending []*big.Rat
	var symbols []string
	for i := len(coefficients) - 1; i > 0; i-- {
		descending, symbols = append(descending, coefficients[i]), append(symbols, n.raise(fmt.Sprintf(n.variable, letter), i))
	}
	return n.sum(append(descending, coefficients[0]), append(symbols, ""))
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

func (n notation) product(factors []factor) string {
	parts := make([]string, len(factors))
	for i, f := range factors {
		base := f.base.String()
		if !f.base.ProbablyPrime(0) {
			base = fmt.Sprintf(n.composite, base)
		}
		parts[i] = n.raise(base, f.exponent)
	}
	if len(parts) == 0 {
		return "1"
	}
	return strings.Join(parts, n.times)
}

func (n notation) factored(x factoredFraction) string {
	text := n.product(x.numerator)
	if len(x.denominator) > 0 {
		text = fmt.Sprintf(n.fraction, text, n.product(x.denominator))
	}
	return map[int]string{-1: n.negative + text, 0: "0", 1: text}[x.sign]
}

// group names the automorphism group of a curve of genus 2, which its order determines.
func group(order int) string {
	return map[int]string{2: "C₂", 4: "C₂ × C₂", 8: "D₄", 10: "C₁₀", 12: "D₆", 24: "C₃ ⋊ D₄", 48: "GL₂(F₃)"}[order]
}
