package generate

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/endomorphism/maps"
	"cmsquares/internal/surface"
)

// Maps is the kind that gives each curve of an order its maps to the elliptic curve. It has no
// list, and a file only for an order with a curve.
var Maps = Kind{
	Complete:      func() []int { return WithCurves(surface.Candidates()) },
	GCPercent:     800,
	name:          "maps",
	classify:      findMaps,
	classifyShare: 1,
	atOnce:        func(int) int { return 8 },
	work:          func(d int) int64 { return int64(-d) * int64(len(quadratic.PrimitiveForms(d))) },
}

// WithCurves returns those of the orders that are the centre of a curve with field of moduli Q.
func WithCurves(discriminants []int) (some []int) {
	candidates := surface.Candidates()
	for i, found := range parallel.Map(len(discriminants), func(i int) bool {
		return slices.Contains(candidates, discriminants[i]) && len(curveClasses(discriminants[i])) > 0
	}) {
		if found {
			some = append(some, discriminants[i])
		}
	}
	return some
}

// curveClasses returns the classes of a candidate that have a curve. That takes a moment at most.
func curveClasses(discriminant int) []*surface.Class {
	found, _ := surface.Classify(context.Background(), discriminant, func(float64) {}) // only a context fails it
	return slices.DeleteFunc(found.Classes, func(c *surface.Class) bool { return !c.HasCurve() })
}

func findMaps(ctx context.Context, discriminant int, advance func(float64)) (listing, error) {
	classes := curveClasses(discriminant)
	if len(classes) == 0 {
		return listing{}, fmt.Errorf("the order of discriminant %d has no curve", discriminant)
	}
	entries := make([]*cert.MappedCurve, len(classes))
	errs := parallel.Map(len(classes), func(i int) error {
		curve, err := surfaceCurve(classes[i])
		if err != nil {
			return err
		}
		model := cert.MappedModel{Field: cert.Int{Small: int64(curve.Model.Field)}, F: curve.Model.F}
		entries[i], err = maps.Find(ctx, classes[i].Surface, curve.Invariants, model, func(share float64) { advance(share / float64(len(classes))) })
		return err
	})
	if err := errors.Join(errs...); err != nil {
		return listing{}, err
	}
	l := listing{
		head:        cert.Certificate{Maps: &cert.Maps{Discriminant: discriminant}},
		appendEntry: func(text []byte, i int) ([]byte, error) { return entries[i].Append(text), nil },
	}
	for _, entry := range entries {
		l.tally.count(false, true)
		l.tally.Maps += len(entry.Maps)
	}
	return l, nil
}
