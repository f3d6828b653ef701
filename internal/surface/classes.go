package surface

import (
	"context"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert/parallel"
)

// A Class is an isomorphism class of surfaces.
type Class struct {
	Surface           Surface // reduced
	Decomposable      bool
	AutomorphismOrder int
	Conjugates        []Conjugate // by each generator, and last by complex conjugation
	Degree            int         // of the field of moduli: the size of the orbit
}

// HasCurve reports whether the class is the Jacobian of a curve with field of moduli Q.
func (c *Class) HasCurve() bool { return !c.Decomposable && c.Degree == 1 }

// A Classification lists the surfaces whose centre is exactly one order.
type Classification struct {
	Generators []quadratic.BinaryForm // of the class group; each stands for its ideal
	Classes    []*Class               // sorted by Compare
}

// The shares of the work that go to the seeds, and of what is left to each round of conjugates.
const (
	seedsShare = 0.3
	roundShare = 0.4
)

// classesInPiece surfaces are conjugated between two reports of progress.
const classesInPiece = 32

// Classify finds a surface in each orbit, and then conjugates until nothing is new. It
// calls advance, concurrently, with shares of its work that add up to at most 1. It
// stops with the context's error once that is done.
func Classify(ctx context.Context, discriminant int, advance func(share float64)) (*Classification, error) {
	o, forms := quadratic.NewOrder(discriminant), slices.Collect(quadratic.BinaryForms(discriminant))
	generators := o.Generators()
	ideals := make([]ideal, len(generators))
	for i, g := range generators {
		ideals[i] = newIdeal(o, g, forms)
	}

	found := discoveries{index: map[Surface]int{}}
	mu := integer.New(int64(-discriminant / 2)).Sqrt().Int64()
	for _, s := range slices.Concat(parallel.Map(int(mu), func(i int) []Surface {
		if ctx.Err() != nil {
			return nil
		}
		a := mu - int64(i) // the greatest first, as the work grows with a
		defer advance(seedsShare * float64(2*a) / float64(mu*(mu+1)))
		return seeds(forms, a, mu)
	})...) {
		found.add(s)
	}

	for share := (1 - seedsShare) * roundShare; len(found.classes) < len(found.list) && ctx.Err() == nil; share *= 1 - roundShare {
		chunks := slices.Collect(slices.Chunk(found.list[len(found.classes):], classesInPiece))
		for _, p := range parallel.Map(len(chunks), func(i int) piece {
			if ctx.Err() != nil {
				return piece{}
			}
			defer advance(share / float64(len(chunks)))
			return conjugate(chunks[i], ideals)
		}) {
			found.addClasses(p)
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	setDegrees(found.classes)
	return &Classification{generators, found.sorted()}, nil
}

// discoveries numbers reduced surfaces in the order in which they turn up.
type discoveries struct {
	list    []Surface
	index   map[Surface]int
	classes []*Class // of the first in the list
}

func (d *discoveries) add(s Surface) int {
	i, known := d.index[s]
	if !known {
		i = len(d.list)
		d.list, d.index[s] = append(d.list, s), i
	}
	return i
}

// addClasses takes the classes of the next surfaces in the list, and numbers their conjugates.
func (d *discoveries) addClasses(p piece) {
	for i := range p.classes {
		class := &p.classes[i]
		for k := range class.Conjugates {
			class.Conjugates[k].To = d.add(p.targets[i*len(class.Conjugates)+k])
		}
		d.classes = append(d.classes, class)
	}
}

// sorted sorts the classes, and renumbers their conjugates.
func (d *discoveries) sorted() []*Class {
	classes := d.classes
	slices.SortFunc(classes, func(c, d *Class) int { return Compare(c.Surface, d.Surface) })
	place := make([]int, len(classes))
	for i, c := range classes {
		place[d.index[c.Surface]] = i
	}
	for _, c := range classes {
		for k := range c.Conjugates {
			c.Conjugates[k].To = place[c.Conjugates[k].To]
		}
	}
	return classes
}

// setDegrees gives each class the size of its orbit.
func setDegrees(classes []*Class) {
	seen := make([]bool, len(classes))
	for first := range classes {
		if seen[first] {
			continue
		}
		orbit := []int{first}
		seen[first] = true
		for i := 0; i < len(orbit); i++ {
			for _, c := range classes[orbit[i]].Conjugates {
				if !seen[c.To] {
					orbit, seen[c.To] = append(orbit, c.To), true
				}
			}
		}
		for _, i := range orbit {
			classes[i].Degree = len(orbit)
		}
	}
}
