package diff

import (
	"fmt"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/surfaces"
)

// conjugateFacts has a fact for each generator, given or not, and one for each other conjugate
// of a surface. Where the two sides chose different generators, each is held to its own.
func (r *surfaceReading) conjugateFacts(c *cert.Surface) (facts []*fact) {
	rest := slices.Clone(c.Conjugates)
	for _, a := range r.Ideals {
		name := "conjugate by " + generatorName(a)
		i := slices.IndexFunc(rest, func(j cert.SurfaceConjugate) bool { return j.Ideal == a.ID })
		if i < 0 {
			facts = append(facts, &fact{name: name, value: "not given", optional: func() bool { return false }})
			continue
		}
		j := rest[i]
		f := r.conjugateFact(name, c, j)
		f.optional = func() bool { return r.conjugateHolds(c, j) }
		facts, rest = append(facts, f), slices.Delete(rest, i, i+1)
	}
	for _, j := range rest {
		name := fmt.Sprint("extra conjugate by ideal ", j.Ideal)
		if j.Ideal == cert.Complex {
			name = "complex conjugate"
		}
		facts = append(facts, r.conjugateFact(name, c, j))
	}
	return facts
}

func (r *surfaceReading) conjugateFact(name string, c *cert.Surface, j cert.SurfaceConjugate) *fact {
	f := &fact{name: name, value: unlisted(j.To)}
	if target, listed := r.classes[j.To]; listed {
		f.value, f.about = report.SurfaceName(*target.Surface), target.fact
	}
	f.parts = func() []*fact {
		return []*fact{{name: "P", value: j.P.String(), holds: func() bool { return r.conjugateHolds(c, j) }, about: f.about}}
	}
	return f
}

func (r *surfaceReading) conjugateHolds(c *cert.Surface, j cert.SurfaceConjugate) bool {
	s, target := r.surface(c), r.surface(r.classes[j.To].Surface)
	if s == nil || target == nil {
		return false
	}
	if j.Ideal == cert.Complex {
		return s.CheckComplexConjugate(j.P, target) == nil
	}
	i := slices.IndexFunc(r.Ideals, func(a cert.Generator) bool { return a.ID == j.Ideal })
	if i < 0 {
		return false
	}
	a, failure := surfaces.NewIdeal(r.order, r.Ideals[i])
	return failure == nil && s.CheckConjugate(a, j.P, target) == nil
}
