package diff

import (
	"fmt"
	"strconv"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/surfaces"
)

// conjugateFacts has a fact for each conjugate of a surface, and one that counts the generators
// which have none. Where the two sides chose different generators, each is held to its own.
func (r *surfaceReading) conjugateFacts(c *cert.Surface) (facts []*fact) {
	given := map[int]bool{}
	for _, j := range c.Conjugates {
		var f *fact
		switch a, listed := r.generators[j.Ideal]; {
		case j.Ideal == cert.Complex:
			f = r.conjugateFact("complex conjugate", c, j)
		case !listed || given[j.Ideal]:
			f = r.conjugateFact(fmt.Sprint("extra conjugate by ideal ", j.Ideal), c, j)
		default:
			f, given[j.Ideal] = r.conjugateFact("conjugate by "+generatorName(a), c, j), true
			f.optional = func() bool { return r.conjugateHolds(c, j) }
		}
		facts = append(facts, f)
	}
	return append(facts, &fact{name: "generators without a conjugate", value: strconv.Itoa(len(r.Ideals) - len(given))})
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
	a, failure := surfaces.NewIdeal(r.order, r.generators[j.Ideal]) // one that is not listed has norm 0
	return failure == nil && s.CheckConjugate(a, j.P, target) == nil
}
