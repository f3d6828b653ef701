package identify

import (
	"encoding/json"
	"fmt"
	"strconv"

	"cmsquares/internal/identify/known"
)

func (id *Identifier) none() string {
	if id.Surfaces {
		return "none of the " + strconv.Itoa(len(id.list.Curves))
	}
	return "none of the " + strconv.Itoa(id.list.InPaper)
}

// fields describes a curve in text.
func (id *Identifier) fields(c *known.Curve) []field {
	group := field{"automorphism group", fmt.Sprintf("%s, of order %d", c.Group(), c.Automorphisms)}
	fields := []field{{"discriminant", c.Discriminant}, {"class", id.class(c)}}
	if !id.Surfaces {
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
func (id *Identifier) members(c *known.Curve) []field {
	members := []field{{"discriminant", c.Discriminant}, {"class", id.class(c)}, {"automorphism_group", c.Group()}, {"automorphism_order", c.Automorphisms}}
	if !id.Surfaces {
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

// AppendAnswer appends what the command prints for one curve.
func (id *Identifier) AppendAnswer(b []byte, a Answer) []byte {
	switch {
	case id.JSON:
		return id.appendJSON(b, a)
	case a.Curve != nil:
		return appendFields(b, id.fields(a.Curve)...)
	}
	return append(append(b, id.none()...), '\n')
}

// AppendRecord appends the line that the command prints for a record of a file, if it prints one.
func (id *Identifier) AppendRecord(b []byte, r Record) []byte {
	a := r.Answer
	switch {
	case r.Kind == Remark:
		return b
	case r.Kind == Unreadable:
		return id.appendUnreadable(b, a.Line, r.Err.Cause)
	case r.Kind == Withdrawn && id.JSON:
		return append(appendMembers(fmt.Appendf(b, `{"line":%d`, a.Line), field{"error", r.Err.Cause}, field{"withdrawn", true}), "}\n"...)
	case r.Kind == Withdrawn:
		return fmt.Appendf(b, "line %d: withdrawn\n", a.Line)
	case id.JSON:
		return id.appendJSON(b, a)
	}
	b = append(strconv.AppendInt(append(b, "line "...), int64(a.Line), 10), ": "...)
	if a.Label != "" {
		b = append(append(b, a.Label...), ": "...)
	}
	if a.Curve == nil {
		return append(a.appendReading(append(append(b, id.none()...), "; read "...)), '\n')
	}
	for i, f := range id.fields(a.Curve) {
		if i > 0 {
			b = append(b, "; "...)
		}
		b = fmt.Appendf(b, "%s: %v", f.name, f.value)
	}
	return append(b, '\n')
}

// appendJSON appends an object and a newline. No number or equation has a character that needs an escape.
func (id *Identifier) appendJSON(b []byte, a Answer) []byte {
	if b = append(b, '{'); a.Line > 0 {
		b = append(strconv.AppendInt(append(b, `"line":`...), int64(a.Line), 10), ',')
	}
	if a.Label != "" {
		label, _ := json.Marshal(a.Label) // it is a string
		b = append(append(append(b, `"label":`...), label...), ',')
	}
	b = append(a.appendReading(append(b, `"read":"`...)), `","invariants":`...)
	if a.determined {
		b = a.point[0].Append(append(b, `["`...))
		b = a.point[1].Append(append(b, `","`...))
		b = append(a.point[2].Append(append(b, `","`...)), `"]`...)
	} else {
		b = append(b, "null"...)
	}
	if b = strconv.AppendBool(append(b, `,"found":`...), a.Curve != nil); a.Curve != nil {
		b = appendMembers(b, id.members(a.Curve)...)
	}
	return append(b, "}\n"...)
}

func (id *Identifier) appendUnreadable(b []byte, line int, cause string) []byte {
	if id.JSON {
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
