package notation

import (
	"regexp"
	"slices"

	"cmsquares/internal/input/formula"
)

const wantField = "Q or a quadratic field"

// anyName is the name of a generator that a sentence does not name.
const anyName = "?"

// embedding matches the "= 2.236067977499790?" or "= 1*I" by which Sage tells conjugate roots apart. Both give the same answer.
var embedding = regexp.MustCompile(`^= [-+0-9.?*Ie ]+`)

// field reads the words after "over" in a sentence of Sage, Magma or Oscar.
func field(p *formula.Parser) clause {
	at := p.Span
	if rationalField(p) {
		return clause{Node: call("Rationals", at), isRing: true}
	}
	if p.Words("cyclotomic field of order") {
		order := p.Relation()
		p.Words("and degree 2")
		return clause{Node: call("CyclotomicField", order.Span, order), isRing: true}
	}
	if !slices.ContainsFunc([]string{"number field", "quadratic field", "real quadratic field", "imaginary quadratic field"}, p.Words) {
		c := clause{Node: p.Relation(), isRing: true}
		if c.Kind == formula.Name && len(c.Text) > 2 { // such as "Finite Field"
			p.Fail(c.Span, "want a curve over %s", wantField)
		}
		return c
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
	return clause{Node: call("NumberField", polynomial.Span, polynomial), isRing: true, generators: []string{generator}}
}

func rationalField(p *formula.Parser) bool {
	p.Words("the")
	return slices.ContainsFunc([]string{"rational field", "rationals", "integer ring"}, p.Words)
}
