// Package generate puts the generator's results together as certificates.
package generate

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/curves"
	"cmsquares/internal/endomorphism"
)

// Classes are written in batches, each formatted in parallel, so that the
// conjugates of a large discriminant are never all in memory.
const (
	classesInPiece = 32
	piecesInBatch  = 64
)

// The usual lengths of text, to size a buffer by.
const (
	bytesInClass     = 300
	bytesInConjugate = 80
)

// WritePolarizations writes the certificate of a fundamental discriminant. It
// stops with the context's error once that is done.
func WritePolarizations(ctx context.Context, to io.Writer, action *endomorphism.Action) error {
	head := cert.Polarizations{Discriminant: action.Order.Discriminant}
	for i, a := range action.Group.TwoTorsion {
		basis := a.Basis()
		head.Ideals = append(head.Ideals, cert.Ideal{
			ID:         i + 1,
			Norm:       quadratic.Element{U: a.Norm()}.Cert().U,
			Generators: [2]cert.Element{basis[0].Cert(), basis[1].Cert()},
		})
	}
	if _, err := to.Write(cert.Certificate{Polarizations: &head}.AppendHead(nil)); err != nil {
		return err
	}
	texts := make([][]byte, piecesInBatch)
	for start, total := 0, len(action.Classes); start < total; start += piecesInBatch * classesInPiece {
		pieces := min(piecesInBatch, (total-start+classesInPiece-1)/classesInPiece)
		errs := parallel.Map(pieces, func(k int) (err error) {
			first := start + k*classesInPiece
			texts[k], err = appendClasses(texts[k][:0], action, first, min(first+classesInPiece, total))
			return err
		})
		if err := errors.Join(append(errs, ctx.Err())...); err != nil {
			return err
		}
		for _, text := range texts[:pieces] {
			if _, err := to.Write(text); err != nil {
				return err
			}
		}
	}
	return nil
}

func appendClasses(text []byte, action *endomorphism.Action, first, end int) ([]byte, error) {
	text = slices.Grow(text, (end-first)*(bytesInClass+bytesInConjugate*len(action.Group.TwoTorsion)))
	for i := first; i < end; i++ {
		entry, err := class(action, i)
		if err != nil {
			return nil, err
		}
		text = entry.Append(text)
	}
	return text, nil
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
		entry.Curve, err = curves.Describe(c, action.Group)
	}
	return entry, err
}

// hasCurve reports whether a class is the Jacobian of a curve with field of moduli Q.
func hasCurve(action *endomorphism.Action, index int) bool {
	return !action.Classes[index].Decomposable && action.FieldOfModuli(index).Degree == 1
}

// FileName returns the name of the certificate of a discriminant.
func FileName(discriminant int) string { return fmt.Sprintf("disc-%04d.yaml", -discriminant) }
