package numberfield

import (
	"math/big"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rows"
)

// modulus is a prime of no distinction, so that no denominator has it.
var modulus = integer.New(7052938461702539233)

// A Residue is an element of a field modulo one large prime. An identity is quick to test on residues.
type Residue struct {
	field *Field // only its m, monic and reduced
	x     rows.Row
}

// Residues returns the function that reduces the elements of f.
func (f *Field) Residues() func(Element) Residue {
	reduce := func(x Element) rows.Row {
		inverse := new(big.Int)
		inverse.ModInverse(x.Den.Big(), modulus.Big())
		return reduced(reduced(x.Num).Times(integer.FromBig(inverse)))
	}
	field := &Field{m: reduce(Element{f.m, f.m[f.Degree()]})}
	return func(x Element) Residue { return Residue{field, reduce(x)} }
}

func reduced(x rows.Row) rows.Row {
	return x.Map(func(c integer.Int) integer.Int { return c.Residue(modulus) })
}

// Plus returns x + k·y.
func (x Residue) Plus(k integer.Int, y Residue) Residue {
	return Residue{x.field, reduced(x.x.Plus(k, y.x))}
}

// Mul returns the product of x and the factors.
func (x Residue) Mul(factors ...Residue) Residue {
	for _, y := range factors {
		x.x = reduced(x.field.Mul(Element{x.x, one}, Element{y.x, one}).Num)
	}
	return x
}

// IsZero reports whether x = 0.
func (x Residue) IsZero() bool { return len(trim(x.x)) == 0 }

// Integer returns n as an element.
func (f *Field) Integer(n *big.Int) Element {
	return Element{rows.Unit(f.Degree(), 0, integer.FromBig(n)), one}
}
