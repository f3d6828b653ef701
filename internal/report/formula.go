package report

import (
	"fmt"
	"strings"

	"cmsquares/internal/verify/product"
)

// A Formula is the integer R of the product formula. It is empty if the
// discriminant is not fundamental, or the product is no 2h-th power.
type Formula struct {
	R       string   `json:"R,omitempty"`
	Factors []Factor `json:"R_factors,omitempty"`
}

// A Factor is a prime power of R, with the values of n that bring the prime in.
type Factor struct {
	Prime    int   `json:"prime"`
	Exponent int   `json:"exponent"`
	N        []int `json:"n"`
}

// NewFormula takes the 2h-th root of a product, which may be nil.
func NewFormula(p *product.Product, h int) (formula Formula) {
	if p == nil {
		return Formula{}
	}
	for _, f := range p.Factors {
		if f.Exponent%(2*h) != 0 {
			return Formula{}
		}
		formula.Factors = append(formula.Factors, Factor{f.Prime, f.Exponent / (2 * h), f.N})
	}
	formula.R = p.Root(h).String()
	return formula
}

// factoredR writes "180 = 2^2·3^2·5".
func (formula Formula) factoredR() string {
	var powers []string
	for _, f := range formula.Factors {
		powers = append(powers, strings.TrimSuffix(fmt.Sprintf("%d^%d", f.Prime, f.Exponent), "^1"))
	}
	if factored := strings.Join(powers, "·"); factored != "" && factored != formula.R {
		return formula.R + " = " + factored
	}
	return formula.R
}

// Join writes "1, 4, 9".
func Join(numbers []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers), "[]"), " ", ", ")
}
