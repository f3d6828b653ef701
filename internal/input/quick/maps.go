package quick

import (
	"math/big"

	"cmsquares/internal/cert"
)

// A curve with its maps is far longer than a class. Each of its numbers takes room too, as it does in certfile.
const (
	maxCurve   = 30 << 20
	numberRoom = 440
)

func (r *reader) mapsHead() *cert.Maps {
	m := new(cert.Maps)
	r.end("")
	m.Discriminant = r.at("discriminant: ", &m.Lines.Discriminant).within(cert.MaxSurfaceDiscriminant)
	r.end("")
	r.end("curves:")
	m.Lines.Curves = r.line
	return m
}

// mappedCurve overwrites c.
func (r *reader) mappedCurve(c *cert.MappedCurve) {
	*c, r.room = cert.MappedCurve{}, maxCurve
	fill(r.at("T: ", &c.Lines.T), c.T[:], (*reader).entry)
	r.end("")
	c.Polarization = r.polarization(&c.Lines.Polarization)
	fill(r.at("    invariants: ", &c.Lines.Invariants), c.Invariants[:], (*reader).invariant)
	r.end("")
	c.Model.Field = r.at("    model: {field: ", &c.Lines.Model).integer(cert.MaxMapDigits)
	c.Model.F = flow(r.after(", f: "), func(r *reader) cert.Element { return r.spend(numberRoom).elementWithin(cert.MaxMapDigits) })
	r.end("}")
	c.NumberField = r.at("    number_field: ", &c.Lines.NumberField).algebraic()
	r.require(len(c.NumberField) <= cert.MaxFieldDegree+1)
	r.end("")
	c.W = r.at("    w: ", &c.Lines.W).algebraic()
	r.end("")
	if r.sees("    model_w: ") {
		c.ModelW = r.at("    model_w: ", &c.Lines.ModelW).algebraic()
		r.require(len(c.ModelW) > 0)
		r.end("")
	}
	c.EllipticCurve, c.Lines.EllipticCurve = r.after("    elliptic_curve:").pair(inner)
	if c.Lines.Maps = r.line; r.after("    maps:").sees(" []") {
		r.end(" []")
		return
	}
	r.end("")
	c.Lines.Maps = r.line
	for more := true; more; more = r.sees(inner) {
		c.Maps = append(c.Maps, r.after(inner).oneMap())
		r.require(len(c.Maps) <= cert.MaxMaps)
	}
}

func (r *reader) oneMap() (m cert.Map) {
	const dash = "          - "
	m.Vector = r.at("vector: ", &m.Lines.Vector).row()
	r.end("")
	m.Differential, m.Lines.Differential = r.after("        differential:").pair(dash)
	m.Numerator, m.Lines.Numerator = block(r.after("        numerator:"), dash, nil, (*reader).algebraic)
	m.Denominator, m.Lines.Denominator = block(r.after("        denominator:"), dash, nil, (*reader).algebraic)
	r.require(max(len(m.Numerator), len(m.Denominator)) <= cert.MaxMapDegree+1)
	return m
}

func (r *reader) pair(dash string) (pair [2]cert.Algebraic, line int) {
	list, line := block(r, dash, nil, (*reader).algebraic)
	r.require(len(list) == len(pair))
	copy(pair[:], list)
	return pair, line
}

func (r *reader) algebraic() cert.Algebraic {
	return flow(r.spend(numberRoom), func(r *reader) *big.Rat { return r.spend(numberRoom).fractionWithin(cert.MaxMapDigits) })
}
