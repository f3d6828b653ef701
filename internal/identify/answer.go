package identify

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cmsquares/internal/arith/algebraic"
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
	numbers    []algebraic.Number
	point      moduli.Point
	determined bool // whether there is a point
	ambiguous  bool // whether the text can be read in other ways too
}

// Read spells the equation or the invariants that were read.
func (a *Answer) Read() string { return string(a.appendReading(nil)) }

// answer looks a record up. If it can be read in several ways, all must give the same answer.
func (id *Identifier) answer(r *notation.Record) (Answer, error) {
	a, err := id.find(r.Readings[0])
	for _, reading := range r.Readings[1:] {
		b, errOther := id.find(reading)
		if (err == nil) != (errOther == nil) || a.Curve != b.Curve {
			return a, fmt.Errorf("the answer depends on which root is meant, or on whether a list counts from 0: this is %.80s, or %.80s", a.Read(), b.Read())
		}
		a.ambiguous = a.ambiguous || a.Read() != b.Read()
		a.determined = a.determined && fmt.Sprint(a.point) == fmt.Sprint(b.point)
	}
	if err != nil {
		return a, withHints(err, a.Hints)
	}
	if a.Line, a.Label, a.Notes = r.Line, r.Label, r.Notes; a.ambiguous {
		a.Notes = append(a.Notes, "a root or an index can be chosen in several ways, which all give this answer")
	}
	if a.Curve != nil && a.Curve.Paper == nil && !id.Surfaces {
		a.Hints = append(a.Hints, fmt.Sprintf("it is one of the %d curves whose Jacobian is isogenous to the square of a CM curve: --surfaces gives %s",
			len(id.list.Curves), id.brief(a.Curve)))
		a.Hints, a.Curve = append(a.Hints, id.otherFlags(a.numbers)...), nil
	}
	return a, nil
}

// find looks one reading up among all the curves.
func (id *Identifier) find(r notation.Reading) (a Answer, err error) {
	a = Answer{equation: r.Curve, numbers: r.Numbers, convention: id.Convention, determined: true}
	if id.Convention != nil {
		err = id.placeNumbers(&a, r.Names)
	} else if a.point, err = moduli.OfCurve(r.Curve.F, r.Curve.H); err != nil {
		if a.Hints = []string{fmt.Sprintf("read %.200s", r.Curve)}; r.Curve.Listed && r.Curve.H == nil {
			a.Hints = append(a.Hints, id.otherFlags(r.Curve.F)...)
		} else if len(r.Curve.H) > 5 {
			a.Hints = append(a.Hints, "a list of two polynomials is one curve [f, h], so for two curves leave out its brackets and its comma")
		}
	}
	if err == nil && a.determined {
		a.Curve = id.list.Find(a.point)
	}
	if a.Curve == nil {
		a.Hints = append(append(a.Hints, id.otherFlags(a.numbers)...), id.otherOrder(r.Curve)...)
	}
	return a, err
}

func (id *Identifier) placeNumbers(a *Answer, names []string) (err error) {
	if want := id.Convention.NamesOf(len(a.numbers)); names != nil && want != nil && !slices.Equal(names, want) {
		return fmt.Errorf("--%s wants %s, in this order", id.Convention.Flag, strings.Join(want, ", "))
	}
	a.point, err = id.Convention.Point(a.numbers)
	var many *moduli.Undetermined
	if !errors.As(err, &many) {
		return err
	}
	if i := slices.IndexFunc(id.list.Curves, func(c *known.Curve) bool { return many.Fits(c.Point()) }); i >= 0 {
		return fmt.Errorf("%w: it may be %s, or none; give --igusa-clebsch or the equation", err, id.brief(id.list.Curves[i]))
	}
	a.determined, a.Hints = false, []string{fmt.Sprintf("%v, but no curve of the list has them", err)}
	return nil
}

// otherOrder says if a bare list of coefficients, read from its other end, is a curve of the list. For 7 that is the same curve.
func (id *Identifier) otherOrder(c notation.Curve) []string {
	if !c.Listed || len(c.F) != 6 || c.H != nil {
		return nil
	}
	c.F = slices.Clone(c.F)
	slices.Reverse(c.F)
	p, err := moduli.OfCurve(c.F, nil)
	if err != nil {
		return nil
	}
	found, flag := id.list.Find(p), ""
	if found == nil {
		return nil
	} else if found.Paper == nil && !id.Surfaces {
		flag = ", with --surfaces,"
	}
	return []string{fmt.Sprintf("in the other order the coefficients match: %.200s gives%s %s", c, flag, id.brief(found))}
}

func withHints(err error, hints []string) error {
	for _, hint := range hints {
		err = fmt.Errorf("%w; %s", err, hint)
	}
	return err
}

// otherFlags names the flags under which the numbers are a curve of the list.
func (id *Identifier) otherFlags(numbers []algebraic.Number) (hints []string) {
	for i := 0; numbers != nil && i < len(moduli.Conventions); i++ {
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
