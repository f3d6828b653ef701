package endomorphism

import (
	"fmt"
	"slices"
	"strings"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
)

// A FieldOfModuli is known by its degree and, if the class group has exponent at
// most 2, by the square roots that generate it.
type FieldOfModuli struct {
	Degree      int
	SquareRoots []int // the canonical basis of docs/format/certificates.md; empty for Q and for other class groups
}

// String returns "Q", "Q(√2, √5)" or "of degree 3".
func (f FieldOfModuli) String() string {
	if f.Degree == 1 {
		return "Q"
	}
	if len(f.SquareRoots) == 0 {
		return fmt.Sprintf("of degree %d", f.Degree)
	}
	roots := make([]string, len(f.SquareRoots))
	for i, r := range f.SquareRoots {
		roots[i] = fmt.Sprintf("√%d", r)
	}
	return "Q(" + strings.Join(roots, ", ") + ")"
}

// A genusField is Q(j(E)), of degree h. For a class group of exponent at most 2
// it is the real genus field; for others it lists no characters.
type genusField struct {
	degree     int
	characters []quadratic.GenusCharacter
}

func newGenusField(o *quadratic.Order, group quadratic.ClassGroup) genusField {
	if !group.HasExponentTwo() {
		return genusField{degree: group.Size}
	}
	return genusField{group.Size, o.GenusCharacters(group)}
}

// fixedField returns the subfield fixed by the ideals whose conjugate is that by O.
func (g genusField) fixedField(conjugates []Conjugate) FieldOfModuli {
	var stabilizer []int
	for k, c := range conjugates {
		if c.To == conjugates[0].To {
			stabilizer = append(stabilizer, k)
		}
	}
	field := FieldOfModuli{Degree: g.degree / len(stabilizer)}
	generated := []int64{1} // the radicands of the field of field.SquareRoots
	for _, character := range g.characters {
		r := int64(character.Radicand)
		if slices.Contains(generated, r) || slices.ContainsFunc(stabilizer, func(k int) bool { return !character.Trivial[k] }) {
			continue
		}
		field.SquareRoots = append(field.SquareRoots, character.Radicand)
		for _, s := range generated {
			generated = append(generated, integer.New(r*s).Squarefree().Int64())
		}
	}
	return field
}
