package diff

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/surfaces"
)

// A surfaceReading resolves the ids of one certificate of surfaces.
type surfaceReading struct {
	*cert.Surfaces
	order      *field.Order // nil if D is no discriminant
	generators map[int]cert.Generator
	classes    map[int]surfaceClass
}

type surfaceClass struct {
	*cert.Surface
	fact *fact
}

func surfaceFacts(s *cert.Surfaces) []*fact {
	r := &surfaceReading{Surfaces: s, generators: map[int]cert.Generator{}, classes: map[int]surfaceClass{}}
	r.order, _ = surfaces.NewOrder(s.Discriminant) // a false certificate is compared too
	var names []string
	for _, a := range s.Ideals {
		r.generators[a.ID], names = a, append(names, generatorName(a))
	}
	slices.Sort(names)
	facts := []*fact{{name: "generators of the class group", value: "[" + strings.Join(names, ", ") + "]", holds: r.generate}}
	for i := range s.Classes {
		c := &s.Classes[i]
		f := &fact{name: "class " + report.SurfaceName(*c), parts: func() []*fact { return r.classFacts(c) }}
		r.classes[c.ID], facts = surfaceClass{c, f}, append(facts, f)
	}
	return facts
}

func generatorName(a cert.Generator) string {
	return fmt.Sprintf("(%d, %v)", a.Norm, cert.Element{U: cert.Int{Small: int64(a.R)}, V: cert.Int{Small: 1}})
}

// surface returns the lattice of a class, or nil if its numbers give none.
func (r *surfaceReading) surface(c *cert.Surface) (s *surfaces.Surface) {
	if r.order != nil && c != nil {
		s, _ = surfaces.New(r.order, c.T, c.Polarization)
	}
	return s
}

func (r *surfaceReading) classFacts(c *cert.Surface) []*fact {
	facts := []*fact{
		{name: "decomposable", value: strconv.FormatBool(c.Decomposable)},
		{name: "number of automorphisms", value: strconv.Itoa(c.AutomorphismOrder)},
		{name: "degree of the field of moduli", value: strconv.Itoa(c.Degree)},
	}
	for _, p := range c.Automorphisms {
		facts = append(facts, &fact{name: "automorphism " + p.String()})
	}
	facts = append(facts, r.conjugateFacts(c)...)
	if c.Curve != nil {
		facts = append(facts, &fact{name: "curve", parts: func() []*fact { return r.curveFacts(c) }})
	}
	return facts
}

func (r *surfaceReading) curveFacts(c *cert.Surface) []*fact {
	curve := c.Curve
	facts := invariantFacts(curve.Invariants)
	facts = append(facts, &fact{name: "symplectic basis", value: curve.Basis.String(), holds: func() bool {
		s := r.surface(c)
		if s == nil {
			return false
		}
		_, failure := s.Period(curve.Basis)
		return failure == nil
	}})
	if m := curve.Model; m != nil {
		value := fmt.Sprintf("{field = %d, f = %s}", m.Field, commas(m.F))
		facts = append(facts, &fact{
			name: "model", value: value, holds: func() bool { return surfaces.CheckModel(m, curve.Invariants) == nil },
			parts: func() []*fact { return []*fact{{name: "over Q", value: strconv.FormatBool(m.Field == 1)}} },
		})
	}
	if o := curve.Obstruction; o != nil {
		place := strconv.Itoa(o.Place)
		if o.Place == cert.Real {
			place = "real"
		}
		holds := func() bool {
			return curve.Invariants[0].Sign() != 0 && surfaces.CheckObstruction(o.Place, curve.Invariants) == nil
		}
		facts = append(facts, &fact{name: "obstructed place", value: place, holds: holds})
	}
	return facts
}

// generate reports whether the ideals are invertible and generate the class group. As the checker
// does, it reads that off the orbit of C/Z[w] × C/Z[w], which no class but the principal one fixes.
func (r *surfaceReading) generate() bool {
	first := slices.IndexFunc(r.Classes, func(c cert.Surface) bool { return c.T[0] == 1 && c.Polarization == cert.Polarization{A: 1, D: 1} })
	if r.order == nil || first < 0 || slices.ContainsFunc(r.Ideals, func(a cert.Generator) bool {
		_, failure := surfaces.NewIdeal(r.order, a)
		return failure != nil
	}) {
		return false
	}
	orbit := []*cert.Surface{&r.Classes[first]}
	seen := map[*cert.Surface]bool{orbit[0]: true}
	for i := 0; i < len(orbit); i++ {
		for _, j := range orbit[i].Conjugates {
			if next := r.classes[j.To].Surface; j.Ideal != cert.Complex && !seen[next] && r.conjugateHolds(orbit[i], j) {
				orbit, seen[next] = append(orbit, next), true
			}
		}
	}
	return len(orbit) == len(ideals.ClassGroup(r.Discriminant))
}
