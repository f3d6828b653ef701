package report

import (
	"errors"
	"math/big"

	"github.com/cockroachdb/apd/v3"

	"cmsquares/internal/verify"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/surfaces"
)

// A Curve shows how its invariants were proved.
type Curve struct {
	Discriminant int          `json:"discriminant"`
	Class        int          `json:"class"`
	Form         string       `json:"form"`
	Bound        string       `json:"denominator_bound"`
	Precision    uint         `json:"precision_bits"`
	Invariants   [3]Enclosure `json:"invariants"`
	Formula
}

// An Enclosure is a proved fraction and the interval that proved it, in
// decimals rounded outward. Width bounds the interval before that rounding.
type Enclosure struct {
	Value string `json:"value"`
	Low   string `json:"low"`
	High  string `json:"high"`
	Width string `json:"width"`
}

// shownDigits is the number of significant digits in the ends of an interval.
const shownDigits = 40

// enclosures shows the curves of certificates of polarizations, and then those of certificates of surfaces.
func enclosures(squares []verify.Curve, others []surfaces.Curve) (list []Curve, err error) {
	for _, c := range squares {
		shown := Curve{Discriminant: c.Of.Discriminant, Class: c.ID, Form: c.Form.String(), Formula: NewFormula(c.Product, len(c.Of.Group))}
		err = errors.Join(err, shown.enclose(c.Curve.Invariants, c.Proof))
		list = append(list, shown)
	}
	for _, c := range others {
		shown := Curve{Discriminant: c.Of.Discriminant, Class: c.ID, Form: SurfaceName(c.Surface), Formula: NewFormula(c.Product, len(c.Of.Group))}
		err = errors.Join(err, shown.enclose(c.Curve.Invariants, c.Proof))
		list = append(list, shown)
	}
	return list, err
}

func (c *Curve) enclose(values [3]*big.Rat, proof *invariants.Proof) (err error) {
	c.Bound, c.Precision = proof.Bound.String(), uint(proof.Precision)
	for i, g := range proof.Enclosures {
		low, high := g.Interval()
		lowText, lowErr := decimal(low, shownDigits, apd.RoundFloor)
		highText, highErr := decimal(high, shownDigits, apd.RoundCeiling)
		width, widthErr := decimal(new(big.Rat).Sub(high, low), 2, apd.RoundCeiling)
		c.Invariants[i] = Enclosure{values[i].RatString(), lowText, highText, width}
		err = errors.Join(err, lowErr, highErr, widthErr)
	}
	return err
}

// decimal rounds x by one division: apd's Quo honours the direction, and its Quantize does not.
func decimal(x *big.Rat, digits uint32, direction apd.Rounder) (string, error) {
	integer := func(n *big.Int) *apd.Decimal { return apd.NewWithBigInt(new(apd.BigInt).SetMathBigInt(n), 0) }
	context := apd.BaseContext.WithPrecision(digits)
	context.Rounding = direction
	var quotient apd.Decimal
	_, err := context.Quo(&quotient, integer(x.Num()), integer(x.Denom()))
	return quotient.Text('e'), err
}
