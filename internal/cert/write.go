package cert

import (
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"
)

// Write writes the certificate in the canonical layout, one fact a line.
func (c Certificate) Write(to io.Writer) error {
	b := c.AppendHead(nil)
	switch {
	case c.Polarizations != nil:
		for i := range c.Polarizations.Classes {
			b = c.Polarizations.Classes[i].Append(b)
		}
	case c.Surfaces != nil:
		for i := range c.Surfaces.Classes {
			b = c.Surfaces.Classes[i].Append(b)
		}
	case c.Maps != nil:
		for i := range c.Maps.Curves {
			b = c.Maps.Curves[i].Append(b)
		}
	}
	_, err := to.Write(b)
	return err
}

// AppendHead appends all but the classes. They come last in a file, so a long
// list can follow entry by entry.
func (c Certificate) AppendHead(b []byte) []byte {
	b = fmt.Appendf(b, "format: %d\n", Format)
	switch {
	case c.Discriminants != nil:
		b = fmt.Appendf(b, "kind: discriminants\nbound: %d\n", c.Discriminants.Bound)
		return block(b, "", "discriminants", c.Discriminants.List, Discriminant.appendTo)
	case c.Polarizations != nil:
		b = fmt.Appendf(b, "kind: polarizations\ndiscriminant: %d\n", c.Polarizations.Discriminant)
		return append(block(b, "", "ideals", c.Polarizations.Ideals, Ideal.appendTo), "classes:\n"...)
	case c.Maps != nil:
		return fmt.Appendf(b, "kind: maps\ndiscriminant: %d\ncurves:\n", c.Maps.Discriminant)
	}
	return c.appendSurfacesHead(b)
}

func (e Discriminant) appendTo(b []byte) []byte {
	return fmt.Appendf(b, "{discriminant: %d, class_number: %d}", e.Discriminant, e.ClassNumber)
}

func (a Ideal) appendTo(b []byte) []byte {
	return fmt.Appendf(b, "{id: %d, norm: %s, generators: %s}", a.ID, a.Norm.appendScalar(nil), flow(a.Generators[:], element))
}

// Append appends the entry of the class to b.
func (c *Class) Append(b []byte) []byte {
	b = fmt.Appendf(b, "  - id: %d\n    form: %s\n    decomposable: %t\n", c.ID, c.Form.appendTo(nil), c.Decomposable)
	b = block(b, "    ", "automorphisms", c.Automorphisms, Matrix.appendTo)
	b = block(b, "    ", "conjugates", c.Conjugates, Conjugate.appendTo)
	b = fmt.Appendf(b, "    field_of_moduli: {degree: %d", c.FieldOfModuli.Degree)
	if c.FieldOfModuli.HasSquareRoots {
		b = fmt.Appendf(b, ", square_roots: %s", flow(c.FieldOfModuli.SquareRoots, strconv.Itoa))
	}
	b = append(b, "}\n"...)
	if c.Curve != nil {
		b = c.Curve.appendTo(b)
	}
	return b
}

func (j Conjugate) appendTo(b []byte) []byte {
	b = strconv.AppendInt(append(b, "{ideal: "...), int64(j.Ideal), 10)
	b = strconv.AppendInt(append(b, ", to: "...), int64(j.To), 10)
	return append(j.P.appendTo(append(b, ", P: "...)), '}')
}

func (c *Curve) appendTo(b []byte) []byte {
	b = fmt.Appendf(b, "    curve:\n      invariants: %s\n      denominators:\n", fractions(c.Invariants[:]))
	for _, factors := range c.Denominators {
		b = fmt.Appendf(b, "        - %s\n", flow(factors, func(f PrimePower) string {
			return fmt.Sprintf("[%d, %d]", f.Prime, f.Exponent)
		}))
	}
	b = fmt.Appendf(b, "      symplectic_basis: {omega1: %s, omega2: %s}\n", c.Omega1.appendTo(nil), c.Omega2.appendTo(nil))
	if m := c.Model; m != nil {
		b = fmt.Appendf(b, "      model:\n        f: %s\n", fractions(m.F))
		b = fmt.Appendf(b, "        involution: {degree: %d, radicand: %s}\n", m.Involution.Degree, fraction(m.Involution.Radicand))
		b = fmt.Appendf(b, "        quotient: {cubic: %s, j: %s}\n", flow(m.Cubic[:], fractions), fractions(m.J))
	}
	if o := c.Obstruction; o != nil {
		b = fmt.Appendf(b, "      obstruction: {P0: %s, conic_signs: %s}\n", o.P0.appendTo(nil), flow(o.ConicSigns[:], strconv.Itoa))
	}
	return b
}

func element(x Element) string { return string(x.appendTo(nil)) }

func fraction(x *big.Rat) string {
	if x.IsInt() {
		return string(FromBig(x.Num()).appendScalar(nil))
	}
	return x.String()
}

func fractions(list []*big.Rat) string { return flow(list, fraction) }

// flow writes a list on one line.
func flow[T any](list []T, text func(T) string) string {
	items := make([]string, len(list))
	for i, x := range list {
		items[i] = text(x)
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// block appends a key and its list, an entry a line.
func block[T any](b []byte, indent, key string, list []T, entry func(T, []byte) []byte) []byte {
	b = append(append(append(b, indent...), key...), ':')
	if len(list) == 0 {
		b = append(b, " []"...) // to YAML, no value at all is null
	}
	for _, x := range list {
		b = entry(x, append(append(append(b, '\n'), indent...), "  - "...))
	}
	return append(b, '\n')
}
