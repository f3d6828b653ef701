package generate

import (
	"errors"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/endomorphism"
)

// An Entry is a class with a curve.
type Entry struct {
	Discriminant int
	cert.Class
}

// Catalogue computes the paper's 46 curves.
func Catalogue() ([]Entry, error) {
	discriminants := PaperDiscriminants()
	errs := make([]error, len(discriminants))
	entries := parallel.Map(len(discriminants), func(k int) (found []Entry) {
		action := endomorphism.NewAction(discriminants[k])
		for i := range action.Classes {
			if hasCurve(action, i) {
				c, err := class(action, i)
				found, errs[k] = append(found, Entry{discriminants[k], c}), errors.Join(errs[k], err)
			}
		}
		return found
	})
	return slices.Concat(entries...), errors.Join(errs...)
}
