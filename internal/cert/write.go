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
	w := bufio.NewWriterSize(to, 1<<16) // keeps the first error for Flush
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
		p.Classes[i].write(w)
	}
}

func (c *Class) write(w *bufio.Writer) {
	fmt.Fprintf(w, "  - id: %d\n    form: %v\n    decomposable: %t\n", c.ID, c.Form, c.Decomposable)
	fmt.Fprint(w, "    automorphisms:\n")
	for _, p := range c.Automorphisms {
		fmt.Fprintf(w, "      - %v\n", p)
	}
	fmt.Fprint(w, "    conjugates:\n")
	for _, j := range c.Conjugates {
		fmt.Fprintf(w, "      - {ideal: %d, to: %d, P: %v}\n", j.Ideal, j.To, j.P)
	}
	fmt.Fprintf(w, "    field_of_moduli: {degree: %d", c.FieldOfModuli.Degree)
	if c.FieldOfModuli.HasSquareRoots {
		fmt.Fprintf(w, ", square_roots: %s", flow(c.FieldOfModuli.SquareRoots, strconv.Itoa))
	}
	fmt.Fprint(w, "}\n")
	if c.Curve != nil {
		c.Curve.write(w)
	}
}

func (c *Curve) write(w *bufio.Writer) {
	fmt.Fprintf(w, "    curve:\n      invariants: %s\n      denominators:\n", fractions(c.Invariants[:]))
	for _, factors := range c.Denominators {
		fmt.Fprintf(w, "        - %s\n", flow(factors, func(f PrimePower) string {
			return fmt.Sprintf("[%d, %d]", f.Prime, f.Exponent)
		}))
	}
	fmt.Fprintf(w, "      symplectic_basis: {omega1: %v, omega2: %v}\n", c.Omega1, c.Omega2)
	if m := c.Model; m != nil {
		fmt.Fprintf(w, "      model:\n        f: %s\n", fractions(m.F))
		fmt.Fprintf(w, "        involution: {degree: %d, radicand: %s}\n", m.Involution.Degree, m.Involution.Radicand.RatString())
		fmt.Fprintf(w, "        quotient: {cubic: %s, j: %s}\n", flow(m.Cubic[:], fractions), fractions(m.J))
	}
	if o := c.Obstruction; o != nil {
		fmt.Fprintf(w, "      obstruction: {P0: %v, conic_signs: %s}\n", o.P0, flow(o.ConicSigns[:], strconv.Itoa))
	}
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
