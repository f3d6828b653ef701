package export

import (
	"fmt"
	"io"
	"strings"
	"text/template"

	"cmsquares/internal/cert"
)

// writeCoq writes the data that the theorems of formal/ speak of, as a file that needs only Coq's standard
// library. It computes nothing and passes on what is false, for Coq to reject.
func writeCoq(w io.Writer, data content) error {
	for _, p := range data.Certificates {
		if err := fitsCoq(p); err != nil {
			return fmt.Errorf("discriminant %d, %w", p.Discriminant, err)
		}
	}
	t, err := template.New("coq.tmpl").Funcs(template.FuncMap{
		"matrix": coqMatrix,
		"curves": coqCurves,
	}).ParseFS(templates, "coq.tmpl", "status.tmpl")
	if err != nil {
		return err
	}
	return t.Execute(w, data)
}

// fitsCoq refuses a certificate that would say something else in Coq, where an ideal is a
// pair (n, r) and a conjugate belongs to the ideal at its own place.
func fitsCoq(p *cert.Polarizations) error {
	for _, a := range p.Ideals {
		first, second := a.Generators[0], a.Generators[1]
		if first.String() != a.Norm.String() || second.V != (cert.Int{Small: 1}) {
			return fmt.Errorf("ideal %d: the generators are [%v, %v], and the export to Coq needs [%v, r+w], as certify writes them",
				a.ID, first, second, a.Norm)
		}
	}
	for _, c := range p.Classes {
		for i, j := range c.Conjugates {
			if i < len(p.Ideals) && j.Ideal != p.Ideals[i].ID {
				return fmt.Errorf("class %d: conjugate %d names ideal %d, and the export to Coq needs them in the order of the ideals",
					c.ID, i+1, j.Ideal)
			}
		}
	}
	return nil
}

// coqMatrix spells a matrix as a call of the export's function mat, which Coq reads faster than nested pairs.
func coqMatrix(m cert.Matrix) string {
	words := []string{"mat"}
	for _, x := range []cert.Element{m[0][0], m[0][1], m[1][0], m[1][1]} {
		words = append(words, coqArgument(x.U), coqArgument(x.V))
	}
	return strings.Join(words, " ")
}

func coqArgument(n cert.Int) string {
	if n.ToBig().Sign() < 0 {
		return "(" + n.String() + ")"
	}
	return n.String()
}

// coqCurves spells the discriminant, T and polarization of each surface that has a curve.
func coqCurves(orders []*cert.Surfaces) (curves []string) {
	for _, o := range orders {
		for _, s := range o.Classes {
			if p := s.Polarization; s.Curve != nil {
				curves = append(curves, fmt.Sprintf("(%d, (%d, %d, %d), (%d, %d, (%d, %d)))",
					o.Discriminant, s.T[0], s.T[1], s.T[2], p.A, p.D, p.B[0], p.B[1]))
			}
		}
	}
	return curves
}
