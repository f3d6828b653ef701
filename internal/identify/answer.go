package identify

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cmsquares/internal/arith/surd"
	"cmsquares/internal/identify/known"
	"cmsquares/internal/identify/moduli"
	"cmsquares/internal/identify/notation"
)

// An Answer says what was read, and which curve that is.
type Answer struct {
	Line  int          // where its record starts in a file, or 0
	Label string       // the name that came with the curve, if any
	Curve *known.Curve // nil for none
	Notes []string     // what was passed over
	Hints []string     // for none: which flag or spelling would find a curve

	equation   notation.Curve
	convention *moduli.Convention // if not nil, numbers were read and not an equation
	numbers    []surd.Number
	point      moduli.Point
	determined bool // whether there is a point
}

// Read spells the equation or the invariants that were read.
func (a *Answer) Read() string { return string(a.appendReading(nil)) }

func (id *Identifier) answer(in notation.Input) (a Answer, err error) {
	a.Line, a.convention, a.determined = in.Line, id.Convention, true
	if id.Convention == nil {
		err = id.readCurve(in, &a)
	} else {
		err = id.readNumbers(in, &a)
	}
	if err != nil {
		return a, err
	}
	if a.determined {
		a.Curve = id.list.Find(a.point)
	}
	if a.Curve != nil && a.Curve.Paper == nil && !id.Surfaces {
		a.Hints = append(a.Hints, fmt.Sprintf("it is one of the %d curves whose Jacobian is isogenous to the square of a CM curve: --surfaces gives %s",
			len(id.list.Curves), id.brief(a.Curve)))
		a.Curve = nil
	}
	if a.Curve == nil {
		a.Hints = append(a.Hints, id.otherFlags(a.numbers)...)
	}
	return a, nil
}

func (id *Identifier) readCurve(in notation.Input, a *Answer) (err error) {
	if a.equation, err = id.reader.Curve(in); err != nil {
		return err
	}
	a.Label = a.equation.Label
	if a.point, err = moduli.OfCurve(a.equation.F, a.equation.H); err == nil {
		return nil
	}
	hints := []string{fmt.Sprintf("read %.200s", a.equation)}
	if numbers, _, err := id.reader.Numbers(in); err == nil {
		hints = append(hints, id.otherFlags(numbers)...)
	}
	return withHints(err, hints)
}

func (id *Identifier) readNumbers(in notation.Input, a *Answer) (err error) {
	var names []string
	if a.numbers, names, err = id.reader.Numbers(in); err != nil {
		return err
	}
	want := id.Convention.NamesOf(len(a.numbers))
	if names != nil && want != nil && !slices.Equal(names, want) {
		err = fmt.Errorf("--%s wants %s, in this order", id.Convention.Flag, strings.Join(want, ", "))
	} else {
		a.point, err = id.Convention.Point(a.numbers)
	}
	var many *moduli.Undetermined
	if errors.As(err, &many) {
		i := slices.IndexFunc(id.list.Curves, func(c *known.Curve) bool { return many.Fits(c.Point()) })
		if i >= 0 {
			return fmt.Errorf("%w: it may be %s, or none; give --igusa-clebsch or the equation", err, id.brief(id.list.Curves[i]))
		}
		a.determined, a.Hints = false, []string{fmt.Sprintf("%v, but no curve of the list has them", err)}
		return nil
	}
	if err != nil {
		return withHints(err, id.otherFlags(a.numbers))
	}
	return nil
}

func withHints(err error, hints []string) error {
	for _, hint := range hints {
		err = fmt.Errorf("%w; %s", err, hint)
	}
	return err
}

// otherFlags names the flags under which the numbers are a curve of the list.
func (id *Identifier) otherFlags(numbers []surd.Number) (hints []string) {
	for i := range moduli.Conventions {
		other := &moduli.Conventions[i]
		if other == id.Convention || other.NamesOf(len(numbers)) == nil {
			continue
		}
		if p, err := other.Point(numbers); err == nil && id.list.Find(p) != nil {
			c, flags := id.list.Find(p), "--"+other.Flag
			if c.Paper == nil && !id.Surfaces {
				flags = "--surfaces " + flags
			}
			hints = append(hints, fmt.Sprintf("as %s the same numbers match: %s gives %s", other.Title, flags, id.brief(c)))
		}
	}
	return hints
}

// class returns the id of a curve: in the paper's certificate, unless --surfaces is given or needed.
func (id *Identifier) class(c *known.Curve) int {
	if id.Surfaces || c.Paper == nil {
		return c.Class
	}
	return c.Paper.Class
}

func (id *Identifier) brief(c *known.Curve) string {
	return fmt.Sprintf("discriminant %d, class %d", c.Discriminant, id.class(c))
}

// appendReading appends the equation or the invariants that were read.
func (a *Answer) appendReading(b []byte) []byte {
	if a.convention == nil {
		return a.equation.Append(b)
	}
	for i, name := range a.convention.NamesOf(len(a.numbers)) {
		if i > 0 {
			b = append(b, ", "...)
		}
		b = a.numbers[i].Append(append(append(b, name...), " = "...))
	}
	return b
}
