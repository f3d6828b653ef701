package quadratic

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
)

// A ClassGroup represents each ideal class by an ideal of least norm.
type ClassGroup struct {
	Size        int     // the class number h
	UpToInverse []Ideal // one ideal for each pair of a class and its inverse
	TwoTorsion  []Ideal // the classes of order at most 2, O first; their norms increase strictly
}

// ClassGroup returns the class group of a maximal order.
func (o *Order) ClassGroup() ClassGroup {
	var g ClassGroup
	for f := range BinaryForms(o.Discriminant) {
		a := f.Ideal()
		g.UpToInverse = append(g.UpToInverse, a)
		if f.ambiguous() {
			g.TwoTorsion = append(g.TwoTorsion, a)
		}
	}
	g.Size = 2*len(g.UpToInverse) - len(g.TwoTorsion)
	return g
}

// HasExponentTwo reports whether the exponent of the group is at most 2.
func (g ClassGroup) HasExponentTwo() bool { return g.Size == len(g.TwoTorsion) }

// A Product says that 𝔞·𝔟 = (Factor/N𝔠)·𝔠, where 𝔠 is TwoTorsion[Index].
type Product struct {
	Index  int
	Factor Element
}

// MultiplicationTable returns the products of the ideals of g.TwoTorsion.
func (o *Order) MultiplicationTable(g ClassGroup) [][]Product {
	table := make([][]Product, len(g.TwoTorsion))
	for i, a := range g.TwoTorsion {
		for _, b := range g.TwoTorsion {
			ab := o.MulIdeals(a, b)
			leastNorm := o.Norm(o.Shortest(ab)).Div(ab.Norm())
			k := slices.IndexFunc(g.TwoTorsion, func(c Ideal) bool { return c.Norm().Cmp(leastNorm) == 0 })
			table[i] = append(table[i], Product{k, o.Shortest(o.MulIdeals(ab, o.ConjIdeal(g.TwoTorsion[k])))})
		}
	}
	return table
}

// A GenusCharacter belongs to a real quadratic subfield Q(√Radicand) of the genus field.
type GenusCharacter struct {
	Radicand int    // squarefree
	Trivial  []bool // whether it is 1 on each ideal of TwoTorsion
}

// GenusCharacters returns the nontrivial genus characters by increasing radicand.
func (o *Order) GenusCharacters(g ClassGroup) []GenusCharacter {
	var characters []GenusCharacter
	var norms []*big.Int // odd and prime to Δ, of an ideal in each class
	for _, a := range g.TwoTorsion {
		_, norm := o.LocalGenerator(a, integer.New(2*int64(o.Discriminant)))
		norms = append(norms, norm.Big())
	}
	for r := 2; r < -o.Discriminant; r++ {
		if o.Discriminant%r != 0 || squarefreePart(r) != r {
			continue
		}
		d := fieldDiscriminant(r)
		if o.Discriminant%d != 0 || !IsFundamental(o.Discriminant/d) {
			continue // d is no product of prime discriminants of Δ
		}
		character := GenusCharacter{Radicand: r}
		for _, norm := range norms {
			character.Trivial = append(character.Trivial, big.Jacobi(big.NewInt(int64(d)), norm) == 1)
		}
		characters = append(characters, character)
	}
	return characters
}
