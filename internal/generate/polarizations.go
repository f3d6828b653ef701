// Package generate puts the generator's results together as certificates.
package generate

import (
	"context"
	"runtime"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves"
	"cmsquares/internal/endomorphism"
)

// Polarizations is the paper's kind: the polarizations on E², for a fundamental discriminant.
var Polarizations = Kind{
	Complete: PaperDiscriminants,
	name:     "polarizations",
	listName: "discriminants.yaml",
	list: func(list []cert.Discriminant) cert.Certificate {
		return cert.Certificate{Discriminants: &cert.Discriminants{Bound: quadratic.GRHBound, List: list}}
	},
	classify:      classifyPolarizations,
	classifyShare: 0.6,
	atOnce:        func(int) int { return runtime.GOMAXPROCS(0) },
	work:          func(d int) int64 { return int64(-d) },
}

// PaperDiscriminants searches for the discriminants of Table 1.
func PaperDiscriminants() []int { return quadratic.SearchExponentTwo(quadratic.GRHBound) }

func classifyPolarizations(_ context.Context, discriminant int, advance func(float64)) (listing, error) {
	action := endomorphism.NewActionWithProgress(discriminant, advance)
	head := cert.Polarizations{Discriminant: discriminant}
	for i, a := range action.Group.TwoTorsion {
		basis := a.Basis()
		head.Ideals = append(head.Ideals, cert.Ideal{
			ID:         i + 1,
			Norm:       quadratic.Element{U: a.Norm()}.Cert().U,
			Generators: [2]cert.Element{basis[0].Cert(), basis[1].Cert()},
		})
	}
	l := listing{
		head:         cert.Certificate{Polarizations: &head},
		bytesInEntry: 300 + 80*len(head.Ideals),
		appendEntry: func(text []byte, i int) ([]byte, error) {
			entry, err := class(action, i)
			return entry.Append(text), err
		},
	}
	for i, c := range action.Classes {
		l.tally.count(c.Decomposable, hasCurve(action, i))
	}
	return l, nil
}

// class returns the entry of the class with the given index.
func class(action *endomorphism.Action, index int) (cert.Class, error) {
	c, field := action.Classes[index], action.FieldOfModuli(index)
	entry := cert.Class{
		ID:            index + 1,
		Form:          c.Form.Matrix().Cert(),
		Decomposable:  c.Decomposable,
		Automorphisms: make([]cert.Matrix, len(c.Automorphisms)),
		Conjugates:    make([]cert.Conjugate, len(action.Group.TwoTorsion)),
		FieldOfModuli: cert.FieldOfModuli{
			Degree:         field.Degree,
			HasSquareRoots: action.Group.HasExponentTwo(),
			SquareRoots:    field.SquareRoots,
		},
	}
	for i, p := range c.Automorphisms {
		entry.Automorphisms[i] = p.Cert()
	}
	for i, conjugate := range action.Conjugates(index) {
		entry.Conjugates[i] = cert.Conjugate{Ideal: i + 1, To: conjugate.To + 1, P: conjugate.P.Cert()}
	}
	var err error
	if hasCurve(action, index) {
		entry.Curve, err = curves.Describe(c)
	}
	return entry, err
}

// hasCurve reports whether a class is the Jacobian of a curve with field of moduli Q.
func hasCurve(action *endomorphism.Action, index int) bool {
	return !action.Classes[index].Decomposable && action.FieldOfModuli(index).Degree == 1
}
