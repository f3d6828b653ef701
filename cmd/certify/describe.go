package main

import (
	"encoding/json"
	"fmt"
	"strconv"

	"cmsquares/internal/curves/known"
)

func (id *identifier) none() string {
	if id.surfaces {
		return "none of the " + strconv.Itoa(len(id.list.Curves))
	}
	return "none of the " + strconv.Itoa(id.list.InPaper)
}

// fields describes a curve in text.
func (id *identifier) fields(c *known.Curve) []field {
	group := field{"automorphism group", fmt.Sprintf("%s, of order %d", c.Group(), c.Automorphisms)}
	fields := []field{{"discriminant", c.Discriminant}, {"class", id.class(c)}}
	if !id.surfaces {
		return append(fields, field{"form", c.Paper.Form}, group, field{"model over Q", c.Paper.OverQ})
	}
	factors, p := c.Factors(), c.Polarization
	fields = append(fields,
		field{"order", fmt.Sprintf("Z[%s]", factors[0].Tau)},
		field{"T", fmt.Sprintf("[%d, %d, %d]", c.T[0], c.T[1], c.T[2])},
		field{"polarization", fmt.Sprintf("a = %d, d = %d, b = [%d, %d]", p.A, p.D, p.B[0], p.B[1])})
	for i, e := range factors {
		fields = append(fields, field{fmt.Sprint("elliptic factor ", i+1), fmt.Sprintf("τ = %s, with CM by discriminant %d", e.Tau, e.Discriminant)})
	}
	fields = append(fields, group)
	if m := c.Model; m != nil {
		fields = append(fields, field{"model over Q", m.Field == 1}, field{"equation", m.Equation()}, field{"field of the equation", m.FieldName()})
	}
	if c.Obstruction == "real" {
		fields = append(fields, field{"obstruction", "Mestre's conic has no real point"})
	} else if c.Obstruction != "" {
		fields = append(fields, field{"obstruction", "Mestre's conic has no point over Q_" + c.Obstruction})
	}
	inPaper := "false"
	if c.Paper != nil {
		inPaper = fmt.Sprintf("true, as class %d with the form %s", c.Paper.Class, c.Paper.Form)
	}
	return append(fields, field{fmt.Sprintf("one of the paper's %d", id.list.InPaper), inPaper})
}

// members describes a curve in JSON.
func (id *identifier) members(c *known.Curve) []field {
	members := []field{{"discriminant", c.Discriminant}, {"class", id.class(c)}, {"automorphism_group", c.Group()}, {"automorphism_order", c.Automorphisms}}
	if !id.surfaces {
		return append(members, field{"form", c.Paper.Form}, field{"model_over_Q", c.Paper.OverQ})
	}
	members = append(members, field{"T", c.T}, field{"polarization", c.Polarization}, field{"elliptic_factors", c.Factors()})
	if m := c.Model; m != nil {
		members = append(members, field{"model_over_Q", m.Field == 1}, field{"equation", m.Equation()}, field{"model", m})
	}
	if c.Obstruction != "" {
		members = append(members, field{"obstruction", map[string]string{"place": c.Obstruction}})
	}
	if members = append(members, field{"in_paper", c.Paper != nil}); c.Paper != nil {
		members = append(members, field{"paper", c.Paper})
	}
	return members
}

// appendLine appends the answer for a line of a file.
func (id *identifier) appendLine(b []byte, a answer) []byte {
	if id.json {
		return id.appendJSON(b, a)
	}
	b = append(strconv.AppendInt(append(b, "line "...), int64(a.line), 10), ": "...)
	if a.equation.Label != "" {
		b = append(append(b, a.equation.Label...), ": "...)
	}
	if a.curve == nil {
		return append(a.appendReading(append(append(b, id.none()...), "; read "...)), '\n')
	}
	for i, f := range id.fields(a.curve) {
		if i > 0 {
			b = append(b, "; "...)
		}
		b = fmt.Appendf(b, "%s: %v", f.name, f.value)
	}
	return append(b, '\n')
}

// appendJSON appends an object and a newline. No number, equation or label has a character that needs an escape.
func (id *identifier) appendJSON(b []byte, a answer) []byte {
	if b = append(b, '{'); a.line > 0 {
		b = append(strconv.AppendInt(append(b, `"line":`...), int64(a.line), 10), ',')
	}
	if a.equation.Label != "" {
		b = append(append(append(b, `"label":"`...), a.equation.Label...), `",`...)
	}
	b = append(a.appendReading(append(b, `"read":"`...)), `","invariants":`...)
	if a.determined {
		b = a.point[0].Append(append(b, `["`...))
		b = a.point[1].Append(append(b, `","`...))
		b = append(a.point[2].Append(append(b, `","`...)), `"]`...)
	} else {
		b = append(b, "null"...)
	}
	if b = strconv.AppendBool(append(b, `,"found":`...), a.curve != nil); a.curve != nil {
		b = appendMembers(b, id.members(a.curve)...)
	}
	return append(b, "}\n"...)
}

func (id *identifier) appendUnreadable(b []byte, line int, cause string) []byte {
	if id.json {
		return append(appendMembers(fmt.Appendf(b, `{"line":%d`, line), field{"error", cause}), "}\n"...)
	}
	return fmt.Appendf(b, "line %d: unreadable\n", line)
}

func appendMembers(b []byte, members ...field) []byte {
	for _, m := range members {
		value, _ := json.Marshal(m.value) // only numbers, flags and strings are in it
		b = fmt.Appendf(b, `,"%s":%s`, m.name, value)
	}
	return b
}
