package maps

import (
	"context"
	"slices"

	"cmsquares/internal/arith/approx"
	"cmsquares/internal/arith/numberfield"
)

// solve returns the map of degree n with the differential l.
func (p *problem) solve(ctx context.Context, t *target, l []numberfield.Element, n int) (morphism, error) {
	if t.classField != nil {
		return p.solveInFrame(ctx, t, l, n)
	}
	return withEnoughBits(ctx, p.mapBits(t, n), func(prec int) (morphism, bool) {
		e := t.field.Embed(prec)
		var forms []approx.Polynomial
		for _, equation := range p.equations(t, e, l) {
			forms = append(forms, slices.Concat(equation.solve(n)))
		}
		uv, ok := e.Ratios(conjugates(forms))
		return p.tested(t, l, uv, ok)
	})
}

// mapBits returns a precision that usually suffices for a map of degree n.
func (p *problem) mapBits(t *target, n int) int {
	return 192 + n*(p.height()*3/5+4) + 4*t.field.Height()
}

// equations returns, at each place, that of the map with the differential l.
func (p *problem) equations(t *target, e *numberfield.Embedding, l []numberfield.Element) []equation {
	a, b, ls := e.Conjugates(t.a), e.Conjugates(t.b), polynomials(e, l)
	models, equations := map[int64]branching{}, make([]equation, len(t.places))
	for k, at := range t.places {
		model, known := models[at.sign]
		if !known {
			model = embed(p.model, at.sign, a[k].Precision())
			for _, r := range at.model.roots {
				model.roots = append(model.roots, model.f.Refine(r))
			}
			models[at.sign] = model
		}
		equations[k] = equation{model.f, ls[k], a[k], b[k], model.roots}
	}
	return equations
}

// tested returns the map whose U and V are the halves of uv, if they were found and pass the test of holds.
func (p *problem) tested(t *target, l, uv []numberfield.Element, found bool) (morphism, bool) {
	m := morphism{l, uv[:len(uv)/2], uv[len(uv)/2:]}
	return m, found && p.holds(t, m)
}

// polynomials returns, at each place, the polynomial with these coefficients.
func polynomials(e *numberfield.Embedding, coefficients []numberfield.Element) []approx.Polynomial {
	values := make([]numberfield.Conjugates, len(coefficients))
	for i, c := range coefficients {
		values[i] = e.Conjugates(c)
	}
	return transpose[approx.Polynomial](values)
}

// conjugates returns the coefficients of a polynomial that is given at each place.
func conjugates(ps []approx.Polynomial) []numberfield.Conjugates {
	return transpose[numberfield.Conjugates](ps)
}

func transpose[Column, Row ~[]approx.Complex](rows []Row) []Column {
	columns := make([]Column, len(rows[0]))
	for _, row := range rows {
		for i, x := range row {
			columns[i] = append(columns[i], x)
		}
	}
	return columns
}
