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
		root := times(c.ModelW, big.NewRat(v, 1))
		root[0].Add(root[0], big.NewRat(u, 1))
		d.Radicand, d.Radical = m.equation.Radicand.String(), inT(root)
	}
	inverse := new(big.Rat).Inv(m.scale)
	for _, phi := range c.Maps {
		l := []cert.Algebraic{times(phi.Differential[0], inverse), times(phi.Differential[1], inverse)}
		d.Maps = append(d.Maps, describedMap{len(phi.Numerator) - 1, phi.Vector, inX(l, inT), inX(phi.Numerator, inT), inX(phi.Denominator, inT)})
	}
	return d
}

// AppendJSON adds the maps to the JSON object, with its newline, that b ends in.
func (m *Maps) AppendJSON(b []byte) []byte {
	members, _ := json.Marshal(m.describe()) // only numbers and strings are in it
	return fmt.Appendf(bytes.TrimSuffix(b, []byte("}\n")), ",%s\n", members[1:])
}

// AppendScript appends the maps as lines for gp.
func (m *Maps) AppendScript(b []byte) []byte {
	d := m.describe()
	b = fmt.Appendf(b, "\\\\ For gp. The maps are defined over Q[t]/(m), of degree %d, where w generates the order.\n", len(m.curve.W))
	b = fmt.Appendf(b, "x = 'x; y = 'y; t = 't;\nm = %s;\nw = Mod(%s, m);\n", d.NumberField, d.W)
	if d.Radical != "" {
		b = fmt.Appendf(b, "\\\\ %s is sqrt(%s).\n%[1]s = Mod(%[3]s, m);\n", radical, d.Radicand, d.Radical)
	}
	b = fmt.Appendf(b, "\\\\ The curve is y^2 + h*y = f, and the elliptic curve E is Y^2 = X^3 + A*X + B.\nf = %s;\nh = %s;\n", d.F, d.H)
	b = fmt.Appendf(b, "A = Mod(%s, m);\nB = Mod(%s, m);\nE = ellinit([A, B]);\n", d.EllipticCurve[0], d.EllipticCurve[1])
	for i, phi := range d.Maps {
		b = fmt.Appendf(b, "\\\\ (X%d, Y%[1]d) has degree %d, and pulls dX/Y back to l%[1]d*dx/(y + h/2).\n", i+1, phi.Degree)
		b = fmt.Appendf(b, "l%d = (%s)*Mod(1, m);\nU%[1]d = (%[3]s)*Mod(1, m);\nV%[1]d = (%[4]s)*Mod(1, m);\n", i+1, phi.Differential, phi.Numerator, phi.Denominator)
		b = fmt.Appendf(b, "X%d = U%[1]d/V%[1]d; Y%[1]d = (y + h/2)*(X%[1]d'/l%[1]d);\n", i+1)
	}
	return b
}

func times(x cert.Algebraic, k *big.Rat) cert.Algebraic {
	product := make(cert.Algebraic, len(x))
	for i, c := range x {
		product[i] = new(big.Rat).Mul(c, k)
	}
	return product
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
