package cert

import (
	"bufio"
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"
)

// Write writes the certificate in the canonical layout, one fact a line.
func (c Certificate) Write(to io.Writer) error {
	w := bufio.NewWriter(to) // keeps the first error for Flush
	fmt.Fprintf(w, "format: %d\n", Format)
	if c.Discriminants != nil {
		c.Discriminants.write(w)
	} else {
		c.Polarizations.write(w)
	}
	return w.Flush()
}

func (d *Discriminants) write(w *bufio.Writer) {
	fmt.Fprintf(w, "kind: discriminants\nbound: %d\ndiscriminants:\n", d.Bound)
	for _, e := range d.List {
		fmt.Fprintf(w, "  - {discriminant: %d, class_number: %d}\n", e.Discriminant, e.ClassNumber)
	}
}

func (p *Polarizations) write(w *bufio.Writer) {
	fmt.Fprintf(w, "kind: polarizations\ndiscriminant: %d\nideals:\n", p.Discriminant)
	for _, a := range p.Ideals {
		fmt.Fprintf(w, "  - {id: %d, norm: %v, generators: %s}\n", a.ID, a.Norm, flow(a.Generators[:], Element.String))
	}
	fmt.Fprint(w, "classes:\n")
	for i := range p.Classes {
		w.Write(p.Classes[i].Append(w.AvailableBuffer()))
	}
}

// Append appends the entry of the class to b. The classes come last in a file,
// so a long list can follow, entry by entry, a certificate written without any.
func (c *Class) Append(b []byte) []byte {
	b = fmt.Appendf(b, "  - id: %d\n    form: %v\n    decomposable: %t\n", c.ID, c.Form, c.Decomposable)
	b = append(b, "    automorphisms:\n"...)
	for _, p := range c.Automorphisms {
		b = append(p.appendTo(append(b, "      - "...)), '\n')
	}
	b = append(b, "    conjugates:\n"...)
	for _, j := range c.Conjugates {
		b = strconv.AppendInt(append(b, "      - {ideal: "...), int64(j.Ideal), 10)
		b = strconv.AppendInt(append(b, ", to: "...), int64(j.To), 10)
		b = append(j.P.appendTo(append(b, ", P: "...)), "}\n"...)
	}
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

func (c *Curve) appendTo(b []byte) []byte {
	b = fmt.Appendf(b, "    curve:\n      invariants: %s\n      denominators:\n", fractions(c.Invariants[:]))
	for _, factors := range c.Denominators {
		b = fmt.Appendf(b, "        - %s\n", flow(factors, func(f PrimePower) string {
			return fmt.Sprintf("[%d, %d]", f.Prime, f.Exponent)
		}))
	}
	b = fmt.Appendf(b, "      symplectic_basis: {omega1: %v, omega2: %v}\n", c.Omega1, c.Omega2)
	if m := c.Model; m != nil {
		b = fmt.Appendf(b, "      model:\n        f: %s\n", fractions(m.F))
		b = fmt.Appendf(b, "        involution: {degree: %d, radicand: %s}\n", m.Involution.Degree, m.Involution.Radicand.RatString())
		b = fmt.Appendf(b, "        quotient: {cubic: %s, j: %s}\n", flow(m.Cubic[:], fractions), fractions(m.J))
	}
	if o := c.Obstruction; o != nil {
		b = fmt.Appendf(b, "      obstruction: {P0: %v, conic_signs: %s}\n", o.P0, flow(o.ConicSigns[:], strconv.Itoa))
	}
	return b
}

func fractions(list []*big.Rat) string { return flow(list, (*big.Rat).RatString) }

// flow writes a list on one line.
func flow[T any](list []T, text func(T) string) string {
	items := make([]string, len(list))
	for i, x := range list {
		items[i] = text(x)
	}
	return "[" + strings.Join(items, ", ") + "]"
}
