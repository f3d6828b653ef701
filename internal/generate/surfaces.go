package generate

import (
	"context"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves"
	"cmsquares/internal/curves/equation"
	"cmsquares/internal/surface"
)

// Surfaces is the kind that lists, for any order, the surfaces with that centre.
var Surfaces = Kind{
	Complete: surface.Candidates,
	name:     "surfaces",
	listName: "orders.yaml",
	list: func(list []cert.Discriminant) cert.Certificate {
		return cert.Certificate{Orders: &cert.Orders{List: list}}
	},
	classify:      classifySurfaces,
	classifyShare: 0.85,
	// Every class is in memory until its file is written, and their number grows as |D|^(3/2).
	atOnce: func(d int) int { return 2 * cert.MaxSurfaceDiscriminant / -d },
	work:   func(d int) int64 { return int64(-d) * int64(len(quadratic.PrimitiveForms(d))) },
}

func classifySurfaces(ctx context.Context, discriminant int, advance func(float64)) (listing, error) {
	found, err := surface.Classify(ctx, discriminant, advance)
	if err != nil {
		return listing{}, err
	}
	head := cert.Surfaces{Discriminant: discriminant}
	for i, g := range found.Generators {
		head.Ideals = append(head.Ideals, cert.Generator{ID: i + 1, Norm: int(g.Alpha), R: int(g.Beta / 2)})
	}
	l := listing{
		head:         cert.Certificate{Surfaces: &head},
		bytesInEntry: 320 + 140*len(head.Ideals),
		appendEntry: func(text []byte, i int) ([]byte, error) {
			entry, err := surfaceEntry(found.Classes[i], i)
			return entry.Append(text), err
		},
	}
	for _, class := range found.Classes {
		l.tally.count(class.Decomposable, class.HasCurve())
	}
	return l, nil
}

// surfaceEntry returns the entry of the class with the given index.
func surfaceEntry(class *surface.Class, index int) (entry cert.Surface, err error) {
	s := class.Surface
	entry = cert.Surface{
		ID:                index + 1,
		T:                 [3]int64{s.T.Alpha, s.T.Beta, s.T.Gamma},
		Polarization:      cert.Polarization{A: s.A, D: s.D, B: [2]int64{s.X, s.Y}},
		Decomposable:      class.Decomposable,
		AutomorphismOrder: class.AutomorphismOrder,
		Conjugates:        make([]cert.SurfaceConjugate, len(class.Conjugates)),
		Degree:            class.Degree,
	}
	for i, c := range class.Conjugates {
		entry.Conjugates[i] = cert.SurfaceConjugate{Ideal: i + 1, To: c.To + 1, P: c.P.Cert()}
	}
	entry.Conjugates[len(class.Conjugates)-1].Ideal = cert.Complex
	if class.Degree == 1 {
		l := s.Lattice()
		_, group := l.Reduce()
		for _, p := range group {
			entry.Automorphisms = append(entry.Automorphisms, p.Cert())
		}
	}
	if class.HasCurve() {
		entry.Curve, err = surfaceCurve(class)
	}
	return entry, err
}

// surfaceCurve returns the curve of a class that has one, with its equation.
func surfaceCurve(class *surface.Class) (*cert.SurfaceCurve, error) {
	curve, err := curves.OfSurface(class)
	if err != nil {
		return nil, err
	}
	var g [3]rational.Q
	for i, x := range curve.Invariants {
		g[i] = rational.FromRat(x)
	}
	curve.Model, curve.Obstruction, err = equation.Find(g, class.AutomorphismOrder)
	return curve, err
}
