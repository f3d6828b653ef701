// Package quick scans a certificate in the canonical layout, a class at a time.
//
// It is not trusted: cert.Compare holds what it yields against the file. So it has
// no errors of its own. On any surprise it stops, and the file is for package
// certfile, which reads every spelling and can say what is wrong. Whatever passes
// the comparison, certfile reads as the same value, with the same lines.
package quick

import (
	"io"
	"iter"

	"cmsquares/internal/cert"
)

// The dashes that open an entry of a list at the top level, and of one in a class.
const (
	outer = "  - "
	inner = "      - "
)

// Scan reads all that precedes the classes. The result reads those as they are asked for, once.
func Scan(from io.Reader) cert.Scan {
	r := newReader(from)
	head := r.head()
	if r.stopped {
		head = cert.Certificate{}
	}
	return cert.Scan{
		Head:         head,
		Classes:      classes(r, head.Polarizations != nil, (*reader).class),
		Surfaces:     classes(r, head.Surfaces != nil, (*reader).surface),
		MappedCurves: classes(r, head.Maps != nil, (*reader).mappedCurve),
		Line:         func() int { return r.line },
	}
}

// classes yields each entry that is followed by another, or by the end of the file.
func classes[T any](r *reader, present bool, read func(*reader, *T)) iter.Seq[T] {
	return func(yield func(T) bool) {
		var class T
		for present && len(r.rest) > 0 {
			r.room = maxPiece
			read(r.after(outer), &class)
			if r.require(len(r.rest) == 0 || r.sees(outer)); r.stopped || !yield(class) {
				return
			}
		}
	}
}

func (r *reader) head() (c cert.Certificate) {
	r.require(r.after("format: ").count() == cert.Format)
	r.end("")
	switch r.after("kind: "); {
	case r.accept("discriminants"):
		d := new(cert.Discriminants)
		r.end("")
		d.Bound = r.at("bound: ", &d.Lines.Bound).within(cert.MaxBound)
		r.end("")
		d.List, d.Lines.List = block(r.after("discriminants:"), outer, nil, (*reader).discriminant)
		c.Discriminants = d
	case r.accept("orders"):
		c.Orders = new(cert.Orders)
		r.end("")
		c.Orders.List, c.Orders.Line = block(r.after("orders:"), outer, nil, (*reader).discriminant)
	case r.accept("surfaces"):
		s := new(cert.Surfaces)
		s.Discriminant, s.Ideals, s.Lines = order(r, cert.MaxSurfaceDiscriminant, (*reader).generator)
		c.Surfaces = s
	case r.accept("maps"):
		c.Maps = r.mapsHead()
	default:
		p := new(cert.Polarizations)
		p.Discriminant, p.Ideals, p.Lines = order(r.after("polarizations"), cert.MaxDiscriminant, (*reader).ideal)
		c.Polarizations = p
	}
	return c
}

// order reads from the kind to the first class.
func order[T any](r *reader, limit int64, ideal func(*reader) T) (d int, ideals []T, lines struct{ Discriminant, Ideals, Classes int }) {
	r.end("")
	d = r.at("discriminant: ", &lines.Discriminant).within(limit)
	r.end("")
	ideals, lines.Ideals = block(r.after("ideals:"), outer, nil, ideal)
	r.end("classes:")
	lines.Classes = r.line
	return d, ideals, lines
}

func (r *reader) discriminant() (d cert.Discriminant) {
	d.Discriminant = r.at("{discriminant: ", &d.Line).count()
	d.ClassNumber = r.after(", class_number: ").count()
	r.after("}")
	return d
}
