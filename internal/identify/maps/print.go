package maps

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"cmsquares/internal/cert"
)

// A description has each number as a polynomial in t, a root of NumberField, and in x.
type description struct {
	NumberField   string         `json:"number_field"`
	W             string         `json:"w"`
	Radicand      string         `json:"radicand,omitempty"`
	Radical       string         `json:"radical,omitempty"` // its square root
	F             string         `json:"f"`
	H             string         `json:"h"`
	EllipticCurve [2]string      `json:"elliptic_curve"`
	Maps          []describedMap `json:"maps"`
}

// A describedMap is X = Numerator/Denominator and Y = (y + h/2)·X′/Differential.
type describedMap struct {
	Degree       int      `json:"degree"`
	Vector       [4]int64 `json:"vector"`
	Differential string   `json:"differential"`
	Numerator    string   `json:"numerator"`
	Denominator  string   `json:"denominator"`
}

// radical names the square root in f and h.
const radical = "r"

func (m *Maps) describe() description {
	c := m.curve
	d := description{
		NumberField: inT(c.NumberField), W: inT(c.W), F: inX(m.equation.F, inRadical), H: inX(m.equation.H, inRadical),
		EllipticCurve: [2]string{inT(c.EllipticCurve[0]), inT(c.EllipticCurve[1])},
	}
	if len(c.ModelW) > 0 {
		_, u, v := radicalIn(m.equation.Radicand)
		root := polynomial("("+inT(c.ModelW)+")", []*big.Rat{big.NewRat(u, 1), big.NewRat(v, 1)}, (*big.Rat).RatString)
		d.Radicand, d.Radical = m.equation.Radicand.String(), root
	}
	for _, phi := range c.Maps {
		l := inX(phi.Differential[:], inT)
		if !m.scale.Is(1) {
			l = fmt.Sprintf("(%s)/%v", l, m.scale)
		}
		d.Maps = append(d.Maps, describedMap{len(phi.Numerator) - 1, phi.Vector, l, inX(phi.Numerator, inT), inX(phi.Denominator, inT)})
	}
	return d
}

// AppendJSON adds the maps to the JSON object, with its newline, that b ends in.
func (m *Maps) AppendJSON(b []byte) []byte {
	members, _ := json.Marshal(m.describe()) // only numbers and strings are in it
	return fmt.Appendf(bytes.TrimSuffix(b, []byte("}\n")), ",%s\n", members[1:])
}

// onto is a function, and not the fraction U/V itself, as gp can take minutes to put that in lowest terms.
const onto = `\\ A map is X = U/V, Y = (y + h/2)*X'/l. It pulls dX/Y back to l*dx/(y + h/2).
onto(U, V, l, P) = my([u, v, du, dv, k, g] = subst([U, V, U', V', l, h], 'x, P[1])); [u/v, (P[2] + g/2)*((du*v - u*dv)/(k*v^2))];
`

// longText is about the longest line that fits the stack that gp starts with.
const longText = 200_000

// AppendScript appends the maps as lines for gp.
func (m *Maps) AppendScript(b []byte) []byte {
	d := m.describe()
	b = fmt.Appendf(b, "\\\\ For gp. The maps are defined over Q[t]/(m), of degree %d, where w generates the order.\n", len(m.curve.W))
	if last := d.Maps[len(d.Maps)-1]; len(last.Numerator)+len(d.EllipticCurve[1]) > longText {
		b = append(b, "\\\\ These numbers need a larger stack: start with gp -s 1G.\n"...)
	}
	b = fmt.Appendf(b, "x = 'x; y = 'y; t = 't;\nm = %s;\nw = Mod(%s, m);\n", d.NumberField, d.W)
	if d.Radical != "" {
		b = fmt.Appendf(b, "\\\\ %s is sqrt(%s).\n%[1]s = Mod(%[3]s, m);\n", radical, d.Radicand, d.Radical)
	}
	b = fmt.Appendf(b, "\\\\ The curve is y^2 + h*y = f, and the elliptic curve ellinit([A, B]) is Y^2 = X^3 + A*X + B.\nf = %s;\nh = %s;\n", d.F, d.H)
	b = fmt.Appendf(b, "A = Mod(%s, m);\nB = Mod(%s, m);\n%s", d.EllipticCurve[0], d.EllipticCurve[1], onto)
	for i, phi := range d.Maps {
		b = fmt.Appendf(b, "\\\\ phi%d([x, y]) is [X, Y], and has degree %d.\n", i+1, phi.Degree)
		b = fmt.Appendf(b, "l%d = (%s)*Mod(1, m);\nU%[1]d = (%[3]s)*Mod(1, m);\nV%[1]d = (%[4]s)*Mod(1, m);\n", i+1, phi.Differential, phi.Numerator, phi.Denominator)
		b = fmt.Appendf(b, "phi%d(P) = onto(U%[1]d, V%[1]d, l%[1]d, P);\n", i+1)
	}
	return b
}

func inT(x cert.Algebraic) string { return polynomial("t", x, (*big.Rat).RatString) }

func inRadical(x surd) string { return polynomial(radical, x[:], (*big.Rat).RatString) }

func inX[C any](p []C, spell func(C) string) string { return polynomial("x", p, spell) }

// polynomial spells a polynomial that is given with its constant first.
func polynomial[C any](variable string, p []C, spell func(C) string) string {
	var terms []string
	for i, c := range slices.Backward(p) {
		term, power := spell(c), variable
		if i > 1 {
			power = fmt.Sprintf("%s^%d", variable, i)
		}
		switch {
		case term == "0":
			continue
		case i == 0:
		case term == "1" || term == "-1":
			term = term[:len(term)-1] + power
		case strings.Contains(term, " "):
			term = "(" + term + ")*" + power
		default:
			term += "*" + power
		}
		terms = append(terms, term)
	}
	if terms == nil {
		return "0"
	}
	return strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ")
}
