package maps

import (
	"slices"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/numberfield"
	"cmsquares/internal/surface"
)

// A target is the field F, and in it the elliptic curve and the maps.
type target struct {
	field      *numberfield.Field
	places     []place     // of F
	classField *classField // nil if the polynomial of F is small
	w, modelW  numberfield.Element
	a, b       numberfield.Element
	maps       []morphism // for each vector
}

// A morphism is X = U/V, with the differential ℓ·dx/y. U and V lie in Z[t].
type morphism struct{ l, u, v []numberfield.Element }

// over returns the number that has the value f at each place.
func over(places []place, f func(place) approx.Complex) numberfield.Conjugates {
	return numberfield.Each(len(places), func(i int) approx.Complex { return f(places[i]) })
}

// zero returns that of the differential of v, unless it is ∞ at some place.
func (p *problem) zero(places []place, v surface.Vector) (z numberfield.Conjugates, finite bool) {
	for _, at := range places {
		lambda := at.differential(&p.lattice, v)
		if lambda[1].Negligible(lambda[0].Size()) {
			return nil, false
		}
		z = append(z, lambda[0].Quo(lambda[1]).Neg())
	}
	return z, true
}

// zeros returns those of the differentials of the short vectors, by increasing degree over Q. One
// that an automorphism fixes lies in a subfield.
func (p *problem) zeros(places []place) []numberfield.Conjugates {
	byDegree := make([][]numberfield.Conjugates, 2*len(places)+1)
	for _, v := range shortVectors(&p.lattice, degree(&p.lattice, p.vectors[len(p.vectors)-1])) {
		if z, finite := p.zero(places, v); finite {
			n := numberfield.Degree(z)
			byDegree[n] = append(byDegree[n], z)
		}
	}
	return slices.Concat(byDegree...)
}

// separator returns a number that tells all the places and their complex conjugates apart. If it can,
// it is the zero of a differential. That moves with f under a change of x, so that the denominators
// of other numbers, written in its powers, stay far below its discriminant.
func (p *problem) separator(places []place) (numberfield.Conjugates, bool) {
	first, second := p.vectors[0], p.vectors[len(p.vectors)-1]
	modelW := over(places, place.modelW)
	for k := range int64(3) {
		for i := range int64(27) {
			v := second.Times(1+i/9).Plus(i%3+i/9, first).Plus(i/3%3, p.lattice.W.Apply(first))
			if z, finite := p.zero(places, v); finite {
				if z = z.Plus(k, modelW); numberfield.Degree(z) == 2*len(z) {
					return z, true
				}
			}
		}
	}
	return nil, false
}

// orbit returns the places of F, and a number that generates it.
func (p *problem) orbit(prec int) (places []place, t numberfield.Conjugates, ok bool) {
	all, ok := p.places(prec)
	if !ok {
		return nil, nil, false
	}
	separator, ok := p.separator(all)
	if !ok {
		return nil, nil, false
	}
	orbit, ok := numberfield.Orbit(separator, int(p.surface.T.Discriminant()))
	for _, i := range orbit {
		places, t = append(places, all[i]), append(t, separator[i])
	}
	return places, t, ok
}

// field returns F with a small polynomial, if that is easy. If not, it has that of t, and comes with its class field.
func (p *problem) field(places []place, t numberfield.Conjugates) (f *numberfield.Field, h *classField, ok bool) {
	if 2*len(places) <= numberfield.MaxSmallDegree {
		numbers := []numberfield.Conjugates{over(places, place.orderW), over(places, func(at place) approx.Complex { return at.j }), over(places, place.modelW)}
		if numberfield.Degree(numbers...) < 2*len(places) {
			numbers = append(append(numbers, p.zeros(places)...), t)
		}
		if f, ok = numberfield.Small(numbers...); f != nil || !ok {
			return f, nil, ok
		}
	}
	if h, ok = newClassField(places); ok {
		f, ok = numberfield.New(t)
	}
	return f, h, ok
}

// target computes all but U and V from the theta functions, and fails if the precision is too low.
func (p *problem) target(prec int) (*target, bool) {
	places, t, ok := p.orbit(prec)
	if !ok {
		return nil, false
	}
	p.meter.reach(1)
	field, h, ok := p.field(places, t)
	if !ok || field.Degree() != 2*len(places) {
		return nil, false
	}
	p.meter.reach(2)
	x, ok := field.Embed(prec).Elements(append(p.normalised(places), over(places, place.orderW), over(places, place.modelW))...)
	if !ok {
		return nil, false
	}
	p.meter.reach(stepsOfTarget)
	found := &target{field: field, places: places, classField: h, a: x[0], b: x[1], w: x[len(x)-2], modelW: x[len(x)-1]}
	for i := range p.vectors {
		found.maps = append(found.maps, morphism{l: x[2+2*i : 4+2*i]})
	}
	return found, true
}

// normalised returns A, B and the coefficients of each ℓ, scaled so that the first ℓ is monic.
func (p *problem) normalised(places []place) []numberfield.Conjugates {
	leading := 0
	if _, finite := p.zero(places, p.vectors[0]); finite {
		leading = 1
	}
	numbers := make([]numberfield.Conjugates, 2+2*len(p.vectors))
	for _, at := range places {
		s := at.differential(&p.lattice, p.vectors[0])[leading]
		a, b := at.coefficients(s)
		values := []approx.Complex{a, b}
		for _, v := range p.vectors {
			lambda := at.differential(&p.lattice, v)
			values = append(values, lambda[0].Quo(s), lambda[1].Quo(s))
		}
		for i, value := range values {
			numbers[i] = append(numbers[i], value)
		}
	}
	return numbers
}
