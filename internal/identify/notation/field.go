package notation

import (
	"regexp"
	"slices"

	"cmsquares/internal/input/formula"
)

const wantField = "Q or a number field"

// anyName is the name of a generator that a sentence does not name.
const anyName = "?"

// embedding matches the "= 2.236067977499790?" or "= 1*I" by which Sage tells conjugate roots apart. It is not read, so each root is tried.
var embedding = regexp.MustCompile(`^= [-+0-9.?*Ie ]+`)

// field reads the words after "over" in a sentence of Sage, Magma or Oscar.
func field(p *formula.Parser) (ring formula.Node, generators []string) {
	at := p.Span
	if rationalField(p) {
		return formula.NewCall("Rationals", formula.Span{Start: at.Start, End: at.Start}), nil
	}
	if p.Words("cyclotomic field of order") {
		order := p.Relation()
		if p.Words("and degree") {
			p.Take()
		}
		return formula.NewCall("CyclotomicField", order.Span, order), nil
	}
	if !slices.ContainsFunc([]string{"number field", "quadratic field", "real quadratic field", "imaginary quadratic field"}, p.Words) {
		c := p.Relation()
		if c.Kind == formula.Name && len(c.Text) > 2 { // such as "Finite Field"
			p.Fail(c.Span, "want a curve over %s", wantField)
		}
		return c, nil
	}
	generator := anyName
	if p.Words("in") && p.Kind == formula.Name {
		generator = p.Take().Text
	}
	if !p.Words("with defining polynomial") && !p.Words("defined by") {
		p.Want(`"with defining polynomial"`)
	}
	polynomial := p.Relation()
	if p.Words("with "+generator) && !p.Skip(embedding) {
		p.Want("the value of " + generator)
	}
	if p.Words("over") && !rationalField(p) {
		p.Want("the rational field")
	}
	return formula.NewCall("NumberField", polynomial.Span, polynomial), []string{generator}
}

func rationalField(p *formula.Parser) bool {
	p.Words("the")
	return slices.ContainsFunc([]string{"rational field", "rationals", "integer ring"}, p.Words)
}
