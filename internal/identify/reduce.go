package identify

import (
	"slices"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/endomorphism"
	"cmsquares/internal/identify/notation"
)

// Reduce describes the class of each Hermitian form in a text. If any is wrong, it returns an error for each that is.
func Reduce(discriminant int, text string) (string, []error) {
	forms, errs := notation.Forms(quadratic.NewOrder(discriminant), text)
	if errs != nil {
		return "", errs
	}
	var b []byte
	action := endomorphism.NewAction(discriminant)
	for i, m := range forms {
		if i > 0 {
			b = append(b, '\n')
		}
		r := m.Lattice().Reduce()
		index := action.Index(r.Form)
		b = appendFields(b,
			field{"reduced form", r.Form},
			field{"class", index + 1},
			field{"decomposable", action.Classes[index].Decomposable},
			field{"automorphisms", len(r.Bases)},
			field{"field of moduli", action.FieldOfModuli(index)},
			field{"change of basis", slices.MinFunc(r.Bases, quadratic.Compare)})
	}
	return string(b), nil
}
