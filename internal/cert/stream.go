package cert

import (
	"iter"
	"slices"
)

// A Stream is a certificate whose last and longest list comes an entry at a time.
// Only the sequence that belongs to the kind of its head may be used.
type Stream struct {
	Head         Certificate // that list is not read from here
	Classes      iter.Seq[Class]
	Surfaces     iter.Seq[Surface]
	MappedCurves iter.Seq[MappedCurve]
}

// Stream returns the stream of a certificate that is in memory as a whole.
func (c Certificate) Stream() Stream {
	s := Stream{Head: c}
	switch {
	case c.Polarizations != nil:
		s.Classes = slices.Values(c.Polarizations.Classes)
	case c.Surfaces != nil:
		s.Surfaces = slices.Values(c.Surfaces.Classes)
	case c.Maps != nil:
		s.MappedCurves = slices.Values(c.Maps.Curves)
	}
	return s
}

// Keeping returns the same stream, which now adds each entry that it yields to its head.
func (s Stream) Keeping() Stream {
	switch c := s.Head; {
	case c.Polarizations != nil:
		s.Classes = keeping(s.Classes, &c.Polarizations.Classes)
	case c.Surfaces != nil:
		s.Surfaces = keeping(s.Surfaces, &c.Surfaces.Classes)
	case c.Maps != nil:
		s.MappedCurves = keeping(s.MappedCurves, &c.Maps.Curves)
	}
	return s
}

func keeping[T any](entries iter.Seq[T], list *[]T) iter.Seq[T] {
	return func(yield func(T) bool) {
		*list = nil
		for entry := range entries {
			if *list = append(*list, entry); !yield(entry) {
				return
			}
		}
	}
}

// Collect reads the stream to its end, and returns the whole certificate.
func (s Stream) Collect() Certificate {
	switch c := s.Head; {
	case c.Polarizations != nil:
		c.Polarizations.Classes = slices.Collect(s.Classes)
	case c.Surfaces != nil:
		c.Surfaces.Classes = slices.Collect(s.Surfaces)
	case c.Maps != nil:
		c.Maps.Curves = slices.Collect(s.MappedCurves)
	}
	return s.Head
}

// Forget drops the list that a stream yields, and keeps the head.
func (c Certificate) Forget() {
	switch {
	case c.Polarizations != nil:
		c.Polarizations.Classes = nil
	case c.Surfaces != nil:
		c.Surfaces.Classes = nil
	case c.Maps != nil:
		c.Maps.Curves = nil
	}
}
